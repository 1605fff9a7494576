using System.Text.Json;
using Microsoft.Data.Sqlite;
using UavRecon.Engine.Geography;
using UavRecon.Web.Maps;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class OfflineMapJourney : BrowserTest
{
    // An image tile has loaded, or a vector tile has been painted in the blue of water.
    private const string SomeTileIsDrawn = """
        () => {
          const tiles = [...document.querySelectorAll('.leaflet-tile-pane :is(img, canvas)')];
          const blueOf = tile => tile.getContext?.('2d').getImageData(9, 9, 1, 1).data[2];
          return tiles.some(tile => tile.naturalWidth || blueOf(tile) === 0xea);
        }
        """;

    private const string Credit = "<a href=/town>&copy; OpenStreetMap</a> &amp; Town<img src=/missing>";

    private static readonly byte[] Pixel = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    // One "water" polygon that fills the tile.
    private static readonly byte[] Lake = Convert.FromHexString(
        "1A2078020A05776174657212121803220E0900001A804000008040FF3F000F288020"
    );

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task An_offline_map_is_drawn_and_one_in_GCJ02_lines_up(bool pmtiles, bool vector)
    {
        using var scratch = new Scratch();
        var file = pmtiles ? PmTiles(vector) : MbTiles(scratch.PathOf("map"), vector);
        var page = await FirstAdminAsync();
        await Link(page, "Settings").ClickAsync();
        await page.GetByLabel("GCJ-02").CheckAsync();
        await UploadAsync(page, ".file-pick input", "town.map", file);
        await Expect(page.GetByText("In use: town.map")).ToBeVisibleAsync();
        await page.GotoAsync(Links.Workspace(Server.SampleId));
        await page.WaitForFunctionAsync(SomeTileIsDrawn);

        var credit = page.Locator(".leaflet-control-attribution");
        await Expect(credit).ToContainTextAsync("© OpenStreetMap & Town");
        await Expect(credit.Locator("a")).ToHaveAttributeAsync("href", "https://www.openstreetmap.org/copyright");
        await Expect(credit.Locator("img")).ToHaveCountAsync(0);

        var shapes = new MapShapes(Samples.Zhengzhou, Server.Get<MapService>().Tiles!.Datum);
        var gridOrigin = new Position(0, 0);
        var drawn = shapes.LatLon(gridOrigin);
        var shiftKm = Earth.Km(from: new Position(113.613, 34.722), to: new Position(drawn[1], drawn[0]));
        Assert.Equal(0.57, shiftKm, 0.03);
        Assert.Equal(gridOrigin, shapes.PositionAt(drawn[0], drawn[1]));
        Assert.Empty(Faults);
    }

    /// <summary>Zhengzhou lies in column 834 of zoom 10, in row 406 from the north and so 617 from the south.</summary>
    private static byte[] MbTiles(string path, bool vector)
    {
        var tile = Convert.ToHexString(vector ? Lake : Pixel);
        var sql = $"""
            CREATE TABLE metadata (name, value);
            INSERT INTO metadata VALUES ('attribution', '{Credit}');
            CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);
            INSERT INTO tiles VALUES (10, 834, 617, x'{tile}'), (10, 835, 617, x'{tile}')
            """;
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=False"))
        {
            connection.Open();
            using var fill = new SqliteCommand(sql, connection);
            fill.ExecuteNonQuery();
        }

        return File.ReadAllBytes(path);
    }

    /// <summary>One directory entry, whose run of 2^21 ids gives every tile up to zoom 10 the same content.</summary>
    private static byte[] PmTiles(bool vector)
    {
        const int HeaderLength = 127;
        var tile = vector ? Lake : Pixel;
        byte[] directory = [1, 0, 0x80, 0x80, 0x80, 1, (byte)tile.Length, 1];

        // The offset and length of the root directory, the metadata, the leaf directories and the tiles.
        var metadata = JsonSerializer.SerializeToUtf8Bytes(new { attribution = Credit });
        var metadataAt = HeaderLength + directory.Length;
        var tileAt = metadataAt + metadata.Length;
        long[] sections = [HeaderLength, directory.Length, metadataAt, metadata.Length, tileAt, 0, tileAt, tile.Length];
        long[] idsEntriesAndContents = [1 << 21, 1, 1];
        byte[] clusteredAndUncompressed = [1, 1, 1];
        var tileType = (byte)(vector ? 1 : 2);
        byte[] zoomRange = [0, 10];
        var boundsAndCenter = new byte[25];
        return
        [
            .. "PMTiles\u0003"u8,
            .. sections.SelectMany(BitConverter.GetBytes),
            .. idsEntriesAndContents.SelectMany(BitConverter.GetBytes),
            .. clusteredAndUncompressed,
            tileType,
            .. zoomRange,
            .. boundsAndCenter,
            .. directory,
            .. metadata,
            .. tile,
        ];
    }
}
