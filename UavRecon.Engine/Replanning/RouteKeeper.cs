using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Solving.Search;
using UavRecon.Engine.Solving.Splitting;

namespace UavRecon.Engine.Replanning;

/// <summary>Turns the fastest plan for the rest of a mission into one that changes less for the pilots.</summary>
internal static class RouteKeeper
{
    /// <param name="ahead">What each drone still had to do.</param>
    public static CheckedPlan Keep(CheckedPlan fastest, Plan ahead, long seed)
    {
        var scenario = fastest.Scenario;
        var hasShares = ahead.Routes.Concat(fastest.ToPlan().Routes).Any(route => route.Shares is not null);
        if (!hasShares)
        {
            return PlanChecker.Check(scenario, GiveBack(scenario, fastest.ToPlan(), ahead, seed));
        }

        var mended = WithEarlierShares(scenario, ahead, seed);
        if (IsNearlyAsGood(mended, fastest))
        {
            return mended;
        }

        var (pieces, piecePlan) = Pieces.OfVisits(fastest);
        var steady = GiveBack(pieces.ToScenario(), piecePlan, InPieces(ahead, pieces, piecePlan), seed);
        return PlanChecker.Check(scenario, pieces.Join(steady));
    }

    private static Plan GiveBack(Scenario scenario, Plan fastest, Plan ahead, long seed)
    {
        var problem = new Problem(scenario, CancellationToken.None);
        var solution = Solution.Of(problem, problem.StopsOf(fastest));
        if (!CanBeSearchedFrom(solution, problem))
        {
            return fastest;
        }

        var steady = ReassignmentReducer.Run(problem, problem.SitesOf(ahead), solution, new Rng(seed));
        return problem.ToPlan(steady.Stops);
    }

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
    private static CheckedPlan WithEarlierShares(Scenario scenario, Plan ahead, long seed)
    {
        var (pieces, start) = new Cutter(scenario, CancellationToken.None).AsNeeded(ahead);
        var mended = WholeVisitPlanner.FirstPlanOf(pieces.ToScenario(), start, seed, CancellationToken.None);
        return PlanChecker.Check(scenario, pieces.Join(mended));
    }

    private static bool IsNearlyAsGood(CheckedPlan plan, CheckedPlan fastest)
    {
        var now = plan.Scenario.Drones.Min(drone => drone.AvailableFromMinutes);
        return plan.Unserved.Count <= fastest.Unserved.Count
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
