using NetTopologySuite.Geometries;
using UavRecon.Engine.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import;

/// <summary>One thing in a map file: its properties, and the points, lines and areas that it is drawn as.</summary>
internal sealed class Feature
{
    private readonly List<Geometry> parts = [];

    public Dictionary<string, string> Properties { get; } = [];

    /// <summary>Each feature becomes a row, at one point on or inside it.</summary>
    /// <param name="projection">What the file says that its coordinates are in.</param>
    public static Sheet ToSheet(IEnumerable<Feature> source, string? projection = null, params ImportNote[] more)
    {
        var features = source.Take(Sheet.MostRows + 1).ToList();
        var keys = features.SelectMany(feature => feature.Properties.Keys).Distinct().Take(Sheet.MostColumns).ToArray();
        var points = features.Select(feature => feature.Point()).ToList();
        var notes = more.ToList();

        // Metres cannot be placed without the projection's maths, but the properties often hold degrees too.
        var projected =
            2 * points.Count(point => point is { } at && Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) > 360) > points.Count;
        if (projected)
        {
            var named = projection?.Split("crs:")[^1].Replace("::", ":", StringComparison.Ordinal).Excerpt() ?? "?";
            notes.Add(
                keys.Any(key => HeaderWords.Fit(key, Meaning.Lat) > 0)
                    ? new ImportNote(null, Messages.ProjectedButDegrees.With(named))
                    : throw new BadInputException(Messages.Projected.With(named))
            );
        }
        else if (
            features.Count(feature => feature.parts.Any(part => part.Dimension != Dimension.Point)) is > 0 and var areas
        )
        {
            notes.Add(new ImportNote(null, Messages.AreasBecamePoints.With(areas)));
        }

        var rows = features.Select(
            (feature, i) =>
                new SheetRow(
                    i + 1,
                    [
                        .. keys.Select(key => Cells.Trim(feature.Properties.GetValueOrDefault(key, ""))),
                        .. projected ? [] : new[] { points[i]?.Y.Invariant() ?? "", points[i]?.X.Invariant() ?? "" },
                    ]
                )
                {
                    Outlines = projected
                        ? []
                        :
                        [
                            .. feature
                                .parts.OfType<Polygon>()
                                .Select(area =>
                                    area.Shell.Coordinates[..^1]
                                        .Select(corner => new Position(corner.X, corner.Y))
                                        .ToArray()
                                ),
                        ],
                }
        );
        return new Sheet(
            [.. keys, .. projected ? [] : new[] { HeaderWords.GeometryLat, HeaderWords.GeometryLon }],
            Sheet.Bounded(rows),
            notes
        );
    }

    public void AddPoint(IEnumerable<Position> at) => parts.AddRange(at.Select(point => new Point(point.X, point.Y)));

    public void AddLine(Position[] line) =>
        parts.AddRange(
            line.Length < 2 ? [] : [new LineString([.. line.Select(point => new Coordinate(point.X, point.Y))])]
        );

    /// <summary>The outer ring first, then its holes.</summary>
    public void AddArea(IEnumerable<Position[]> rings)
    {
        var closed = rings
            .Where(ring => ring.Distinct().Count() >= 3)
            .Select(ring => new LinearRing([
                .. (ring[0] == ring[^1] ? ring : [.. ring, ring[0]]).Select(point => new Coordinate(point.X, point.Y)),
            ]))
            .ToArray();
        parts.AddRange(closed.Length == 0 ? [] : [new Polygon(closed[0], closed[1..])]);
    }

    /// <summary>A marker that comes with an area is the author's own choice of point.</summary>
    private Position? Point()
    {
        if ((parts.Find(part => part is Point) ?? parts.MaxBy(part => (part.Area, part.Length))) is not { } main)
        {
            return null;
        }

        // An outline that crosses itself has no inside to speak of.
        var point = main is Polygon { IsValid: false } ? main.Envelope.Centroid : main.InteriorPoint;
        return point.IsEmpty ? null : new Position(point.X, point.Y);
    }
}
