using System.Text.Json.Serialization;

namespace UavRecon.Web.Maps;

/// <summary>What lies under a map's places.</summary>
/// <param name="Key">Changes when the map must start afresh.</param>
/// <param name="GridOrigin">Where the km grid counts from.</param>
/// <param name="WorldCredit">For the outline of the world. Null for a km grid that lies nowhere on Earth.</param>
internal sealed record Ground(
    string Key,
    [property: JsonIgnore] Position GridOrigin,
    TileSource? Tiles,
    string? WorldCredit
)
{
    public double[] Origin => [GridOrigin.Y, GridOrigin.X];
}
