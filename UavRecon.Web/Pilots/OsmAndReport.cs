using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.WebUtilities;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Pilots;

/// <summary>One position from a tracker app: OsmAnd's query or form, or Traccar Client's JSON.</summary>
/// <param name="Time">When the tracker took it, if it says so.</param>
internal sealed record OsmAndReport(string? DeviceId, Position LonLat, DateTimeOffset? Time)
{
    // A Unix time above this counts milliseconds, and one above the next is no time at all.
    private const double MostSeconds = 1e11;
    private const double MostMilliseconds = 1e14;

    public double? AltitudeMetres { get; init; }

    public double? BatteryPercent { get; init; }

    /// <exception cref="BadInputException">It has no position, or a value that cannot be read.</exception>
    public static OsmAndReport Parse(string query, string body)
    {
        if (body.TrimStart().StartsWith('{'))
        {
            return FromJson(body);
        }

        var fields = QueryHelpers.ParseQuery($"{query}&{body.Trim()}");
        var position = PositionOf(Field("lat"), Field("lon"));
        return new OsmAndReport(Field("id") ?? Field("deviceid"), position, TimeOf(Field("timestamp")))
        {
            AltitudeMetres = NumberOf(Field("altitude")),
            BatteryPercent = NumberOf(Field("batt")),
        };

        string? Field(string name) => UserInput.OrNull(fields.GetValueOrDefault(name).FirstOrDefault() ?? "");
    }

    /// <summary>Null while the tracker has no fix. One that has no altitude sends 0.</summary>
    public Sighting? ToSighting(DateTimeOffset time)
    {
        var sighting = new Sighting(time.ToUnixTimeMilliseconds() / 1000.0, LonLat)
        {
            AltitudeMetres = AltitudeMetres == 0 ? null : AltitudeMetres,
            BatteryPercent = BatteryPercent,
        };
        return sighting.IfPlausible();
    }

    private static OsmAndReport FromJson(string body)
    {
        try
        {
            using var document = JsonDocument.Parse(body);
            string? Field(params string[] path) => TextAt(document.RootElement, path);

            var position = PositionOf(
                Field("location", "coords", "latitude"),
                Field("location", "coords", "longitude")
            );
            return new OsmAndReport(Field("device_id"), position, TimeOf(Field("location", "timestamp")))
            {
                AltitudeMetres = NumberOf(Field("location", "coords", "altitude")),
                BatteryPercent = NumberOf(Field("location", "battery", "level")) is { } level
                    ? Math.Round(100 * level)
                    : null,
            };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new BadInputException(Text.RequestNotUnderstood);
        }
    }

    private static string? TextAt(JsonElement element, string[] path)
    {
        foreach (var name in path)
        {
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty(name, out element))
            {
                return null;
            }
        }

        return UserInput.OrNull(element.ToString());
    }

    private static Position PositionOf(string? latitude, string? longitude)
    {
        if (NumberOf(latitude) is { } lat and >= -90 and <= 90 && NumberOf(longitude) is { } lon and >= -180 and <= 180)
        {
            return new Position(lon, lat);
        }

        throw new BadInputException(Text.TrackerNeedsPosition);
    }

    private static double? NumberOf(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static DateTimeOffset? TimeOf(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (NumberOf(text) is { } unix and >= 0 and < MostMilliseconds)
        {
            return DateTimeOffset.UnixEpoch.AddSeconds(unix > MostSeconds ? unix / 1000 : unix);
        }

        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : throw new BadInputException([new Fault("", "timestamp", Text.TrackerTimeShape)]);
    }
}
