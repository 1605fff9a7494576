using NetTopologySuite.Geometries;

namespace UavRecon.Engine.Geography;

/// <summary>The directions in which lanes could cross a polygon, as compass bearings from 0 to 180.</summary>
internal static class LaneBearings
{
    private const int EvenSteps = 12;
    private const int LongestEdges = 6;

    /// <summary>Along its longest edges, where lanes waste least, and all round the compass.</summary>
    public static List<double> WorthTrying(Polygon polygon)
    {
        var evenly = Enumerable.Range(0, EvenSteps).Select(step => 180.0 * step / EvenSteps);
        var alongEdges = AlongLongestEdges(polygon.Shell).Concat(AlongLongestEdges(polygon.ConvexHull()));
        return [.. alongEdges.Concat(evenly).DistinctBy(bearing => Math.Round(bearing, 6))];
    }

    /// <summary>Each lane meets the outline twice.</summary>
    public static double CountLanes(Polygon polygon, double bearing, double laneKm)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(bearing));
        var kmAcross = Edges(polygon.Shell)
            .Sum(edge => Math.Abs(((edge.P1.X - edge.P0.X) * cos) - ((edge.P1.Y - edge.P0.Y) * sin)));
        return Math.Ceiling(Math.Round(kmAcross / 2 / laneKm, 6));
    }

    public static double Of(Coordinate from, Coordinate to) =>
        (double.RadiansToDegrees(Math.Atan2(to.X - from.X, to.Y - from.Y)) + 360) % 180;

    private static IEnumerable<double> AlongLongestEdges(Geometry ring) =>
        Edges(ring).OrderByDescending(edge => edge.Length).Take(LongestEdges).Select(edge => Of(edge.P0, edge.P1));

    private static IEnumerable<LineSegment> Edges(Geometry ring)
    {
        var corners = ring.Coordinates;
        return corners.Zip(corners.Skip(1), (from, to) => new LineSegment(from, to));
    }
}
