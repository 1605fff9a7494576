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

    /// <summary>Those with something to do differently come first.</summary>
    public static IReadOnlyList<PilotChange> Between(CheckedPlan before, CheckedPlan after, double minute)
    {
        var sitesLeft = after.Scenario.Sites.Select(site => site.Id).ToHashSet();
        var changes = new List<PilotChange>();
        foreach (var drone in before.Scenario.Drones.UnionBy(after.Scenario.Drones, drone => drone.Id))
        {
            var oldLegs = before.Routes.Where(route => route.Drone.Id == drone.Id).SelectMany(route => route.Legs);
            var legsAhead = oldLegs.Where(leg => leg.DoneMinute > minute || IsStillToSee(leg));
            var newRoute = after.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id);
            changes.Add(Of(drone, [.. legsAhead], newRoute, minute));
        }

        return [.. changes.OrderByDescending(change => change.IsChanged)];

        bool IsStillToSee(Leg leg) => !leg.IsShared && sitesLeft.Contains(leg.To.Id);
    }

    private static PilotChange Of(Drone drone, List<Leg> oldLegs, RouteTimeline? newRoute, double minute)
    {
        List<Leg> newLegs = [.. newRoute?.Legs ?? []];
        List<Place> oldStops = [.. oldLegs.Select(leg => leg.To)];
        List<Place> newStops = [.. newLegs.Select(leg => leg.To)];
        var isSame =
            oldLegs.Count == newLegs.Count && oldLegs.Zip(newLegs).All(legs => IsSame(legs.First, legs.Second, minute));
        var gained = SitesOnlyIn(newStops, oldStops);
        var dropped = SitesOnlyIn(oldStops, newStops);
        return new PilotChange(drone, newRoute is null || !isSame, gained, dropped, newRoute?.Stops) { Legs = newLegs };
    }

    private static bool IsSame(Leg before, Leg after, double minute)
    {
        if (before.To.Id != after.To.Id)
        {
            return false;
        }

        var hoverLeft = before.DoneMinute - Math.Max(before.ArrivalMinute, Math.Min(minute, after.ArrivalMinute));
        return (!before.IsShared && !after.IsShared) || Math.Abs(hoverLeft - after.HoverMinutes) < SameMinutes;
    }

    private static List<Site> SitesOnlyIn(List<Place> these, List<Place> others) =>
        [.. these.OfType<Site>().ExceptBy(others.Select(place => place.Id), site => site.Id)];

    private static string Labels(IEnumerable<Site> sites) => string.Join(", ", sites.Select(site => site.Label));

    /// <summary>A center stands in brackets, and a share has its minutes.</summary>
    private IEnumerable<string> StopLabels(IReadOnlyList<Place> stops)
    {
        var takeOffs = stops.Count - Legs.Count;
        foreach (var (index, stop) in stops.Index())
        {
            if (Legs.ElementAtOrDefault(index - takeOffs) is { IsShared: true } leg)
            {
                yield return Messages.PilotShare.With(stop.Label, leg.HoverMinutes);
            }
            else
            {
                yield return stop is Site ? stop.Label : $"[{stop.Label}]";
            }
        }
    }

    private IEnumerable<string> Orders(IReadOnlyList<Place> stops)
    {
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
