using NetTopologySuite.Geometries;
using UavRecon.Engine.Surveys;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import;

/// <summary>One thing in a map file: its properties, and the points, lines and areas that it is drawn as.</summary>
internal sealed class Feature
{
    /// <summary>Points, lines and areas, of one feature or of a whole JSON file.</summary>
    public const int MostParts = 200_000;

    private readonly List<Geometry> parts = [];

    public Dictionary<string, string> Properties { get; } = [];

    public int PartCount => parts.Count;

    public bool HasLineOrArea => parts.Exists(part => part.Dimension != Dimension.Point);

    /// <summary>A GPX track or route. It is a line to survey, and never a place.</summary>
    public bool IsTrack { get; set; }

    public int Holes => parts.OfType<Polygon>().Sum(area => area.NumInteriorRings);

    public int UnreadCorners { get; private set; }

    /// <summary>Leaves out the corners that could not be read, and counts them.</summary>
    public Position[] Readable(IEnumerable<Position?> corners)
    {
        var all = corners.ToList();
        UnreadCorners += all.Count(corner => corner is null);
        return [.. all.OfType<Position>()];
    }

    /// <summary>Null, as a point that could not be read, adds nothing.</summary>
    public void AddPoint(Position? position)
    {
        if (position is { } known)
        {
            AddPart(new Point(ToCoordinate(known)));
        }
    }

    public void AddLine(Position[] line)
    {
        if (line.Length >= 2)
        {
            AddPart(new LineString([.. line.Select(ToCoordinate)]));
        }
    }

    /// <summary>An area if it ends where it starts, and else a line.</summary>
    public void AddPath(Position[] path)
    {
        if (path.Length > 3 && path[0] == path[^1])
        {
            AddArea([path]);
        }
        else
        {
            AddLine(path);
        }
    }

    /// <summary>The outer ring first, then its holes.</summary>
    public void AddArea(IEnumerable<Position[]> rings)
    {
        var closedRings = rings.Where(ring => ring.Distinct().Count() >= 3).Select(Closed).ToArray();
        if (closedRings.Length > 0)
        {
            AddPart(new Polygon(closedRings[0], closedRings[1..]));
        }
    }

    /// <summary>Each area's outer ring, without the corner that closes it.</summary>
    public List<Position[]> Outlines() =>
        [.. parts.OfType<Polygon>().Select(area => area.Shell.Coordinates.SkipLast(1).Select(ToPosition).ToArray())];

    /// <summary>Those that meet end to end come as one, since a river is often drawn in many pieces.</summary>
    public List<Position[]> Lines()
    {
        var drawn = parts.OfType<LineString>().ToList();
        var lines = drawn.Count > 1 ? Shapes.Together(drawn).Lines() : drawn;
        return [.. lines.Select(line => line.Coordinates.Select(ToPosition).ToArray())];
    }

    /// <summary>Each of its points, or else one on or inside it. None if it is not drawn at all.</summary>
    public Position[] Places()
    {
        // A marker that comes with an area is the author's own choice of point.
        Position[] points = [.. parts.OfType<Point>().Select(point => ToPosition(point.Coordinate))];
        return points.Length == 0 && PointWithin() is { } within ? [within] : points;
    }

    private Position? PointWithin()
    {
        var main = parts.MaxBy(part => (part.Area, part.Length));
        if (main is null)
        {
            return null;
        }

        // An outline that crosses itself has no inside to speak of.
        var point = main is Polygon { IsValid: false } ? main.Envelope.Centroid : main.InteriorPoint;
        return point.IsEmpty ? null : ToPosition(point.Coordinate);
    }

    private void AddPart(Geometry part) => parts.Add(parts.Count < MostParts ? part : throw Sheet.TooLarge());

    private static LinearRing Closed(Position[] ring)
    {
        var corners = ring[0] == ring[^1] ? ring : [.. ring, ring[0]];
        return new LinearRing([.. corners.Select(ToCoordinate)]);
    }

    private static Coordinate ToCoordinate(Position position) => new(position.X, position.Y);

    private static Position ToPosition(Coordinate coordinate) => new(coordinate.X, coordinate.Y);
}
