using System.Text.Json.Serialization;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Maps;

/// <summary>Where browsers fetch map tiles. The server itself never does.</summary>
internal sealed record TileSource(string Url, string Attribution, bool Vector = false, int MaxZoom = 19)
{
    private const string OpenStreetMap = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    /// <summary>Everything on the map is drawn shifted to this datum, so that it lines up with the tiles.</summary>
    public Datum Datum { get; init; }

    /// <summary>For the content security policy.</summary>
    [JsonIgnore]
    public string Origin =>
        Url.StartsWith('/') ? "" : string.Join('/', Url.Replace("{s}", "*", StringComparison.Ordinal).Split('/')[..3]);

    /// <summary>Null when tiles are turned off.</summary>
    public static TileSource? From(IConfiguration settings, string? flag)
    {
        var (url, datum) = (flag ?? settings["Tiles:Url"] ?? OpenStreetMap, settings["Tiles:Datum"] ?? "wgs84");
        string[] parts = ["{z}", "{x}", "y}"];
        return url is "none" or "" ? null
            : datum is not ("wgs84" or "gcj02")
                ? throw new BadInputException([
                    new Fault("Tiles", "Datum", Messages.MustBeOneOf.With("wgs84, gcj02", datum)),
                ])
            : url.Split('/') is ["http:" or "https:", "", _, _, ..] && parts.All(url.Contains)
                ? new TileSource(
                    url,
                    settings["Tiles:Attribution"] ?? (url == OpenStreetMap ? "© OpenStreetMap contributors" : "")
                )
                {
                    Datum = datum == "gcj02" ? Datum.Gcj02 : Datum.Wgs84,
                }
            : throw new BadInputException(Text.BadTileAddress.With(url));
    }
}
