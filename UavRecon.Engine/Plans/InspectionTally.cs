using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Adds up how much of each site's inspection the routes do.</summary>
internal sealed class InspectionTally(List<Violation> violations)
{
    /// <summary>Enough for shares that someone has written with four or five decimals.</summary>
    public const double Tolerance = 1e-4;

    private readonly Dictionary<string, double> done = [];
    private readonly HashSet<string> shared = [];

    public void Add(RouteTimeline route)
    {
        foreach (var stop in Stop.Of(route).Where(stop => stop.Place is Site))
        {
            var id = stop.Place.Id;
            var before = done.GetValueOrDefault(id);
            done[id] = before + stop.Share;
            if (stop.IsShared)
            {
                shared.Add(id);
            }
            else if (before > 0 && !shared.Contains(id))
            {
                violations.Add(new Violation(ViolationKind.SiteRepeated, route.Drone.Id, id));
            }
        }
    }

    public void CheckShares()
    {
        foreach (var id in shared.Where(id => Math.Abs(done[id] - 1) > Tolerance))
        {
            violations.Add(new Violation(ViolationKind.SharesDoNotAddUp, null, id));
        }
    }

    public bool IsComplete(Site site) => done.GetValueOrDefault(site.Id) >= 1 - Tolerance;

    /// <summary>In the order of the routes. A shared site is seen when its last share ends.</summary>
    public List<Inspection> Inspections(IReadOnlyList<RouteTimeline> routes)
    {
        var visits = new List<Inspection>();
        foreach (var route in routes)
        {
            foreach (var leg in route.Legs)
            {
                if (leg.To is Site site && IsComplete(site))
                {
                    visits.Add(new Inspection(site, route.Drone, leg.DoneMinute));
                }
            }
        }

        var lastShares = visits
            .Where(visit => shared.Contains(visit.Site.Id))
            .GroupBy(visit => visit.Site.Id)
            .ToDictionary(shares => shares.Key, shares => shares.MaxBy(share => share.DoneMinute)!);
        return visits.FindAll(visit => ReferenceEquals(visit, lastShares.GetValueOrDefault(visit.Site.Id, visit)));
    }
}
