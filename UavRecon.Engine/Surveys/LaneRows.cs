using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace UavRecon.Engine.Surveys;

/// <summary>
/// A polygon cut into strips of equal width along one bearing. A lane runs down the middle of each, for as far as any
/// of the strip is in the polygon, so every point has a lane right beside it.
/// </summary>
internal sealed class LaneRows
{
    /// <summary>A re-plan begins this far back, for the pictures that were taken as the drone turned away.</summary>
    public const double OverlapKm = 0.03;

    // Flying on over a gap this short is quicker than stopping for it.
    private const double BridgedKm = 0.06;
    private const double ShortestKm = 0.003;

    // An edge that only runs along the side of a strip is not in it.
    private const double SideKm = 1e-6;

    // A polygon that is wider than its lanes by a centimetre does not get one more.
    private const double RoundingKm = 1e-5;

    private readonly double sin;
    private readonly double cos;
    private readonly double firstSide;
    private readonly double width;
    private readonly int count;

    public LaneRows(SurveyGround ground, Geometry keepOut, double bearing)
    {
        (sin, cos) = Math.SinCos(double.DegreesToRadians(bearing));
        var across = Array.ConvertAll(ground.Whole.Coordinates, Across);
        firstSide = across.Min();
        var kmAcross = across.Max() - firstSide;
        count = Math.Max(1, (int)Math.Ceiling((kmAcross - RoundingKm) / (2 * ground.HalfWidthKm)));
        width = kmAcross / count;

        var barred = Crossed(keepOut);
        var needed = Touched(ground.Whole);
        if (ground.Survey.Flown.Count > 0)
        {
            needed = [.. needed.Zip(Touched(ground.ToFly).Zip(barred, Without), WithOverlap)];
        }

        Rows = [.. needed.Zip(barred, Without)];
    }

    /// <summary>Each row's lanes, in order along it.</summary>
    public List<KmSpan>[] Rows { get; }

    public Coordinate At(int row, double along)
    {
        var across = MiddleOf(row);
        return new Coordinate((along * sin) + (across * cos), (along * cos) - (across * sin));
    }

    private static List<KmSpan> WithOverlap(List<KmSpan> whole, List<KmSpan> left)
    {
        var widened = left.ConvertAll(span => new KmSpan(span.From - OverlapKm, span.To + OverlapKm));
        return [.. Joined(whole).SelectMany(lane => widened.Where(lane.Overlaps).Select(lane.Within))];
    }

    private static List<KmSpan> Joined(List<KmSpan> spans)
    {
        var joined = new List<KmSpan>();
        foreach (var span in spans.OrderBy(span => span.From))
        {
            if (joined.Count > 0 && span.From - joined[^1].To < BridgedKm)
            {
                joined[^1] = joined[^1] with { To = Math.Max(joined[^1].To, span.To) };
            }
            else
            {
                joined.Add(span with { To = Math.Max(span.To, span.From + (2 * ShortestKm)) });
            }
        }

        return joined;
    }

    private static List<KmSpan> Without(List<KmSpan> spans, List<KmSpan> barred) =>
        [.. Joined(spans).SelectMany(span => span.Less(barred, ShortestKm))];

    private double Along(Coordinate km) => (km.X * sin) + (km.Y * cos);

    private double Across(Coordinate km) => (km.X * cos) - (km.Y * sin);

    private double MiddleOf(int row) => firstSide + ((row + 0.5) * width);

    /// <summary>How far along each strip holds any of the shape: under its middle, or beside an edge.</summary>
    private List<KmSpan>[] Touched(Geometry shape)
    {
        var rows = Crossed(shape);
        foreach (var edge in EdgesOf(shape))
        {
            foreach (var row in RowsNear(edge))
            {
                var halfWidth = (width / 2) - Math.Min(SideKm, width / 4);
                var low = Math.Max(edge.Low.Across, MiddleOf(row) - halfWidth);
                var high = Math.Min(edge.High.Across, MiddleOf(row) + halfWidth);
                if (low <= high)
                {
                    rows[row].Add(edge.Between(low, high));
                }
            }
        }

        return rows;
    }

    /// <summary>Where the middle of each strip is inside the shape, in order.</summary>
    private List<KmSpan>[] Crossed(Geometry shape)
    {
        var crossings = Enumerable.Range(0, count).Select(_ => new List<double>()).ToArray();
        foreach (var edge in EdgesOf(shape))
        {
            foreach (var row in RowsNear(edge))
            {
                var middle = MiddleOf(row);
                if (edge.Low.Across <= middle && middle < edge.High.Across)
                {
                    crossings[row].Add(edge.AlongAt(middle));
                }
            }
        }

        return [.. crossings.Select(row => row.Order().Chunk(2).Select(pair => new KmSpan(pair[0], pair[1])).ToList())];
    }

    private IEnumerable<int> RowsNear(Edge edge)
    {
        var first = Math.Max(0, (int)Math.Floor((edge.Low.Across - firstSide) / width));
        var last = Math.Min(count - 1, (int)Math.Floor((edge.High.Across - firstSide) / width));
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }

    private IEnumerable<Edge> EdgesOf(Geometry shape)
    {
        foreach (var ring in LinearComponentExtracter.GetLines(shape))
        {
            var corners = Array.ConvertAll(ring.Coordinates, corner => new Corner(Along(corner), Across(corner)));
            foreach (var (one, other) in corners.Zip(corners.Skip(1)))
            {
                yield return one.Across <= other.Across ? new Edge(one, other) : new Edge(other, one);
            }
        }
    }

    private readonly record struct Corner(double Along, double Across);

    private readonly record struct Edge(Corner Low, Corner High)
    {
        public double AlongAt(double across) =>
            double.Lerp(Low.Along, High.Along, (across - Low.Across) / (High.Across - Low.Across));

        public KmSpan Between(double low, double high)
        {
            var runsAlong = Low.Across == High.Across;
            var one = runsAlong ? Low.Along : AlongAt(low);
            var other = runsAlong ? High.Along : AlongAt(high);
            return new KmSpan(Math.Min(one, other), Math.Max(one, other));
        }
    }
}
