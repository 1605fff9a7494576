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
    public string Message =>
        Stops is null ? Messages.PilotOut
        : !IsChanged ? Messages.PilotUnchanged
        : string.Join(
            ' ',
            new[] { (Messages.PilotGains, Gained), (Messages.PilotDrops, Dropped) }
                .Where(part => part.Item2.Count > 0)
                .Select(part => part.Item1.With(string.Join(", ", part.Item2.Select(site => site.Label))))
                .Append(
                    Stops.Count == 0
                        ? Messages.PilotStaysDown
                        : Messages.PilotFlies.With(
                            string.Join(" → ", Stops.Select(stop => stop is Site ? stop.Label : $"[{stop.Label}]"))
                        )
                )
        );

    /// <summary>Those with something to do differently come first.</summary>
    public static IReadOnlyList<PilotChange> Between(CheckedPlan before, CheckedPlan after, double minute)
    {
        var left = after.Scenario.Sites.Select(site => site.Id).ToHashSet();
        return
        [
            .. before
                .Scenario.Drones.UnionBy(after.Scenario.Drones, drone => drone.Id)
                .Select(drone =>
                {
                    var now = after.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id);
                    List<Place> was =
                    [
                        .. before
                            .Routes.Where(route => route.Drone.Id == drone.Id)
                            .SelectMany(route => route.Legs)
                            .Where(leg => leg.DoneMinute > minute || left.Contains(leg.To.Id))
                            .Select(leg => leg.To),
                    ];
                    List<Place> will = [.. now?.Legs.Select(leg => leg.To) ?? []];
                    static List<Site> Only(List<Place> these, List<Place> notThose) =>
                        [.. these.OfType<Site>().ExceptBy(notThose.Select(place => place.Id), site => site.Id)];
                    return new PilotChange(
                        drone,
                        now is null || !was.Select(place => place.Id).SequenceEqual(will.Select(place => place.Id)),
                        Only(will, was),
                        Only(was, will),
                        now?.Stops
                    );
                })
                .OrderByDescending(change => change.IsChanged),
        ];
    }
}
