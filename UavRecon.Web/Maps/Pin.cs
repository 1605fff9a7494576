using System.Text.Json.Serialization;

namespace UavRecon.Web.Maps;

/// <summary>A site or center on the map. Two that are equal look the same.</summary>
internal sealed record Pin(
    string Id,
    string Label,
    string Tip,
    [property: JsonIgnore] (double Lat, double Lon) Point,
    string Kind
)
{
    public double[] At => [Point.Lat, Point.Lon];

    /// <summary>For a center at a site's very place, as launch points often are.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsOnSite { get; init; }

    /// <summary>A center's name, or its start, where that fits on the pin.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Badge { get; init; }
}
