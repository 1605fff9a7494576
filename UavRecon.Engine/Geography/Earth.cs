using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>A point in km: on a plane (Z is 0), or measured from the Earth's centre.</summary>
internal readonly record struct Spot(double X, double Y, double Z)
{
    public double Dot(Spot other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Spot Plus(Spot other, double times) =>
        new(X + (other.X * times), Y + (other.Y * times), Z + (other.Z * times));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ChordTo(in Spot other)
    {
        double x = other.X - X,
            y = other.Y - Y,
            z = other.Z - Z;
        return Math.Sqrt((x * x) + (y * y) + (z * z));
    }
}

/// <summary>The WGS-84 ellipsoid. Distances come from chords, since a large scenario needs many millions of them.</summary>
internal static class Earth
{
    private const double EquatorKm = 6378.137;
    private const double Flattening = 1 / 298.257223563;
    private const double EccentricitySquared = Flattening * (2 - Flattening);
    private const double MeanRadiusKm = 6371.0088;

    public static Spot Locate(Position position)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(position.Y));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(position.X));
        var radius = EquatorKm / Math.Sqrt(1 - (EccentricitySquared * sinLat * sinLat));
        return new Spot(
            radius * cosLat * cosLon,
            radius * cosLat * sinLon,
            radius * (1 - EccentricitySquared) * sinLat
        );
    }

    /// <summary>Exact on the surface; a point off it lands on the line from the Earth's centre.</summary>
    public static Position PositionOf(Spot spot) =>
        new(
            double.RadiansToDegrees(Math.Atan2(spot.Y, spot.X)),
            double.RadiansToDegrees(Math.Atan2(spot.Z, (1 - EccentricitySquared) * double.Hypot(spot.X, spot.Y)))
        );

    public static double Km(Position from, Position to) => Km(Locate(from), Locate(to));

    public static double Km(in Spot from, in Spot to)
    {
        var chord = from.ChordTo(to);
        return chord < 500 ? chord * (1 + (chord * chord / (24 * MeanRadiusKm * MeanRadiusKm))) : LambertKm(from, to);
    }

    /// <summary>The east and north parts of the leg's heading at its middle, as a unit vector.</summary>
    public static (double East, double North) Heading(in Spot from, in Spot to)
    {
        double x = from.X + to.X,
            y = from.Y + to.Y;
        var scale = Math.Sqrt((x * x) + (y * y)) * from.ChordTo(to);
        var east = scale == 0 ? 0 : ((x * (to.Y - from.Y)) - (y * (to.X - from.X))) / scale;
        return (east, Math.CopySign(Math.Sqrt(Math.Max(0, 1 - (east * east))), to.Z - from.Z));
    }

    /// <summary>Lambert's formula for long lines: the angle between reduced latitudes, corrected for the flattening.</summary>
    private static double LambertKm(Spot from, Spot to)
    {
        static Spot OnUnitSphere(Spot spot) =>
            new(spot.X / EquatorKm, spot.Y / EquatorKm, spot.Z / (EquatorKm * (1 - Flattening)));
        Spot a = OnUnitSphere(from),
            b = OnUnitSphere(to);
        var halfChord = Math.Min(a.ChordTo(b) / 2, 1 - 1e-12);
        var angle = 2 * Math.Asin(halfChord);
        var across = (angle - Math.Sin(angle)) * Math.Pow((a.Z + b.Z) / 2, 2) / (1 - (halfChord * halfChord));
        var along = (angle + Math.Sin(angle)) * Math.Pow((b.Z - a.Z) / 2 / halfChord, 2);
        return EquatorKm * (angle - (Flattening / 2 * (across + along)));
    }
}
