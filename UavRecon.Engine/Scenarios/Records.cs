namespace UavRecon.Engine.Scenarios;

/// <summary>Anything in a scenario that has an id.</summary>
public abstract record ScenarioRecord(string Id)
{
    public string? Name { get; init; }

    /// <summary>What people call it: the name, or the id when it has none.</summary>
    public string Label => string.IsNullOrWhiteSpace(Name) ? Id : Name;
}

/// <summary>A stop on a route. Ids are unique across centers and sites together.</summary>
public abstract record Place(string Id, Position Position) : ScenarioRecord(Id);

/// <summary>Where drones take off, land and swap batteries.</summary>
public sealed record CommandCenter(string Id, Position Position) : Place(Id, Position);

/// <summary>A place to inspect. A larger <paramref name="Priority"/> is more urgent.</summary>
public sealed record Site(string Id, Position Position, double BaseMinutes, int Priority, int TrappedPeople)
    : Place(Id, Position)
{
    /// <summary>How much of its inspection is already done, for one that a re-plan finds under way.</summary>
    public double InspectedPercent { get; init; }
}

/// <summary>Where a drone already is in the air, and how many minutes of its battery are gone.</summary>
public sealed record Airborne(Position Position, double BatteryUsedMinutes) : Place("✈", Position);

/// <summary>
/// <paramref name="SpeedKmh"/> is airspeed. <paramref name="InspectionFactor"/> scales the time spent on each trapped
/// person.
/// </summary>
public sealed record DroneModel(
    string Id,
    double SpeedKmh,
    double EnduranceMinutes,
    double SwapMinutes,
    double InspectionFactor
) : ScenarioRecord(Id)
{
    /// <summary>
    /// How long a spent battery takes to charge at a center. It changes no plan, only the batteries to bring.
    /// </summary>
    public double? ChargeMinutes { get; init; }
}

public sealed record Drone(string Id, string Model) : ScenarioRecord(Id)
{
    /// <summary>The center of the first take-off; any center when null.</summary>
    public string? StartCenter { get; init; }

    /// <summary>The center of the last landing; any center when null.</summary>
    public string? EndCenter { get; init; }

    public double AvailableFromMinutes { get; init; }

    /// <summary>
    /// Set for a drone that is flying at <see cref="AvailableFromMinutes"/>. Its route has no start center, and it must
    /// land.
    /// </summary>
    public Airborne? Airborne { get; init; }

    /// <summary>
    /// Its place in the colour order, from 1, where that is not its place in the fleet. It keeps colours steady when a
    /// drone is lost.
    /// </summary>
    public int? Number { get; init; }
}

public sealed record NoFlyZone(string Id, IReadOnlyList<Position> Polygon) : ScenarioRecord(Id);

/// <summary><paramref name="Approximate"/> marks a placing that is good enough to look at, but not to fly by.</summary>
public sealed record Origin(double Lat, double Lon, bool Approximate = false);
