using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import.Airspaces;

/// <summary>
/// The UAS geographical zones of ED-269 and ED-318. The two hold the same things under other names, and states mix
/// them.
/// </summary>
internal sealed partial class GeoZoneReader
{
    // The sea lies at most this far above the ellipsoid.
    private const double HighestGeoidMetres = 90;

    private readonly CornerCount corners = new();

    /// <summary>Null for JSON of another kind.</summary>
    public static Sheet? Read(string text)
    {
        if (text.AsSpan().TrimStart() is not ['{' or '[', ..] || !OwnWords().IsMatch(text))
        {
            return null;
        }

        using var document = JsonText.Parse(text);
        var records = RecordsIn(document.RootElement).Take(Sheet.MostRows + 1).ToList();
        if (!records.Exists(IsOfficial))
        {
            return null;
        }

        var reader = new GeoZoneReader();
        return OfficialZone.ToSheet(records.Select((record, index) => (index + 1, reader.ToZone(record))));
    }

    /// <summary>
    /// The list goes by several names, and may be wrapped. A zone that lacks its geometry counts too.
    /// </summary>
    private static IEnumerable<JsonElement> RecordsIn(JsonElement json)
    {
        if (Has(json, "geometry") || Has(json, "restriction"))
        {
            return [json];
        }

        return json.ValueKind switch
        {
            JsonValueKind.Array => json.EnumerateArray().SelectMany(RecordsIn),
            JsonValueKind.Object => json.EnumerateObject().SelectMany(field => RecordsIn(field.Value)),
            _ => [],
        };
    }

    private static bool IsOfficial(JsonElement record) =>
        Has(PropertiesOf(record), "restriction") || Items(Field(record, "geometry")).Any(IsVolume);

    private static bool IsVolume(JsonElement geometry) =>
        Has(geometry, "horizontalProjection")
        || Has(geometry, "layer")
        || Has(geometry, "extent")
        || Items(Field(geometry, "geometries")).Any(IsVolume);

    private static JsonElement PropertiesOf(JsonElement record) =>
        Has(record, "properties") ? Field(record, "properties") : record;

    /// <summary>The first of the names that it has; undefined if none.</summary>
    private static JsonElement Field(JsonElement record, params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            var isRecord = record.ValueKind == JsonValueKind.Object;
            if (isRecord && record.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null)
            {
                return value;
            }
        }

        return default;
    }

    private static bool Has(JsonElement record, string name) =>
        Field(record, name).ValueKind != JsonValueKind.Undefined;

    private static string Word(JsonElement value) => value.ToString().Trim().ToUpperInvariant();

    /// <summary>A lone value counts as a list of one.</summary>
    private static IEnumerable<JsonElement> Items(JsonElement list) =>
        list.ValueKind switch
        {
            JsonValueKind.Array => list.EnumerateArray(),
            JsonValueKind.Undefined => [],
            _ => [list],
        };

    private static double Number(JsonElement value) =>
        double.TryParse(value.ToString(), CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private static string NameOf(JsonElement properties)
    {
        var first = Items(Field(properties, "name")).FirstOrDefault();
        return (first.ValueKind == JsonValueKind.Object ? Field(first, "text") : first).ToString();
    }

    private static Period ToPeriod(JsonElement period)
    {
        var hasHours = Items(Field(period, "schedule", "dailyPeriod")).Any();
        if (Word(Field(period, "permanent")) is "YES" or "TRUE")
        {
            return new Period(null, null, hasHours);
        }

        return Period.Read(Word(Field(period, "startDateTime")), Word(Field(period, "endDateTime")), hasHours);
    }

    /// <summary>Where the unit or the reference is not known, the one that puts the floor lowest is taken.</summary>
    private static Floor? FloorOf(JsonElement limits, string usualUnit)
    {
        var height = Number(Field(limits, "lower", "lowerLimit"));
        if (!double.IsFinite(height))
        {
            return null;
        }

        var unit = Word(Field(limits, "uom", "uomDimensions"));
        var metres = (unit == "" ? usualUnit : unit) == "M" ? height : height * Floor.MetresPerFoot;
        return Word(Field(limits, "lowerReference", "lowerVerticalReference")) switch
        {
            "AGL" => new Floor(metres, HeightBase.Ground),
            "AMSL" => new Floor(metres, HeightBase.Sea),
            _ => new Floor(metres - HighestGeoidMetres, HeightBase.Sea),
        };
    }

    private static Position? PositionOf(JsonElement numbers)
    {
        if (Items(numbers).Take(2).Select(Number).ToArray() is not [var lon, var lat])
        {
            return null;
        }

        return Math.Abs(lon) <= 360 && Math.Abs(lat) <= 90 ? new Position(lon, lat) : null;
    }

    [GeneratedRegex(
        @"""(horizontalProjection|(lower|upper)(Vertical)?Reference|limitedApplicability|zoneAuthority)""\s*:"
            + @"|""subType""\s*:\s*""Circle"""
    )]
    private static partial Regex OwnWords();

    private OfficialZone ToZone(JsonElement record)
    {
        var properties = PropertiesOf(record);
        var zone = new OfficialZone
        {
            Id = (Has(properties, "identifier") ? Field(properties, "identifier") : Field(record, "id")).ToString(),
            Name = NameOf(properties),
            IsRestrictive = Word(Field(properties, "restriction", "type")) != "NO_RESTRICTION",
        };
        foreach (var period in Items(Field(properties, "applicability", "limitedApplicability")))
        {
            corners.Add(1);
            zone.Periods.Add(ToPeriod(period));
        }

        foreach (var geometry in Items(Field(record, "geometry")))
        {
            AddVolumes(zone, geometry, FloorOf(properties, usualUnit: "FT") ?? default);
        }

        return zone;
    }

    private void AddVolumes(OfficialZone zone, JsonElement geometry, Floor inherited)
    {
        var floor = FloorOf(Field(geometry, "layer"), usualUnit: "M")
            ?? FloorOf(geometry, usualUnit: "FT")
            ?? inherited;
        var shape = Has(geometry, "horizontalProjection") ? Field(geometry, "horizontalProjection") : geometry;
        var coordinates = Field(shape, "coordinates", "center");
        switch (Word(Field(shape, "type")))
        {
            case "POLYGON":
                AddPolygon(zone, coordinates, floor);
                break;
            case "MULTIPOLYGON":
                foreach (var polygon in Items(coordinates))
                {
                    AddPolygon(zone, polygon, floor);
                }

                break;
            case "CIRCLE" or "POINT":
                AddCircle(
                    zone,
                    coordinates,
                    Field(Has(shape, "extent") ? Field(shape, "extent") : shape, "radius"),
                    floor
                );
                break;
            case "GEOMETRYCOLLECTION":
                foreach (var member in Items(Field(shape, "geometries")))
                {
                    AddVolumes(zone, member, floor);
                }

                break;
            case var other:
                zone.Unreadable ??= $"type {other}";
                Add(zone, new Volume([], floor));
                break;
        }
    }

    private void AddCircle(OfficialZone zone, JsonElement centre, JsonElement radius, Floor floor)
    {
        var km = Number(radius) / 1000;
        if (PositionOf(centre) is not { } known)
        {
            zone.Unreadable ??= $"center {centre}";
            Add(zone, new Volume([], floor));
        }
        else if (!Arc.IsRadius(km))
        {
            zone.Unreadable ??= $"radius {radius}";
            Add(
                zone,
                new Volume(
                    [
                        [known],
                    ],
                    floor
                )
            );
        }
        else
        {
            Add(zone, new Volume([Arc.Circle(known, km)], floor));
        }
    }

    private void AddPolygon(OfficialZone zone, JsonElement coordinates, Floor floor)
    {
        var rings = new List<Position[]>();
        foreach (var ring in Items(coordinates))
        {
            corners.Add(1);
            var positions = Items(ring).Select(PositionOf).OfType<Position>().ToArray();
            if (positions.Length < Items(ring).Count())
            {
                zone.Unreadable ??= $"coordinates {Items(ring).First(corner => PositionOf(corner) is null)}";
            }

            rings.Add(positions);
        }

        Add(zone, new Volume(rings, floor));
    }

    private void Add(OfficialZone zone, Volume volume)
    {
        corners.Add(1 + volume.Rings.Sum(ring => ring.Length));
        zone.Volumes.Add(volume);
    }
}
