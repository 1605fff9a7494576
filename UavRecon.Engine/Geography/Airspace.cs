using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>How far and how long it is from one position to another, given a scenario's coordinates, wind and zones.</summary>
internal sealed class Airspace
{
    // A live run checks five plans a second against one scenario, and the detour graph is costly to build.
    private static readonly ConditionalWeakTable<Scenario, Airspace> Built = [];

    private readonly bool onGlobe;
    private readonly double windKmh,
        windEast,
        windNorth;

    private Airspace(Scenario scenario)
    {
        onGlobe = scenario.Coordinates == Coordinates.Wgs84;
        windKmh = scenario.Wind?.SpeedKmh ?? 0;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(scenario.Wind?.FromDegrees ?? 0));
        (windEast, windNorth) = (-windKmh * sin, -windKmh * cos);
        Detours =
            scenario.NoFlyZones.Count > 0
                ? new Detours(new Obstacles(scenario.NoFlyZones, scenario.Coordinates))
                : null;
    }

    public Detours? Detours { get; }

    public double WindKmh => windKmh;

    public bool IsPlainPlane => !onGlobe && windKmh == 0;

    public static Airspace Of(Scenario scenario) => Built.GetValue(scenario, key => new Airspace(key));

    public Spot Locate(Position position) => onGlobe ? Earth.Locate(position) : new Spot(position.X, position.Y, 0);

    /// <summary>Every position flown through, both ends included; null when the zones leave no way.</summary>
    public IReadOnlyList<Position>? Path(Position from, Position to) =>
        Detours is null ? [from, to] : Detours.From(from).PathTo(to);

    public double Minutes(Position from, Position to, double airspeedKmh) => Minutes(Path(from, to), airspeedKmh);

    public double Minutes(IReadOnlyList<Position>? path, double airspeedKmh)
    {
        if (path is null)
        {
            return double.PositiveInfinity;
        }

        var minutes = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            minutes += StraightMinutes(Locate(path[i - 1]), Locate(path[i]), airspeedKmh);
        }

        return minutes;
    }

    public double StraightKm(in Spot from, in Spot to) => onGlobe ? Earth.Km(from, to) : from.ChordTo(to);

    public double StraightMinutes(in Spot from, in Spot to, double airspeedKmh)
    {
        var km = StraightKm(from, to);
        if (windKmh == 0 || km == 0)
        {
            return 60 * km / airspeedKmh;
        }

        if (windKmh >= airspeedKmh)
        {
            return double.PositiveInfinity;
        }

        // The wind triangle: part of the airspeed cancels the crosswind, and the tailwind adds to the rest.
        var (east, north) = onGlobe ? Earth.Heading(from, to) : ((to.X - from.X) / km, (to.Y - from.Y) / km);
        var tail = (windEast * east) + (windNorth * north);
        var cross = (windEast * north) - (windNorth * east);
        return 60 * km / (Math.Sqrt((airspeedKmh * airspeedKmh) - (cross * cross)) + tail);
    }
}
