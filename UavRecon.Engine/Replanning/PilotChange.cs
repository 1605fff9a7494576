using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// What a re-plan means for one pilot. <paramref name="Stops"/> is null for a drone that is out of the mission.
/// </summary>
public sealed record PilotChange(
    Drone Drone,
    bool IsChanged,
    IReadOnlyList<Site> Gained,
    IReadOnlyList<Site> Dropped,
    IReadOnlyList<Place>? Stops
)
{
    // Hovering that differs by less is the same order.
    private const double SameMinutes = 0.05;

    private List<Leg> Legs { get; init; } = [];

    private bool HasNewHeights { get; init; }

    /// <summary>In the reader's language.</summary>
    public string Message
    {
        get
        {
            if (Stops is null)
            {
                return Messages.PilotOut;
            }

            return IsChanged ? string.Join(' ', Orders(Stops)) : Messages.PilotUnchanged;
        }
    }

    /// <summary>By the clock alone. Those with something to do differently come first.</summary>
    public static IReadOnlyList<PilotChange> Between(CheckedPlan before, CheckedPlan after, double minute)
    {
        var sitesLeft = after.Scenario.Sites.Select(site => site.Id).ToHashSet();
        var orders = new List<OrdersAhead>();
        foreach (var route in before.Routes)
        {
            var legsAhead = route.Legs.Where(leg => leg.DoneMinute > minute || IsStillToSee(leg));
            var stops = legsAhead.Select(leg => StopAhead.Of(leg, PartDone(leg)));
            orders.Add(new OrdersAhead(route.Drone.Id, [.. stops], IsParked: false));
        }

        return Between(before, after, orders);

        bool IsStillToSee(Leg leg) => !leg.IsShared && sitesLeft.Contains(leg.To.Id);

        double PartDone(Leg leg) => leg.ArrivalMinute < minute ? (minute - leg.ArrivalMinute) / leg.HoverMinutes : 0;
    }

    /// <summary>Those with something to do differently come first.</summary>
    /// <param name="ahead">As <see cref="Replanned.Ahead"/>: what the pilots had left of the plan before.</param>
    public static IReadOnlyList<PilotChange> Between(
        CheckedPlan before,
        CheckedPlan after,
        IReadOnlyList<OrdersAhead> ahead
    )
    {
        var sites = after.Scenario.Sites.UnionBy(before.Scenario.Sites, site => site.Id).ToDictionary(site => site.Id);
        var isOverOtherTerrain = before.Scenario.Terrain?.Id != after.Scenario.Terrain?.Id;
        var changes = new List<PilotChange>();
        foreach (var drone in before.Scenario.Drones.UnionBy(after.Scenario.Drones, drone => drone.Id))
        {
            var orders = ahead.FirstOrDefault(each => each.Drone == drone.Id) ?? new OrdersAhead(drone.Id, [], false);
            var newRoute = after.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id);
            var change = Of(drone, orders, newRoute, sites);
            var hasNewHeights = isOverOtherTerrain && change.Legs.Count > 0;
            changes.Add(hasNewHeights ? change with { IsChanged = true, HasNewHeights = true } : change);
        }

        return [.. changes.OrderByDescending(change => change.IsChanged)];
    }

    private static PilotChange Of(Drone drone, OrdersAhead old, RouteTimeline? newRoute, Dictionary<string, Site> sites)
    {
        List<Leg> newLegs = [.. newRoute?.Legs ?? []];
        var oldSites = old.Stops.Select(stop => sites.GetValueOrDefault(stop.Place)).OfType<Site>().ToList();
        var newSites = newLegs.Select(leg => leg.To).OfType<Site>().ToList();
        var gained = SitesOnlyIn(newSites, oldSites);
        var dropped = SitesOnlyIn(oldSites, newSites);

        var stops = newRoute?.Stops ?? (old.IsParked ? [] : null);
        var isSame = old.Stops.Count == newLegs.Count && old.Stops.Zip(newLegs, IsSame).All(same => same);
        return new PilotChange(drone, stops is null || !isSame, gained, dropped, stops) { Legs = newLegs };
    }

    private static bool IsSame(StopAhead before, Leg after)
    {
        if (before.Place != after.To.Id || before.StretchEnd != (after.To as Stretch)?.Position)
        {
            return false;
        }

        if (before.ShareMinutes is not { } hoverLeft)
        {
            return !after.IsShared;
        }

        return Math.Abs(hoverLeft - after.HoverMinutes) < SameMinutes;
    }

    private static List<Site> SitesOnlyIn(List<Site> these, List<Site> others) =>
        [.. these.ExceptBy(others.Select(site => site.Id), site => site.Id)];

    private static string Labels(IEnumerable<Site> sites) => string.Join(", ", sites.Select(site => site.Label));

    /// <summary>A center stands in brackets, a share has its minutes, and stretches in a row are named once.</summary>
    private IEnumerable<string> StopLabels(IReadOnlyList<Place> stops)
    {
        var takeOffs = stops.Count - Legs.Count;
        foreach (var (index, stop) in stops.Index())
        {
            if (Legs.ElementAtOrDefault(index - takeOffs) is { IsShared: true } leg)
            {
                yield return Messages.PilotShare.With(stop.Label, leg.HoverMinutes);
            }
            else if (stop is not Stretch)
            {
                yield return stop is Site ? stop.Label : $"[{stop.Label}]";
            }
            else if (stops.ElementAtOrDefault(index - 1)?.Id != stop.Id)
            {
                var inARow = Legs.Skip(index - takeOffs).TakeWhile(next => next.To.Id == stop.Id);
                yield return Messages.PilotStretches.With(stop.Label, inARow.Sum(next => next.StretchKm));
            }
        }
    }

    private IEnumerable<string> Orders(IReadOnlyList<Place> stops)
    {
        if (HasNewHeights)
        {
            yield return Messages.PilotNewHeights;
        }

        if (Gained.Count > 0)
        {
            yield return Messages.PilotGains.With(Labels(Gained));
        }

        if (Dropped.Count > 0)
        {
            yield return Messages.PilotDrops.With(Labels(Dropped));
        }

        if (stops.Count == 0)
        {
            yield return Messages.PilotStaysDown;
        }
        else
        {
            yield return Messages.PilotFlies.With(string.Join(" → ", StopLabels(stops)));
        }
    }
}
