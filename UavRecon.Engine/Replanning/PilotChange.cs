using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>What a re-plan means for one pilot. <paramref name="Stops"/> is null for a drone that is out of the mission.</summary>
public sealed record PilotChange(
    Drone Drone,
    bool IsChanged,
    IReadOnlyList<Site> Gained,
    IReadOnlyList<Site> Dropped,
    IReadOnlyList<Place>? Stops
)
{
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
            changes.Add(Of(drone, [.. legsAhead.Select(leg => leg.To)], newRoute));
        }

        return [.. changes.OrderByDescending(change => change.IsChanged)];

        bool IsStillToSee(Leg leg) => sitesLeft.Contains(leg.To.Id);
    }

    private static PilotChange Of(Drone drone, List<Place> oldStops, RouteTimeline? newRoute)
    {
        List<Place> newStops = [.. newRoute?.Legs.Select(leg => leg.To) ?? []];
        var sameStops = oldStops.Select(stop => stop.Id).SequenceEqual(newStops.Select(stop => stop.Id));
        var gained = SitesOnlyIn(newStops, oldStops);
        var dropped = SitesOnlyIn(oldStops, newStops);
        return new PilotChange(drone, newRoute is null || !sameStops, gained, dropped, newRoute?.Stops);
    }

    private static List<Site> SitesOnlyIn(List<Place> these, List<Place> others) =>
        [.. these.OfType<Site>().ExceptBy(others.Select(place => place.Id), site => site.Id)];

    private static string Labels(IEnumerable<Site> sites) => string.Join(", ", sites.Select(site => site.Label));

    private static string StopLabel(Place stop) => stop is Site ? stop.Label : $"[{stop.Label}]";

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
            yield return Messages.PilotFlies.With(string.Join(" → ", stops.Select(StopLabel)));
        }
    }
}
