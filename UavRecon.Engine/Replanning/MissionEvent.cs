using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Something that staff report during a mission.</summary>
public abstract record MissionEvent
{
    /// <summary>When it happened; the minute of the re-plan when null.</summary>
    public double? Minute { get; init; }
}

public sealed record SiteSeen(string Site, string? Found = null) : MissionEvent;

/// <summary>What it would have inspected after the event's minute is planned again.</summary>
public sealed record DroneLost(string Drone) : MissionEvent;

/// <summary>It runs so many minutes behind its plan. Without <paramref name="BatteryPercent"/>, a delay in the air is taken to have drained its battery.</summary>
public sealed record DroneLate(string Drone, double Minutes, double? BatteryPercent = null) : MissionEvent;

public sealed record DroneAdded(Drone Drone) : MissionEvent;

public sealed record SiteAdded(Site Site) : MissionEvent;

public sealed record PriorityChanged(string Site, int Priority) : MissionEvent;

public sealed record CenterClosed(string Center) : MissionEvent;

public sealed record WindChanged(Wind Wind) : MissionEvent;
