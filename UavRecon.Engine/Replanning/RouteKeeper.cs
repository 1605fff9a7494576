using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Solving.Search;
using UavRecon.Engine.Solving.Splitting;
using UavRecon.Engine.Solving.Surveying;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// Turns the fastest plan for the rest of a mission into one that lands nearly as soon, but does not keep urgent sites
/// waiting, and changes less for the pilots.
/// </summary>
internal static class RouteKeeper
{
    /// <param name="ahead">What each drone still had to do.</param>
    /// <param name="hasNews">
    /// Whether anything has been reported that the earlier routes do not show, such as a delay or a raised priority.
    /// Without news, routes that still do all the work are not changed for the sake of urgent sites.
    /// </param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CheckedPlan Keep(
        CheckedPlan fastest,
        Plan ahead,
        long seed,
        bool hasNews,
        CancellationToken cancel = default
    )
    {
        cancel.ThrowIfCancellationRequested();
        var scenario = fastest.Scenario;

        // An urgent-first plan sees its urgent sites as soon as can be already.
        var urgentMayWait = scenario.Objective == Objective.Makespan && scenario.HasUrgentSites();
        var mayHurry = urgentMayWait && (hasNews || HasLooseSites(fastest, ahead));
        var hasShares = ahead.Routes.Concat(fastest.ToPlan().Routes).Any(route => route.Shares is not null);
        if (hasShares)
        {
            return KeepWithShares(fastest, ahead, seed, mayHurry, cancel);
        }

        return PlanChecker.Check(scenario, GiveBack(scenario, fastest.ToPlan(), ahead, seed, mayHurry, cancel));
    }

    /// <summary>The orders as they stand if they are nearly as good, or else with only the loose work put in.</summary>
    /// <inheritdoc cref="Keep" path="/exception"/>
    public static CheckedPlan KeepWithSurveys(
        CheckedPlan fastest,
        Remainder remainder,
        long seed,
        CancellationToken cancel
    )
    {
        var scenario = fastest.Scenario;
        var asOrdered = PlanChecker.Check(scenario, remainder.AsOrdered());
        if (WillDo(asOrdered))
        {
            return asOrdered;
        }

        var mended = new SurveyPlanner(scenario, new SolveOptions { Seed = seed }, cancel).Mend(remainder.Ahead());
        return WillDo(mended) ? mended : fastest;

        bool WillDo(CheckedPlan plan) => plan.IsValid && plan.DoesAllOf(fastest) && IsNearlyAsGood(plan, fastest);
    }

    /// <summary>Whether there is work that no drone still in service had ahead of it.</summary>
    private static bool HasLooseSites(CheckedPlan fastest, Plan ahead)
    {
        var inService = fastest.Scenario.Drones.Select(drone => drone.Id).ToHashSet();
        var routes = ahead.Routes.ToLookup(route => inService.Contains(route.Drone));
        var kept = routes[true].SelectMany(route => route.Stops).ToHashSet();
        var dropped = routes[false].SelectMany(route => route.Stops).ToHashSet();
        return fastest.Inspections.Any(seen => !kept.Contains(seen.Site.Id) || dropped.Contains(seen.Site.Id));
    }

    private static CheckedPlan KeepWithShares(
        CheckedPlan fastest,
        Plan ahead,
        long seed,
        bool mayHurry,
        CancellationToken cancel
    )
    {
        var scenario = fastest.Scenario;
        var mended = WithEarlierShares(scenario, ahead, seed, cancel);
        var mendedFits = IsNearlyAsGood(mended, fastest);
        if (mendedFits && !mayHurry)
        {
            return mended;
        }

        var (pieces, piecePlan) = Pieces.OfVisits(fastest);
        var earlierPieces = InPieces(ahead, pieces, piecePlan);
        var steadyPieces = GiveBack(pieces.ToScenario(), piecePlan, earlierPieces, seed, mayHurry, cancel);
        var steady = PlanChecker.Check(scenario, pieces.Join(steadyPieces));
        var seesSooner = ReassignmentReducer.IsRealGain(
            mended.UrgentSeenMinutes,
            steady.UrgentSeenMinutes,
            Now(scenario)
        );
        return mendedFits && !seesSooner ? mended : steady;
    }

    private static Plan GiveBack(
        Scenario scenario,
        Plan fastest,
        Plan ahead,
        long seed,
        bool mayHurry,
        CancellationToken cancel
    )
    {
        var problem = new Problem(scenario, cancel);
        var solution = Solution.Of(problem, problem.StopsOf(fastest));
        if (!CanBeSearchedFrom(solution, problem))
        {
            return fastest;
        }

        var reducer = new ReassignmentReducer(problem, problem.SitesOf(ahead), new Rng(seed), cancel);
        return problem.ToPlan(reducer.Run(solution, mayHurry).Stops);
    }

    private static double Now(Scenario scenario) => scenario.Drones.Min(drone => drone.AvailableFromMinutes);

    /// <summary>A share that fills its battery to the last digit may, as a site of its own, seem not to fit.</summary>
    private static bool CanBeSearchedFrom(Solution solution, Problem problem)
    {
        var placer = new SwapPlacer(problem);
        var routes = problem.Drones.Zip(solution.Sites(problem), (kind, sites) => (Kind: kind, Sites: sites));
        return routes.All(route =>
            route.Sites.All(site => route.Kind.CanServe[site]) && double.IsFinite(placer.Place(route.Kind, route.Sites))
        );
    }

    /// <summary>The earlier routes and shares, with only the loose work put in.</summary>
    private static CheckedPlan WithEarlierShares(Scenario scenario, Plan ahead, long seed, CancellationToken cancel)
    {
        var (pieces, start) = new Cutter(scenario, cancel).AsNeeded(ahead);
        var mended = WholeVisitPlanner.FirstPlanOf(pieces.ToScenario(), start, seed, cancel);
        return PlanChecker.Check(scenario, pieces.Join(mended));
    }

    private static bool IsNearlyAsGood(CheckedPlan plan, CheckedPlan fastest)
    {
        var now = Now(plan.Scenario);
        return Omission.Compare(Omission.Of(plan), Omission.Of(fastest)) <= 0
            && plan.MakespanMinutes <= Allowed(fastest.MakespanMinutes)
            && plan.UrgentSeenMinutes <= Allowed(fastest.UrgentSeenMinutes);

        double Allowed(double minute) => minute + ReassignmentReducer.Tolerance(minute - now);
    }

    /// <summary>Each earlier visit stands for one piece of its site: one on the same drone if there is any.</summary>
    private static Plan InPieces(Plan ahead, Pieces pieces, Plan piecePlan)
    {
        var free = piecePlan
            .Routes.SelectMany(route => route.Stops.Select(id => (Id: id, route.Drone)))
            .Where(piece => pieces.PlaceOf(piece.Id) is Site)
            .GroupBy(piece => pieces.PlaceOf(piece.Id).Id)
            .ToDictionary(site => site.Key, site => site.ToList());
        var routes = new List<Route>();
        foreach (var route in ahead.Routes)
        {
            var ids = new List<string>();
            foreach (var site in route.Stops)
            {
                if (free.TryGetValue(site, out var left) && left.Count > 0)
                {
                    var index = Math.Max(0, left.FindIndex(piece => piece.Drone == route.Drone));
                    ids.Add(left[index].Id);
                    left.RemoveAt(index);
                }
            }

            routes.Add(new Route(route.Drone, ids));
        }

        return new Plan(routes);
    }
}
