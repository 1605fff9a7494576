using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;

namespace UavRecon.Engine.Surveys;

/// <summary>
/// Paths on a plane, to take out of others where they run along them. Crossing a path takes nothing out.
/// </summary>
internal sealed class PathSet
{
    private const double AlongKm = 0.003;
    private const double ShortestKm = 0.001;

    private readonly List<LineSegment> segments = [];

    public static PathSet Of(LineString path)
    {
        var set = new PathSet();
        set.Add(path);
        return set;
    }

    public void Add(LineString path) => segments.AddRange(SegmentsOf(path));

    /// <summary>The parts of a path that run along none of these.</summary>
    public List<LineString> LeftOf(LineString path)
    {
        var shared = SharedWith(path);
        if (shared.Count == 0)
        {
            return [path];
        }

        var byLength = new LengthIndexedLine(path);
        var left = new KmSpan(0, path.Length).Less(shared, ShortestKm);
        return left.ConvertAll(span => (LineString)byLength.ExtractLine(span.From, span.To));
    }

    private static IEnumerable<LineSegment> SegmentsOf(LineString path)
    {
        var corners = path.Coordinates;
        return corners.Zip(corners.Skip(1), (from, to) => new LineSegment(from, to)).Where(each => each.Length > 0);
    }

    private List<KmSpan> SharedWith(LineString path)
    {
        var shared = new List<KmSpan>();
        var startKm = 0.0;
        foreach (var segment in SegmentsOf(path))
        {
            var km = segment.Length;
            foreach (var other in segments)
            {
                var one = segment.SegmentFraction(other.P0);
                var two = segment.SegmentFraction(other.P1);
                if (
                    Math.Abs(one - two) * km >= ShortestKm
                    && IsNear(segment, one, other)
                    && IsNear(segment, two, other)
                )
                {
                    shared.Add(new KmSpan(startKm + (km * Math.Min(one, two)), startKm + (km * Math.Max(one, two))));
                }
            }

            startKm += km;
        }

        return shared;

        static bool IsNear(LineSegment segment, double fraction, LineSegment other) =>
            other.Distance(segment.PointAlong(fraction)) <= AlongKm;
    }
}
