namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// One long annealing shared by several threads. The cost is a sum over routes, so each thread can work on its own
/// group of drones. The groups are drawn anew many times a second, so that every two nearby routes meet.
/// </summary>
internal sealed class GroupedSearch(Problem problem, Budget budget, SearchThread[] searchers, Rng rng)
{
    private const double EpochIterationsPerSite = 4;

    private volatile bool epochIsOver;

    public Solution Run(Stage stage, Solution start, double until)
    {
        var (best, routes, lead) = (start, start.Sites(problem), searchers[0]);
        var firstSpent = lead.Spent;
        while (lead.Spent < until)
        {
            var groups = Group(routes);
            var (latest, bests, held) = (new int[searchers.Length][][], new int[searchers.Length][][], best.Score);
            epochIsOver = false;
            SolverThreads.Run(searchers.Length, index =>
            {
                var searcher = searchers[index];
                searcher.Annealer.Load(
                    [.. routes.Select((route, drone) => groups[index].Contains(drone) ? route : [])],
                    groups[index],
                    stage,
                    held
                );
                var end = searcher.Iterations + (EpochIterationsPerSite * start.Score.Served / searchers.Length);
                do
                {
                    searcher.RunSlice(stage, 0, SearchThread.Share(searcher.Spent, firstSpent, until));
                } while (searcher.Iterations < end && searcher.Spent < until && !epochIsOver);

                // Against the clock no thread should wait for another; a repeatable run must do the full count.
                epochIsOver = budget.IsTimed;
                (latest[index], bests[index]) = (searcher.Annealer.Routes(), searcher.Annealer.TakeImprovement()!);
            });
            routes = Merge(latest);
            best = best.OrBetter(lead.Publish(Merge(bests), stage, held), problem.Objective);
        }

        return best;
    }

    private static int[][] Merge(int[][][] parts) =>
        [.. parts[0].Select((_, drone) => parts.Select(part => part[drone]).MaxBy(route => route.Length)!)];

    /// <summary>Grows each group from a random drone, adding the one whose sites most often neighbour the group's.</summary>
    private int[][] Group(int[][] routes)
    {
        var droneOf = new int[problem.SiteCount];
        Array.Fill(droneOf, WorkingPlan.None);
        foreach (var (drone, route) in routes.Index())
        {
            Array.ForEach(route, site => droneOf[site] = drone);
        }

        var free = Enumerable.Range(0, routes.Length).ToList();
        var groups = new int[searchers.Length][];
        for (var g = 0; g < groups.Length; g++)
        {
            var contact = routes.Select(_ => rng.NextDouble()).ToArray();
            groups[g] = new int[free.Count / (groups.Length - g)];
            for (var i = 0; i < groups[g].Length; i++)
            {
                var drone = groups[g][i] =
                    g == groups.Length - 1 ? free[^1] : free.MaxBy(other => contact[other] * rng.Between(0.3, 1));
                free.Remove(drone);
                foreach (var site in g == groups.Length - 1 ? [] : routes[drone])
                {
                    var near = problem.Neighbours.OwnClass[site];
                    if (
                        near.Length > 0
                        && droneOf[near[rng.Next(Math.Min(near.Length, 10))].Site] is var other and not WorkingPlan.None
                    )
                    {
                        contact[other]++;
                    }
                }
            }
        }

        return groups;
    }
}
