using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;

namespace UavRecon.Web.Maps;

/// <summary>Reads MBTiles, and as much of a PMTiles header as tells a browser how to draw it.</summary>
internal static partial class TileArchive
{
    private const int MostZoom = 19;
    private const int LongestAttribution = 1_000;

    /// <param name="version">Goes into the address, so that browsers drop the tiles of an earlier file.</param>
    public static TileSource Describe(string path, string version)
    {
        var header = new byte[PmTilesHeader.Length];
        using (var file = File.OpenRead(path))
        {
            file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        }

        if (header.AsSpan().StartsWith(PmTilesHeader.Magic))
        {
            return DescribePmTiles(header, version);
        }

        try
        {
            return DescribeMbTiles(path, version);
        }
        catch (SqliteException)
        {
            throw new BadInputException(Text.NotAMapFile);
        }
    }

    public static byte[]? Tile(string path, int z, int x, int y)
    {
        // MBTiles counts its rows from the south.
        var row = (1L << z) - 1 - y;
        var sql = FormattableString.Invariant(
            $"SELECT tile_data FROM tiles WHERE zoom_level = {z} AND tile_column = {x} AND tile_row = {row}"
        );
        return Query(path, sql) as byte[];
    }

    /// <summary>Null for a vector tile.</summary>
    public static string? ImageTypeOf(byte[] tile) =>
        tile switch
        {
            [0x89, 0x50, ..] => "image/png",
            [0xFF, 0xD8, ..] => "image/jpeg",
            [0x52, 0x49, 0x46, 0x46, ..] => "image/webp",
            _ => null,
        };

    private static TileSource DescribePmTiles(byte[] header, string version)
    {
        // Browsers unpack only gzip, and the other compressions have higher codes.
        var directoryCompression = header[PmTilesHeader.DirectoryCompressionAt];
        var tileCompression = header[PmTilesHeader.TileCompressionAt];
        if (directoryCompression > PmTilesHeader.Gzip || tileCompression > PmTilesHeader.Gzip)
        {
            throw new BadInputException(Text.MapCompressionUnknown);
        }

        return new TileSource(
            Url: $"/maps/offline.pmtiles?v={version}",
            Attribution: "",
            Vector: header[PmTilesHeader.TileTypeAt] == PmTilesHeader.VectorTiles,
            MaxZoom: header[PmTilesHeader.MaxZoomAt]
        );
    }

    private static TileSource DescribeMbTiles(string path, string version)
    {
        if (Query(path, "SELECT tile_data FROM tiles LIMIT 1") is not byte[] anyTile)
        {
            throw new BadInputException(Text.NotAMapFile);
        }

        var attribution = Query(path, "SELECT value FROM metadata WHERE name = 'attribution'") as string ?? "";
        var maxZoom = Query(path, "SELECT max(zoom_level) FROM tiles") as long? ?? 0;
        return new TileSource(
            Url: $"/maps/tiles/{{z}}/{{x}}/{{y}}?v={version}",
            Attribution: PlainText(attribution.Cut(LongestAttribution)),
            Vector: ImageTypeOf(anyTile) is null,
            MaxZoom: (int)Math.Clamp(maxZoom, 0, MostZoom)
        );
    }

    private static string PlainText(string html) => WebUtility.HtmlDecode(HtmlTags().Replace(html, ""));

    private static object? Query(string path, string sql)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        using var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex HtmlTags();

    /// <summary>The layout and codes of version 3.</summary>
    private static class PmTilesHeader
    {
        public const int Length = 127;
        public const int DirectoryCompressionAt = 97;
        public const int TileCompressionAt = 98;
        public const int TileTypeAt = 99;
        public const int MaxZoomAt = 101;
        public const byte Gzip = 2;
        public const byte VectorTiles = 1;

        public static ReadOnlySpan<byte> Magic => "PMTiles\u0003"u8;
    }
}
