namespace UavRecon.Engine.Solving.Search;

/// <summary>Gives sites back to the pilots who had them, as far as that costs little. A changed route must be briefed and loaded anew.</summary>
internal static class ReassignmentReducer
{
    private const int Slices = 40;

    /// <summary>The delay to the last landing, or to the urgent sites, that fewer changes are worth: 3% of what is left to fly.</summary>
    public static double Tolerance(double minutesLeft) => Math.Max(0.5, 0.03 * minutesLeft);

    public static Solution Run(Problem problem, int[][] earlier, Solution best, Rng rng)
    {
        var now = problem.Drones.Min(kind => kind.Start.Minute);
        var allowed = best.Score with
        {
            Makespan = best.Score.Makespan + Tolerance(best.Score.Makespan - now),
            Urgent = best.Score.Urgent + Tolerance(best.Score.Urgent - now),
        };
        bool Fits(Solution solution) =>
            solution.Score.Served >= allowed.Served
            && solution.Score.Makespan <= allowed.Makespan
            && solution.Score.Urgent <= allowed.Urgent;

        // The earlier routes with only the loose sites put in are the least change there can be.
        var mended = FirstPlan.Build(problem, earlier, rng, default);
        if (Fits(mended) || best.Score.Served == 0)
        {
            return Fits(mended) ? mended : best;
        }

        var tuning = new Tuning(problem);
        var annealer = new Annealer(problem, tuning, rng);
        annealer.Load(
            best.Sites(problem),
            [.. Enumerable.Range(0, earlier.Length)],
            Stage.Steady,
            allowed,
            new ReassignmentCost(problem, earlier, 6 * tuning.Leg)
        );
        for (var slice = 0; slice < Slices; slice++)
        {
            annealer.Run(
                Math.Clamp(2 * best.Score.Served, 200, 1_500),
                tuning.At(Stage.Steady, 0, (double)slice / Slices)
            );
        }

        var (routes, placer) = (annealer.TakeImprovement()!, new SwapPlacer(problem));
        var steady = placer.Complete(routes, allowed.Urgent);

        // A pilot who keeps the same sites keeps their order too, where that fits.
        foreach (
            var drone in Enumerable
                .Range(0, routes.Length)
                .Where(drone => routes[drone].ToHashSet().SetEquals(earlier[drone]))
        )
        {
            var kept = mended.Sites(problem)[drone].Where(routes[drone].Contains).ToArray();
            if (
                kept.Length == routes[drone].Length
                && placer.Stops(problem.Drones[drone], kept) is { } stops
                && Solution.Of(problem, [.. steady.Stops.Select((own, other) => other == drone ? stops : own)])
                    is var restored
                && Fits(restored)
            )
            {
                steady = restored;
            }
        }

        return Fits(steady) ? steady : best;
    }
}

/// <summary>What it costs to give a site to another drone than the one that had it.</summary>
internal sealed class ReassignmentCost
{
    private readonly int[] home;
    private readonly double price;

    public ReassignmentCost(Problem problem, int[][] earlier, double price)
    {
        (home, this.price) = ([.. Enumerable.Repeat(WorkingPlan.None, problem.SiteCount)], price);
        foreach (var (drone, route) in earlier.Index())
        {
            Array.ForEach(route, site => home[site] = drone);
        }
    }

    public double Cost(int site, int drone) => home[site] == WorkingPlan.None || home[site] == drone ? 0 : price;
}
