namespace UavRecon.Web.Missions;

/// <summary>A no-fly zone as it comes over the radio: a place and a radius.</summary>
internal static class RoundZone
{
    private const int Corners = 12;
    private const double LeastMetres = 10;
    private const double MostMetres = 100_000;

    // The shortest that a degree of latitude gets, so that the zone is never too small.
    private const double KmPerDegree = 110.57;

    /// <summary>A polygon that holds the whole circle.</summary>
    public static List<Position> Outline(Position middle, double radiusMetres, Coordinates coordinates)
    {
        if (radiusMetres is not (>= LeastMetres and <= MostMetres))
        {
            throw new BadInputException(Text.MustBeBetween.With(LeastMetres, MostMetres, radiusMetres));
        }

        var north = radiusMetres / 1000 / Math.Cos(Math.PI / Corners);
        var east = north;
        if (coordinates == Coordinates.Wgs84)
        {
            north /= KmPerDegree;
            east = north / Math.Cos(double.DegreesToRadians(middle.Y));
        }

        var outline = new List<Position>();
        for (var corner = 0; corner < Corners; corner++)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * corner / Corners);
            outline.Add(new Position(middle.X + (east * sin), middle.Y + (north * cos)));
        }

        return outline;
    }
}
