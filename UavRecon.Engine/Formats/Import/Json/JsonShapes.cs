using System.Text.Json;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// The geometries of GeoJSON and Esri, and shapes of the product's own. They are read leniently: real files have
/// extra numbers in a point, open rings and null geometries.
/// </summary>
internal sealed class JsonShapes(Feature feature, JsonSystem system)
{
    /// <summary>Whether it is a feature or a bare geometry, and no plain record.</summary>
    public static bool IsDrawn(JsonElement record) => GeometryOf(record).Exists();

    /// <summary>Where the record keeps its geometry; nothing if it has none.</summary>
    public static JsonElement GeometryOf(JsonElement record)
    {
        if (IsGeoJson(record))
        {
            return record;
        }

        var named = record.Field("geometry");
        if (IsGeoJson(named) || IsEsri(named))
        {
            return named;
        }

        if (IsOwnLine(record))
        {
            return record;
        }

        var isOutline = record.Field("polygon").IsList() && Corners(record.Field("polygon")).Skip(2).Any();
        return isOutline
            ? record.Field("polygon")
            : record.Fields().Select(field => field.Value).FirstOrDefault(IsGeoJson);
    }

    public static bool IsGeoJson(JsonElement geometry) =>
        (geometry.Field("coordinates").IsList() || geometry.Field("geometries").IsList())
        && geometry.Field("type").Cell().ToLowerInvariant()
            is "point"
                or "multipoint"
                or "linestring"
                or "multilinestring"
                or "polygon"
                or "multipolygon"
                or "geometrycollection";

    /// <summary>Of a list such as [{"lat": 1, "lon": 2}].</summary>
    public static IEnumerable<Position> Corners(JsonElement list) => list.Items().Select(LatLon).OfType<Position>();

    public static Position? LatLon(JsonElement record)
    {
        var lon = record.Field("lon").Exists() ? record.Field("lon") : record.Field("lng");
        return CoordinateText.MapPoint(lon.Cell(), record.Field("lat").Cell());
    }

    public void Add(JsonElement geometry)
    {
        if (geometry.IsList())
        {
            feature.AddArea([OwnCorners(geometry)]);
        }
        else if (IsOwnLine(geometry))
        {
            feature.AddLine(OwnCorners(geometry.Field("line")));
        }
        else if (IsGeoJson(geometry))
        {
            AddGeoJson(geometry);
        }
        else
        {
            AddEsri(geometry);
        }
    }

    private static bool IsOwnLine(JsonElement record) => Corners(record.Field("line")).Skip(1).Any();

    private static bool IsEsri(JsonElement geometry) =>
        geometry.Field("x").Exists()
        || geometry.Field("rings").IsList()
        || geometry.Field("paths").IsList()
        || geometry.Field("points").IsList();

    private static bool IsClockwise(Position[] ring) =>
        Area.OfRingSigned([.. ring.Append(ring[0]).Select(corner => new Coordinate(corner.X, corner.Y))]) > 0;

    private void AddGeoJson(JsonElement geometry)
    {
        var type = geometry.Field("type").Cell().ToLowerInvariant();
        var coordinates = geometry.Field("coordinates");
        foreach (var part in type.StartsWith("multi", StringComparison.Ordinal) ? coordinates.Items() : [coordinates])
        {
            if (type.EndsWith("point", StringComparison.Ordinal))
            {
                feature.AddPoint(Point(part));
            }
            else if (type.EndsWith("polygon", StringComparison.Ordinal))
            {
                feature.AddArea(part.Items().Select(Points));
            }
            else
            {
                feature.AddLine(Points(part));
            }
        }

        foreach (var member in geometry.Field("geometries").Items())
        {
            AddGeoJson(member);
        }
    }

    private void AddEsri(JsonElement geometry)
    {
        feature.AddPoint(Point(geometry.Field("x"), geometry.Field("y")));
        foreach (var point in geometry.Field("points").Items())
        {
            feature.AddPoint(Point(point));
        }

        foreach (var path in geometry.Field("paths").Items())
        {
            feature.AddLine(Points(path));
        }

        // An outer ring runs clockwise, and its holes follow it the other way round.
        var areas = new List<List<Position[]>>();
        var rings = geometry.Field("rings").Items().Select(Points).Where(ring => ring.Length >= 3).ToList();
        var keepsThatRule = rings.Count > 0 && IsClockwise(rings[0]);
        foreach (var ring in rings)
        {
            if (!keepsThatRule || IsClockwise(ring))
            {
                areas.Add([]);
            }

            areas[^1].Add(ring);
        }

        areas.ForEach(feature.AddArea);
    }

    private Position[] OwnCorners(JsonElement list) => feature.Readable(list.Items().Select(LatLon));

    private Position[] Points(JsonElement list) => feature.Readable(list.Items().Select(Point));

    private Position? Point(JsonElement numbers) =>
        numbers.IsList() && numbers.GetArrayLength() >= 2 ? Point(numbers[0], numbers[1]) : null;

    private Position? Point(JsonElement x, JsonElement y) =>
        CoordinateText.MapPoint(x.Cell(), y.Cell()) is { } given ? system.ToLonLat?.Invoke(given) ?? given : null;
}
