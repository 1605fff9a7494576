namespace UavRecon.Engine.Solving.Search;

/// <summary>Sites far from the centers and from each other, which no one drone should have to visit together.</summary>
internal static class OutlyingSites
{
    /// <summary>Routes of one site. The drones choose in random order, each the farthest that it can serve.</summary>
    public static int[][] OneForEachDrone(Problem problem, Rng rng)
    {
        double[] kmFromAll = [.. problem.Neighbours.CenterKm];
        int[] drones = [.. Enumerable.Range(0, problem.Drones.Length)];
        rng.Shuffle(drones.AsSpan());

        var routes = new int[drones.Length][];
        foreach (var drone in drones)
        {
            var inReach = problem.Servable.Where(site => problem.Drones[drone].CanServe[site]);
            routes[drone] = [.. inReach.OrderByDescending(site => kmFromAll[site]).Take(1)];
            foreach (var chosen in routes[drone])
            {
                // Below any other site, even one in the same spot.
                kmFromAll[chosen] = -1;
                foreach (var site in problem.Servable)
                {
                    kmFromAll[site] = Math.Min(kmFromAll[site], problem.Neighbours.Km(site, chosen));
                }
            }
        }

        return routes;
    }
}
