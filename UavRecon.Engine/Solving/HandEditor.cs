using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Splitting;
using UavRecon.Engine.Solving.Surveying;

namespace UavRecon.Engine.Solving;

/// <summary>
/// Moves sites as a planner says, and places the swaps anew.
/// A move that breaks a rule is made too, and the checker says so.
/// </summary>
public sealed class HandEditor(Scenario scenario)
{
    private readonly Lazy<Problem> wholeSites = new(() => new Problem(scenario));

    /// <summary>Puts a site on a drone's route after so many of that route's other visits.</summary>
    /// <param name="visit">Which of a shared site's visits to move, counted from 0 in the order of the routes.</param>
    public CheckedPlan Move(CheckedPlan plan, string siteId, string droneId, int position, int visit = 0)
    {
        var drone = scenario.Drones.Index().First(drone => drone.Item.Id == droneId).Index;
        if (scenario.Surveys.Count > 0)
        {
            var site = scenario.Sites.First(each => each.Id == siteId);
            var edited = SurveyHandEdit.Move(scenario, plan, site, visit, drone, position);
            return PlanChecker.Check(scenario, edited).WithLowerBoundOf(plan);
        }

        var hasShares = plan.Routes.Any(route => route.Shares is not null);
        var moved = hasShares
            ? MoveShare(plan, siteId, visit, drone, position)
            : Move(wholeSites.Value, plan.ToPlan(), siteId, drone, position);
        return PlanChecker.Check(scenario, moved).WithLowerBoundOf(plan);
    }

    private static Plan MoveShare(CheckedPlan plan, string siteId, int visit, int drone, int position)
    {
        var (pieces, piecePlan) = Pieces.OfVisits(plan);
        var visits = piecePlan.Routes.SelectMany(route => route.Stops).Where(id => pieces.PlaceOf(id).Id == siteId);
        var piece = visits.ElementAtOrDefault(visit)
            ?? pieces.Add(plan.Scenario.Sites.First(site => site.Id == siteId), 1);
        return pieces.Join(Move(new Problem(pieces.ToScenario()), piecePlan, piece, drone, position));
    }

    private static Plan Move(Problem problem, Plan plan, string siteId, int toDrone, int position)
    {
        var moved = problem.PlaceOf(siteId);
        var stops = problem.StopsOf(plan);
        foreach (var (drone, before) in problem.SitesOf(plan).Index())
        {
            var after = before.Where(site => site != moved).ToList();
            if (drone == toDrone)
            {
                after.Insert(Math.Clamp(position, 0, after.Count), moved);
            }

            if (!before.SequenceEqual(after))
            {
                stops[drone] = PlaceSwaps(problem, problem.Drones[drone], [.. after]);
            }
        }

        return problem.ToPlan(stops);
    }

    private static int[] PlaceSwaps(Problem problem, DroneKind kind, int[] sites)
    {
        var placer = new SwapPlacer(problem);
        if (placer.Stops(kind, sites) is { } whole)
        {
            return whole;
        }

        int[] flyable = [];
        foreach (var site in sites)
        {
            if (double.IsFinite(placer.Place(kind, [.. flyable, site])))
            {
                flyable = [.. flyable, site];
            }
        }

        var takesOff = flyable.Length > 0 || kind.IsAirborne;
        List<int> stops = takesOff ? [.. placer.Stops(kind, flyable)!] : EmptySortie(problem, kind, near: sites[0]);

        // The rest go in behind their predecessors, where the checker names the sortie that they overfill.
        var next = kind.IsAirborne ? 0 : 1;
        foreach (var site in sites)
        {
            if (!flyable.Contains(site))
            {
                stops.Insert(next, site);
            }

            next = stops.IndexOf(site) + 1;
        }

        return [.. stops];
    }

    private static List<int> EmptySortie(Problem problem, DroneKind kind, int near)
    {
        var centers = Enumerable.Range(problem.SiteCount, problem.CenterCount);
        var nearest = centers.MinBy(center => kind.Model.Travel.Minutes(near, center));
        var takeOff = kind.Start.Place == problem.AnyCenter ? nearest : kind.Start.Place;
        var landing = kind.EndPlace == problem.AnyCenter ? nearest : kind.EndPlace;
        return [takeOff, landing];
    }
}
