using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>Marks as GeoJSON, with the properties from which CalTopo takes names and colours.</summary>
public static class MarkGeoJson
{
    private const int DegreeDecimals = 7;
    private const int LineWidth = 3;
    private const double FillOpacity = 0.25;

    public static string Write(string name, IEnumerable<MapMark> marks) =>
        JsonText.Write(Record(("type", "FeatureCollection"), ("name", name), ("features", List(marks, Feature))));

    private static JsonObject Feature(MapMark mark)
    {
        (string, JsonNode?)[] words =
        [
            ("title", mark.Title),
            ("name", mark.Title),
            ("description", string.Join('\n', mark.Description)),
            ("folder", mark.Folder),
        ];
        var facts = mark.Facts.Select(fact => (fact.Name, JsonSerializer.SerializeToNode(fact.Value)));
        var properties = Record([.. words, .. StyleOf(mark), .. facts]);
        return Record(("type", "Feature"), ("geometry", GeometryOf(mark)), ("properties", properties));
    }

    private static (string, JsonNode?)[] StyleOf(MapMark mark)
    {
        (string, JsonNode?)[] outline = [("class", "Shape"), ("stroke", mark.Color), ("stroke-width", LineWidth)];
        return mark.Shape switch
        {
            MarkShape.Point => [("class", "Marker"), ("marker-symbol", "point"), ("marker-color", mark.Color)],
            MarkShape.Line => outline,
            _ => [.. outline, ("fill", mark.Color), ("fill-opacity", FillOpacity)],
        };
    }

    private static JsonObject GeometryOf(MapMark mark) =>
        mark.Shape switch
        {
            MarkShape.Point => Record(("type", "Point"), ("coordinates", Pair(mark.Path[0]))),
            MarkShape.Line => Record(("type", "LineString"), ("coordinates", List(mark.Path, Pair))),
            _ => Record(("type", "Polygon"), ("coordinates", new JsonArray(List(mark.Path, Pair)))),
        };

    private static JsonArray Pair(Position lonLat) =>
        new(Math.Round(lonLat.X, DegreeDecimals), Math.Round(lonLat.Y, DegreeDecimals));
}
