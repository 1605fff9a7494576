namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Spends a small delay to the last landing: first on seeing urgent sites sooner, and then on giving sites back to the
/// pilots who had them. A changed route must be briefed and loaded anew.
/// </summary>
internal sealed class ReassignmentReducer(Problem problem, int[][] earlier, Rng rng, CancellationToken cancel)
{
    private const int Slices = 40;
    private const int FewestIterationsPerSlice = 200;
    private const int MostIterationsPerSlice = 1_500;
    private const double ReassignmentPriceInLegs = 6;

    // What urgent sites must gain to be worth changing routes: so many minutes, and so much of their wait.
    private const double RealGainMinutes = 2;
    private const double RealGainShare = 0.1;

    private readonly double now = problem.Drones.Min(kind => kind.Start.Minute);
    private readonly SwapPlacer placer = new(problem);
    private readonly Tuning tuning = new(problem);

    /// <summary>
    /// The delay to the last landing, or to the urgent sites, that fewer changes are worth: 3% of what is left to fly.
    /// </summary>
    public static double Tolerance(double minutesLeft) => Math.Max(0.5, 0.03 * minutesLeft);

    /// <summary>Whether seeing the urgent sites by the sooner minute is worth changing routes.</summary>
    public static bool IsRealGain(double later, double sooner, double now) =>
        later - sooner > Math.Max(RealGainMinutes, RealGainShare * (later - now));

    /// <param name="best">The best plan found without regard to the one that the pilots have.</param>
    /// <param name="mayHurry">Whether routes may change just to see urgent sites sooner.</param>
    public Solution Run(Solution best, bool mayHurry)
    {
        var allowed = best.Score with { Makespan = Allowed(best.Score.Makespan), Urgent = Allowed(best.Score.Urgent) };

        // The earlier routes with only the loose sites put in are the least change there can be.
        var mended = FirstPlan.Build(problem, earlier, rng, cancel);
        var mendedFits = Fits(mended, allowed);
        var usual = mendedFits ? mended : best;
        if (best.Score.Served == 0)
        {
            return usual;
        }

        if (mayHurry && Hurry(usual, allowed) is { } hurried)
        {
            // The limit on the last landing stays that of the best plan, so that both aims share one allowance.
            return GiveBack(hurried, mended, allowed with { Urgent = Allowed(hurried.Score.Urgent) });
        }

        return mendedFits ? mended : GiveBack(best, mended, allowed);
    }

    private static bool Fits(Solution solution, Score allowed) =>
        solution.Score.CompareOmission(allowed) <= 0
        && solution.Score.Makespan <= allowed.Makespan
        && solution.Score.Urgent <= allowed.Urgent;

    private double Allowed(double minute) => minute + Tolerance(minute - now);

    /// <summary>A plan that sees the urgent sites really sooner; null if none is found.</summary>
    private Solution? Hurry(Solution start, Score allowed)
    {
        if (!IsRealGain(start.Score.Urgent, sooner: now, now))
        {
            return null;
        }

        var held = allowed with { Urgent = start.Score.Urgent };
        var annealer = Anneal(start, Stage.UrgentHoldingMakespan, held, reassignment: null);
        var hurried = placer.Complete(annealer.TakeImprovement()!, annealer.Aim.Urgent + Score.Tolerance);
        return Fits(hurried, allowed) && IsRealGain(start.Score.Urgent, hurried.Score.Urgent, now) ? hurried : null;
    }

    private Solution GiveBack(Solution start, Solution mended, Score allowed)
    {
        var reassignment = new ReassignmentCost(problem, earlier, ReassignmentPriceInLegs * tuning.Leg);
        var routes = Anneal(start, Stage.FewerReassignments, allowed, reassignment).TakeImprovement()!;
        var reduced = placer.Complete(routes, allowed.Urgent);

        // A pilot who keeps the same sites keeps their order too, where that fits.
        var mendedRoutes = mended.Sites(problem);
        foreach (var (drone, route) in routes.Index())
        {
            var earlierOrder = mendedRoutes[drone].Where(route.Contains).ToArray();
            var keepsSites = route.ToHashSet().SetEquals(earlier[drone]) && earlierOrder.Length == route.Length;
            if (keepsSites && placer.Stops(problem.Drones[drone], earlierOrder) is { } stops)
            {
                var restored = WithStops(reduced, drone, stops);
                reduced = Fits(restored, allowed) ? restored : reduced;
            }
        }

        return Fits(reduced, allowed) ? reduced : start;
    }

    private Annealer Anneal(Solution start, Stage stage, Score held, ReassignmentCost? reassignment)
    {
        var annealer = new Annealer(problem, tuning, rng);
        int[] drones = [.. Enumerable.Range(0, earlier.Length)];
        annealer.Load(start.Sites(problem), drones, stage, held, reassignment);

        var iterations = Math.Clamp(2 * start.Score.Served, FewestIterationsPerSlice, MostIterationsPerSlice);
        for (var slice = 0; slice < Slices; slice++)
        {
            var settings = tuning.At(stage, round: 0, (double)slice / Slices);
            for (var left = iterations; left > 0; left -= FewestIterationsPerSlice)
            {
                cancel.ThrowIfCancellationRequested();
                annealer.Run(Math.Min(left, FewestIterationsPerSlice), settings);
            }
        }

        return annealer;
    }

    private Solution WithStops(Solution solution, int drone, int[] stops)
    {
        int[][] all = [.. solution.Stops];
        all[drone] = stops;
        return Solution.Of(problem, all);
    }
}
