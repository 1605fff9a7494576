namespace UavRecon.Engine.Scenarios;

/// <summary>Anything in a scenario that has an id.</summary>
public abstract record ScenarioRecord(string Id)
{
    public string? Name { get; init; }

    /// <summary>What people call it: the name, or the id when it has none. Center 5 is "H5".</summary>
    public string Label => LabelFrom(string.IsNullOrWhiteSpace(Name) ? Id : Name);

    private protected virtual string LabelFrom(string nameOrId) => nameOrId;
}

/// <summary>A stop on a route. Ids are unique across centers and sites together.</summary>
public abstract record Place(string Id, Position Position) : ScenarioRecord(Id)
{
    /// <summary>Where the flight to it ends.</summary>
    internal virtual Position Entry => Position;
}

/// <summary>Where drones take off, land and swap batteries.</summary>
public sealed record CommandCenter(string Id, Position Position) : Place(Id, Position)
{
    /// <summary>A bare number would be taken for a site's, so it gets the H of a landing pad.</summary>
    private protected override string LabelFrom(string nameOrId) =>
        nameOrId.Length > 0 && nameOrId.All(char.IsAsciiDigit) ? $"H{nameOrId}" : nameOrId;
}

/// <summary>A place to inspect. A larger <paramref name="Priority"/> is more urgent.</summary>
public sealed record Site(string Id, Position Position, double BaseMinutes, int Priority, int TrappedPeople)
    : Place(Id, Position)
{
    /// <summary>How much of its inspection is already done, for one that a re-plan finds under way.</summary>
    public double InspectedPercent { get; init; }

    /// <summary>The stop id of the site or survey that it is a piece of. Only solvers make such sites.</summary>
    internal string? PieceOf { get; init; }

    /// <summary>
    /// For a site that a solver lets stand for some lanes: the flying that its inspection stands for.
    /// </summary>
    internal double LaneKm { get; init; }
}

/// <summary>Where a drone already is in the air, and how many minutes of its battery are gone.</summary>
public sealed record Airborne(Position Position, double BatteryUsedMinutes) : Place("✈", Position)
{
    /// <summary>Above the ground, for one that is taking off or landing. Null at its flight height.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>Where it took off, if that is known. Its autopilot counts heights from there.</summary>
    public Position? Home { get; init; }
}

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

    /// <summary>This and the next five are rules 8 to 10 of docs/model.md. Each counts only where it is set.</summary>
    public double? ClimbMps { get; init; }

    public double? DescentMps { get; init; }

    /// <summary>What the slow last metres and the touchdown add to a descent.</summary>
    public double? LandingSeconds { get; init; }

    public double? AccelerationMps2 { get; init; }

    /// <summary>What settling at a stop adds to a leg.</summary>
    public double? StopSeconds { get; init; }

    public double? HoverEnduranceMinutes { get; init; }

    /// <summary>In more wind than this it is grounded.</summary>
    public double? MaxWindKmh { get; init; }

    /// <summary>The diagonal field of view of its wide camera.</summary>
    public double? CameraFovDegrees { get; init; }

    /// <summary>Plans keep to this format's <see cref="MissionLimits"/>.</summary>
    public MissionFileFormat? MissionFormat { get; init; }

    public Autopilot? Autopilot { get; init; }

    /// <summary>The id of the catalogue's aircraft that it was made from, if any.</summary>
    public string? Aircraft { get; init; }

    /// <summary>With another battery, whose time at a hover changes in the same proportion.</summary>
    public DroneModel WithEndurance(double minutes)
    {
        if (HoverEnduranceMinutes is not { } hover || minutes <= 0 || minutes == EnduranceMinutes)
        {
            return this with { EnduranceMinutes = minutes };
        }

        // People read and edit it, so it gets no long tail of digits.
        var scaled = Math.Round(hover * minutes / EnduranceMinutes, 2);
        return this with { EnduranceMinutes = minutes, HoverEnduranceMinutes = scaled };
    }
}

public sealed record Drone(string Id, string Model) : ScenarioRecord(Id)
{
    /// <summary>The center of the first take-off; any center when null.</summary>
    public string? StartCenter { get; init; }

    /// <summary>The center of the last landing; any center when null.</summary>
    public string? EndCenter { get; init; }

    public double AvailableFromMinutes { get; init; }

    /// <summary>
    /// Its flight height: above the take-off, or with terrain above the ground. Null for its default.
    /// </summary>
    public double? HeightMetres { get; init; }

    /// <summary>Its MAVLink system id, or its tracker's id. It changes no plan.</summary>
    public string? TelemetryId { get; init; }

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
