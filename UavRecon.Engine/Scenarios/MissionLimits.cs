namespace UavRecon.Engine.Scenarios;

/// <summary>The kind of mission file that a model's ground station takes.</summary>
public enum MissionFileFormat
{
    Qgc,
    Wpl,
    DjiPilot,
    DjiFly,
    Litchi,
}

/// <summary>The firmware that flies a MAVLink mission.</summary>
public enum Autopilot
{
    ArduPilot,
    Px4,
}

/// <summary>What the camera does while a drone holds over a site.</summary>
public enum Capture
{
    Photos,
    Video,
}

/// <summary>How a mission format holds a drone back. docs/mission-files.md explains each figure.</summary>
public sealed record MissionLimits
{
    private static readonly MissionLimits None = new();
    private static readonly MissionLimits Px4 = new() { SpeedCapMps = 12 };
    private static readonly MissionLimits DjiPilot = new() { SpeedCapMps = 15, StopsAtEveryWaypoint = true };
    private static readonly MissionLimits DjiFly = DjiPilot with { SpeedCapMps = 12, WaypointsToPlanFor = 180 };
    private static readonly MissionLimits Litchi = DjiPilot with { LongestSegmentKm = 1.99, WaypointsToPlanFor = 80 };

    private MissionLimits() { }

    /// <summary>Over the ground. Infinite where there is none.</summary>
    public double SpeedCapMps { get; private init; } = double.PositiveInfinity;

    /// <summary>Whether the drone brakes at each corner and change of slope too, and not only at its stops.</summary>
    internal bool StopsAtEveryWaypoint { get; private init; }

    /// <summary>A longer straight line needs waypoints along it.</summary>
    internal double LongestSegmentKm { get; private init; } = double.PositiveInfinity;

    /// <summary>
    /// For the work of one sortie over a survey. It leaves some of the format's for the flights between.
    /// </summary>
    internal int WaypointsToPlanFor { get; private init; } = int.MaxValue;

    public static MissionLimits Of(DroneModel model) => Of(model.MissionFormat, model.Autopilot);

    public static MissionLimits Of(MissionFileFormat? format, Autopilot? autopilot) =>
        format switch
        {
            MissionFileFormat.DjiPilot => DjiPilot,
            MissionFileFormat.DjiFly => DjiFly,
            MissionFileFormat.Litchi => Litchi,
            _ => autopilot == Autopilot.Px4 ? Px4 : None,
        };

    /// <summary>Whether the cap holds a model of this airspeed back in still air.</summary>
    public bool Slows(double speedKmh) => speedKmh > Math.Round(SpeedCapMps * 3.6, 6);

    internal MissionLimits WithoutStops() => new() { SpeedCapMps = SpeedCapMps };
}
