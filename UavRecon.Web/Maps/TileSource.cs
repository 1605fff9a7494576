using System.Text.Json.Serialization;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Maps;

/// <summary>Where browsers fetch map tiles. The server itself never does.</summary>
internal sealed record TileSource(string Url, string Attribution, bool Vector = false, int MaxZoom = 19)
{
    private const string OpenStreetMap = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    // The last matches both {y} and {-y}.
    private static readonly string[] Placeholders = ["{z}", "{x}", "y}"];

    /// <summary>Everything on the map is drawn shifted to this datum, so that it lines up with the tiles.</summary>
    public Datum Datum { get; init; }

    /// <summary>The scheme and host, for the content security policy. Empty for this server.</summary>
    [JsonIgnore]
    public string Origin
    {
        get
        {
            if (Url.StartsWith('/'))
            {
                return "";
            }

            var anySubdomain = Url.Replace("{s}", "*", StringComparison.Ordinal);
            return string.Join('/', anySubdomain.Split('/')[..3]);
        }
    }

    /// <summary>Null when tiles are turned off.</summary>
    /// <param name="urlOption">From the command line, which overrides the settings.</param>
    public static TileSource? From(IConfiguration settings, string? urlOption)
    {
        var url = urlOption ?? settings["Tiles:Url"] ?? OpenStreetMap;
        if (url is "none" or "")
        {
            return null;
        }

        var datum = ParseDatum(settings["Tiles:Datum"] ?? "wgs84");
        if (!IsTileAddress(url))
        {
            throw new BadInputException(Text.BadTileAddress.With(url));
        }

        var defaultAttribution = url == OpenStreetMap ? "© OpenStreetMap contributors" : "";
        return new TileSource(url, settings["Tiles:Attribution"] ?? defaultAttribution) { Datum = datum };
    }

    private static Datum ParseDatum(string name)
    {
        if (name is not ("wgs84" or "gcj02"))
        {
            var fault = new Fault("Tiles", "Datum", Text.MustBeOneOf.With("wgs84, gcj02", name));
            throw new BadInputException([fault]);
        }

        return name == "gcj02" ? Datum.Gcj02 : Datum.Wgs84;
    }

    private static bool IsTileAddress(string url)
    {
        var hasSchemeHostAndPath = url.Split('/') is ["http:" or "https:", "", _, _, ..];
        return hasSchemeHostAndPath && Placeholders.All(url.Contains);
    }
}
