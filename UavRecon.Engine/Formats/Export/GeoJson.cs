using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>The whole plan as GeoJSON.</summary>
internal static class GeoJson
{
    public static string Write(CheckedPlan plan)
    {
        var features = List(MapItem.AllOf(plan), Feature);
        return JsonText.Write(Record(("type", "FeatureCollection"), ("features", features)));
    }

    private static JsonObject Feature(MapItem item)
    {
        var properties = item.Facts.DeepClone();
        properties["name"] = item.Name;
        properties["stroke"] = item.Color;
        var geometry = Record(("type", item.Shape.ToString()), ("coordinates", CoordinatesOf(item)));
        return Record(("type", "Feature"), ("geometry", geometry), ("properties", properties));
    }

    private static JsonArray CoordinatesOf(MapItem item) =>
        item.Shape switch
        {
            MapShape.Point => Pair(item.LonLats[0]),
            MapShape.Polygon => List(item.Holes.Prepend(item.LonLats), ring => List(ring, Pair)),
            _ => List(item.LonLats, Pair),
        };

    private static JsonArray Pair(Position lonLat) => new(Math.Round(lonLat.X, 8), Math.Round(lonLat.Y, 8));
}
