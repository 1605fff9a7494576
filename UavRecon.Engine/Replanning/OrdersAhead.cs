using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>What one pilot still had to fly when a re-plan was made.</summary>
public sealed record OrdersAhead(string Drone, IReadOnlyList<StopAhead> Stops, bool IsParked)
{
    internal static List<OrdersAhead> Of(MissionState state)
    {
        var ordered = state.Visits.Where(visit => visit.IsOrdered).ToLookup(visit => visit.Drone.Id);
        var orders = new List<OrdersAhead>();
        foreach (var status in state.Drones)
        {
            var stops = ordered[status.Drone.Id].Select(visit => StopAhead.Of(visit.Leg, visit.Part));
            orders.Add(new OrdersAhead(status.Drone.Id, [.. stops], status.State == DroneState.Parked));
        }

        return orders;
    }
}

/// <param name="ShareMinutes">At a site whose inspection is shared, the hovering that is left.</param>
public sealed record StopAhead(string Place, double? ShareMinutes)
{
    /// <summary>Where a stretch ends, which tells it from the others of its survey.</summary>
    public Position? StretchEnd { get; init; }

    internal static StopAhead Of(Leg leg, double partDone) =>
        new(leg.To.Id, leg is { To: Site, IsShared: true } ? (1 - partDone) * leg.HoverMinutes : null)
        {
            StretchEnd = (leg.To as Stretch)?.Position,
        };
}
