namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound on the makespan from the work that must be done. Each site needs its inspection and half of its two
/// shortest legs. Give each kind of drone a price per minute: the fleet's minutes must be worth at least the cheapest
/// way to buy all that work. Any prices give a valid bound, and a few rounds of adjusting them give a good one.
/// </summary>
internal static class WorkloadBound
{
    private const int PriceRounds = 60;

    public static double Of(Problem problem, int[][] served, CancellationToken cancel)
    {
        var sites = served.SelectMany(route => route).Distinct().ToArray();
        if (sites.Length == 0)
        {
            return 0;
        }

        var kinds = problem.Kinds;
        var counts = kinds.Select(kind => problem.Drones.Count(drone => drone == kind)).ToArray();
        var withinClass = kinds.Select(kind => sites.Select(site => Work(problem, kind, site, false)).ToArray()).ToArray();
        var acrossClasses = kinds.Select(kind => sites.Select(site => Work(problem, kind, site, true)).ToArray()).ToArray();

        // Only the two sites at each change of class on a route can use a leg to another class.
        var crossings = (int)Math.Min(sites.Length, 2L * problem.Drones.Length * (sites.DistinctBy(site => problem.Priority[site]).Count() - 1));
        var prices = kinds.Select(_ => 1.0).ToArray();
        var (savings, loads) = (new double[sites.Length], new double[kinds.Length]);
        var bound = LongestLoneVisit(problem, sites);
        for (var round = 0; round < PriceRounds && !cancel.IsCancellationRequested; round++)
        {
            Array.Clear(loads);
            var worth = 0.0;
            for (var i = 0; i < sites.Length; i++)
            {
                var (cheapest, within, across) = (0, double.PositiveInfinity, double.PositiveInfinity);
                for (var k = 0; k < kinds.Length; k++)
                {
                    (cheapest, within) = prices[k] * withinClass[k][i] < within ? (k, prices[k] * withinClass[k][i]) : (cheapest, within);
                    across = Math.Min(across, prices[k] * acrossClasses[k][i]);
                }

                loads[cheapest] += withinClass[cheapest][i];
                (worth, savings[i]) = (worth + within, within - across);
            }

            Array.Sort(savings);
            worth -= savings[^crossings..].Sum();
            var makespan = Earliest(minute => kinds.Select((kind, k) => prices[k] * counts[k] * kind.MostWork(minute)).Sum() >= worth);
            bound = Math.Max(bound, makespan);
            for (var k = 0; k < kinds.Length; k++)
            {
                var overload = (loads[k] / Math.Max(1e-9, counts[k] * kinds[k].MostWork(makespan))) - 1;
                prices[k] *= Math.Exp(0.2 * Math.Pow(0.93, round) * Math.Clamp(overload, -1, 1));
            }
        }

        return bound;
    }

    private static double Work(Problem problem, DroneKind kind, int site, bool anyClass)
    {
        if (!kind.CanServe[site])
        {
            return double.PositiveInfinity;
        }

        var pace = problem.FastestPace[Array.IndexOf(problem.Drones, kind)];
        var center = Math.Min(kind.Model.TakeOffs[site][0].Minutes, kind.Model.NearestLanding[site]);
        var neighbours = problem.Neighbours.OwnClass[site].Take(2).Concat(problem.Neighbours.OtherClasses[site].Take(anyClass ? 2 : 0));

        // A leg between two sites is shared by them; a leg to a center is the site's alone.
        return kind.Model.Inspection[site] + neighbours.Select(near => near.Km * pace / 2).Append(center).Append(center).Order().Take(2).Sum();
    }

    private static double LongestLoneVisit(Problem problem, int[] sites)
    {
        var placer = new SwapPlacer(problem);
        return sites.Max(site => problem.Kinds.Min(kind => placer.Place(kind, [site])));
    }

    private static double Earliest(Func<double, bool> enough)
    {
        var (early, late) = (0.0, 1.0);
        while (!enough(late) && late < 1e15)
        {
            (early, late) = (late, 2 * late);
        }

        while (late - early > 1e-10 * late && late > 1e-9)
        {
            var middle = (early + late) / 2;
            (early, late) = enough(middle) ? (early, middle) : (middle, late);
        }

        return early;
    }
}
