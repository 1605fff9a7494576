using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>Moves sites as a planner says, and places the swaps anew. A move that breaks a rule is made too, and the checker says so.</summary>
internal sealed class HandEditor(Scenario scenario)
{
    private readonly Problem problem = new(scenario);

    /// <summary>Puts a site on a drone's route after so many of its other sites.</summary>
    public CheckedPlan Move(CheckedPlan plan, string siteId, string droneId, int position)
    {
        var site = scenario.Sites.Index().First(entry => entry.Item.Id == siteId).Index;
        var before = problem.SitesOf(plan.ToPlan());
        var after = before
            .Select(
                (route, drone) =>
                {
                    var others = route.Where(other => other != site).ToArray();
                    return scenario.Drones[drone].Id == droneId
                        ? [.. others.Take(position), site, .. others.Skip(position)]
                        : others;
                }
            )
            .ToArray();
        var placed = problem.ToPlan([.. after.Select((route, drone) => Stops(problem.Drones[drone], route))]);
        var routes = plan.ToPlan()
            .Routes.Select((route, drone) => before[drone].SequenceEqual(after[drone]) ? route : placed.Routes[drone]);
        return PlanChecker.Check(scenario, new Plan([.. routes])).WithLowerBound(plan.LowerBoundMinutes);
    }

    /// <summary>Sites that cannot be flown go in behind their predecessors, where the checker names the sortie that they overfill.</summary>
    private int[] Stops(DroneKind kind, int[] sites)
    {
        var placer = new SwapPlacer(problem);
        if (placer.Stops(kind, sites) is { } whole)
        {
            return whole;
        }

        var flyable = sites.Aggregate(Array.Empty<int>(), (kept, site) =>
            double.IsFinite(placer.Place(kind, [.. kept, site])) ? [.. kept, site] : kept
        );
        var nearest = Enumerable
            .Range(problem.SiteCount, problem.CenterCount)
            .MinBy(center => kind.Model.Travel.Minutes(sites[0], center));
        List<int> stops =
            flyable.Length > 0 || kind.IsAirborne
                ? [.. placer.Stops(kind, flyable)!]
                : [Center(kind.Start.Place), Center(kind.EndPlace)];
        foreach (var (index, site) in sites.Index().Where(entry => !flyable.Contains(entry.Item)))
        {
            stops.Insert(index == 0 ? (kind.IsAirborne ? 0 : 1) : stops.IndexOf(sites[index - 1]) + 1, site);
        }

        return [.. stops];

        int Center(int place) => place == problem.AnyCenter ? nearest : place;
    }
}
