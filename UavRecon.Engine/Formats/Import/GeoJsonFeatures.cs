using System.Text.Json;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>GeoJSON, read leniently: real files have extra numbers in a point, open rings and null geometries. A plain list of records is read too.</summary>
internal static class GeoJsonFeatures
{
    public static Sheet Read(string text)
    {
        using var document = JsonText.Parse(text);
        var root = document.RootElement;
        var items =
            root.ValueKind == JsonValueKind.Array ? Items(root)
            : (Field(root, "features") ?? Field(root, "sites")) is { } list ? Items(list)
            : Field(root, "type") is not null ? [root]
            : throw new BadInputException(Messages.UnknownFormat);
        return Feature.ToSheet(
            items.Select(ToFeature),
            Field(Field(Field(root, "crs"), "properties"), "name")?.ToString()
        );
    }

    private static JsonElement? Field(JsonElement? record, string name) =>
        record is { ValueKind: JsonValueKind.Object } known && known.TryGetProperty(name, out var value) ? value : null;

    private static JsonElement[] Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } known ? [.. known.EnumerateArray()] : [];

    private static Feature ToFeature(JsonElement item)
    {
        var feature = new Feature();
        if (
            (Field(item, "properties") ?? (Field(item, "type") is null ? item : default)) is
            { ValueKind: JsonValueKind.Object } properties
        )
        {
            foreach (
                var property in properties
                    .EnumerateObject()
                    .Where(property => property.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
            )
            {
                feature.Properties[property.Name] = property.Value.ToString();
            }
        }

        if (Field(item, "id") is { } id)
        {
            feature.Properties.TryAdd("id", id.ToString());
        }

        AddGeometry(feature, Field(item, "geometry") ?? item);
        return feature;
    }

    private static void AddGeometry(Feature feature, JsonElement geometry)
    {
        var (type, coordinates) = (Field(geometry, "type")?.ToString() ?? "", Field(geometry, "coordinates"));
        foreach (
            var part in type.StartsWith("Multi", StringComparison.Ordinal) ? Items(coordinates)
            : coordinates is { } single ? [single]
            : []
        )
        {
            if (type.EndsWith("Point", StringComparison.Ordinal))
            {
                feature.AddPoint(Point(part));
            }
            else if (type.EndsWith("Polygon", StringComparison.Ordinal))
            {
                feature.AddArea(Items(part).Select(ring => Items(ring).SelectMany(Point).ToArray()));
            }
            else
            {
                feature.AddLine([.. Items(part).SelectMany(Point)]);
            }
        }

        foreach (var member in Items(Field(geometry, "geometries")))
        {
            AddGeometry(feature, member);
        }
    }

    private static IEnumerable<Position> Point(JsonElement numbers) =>
        Items(numbers).Take(2).Select(number => Cells.Number(number.ToString())).ToArray()
            is [> -1e9 and < 1e9 and var x, > -1e9 and < 1e9 and var y]
            ? [new Position(x, y)]
            : [];
}
