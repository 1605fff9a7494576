namespace UavRecon.Web.Maps;

/// <summary>Where browsers fetch map tiles. The server itself never does.</summary>
internal sealed record TileSettings(string? Url, string Attribution)
{
    private const string OpenStreetMap = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    /// <summary>For the content security policy.</summary>
    public string Origin => Url is null ? "" : string.Join('/', Url.Replace("{s}", "*", StringComparison.Ordinal).Split('/')[..3]);

    public static TileSettings From(IConfiguration settings, string? flag)
    {
        var url = flag ?? settings["Tiles:Url"] ?? OpenStreetMap;
        if (url is "none" or "")
        {
            return new TileSettings(null, "");
        }

        string[] parts = ["{z}", "{x}", "y}"];
        return url.Split('/') is ["http:" or "https:", "", _, _, ..] && parts.All(url.Contains)
            ? new TileSettings(url, settings["Tiles:Attribution"] ?? (url == OpenStreetMap ? "© OpenStreetMap contributors" : ""))
            : throw new BadInputException(Text.BadTileAddress.With(url));
    }
}
