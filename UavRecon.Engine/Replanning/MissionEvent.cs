using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Something that staff report during a mission, or that a drone's track shows.</summary>
public abstract record MissionEvent
{
    /// <summary>When it happened; the minute of the re-plan when null.</summary>
    public double? Minute { get; init; }

    /// <summary>
    /// The track that shows it, such as "mavlink". Null for a person's report, which overrules those.
    /// </summary>
    public string? Source { get; init; }
}

/// <summary>The only thing that confirms a site.</summary>
public sealed record SiteSeen(string Site, string? Found = null) : MissionEvent
{
    public int? PeopleFound { get; init; }
}

/// <summary>A drone has done its share of a split inspection. That alone does not confirm the site.</summary>
public sealed record ShareInspected(string Site, string Drone, double Share) : MissionEvent;

/// <summary>The site has to be flown, whatever the clock says of the plans made so far.</summary>
public sealed record SiteNotSeen(string Site) : MissionEvent;

/// <summary>What it would have inspected after the event's minute is planned again.</summary>
public sealed record DroneLost(string Drone) : MissionEvent;

/// <summary>
/// It runs so many minutes behind its plan. Without <paramref name="BatteryPercent"/>, a delay in the air is taken to
/// have drained its battery.
/// </summary>
public sealed record DroneLate(string Drone, double Minutes, double? BatteryPercent = null) : MissionEvent;

/// <summary>A take-off or a landing. With neither a center nor a position, it is where the plan has it.</summary>
public abstract record GroundEvent(string Drone) : MissionEvent
{
    public string? Center { get; init; }

    public Position? Position { get; init; }

    public double? BatteryPercent { get; init; }
}

public sealed record TookOff(string Drone) : GroundEvent(Drone);

/// <summary>The drone then stays on the ground until it is reported to take off, or gets a new plan.</summary>
public sealed record Landed(string Drone) : GroundEvent(Drone);

public sealed record DronePosition(string Drone, Position Position, double? BatteryPercent = null) : MissionEvent
{
    /// <summary>Above its take-off.</summary>
    public double? HeightMetres { get; init; }
}

public sealed record DroneAdded(Drone Drone) : MissionEvent
{
    /// <summary>Its model, where the mission does not have that yet.</summary>
    public DroneModel? Model { get; init; }
}

public sealed record SiteAdded(Site Site) : MissionEvent;

/// <summary>Replaces the site of that id. One that has moved must be flown anew.</summary>
public sealed record SiteChanged(Site Site) : MissionEvent;

public sealed record SiteRemoved(string Site) : MissionEvent;

public sealed record PriorityChanged(string Site, int Priority) : MissionEvent;

/// <summary>A new center, or a closed one that opens again.</summary>
public sealed record CenterAdded(CommandCenter Center) : MissionEvent;

public sealed record CenterClosed(string Center) : MissionEvent;

/// <summary>A new no-fly zone, or a new outline for the zone of that id.</summary>
public sealed record ZoneAdded(NoFlyZone Zone) : MissionEvent;

public sealed record ZoneRemoved(string Zone) : MissionEvent;

public sealed record WindChanged(Wind Wind) : MissionEvent;
