using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>The WGS-84 ellipsoid. Distances come from chords, since a large scenario needs many millions.</summary>
internal static class Earth
{
    private const double EquatorKm = 6378.137;
    private const double Flattening = 1 / 298.257223563;
    private const double EccentricitySquared = Flattening * (2 - Flattening);
    private const double MeanRadiusKm = 6371.0088;

    // Up to here one correction term turns a chord into its arc.
    private const double LongestShortChordKm = 500;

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
    public static Position PositionOf(Spot spot)
    {
        var longitude = Math.Atan2(spot.Y, spot.X);
        var latitude = Math.Atan2(spot.Z, (1 - EccentricitySquared) * double.Hypot(spot.X, spot.Y));
        return new Position(double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude));
    }

    /// <summary>The position that share of the way along a straight line.</summary>
    public static Position Between(Position from, Position to, double share)
    {
        var start = Locate(from);
        var chord = Locate(to).Minus(start);
        return PositionOf(start.Plus(chord, share));
    }

    public static double Km(Position from, Position to) => Km(Locate(from), Locate(to));

    public static double Km(in Spot from, in Spot to)
    {
        var chord = from.ChordTo(to);
        if (chord >= LongestShortChordKm)
        {
            return LambertKm(from, to);
        }

        return chord * (1 + (chord * chord / (24 * MeanRadiusKm * MeanRadiusKm)));
    }

    /// <summary>The east and north parts of the leg's heading at its middle, as a unit vector.</summary>
    public static (double East, double North) Heading(in Spot from, in Spot to)
    {
        var middleX = from.X + to.X;
        var middleY = from.Y + to.Y;
        var scale = Math.Sqrt((middleX * middleX) + (middleY * middleY)) * from.ChordTo(to);
        var eastwards = (middleX * (to.Y - from.Y)) - (middleY * (to.X - from.X));
        var east = scale == 0 ? 0 : eastwards / scale;
        var north = Math.CopySign(Math.Sqrt(Math.Max(0, 1 - (east * east))), to.Z - from.Z);
        return (east, north);
    }

    /// <summary>Lambert's formula: the angle between reduced latitudes, corrected for the flattening.</summary>
    private static double LambertKm(Spot from, Spot to)
    {
        var a = OnUnitSphere(from);
        var b = OnUnitSphere(to);
        var halfChord = Math.Min(a.ChordTo(b) / 2, 1 - 1e-12);
        var angle = 2 * Math.Asin(halfChord);
        var across = (angle - Math.Sin(angle)) * Math.Pow((a.Z + b.Z) / 2, 2) / (1 - (halfChord * halfChord));
        var along = (angle + Math.Sin(angle)) * Math.Pow((b.Z - a.Z) / 2 / halfChord, 2);
        return EquatorKm * (angle - (Flattening / 2 * (across + along)));
    }

    private static Spot OnUnitSphere(Spot spot) =>
        new(spot.X / EquatorKm, spot.Y / EquatorKm, spot.Z / (EquatorKm * (1 - Flattening)));
}
