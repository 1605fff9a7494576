namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Gives sites back to the pilots who had them, as far as that costs little. A changed route must be briefed and loaded
/// anew.
/// </summary>
internal static class ReassignmentReducer
{
    private const int Slices = 40;
    private const int FewestIterationsPerSlice = 200;
    private const int MostIterationsPerSlice = 1_500;
    private const double ReassignmentPriceInLegs = 6;

    /// <summary>
    /// The delay to the last landing, or to the urgent sites, that fewer changes are worth: 3% of what is left to fly.
    /// </summary>
    public static double Tolerance(double minutesLeft) => Math.Max(0.5, 0.03 * minutesLeft);

    /// <param name="earlier">Each drone's sites in the plan that the pilots have.</param>
    /// <param name="best">The best plan found without regard to that one.</param>
    public static Solution Run(Problem problem, int[][] earlier, Solution best, Rng rng)
    {
        var allowed = WorstAllowed(problem, best.Score);

        // The earlier routes with only the loose sites put in are the least change there can be.
        var mended = FirstPlan.Build(problem, earlier, rng, CancellationToken.None);
        if (Fits(mended, allowed))
        {
            return mended;
        }

        if (best.Score.Served == 0)
        {
            return best;
        }

        var routes = Anneal(problem, earlier, best, allowed, rng);
        var placer = new SwapPlacer(problem);
        var reduced = placer.Complete(routes, allowed.Urgent);

        // A pilot who keeps the same sites keeps their order too, where that fits.
        var mendedRoutes = mended.Sites(problem);
        foreach (var (drone, route) in routes.Index())
        {
            var earlierOrder = mendedRoutes[drone].Where(route.Contains).ToArray();
            var keepsSites = route.ToHashSet().SetEquals(earlier[drone]) && earlierOrder.Length == route.Length;
            if (keepsSites && placer.Stops(problem.Drones[drone], earlierOrder) is { } stops)
            {
                var restored = WithStops(problem, reduced, drone, stops);
                reduced = Fits(restored, allowed) ? restored : reduced;
            }
        }

        return Fits(reduced, allowed) ? reduced : best;
    }

    private static Score WorstAllowed(Problem problem, Score best)
    {
        var now = problem.Drones.Min(kind => kind.Start.Minute);
        return best with
        {
            Makespan = best.Makespan + Tolerance(best.Makespan - now),
            Urgent = best.Urgent + Tolerance(best.Urgent - now),
        };
    }

    private static bool Fits(Solution solution, Score allowed) =>
        solution.Score.Served >= allowed.Served
        && solution.Score.Makespan <= allowed.Makespan
        && solution.Score.Urgent <= allowed.Urgent;

    private static int[][] Anneal(Problem problem, int[][] earlier, Solution start, Score allowed, Rng rng)
    {
        var tuning = new Tuning(problem);
        var annealer = new Annealer(problem, tuning, rng);
        var reassignment = new ReassignmentCost(problem, earlier, ReassignmentPriceInLegs * tuning.Leg);
        int[] drones = [.. Enumerable.Range(0, earlier.Length)];
        annealer.Load(start.Sites(problem), drones, Stage.FewerReassignments, allowed, reassignment);

        var iterations = Math.Clamp(2 * start.Score.Served, FewestIterationsPerSlice, MostIterationsPerSlice);
        for (var slice = 0; slice < Slices; slice++)
        {
            annealer.Run(iterations, tuning.At(Stage.FewerReassignments, round: 0, (double)slice / Slices));
        }

        return annealer.TakeImprovement()!;
    }

    private static Solution WithStops(Problem problem, Solution solution, int drone, int[] stops)
    {
        int[][] all = [.. solution.Stops];
        all[drone] = stops;
        return Solution.Of(problem, all);
    }
}
