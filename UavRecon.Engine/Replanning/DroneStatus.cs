using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

public enum DroneState
{
    Parked,
    Airborne,
    Lost,
}

/// <summary>
/// A drone as the plans and reports have it. Only what is called reported is known; the rest is assumed.
/// </summary>
public sealed record DroneStatus(Drone Drone, DroneState State)
{
    /// <summary>Whether a report says that it is in this state, and not the clock alone.</summary>
    public bool IsReported { get; init; }

    /// <summary>The minute of the last report about it.</summary>
    public double? LastReportMinute { get; init; }

    /// <summary>Null for a drone that has not flown yet, and may start at any center.</summary>
    public Position? Position { get; init; }

    /// <summary>Where it is parked; null if that is at no center.</summary>
    public CommandCenter? Center { get; init; }

    /// <summary>In the air, what is left of its battery.</summary>
    public double? BatteryPercent { get; init; }

    /// <summary>Negative if it is ahead of its plan.</summary>
    public double MinutesBehind { get; init; }

    /// <summary>The sortie that it flies, or flies next. Its minutes are the plan's.</summary>
    public Sortie? Sortie { get; init; }

    /// <summary>Whether that sortie would end inside the reserve.</summary>
    public bool IsShortOfBattery { get; init; }

    /// <summary>Whether it stands where its orders cannot be flown from.</summary>
    public bool IsOffPlan { get; init; }

    /// <summary>
    /// The first sortie of the plan in force whose landing has not been reported, whatever the clock says.
    /// </summary>
    public Sortie? FirstUnreportedSortie { get; init; }

    /// <summary>Its last position, take-off or landing.</summary>
    internal MissionEvent? LastPlaceReport { get; init; }

    /// <summary>On a sortie, the battery that it will have used by its landing.</summary>
    internal double? BatteryAtLanding { get; init; }

    /// <summary>When it can follow a new order.</summary>
    internal double ReadyMinute { get; init; }

    /// <summary>On the ground, that of the battery that it landed with.</summary>
    internal double BatteryUsed { get; init; }

    /// <summary>In the air: where, how high, and with how much battery gone.</summary>
    internal Airborne? Aloft { get; init; }

    /// <inheritdoc cref="RouteProgress.RestartBattery"/>
    internal double RestartBattery { get; init; }

    /// <summary>Where a new plan takes it up in the air.</summary>
    internal Airborne? Restart =>
        Aloft is null ? null : Aloft with { BatteryUsedMinutes = Math.Max(0, BatteryUsed - RestartBattery) };

    /// <summary>When it has a full battery again.</summary>
    internal double SwappedMinute { get; init; }

    /// <summary>Whether it has left its start, and so must still get to its end center.</summary>
    internal bool IsUnderWay { get; init; }
}
