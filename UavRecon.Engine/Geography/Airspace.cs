using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>The way from one position to another, its length, and what the wind does to a speed along it.</summary>
internal sealed class Airspace
{
    private static long made;

    private readonly Coordinates coordinates;
    private readonly Wind? wind;
    private readonly bool onGlobe;
    private readonly double windEast;
    private readonly double windNorth;

    public Airspace(Coordinates coordinates, Wind? wind, Detours? detours, Ground? ground = null)
    {
        this.coordinates = coordinates;
        this.wind = wind;
        Ground = ground;
        onGlobe = coordinates == Coordinates.Wgs84;
        Detours = detours;
        WindKmh = wind?.SpeedKmh ?? 0;

        var (sin, cos) = Math.SinCos(double.DegreesToRadians(wind?.FromDegrees ?? 0));
        windEast = -WindKmh * sin;
        windNorth = -WindKmh * cos;
    }

    /// <summary>Null where there are no zones.</summary>
    public Detours? Detours { get; }

    /// <summary>Null where the ground is taken as flat.</summary>
    public Ground? Ground { get; }

    /// <summary>No other airspace has it, so what is remembered of one is never taken for another's.</summary>
    public long Number { get; } = Interlocked.Increment(ref made);

    public double WindKmh { get; }

    public bool IsPlainPlane => !onGlobe && WindKmh == 0;

    public Yardstick ByLength => field ??= new Yardstick(StraightKm, StraightKm);

    public static Spot Locate(Position position, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84 ? Earth.Locate(position) : new Spot(position.X, position.Y, 0);

    public Airspace InWind(Wind? other) => new(coordinates, other, Detours, Ground);

    public Airspace OverFlatGround() => Ground is null ? this : new(coordinates, wind, Detours);

    /// <summary>Above sea level over terrain, and otherwise 0.</summary>
    public double GroundMetres(Position position) => Ground?.Metres(position) ?? 0;

    public Spot Locate(Position position) => Locate(position, coordinates);

    /// <summary>Every position of the cheapest way, both ends included; null when the zones leave none.</summary>
    public IReadOnlyList<Position>? Path(Position from, Position to, Yardstick yardstick) =>
        Detours is null ? [from, to] : Detours.Path(Detours.OutlookAt(from), Detours.OutlookAt(to), yardstick);

    /// <summary>Whether a path keeps out of the zones as it is.</summary>
    public bool IsClear(IReadOnlyList<Position> path)
    {
        if (Detours?.Obstacles is not { } zones)
        {
            return true;
        }

        var onPlane = path.Select(zones.ToPlane).ToList();
        var meetsNoWall = onPlane.Zip(onPlane.Skip(1), zones.IsClear).All(isClear => isClear);
        return meetsNoWall && zones.RegionAt(onPlane[0]) is not null;
    }

    public double StraightKm(in Spot from, in Spot to) => onGlobe ? Earth.Km(from, to) : from.ChordTo(to);

    public double StraightKm(Position from, Position to) => StraightKm(Locate(from), Locate(to));

    /// <summary>Infinite for no path.</summary>
    public double Km(IReadOnlyList<Position>? path)
    {
        if (path is null)
        {
            return double.PositiveInfinity;
        }

        var km = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            km += StraightKm(path[i - 1], path[i]);
        }

        return km;
    }

    /// <summary>The position that share of the way along a straight line.</summary>
    public Position Between(Position from, Position to, double share)
    {
        if (onGlobe)
        {
            return Earth.Between(from, to, share);
        }

        return new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
    }

    /// <summary>Over a straight line of that many km. It is 0 for an aircraft no faster than the wind.</summary>
    public double GroundSpeedKmh(in Spot from, in Spot to, double km, double airspeedKmh)
    {
        if (WindKmh == 0 || km == 0)
        {
            return airspeedKmh;
        }

        if (WindKmh >= airspeedKmh)
        {
            return 0;
        }

        // The wind triangle: part of the airspeed cancels the crosswind, and the tailwind adds to the rest.
        var (east, north) = Heading(from, to, km);
        var tailwind = (windEast * east) + (windNorth * north);
        var crosswind = (windEast * north) - (windNorth * east);
        return Math.Sqrt((airspeedKmh * airspeedKmh) - (crosswind * crosswind)) + tailwind;
    }

    private (double East, double North) Heading(in Spot from, in Spot to, double km)
    {
        if (onGlobe)
        {
            return Earth.Heading(from, to);
        }

        return ((to.X - from.X) / km, (to.Y - from.Y) / km);
    }
}
