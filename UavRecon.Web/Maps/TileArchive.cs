using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;

namespace UavRecon.Web.Maps;

/// <summary>Reads MBTiles, and as much of a PMTiles header as tells a browser how to draw it.</summary>
internal static partial class TileArchive
{
    /// <param name="version">Goes into the address, so that browsers drop the tiles of an earlier file.</param>
    public static TileSource Describe(string path, string version)
    {
        var header = new byte[127];
        using (var file = File.OpenRead(path))
        {
            file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        }

        if (header.AsSpan().StartsWith("PMTiles\u0003"u8))
        {
            // Browsers unpack only gzip. Byte 99 is the tile type, where 1 is vector.
            return header[97] <= 2 && header[98] <= 2
                ? new TileSource($"/maps/offline.pmtiles?v={version}", "", header[99] == 1, header[101])
                : throw new BadInputException(Text.MapCompressionUnknown);
        }

        try
        {
            var tile =
                Query(path, "SELECT tile_data FROM tiles LIMIT 1") as byte[]
                ?? throw new BadInputException(Text.NotAMapFile);
            var credit = Query(path, "SELECT value FROM metadata WHERE name = 'attribution'") as string ?? "";
            var zoom = (int)Math.Clamp(Query(path, "SELECT max(zoom_level) FROM tiles") as long? ?? 0, 0, 19);
            return new TileSource(
                $"/maps/tiles/{{z}}/{{x}}/{{y}}?v={version}",
                System.Net.WebUtility.HtmlDecode(Tags().Replace(credit.Cut(1_000), "")),
                TypeOf(tile) is null,
                zoom
            );
        }
        catch (SqliteException)
        {
            throw new BadInputException(Text.NotAMapFile);
        }
    }

    /// <summary>MBTiles counts its rows from the south.</summary>
    public static byte[]? Tile(string path, int z, int x, int y) =>
        Query(
            path,
            FormattableString.Invariant(
                $"SELECT tile_data FROM tiles WHERE zoom_level = {z} AND tile_column = {x} AND tile_row = {(1L << z) - 1 - y}"
            )
        ) as byte[];

    /// <summary>Null for a vector tile.</summary>
    public static string? TypeOf(byte[] tile) =>
        tile switch
        {
            [0x89, 0x50, ..] => "image/png",
            [0xFF, 0xD8, ..] => "image/jpeg",
            [0x52, 0x49, 0x46, 0x46, ..] => "image/webp",
            _ => null,
        };

    private static object? Query(string path, string sql)
    {
        using var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString()
        );
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();
}
