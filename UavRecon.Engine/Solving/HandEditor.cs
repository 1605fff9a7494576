using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// Moves sites as a planner says, and places the swaps anew.
/// A move that breaks a rule is made too, and the checker says so.
/// </summary>
public sealed class HandEditor(Scenario scenario)
{
    private readonly Problem problem = new(scenario);

    /// <summary>Puts a site on a drone's route after so many of its other sites.</summary>
    public CheckedPlan Move(CheckedPlan plan, string siteId, string droneId, int position)
    {
        var moved = scenario.Sites.Index().First(site => site.Item.Id == siteId).Index;
        var given = plan.ToPlan();
        var stops = problem.StopsOf(given);
        foreach (var (drone, before) in problem.SitesOf(given).Index())
        {
            var after = before.Where(site => site != moved).ToList();
            if (scenario.Drones[drone].Id == droneId)
            {
                after.Insert(Math.Clamp(position, 0, after.Count), moved);
            }

            if (!before.SequenceEqual(after))
            {
                stops[drone] = PlaceSwaps(problem.Drones[drone], [.. after]);
            }
        }

        return PlanChecker.Check(scenario, problem.ToPlan(stops)).WithLowerBound(plan.LowerBoundMinutes);
    }

    private int[] PlaceSwaps(DroneKind kind, int[] sites)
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
        List<int> stops = takesOff ? [.. placer.Stops(kind, flyable)!] : EmptySortie(kind, near: sites[0]);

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

    private List<int> EmptySortie(DroneKind kind, int near)
    {
        var centers = Enumerable.Range(problem.SiteCount, problem.CenterCount);
        var nearest = centers.MinBy(center => kind.Model.Travel.Minutes(near, center));
        var takeOff = kind.Start.Place == problem.AnyCenter ? nearest : kind.Start.Place;
        var landing = kind.EndPlace == problem.AnyCenter ? nearest : kind.EndPlace;
        return [takeOff, landing];
    }
}
