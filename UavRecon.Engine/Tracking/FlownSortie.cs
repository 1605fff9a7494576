using UavRecon.Engine.Plans;
using UavRecon.Engine.Replanning;

namespace UavRecon.Engine.Tracking;

/// <summary>Why a flight's time cannot be held against its sortie's.</summary>
public enum FlightDeviation
{
    None,
    Replanned,
    SitesMissed,
    OtherPlace,
}

/// <summary>
/// A flight whose take-off and landing are both in the log, beside the sortie that was planned for it.
/// </summary>
public sealed record FlownSortie(CheckedPlan Plan, RouteTimeline Route, Sortie Sortie, TookOff TookOff, Landed Landed)
{
    public double FlownMinutes => Landed.Minute!.Value - TookOff.Minute!.Value;

    public FlightDeviation Deviation { get; init; }

    /// <summary>Drone by drone, in the order of flying.</summary>
    public static List<FlownSortie> AllOf(MissionLog log) => new FlightMatcher(log).Match();
}
