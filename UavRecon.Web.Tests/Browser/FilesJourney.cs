using System.IO.Compression;
using Microsoft.Data.Sqlite;
using Microsoft.Playwright;
using UavRecon.Engine.Geography;
using UavRecon.Web.Tests.Engine;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class FilesJourney : BrowserTest
{
    private static readonly byte[] Pixel = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    // One "water" polygon that fills the tile.
    private static readonly byte[] Lake = Convert.FromHexString(
        "1A2078020A05776174657212121803220E0900001A804000008040FF3F000F288020"
    );

    [Fact]
    public async Task From_an_uploaded_workbook_to_downloaded_missions_and_a_brief()
    {
        var page = await FirstAdminAsync();
        await Button(page, "Import").ClickAsync();
        await page.SetInputFilesAsync(
            ".drop input",
            new FilePayload
            {
                Name = "sites.dat",
                MimeType = "application/octet-stream",
                Buffer = ImportTests.Workbook(ImportTests.Clean),
            }
        );
        await Expect(Button(page, "Import 2")).ToBeDisabledAsync();
        await page.GetByLabel("Which priority goes first?").SelectOptionAsync("True");
        await page.GetByLabel("Where do the coordinates come from?").SelectOptionAsync("Wgs84");
        await page.GetByLabel("What to do with them").SelectOptionAsync("Replace");
        await Button(page, "Import 2").ClickAsync();
        await Expect(page.GetByLabel("Priority, Site 6")).ToHaveValueAsync("3");
        await Button(page, "Undo").ClickAsync();
        await Expect(page.GetByLabel("Priority, Site 8")).ToBeVisibleAsync();
        await Button(page, "Redo").ClickAsync();

        await PlanAsync(page);
        await Link(page, "Use plan").ClickAsync();
        await Button(page, "Export").ClickAsync();
        await page.GetByLabel("Format").SelectOptionAsync("litchi");
        await Expect(page.Locator("a[href$='format=litchi'][download]")).ToBeVisibleAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Download missions").ClickAsync());
        using var archive = ZipFile.OpenRead(await download.PathAsync());
        Assert.Equal(
            2,
            archive.Entries.Count(entry =>
                entry.Name.StartsWith("plan-1_drone-", StringComparison.Ordinal) && entry.Length > 500
            )
        );

        await page.Locator("a[href*='/brief']").First.ClickAsync();
        await Expect(page.Locator(".brief")).ToContainTextAsync("path mode Straight Lines");
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task A_new_user_is_led_from_the_sample_to_a_plan_of_their_own_with_readable_labels()
    {
        var page = await FirstAdminAsync();
        await Link(page, "Start from your own sites").ClickAsync();
        await Button(page, "Create").ClickAsync();
        await Button(page, "1. Import your sites").ClickAsync();
        var rows =
            "name,lat,lon\nNorth,50.55,7.1\nSouth,50.5,7.1\n"
            + string.Concat(Enumerable.Range(1, 3).Select(house => $"House {house},50.52,7.1500{house}\n"));
        await page.SetInputFilesAsync(
            ".drop input",
            new FilePayload
            {
                Name = "sites.csv",
                MimeType = "text/csv",
                Buffer = System.Text.Encoding.UTF8.GetBytes(rows),
            }
        );
        await Button(page, "Import 5").ClickAsync();

        // Three houses at one spot have room for one label on each side.
        await Expect(page.Locator(".pin-label:visible")).ToHaveTextAsync(["North", "South", "House 1", "House 2"]);
        await Button(page, "2. Place a command center").ClickAsync();
        await Button(page, "Add in the middle").ClickAsync();
        await Button(page, "3. Add your drones").ClickAsync();
        await Expect(Button(page, "Add in the middle")).ToBeHiddenAsync();
        await Button(page, "Add drone").ClickAsync();
        await PlanAsync(page);
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task Thousands_of_pasted_rows_import_and_the_map_and_grid_draw_only_what_is_in_view()
    {
        var page = await FirstAdminAsync();
        await page.GotoAsync(Links.Workspace(Server.Add(new Scenario())));
        await Button(page, "Import").ClickAsync();
        await Expect(page.Locator(".drop")).ToBeVisibleAsync();
        await page.EvaluateAsync(
            """
            () => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', 'lat\tlon\n' + Array.from({ length: 5000 }, (_, i) => `${48 + (i % 70) / 300}\t${11 + i / 15000}`).join('\n'));
              document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
            }
            """
        );
        await Button(page, "Import 5000").ClickAsync();
        await Expect(page.Locator("tr[data-id=s1]")).ToBeVisibleAsync();
        Assert.InRange(await page.Locator("tr[data-id], [data-place]").CountAsync(), 1, 200);
        Assert.Empty(Faults);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task An_offline_map_is_drawn_and_one_in_GCJ02_lines_up(bool pmtiles, bool vector)
    {
        using var scratch = new Scratch();
        var page = await FirstAdminAsync();
        await Link(page, "Settings").ClickAsync();
        await page.GetByLabel("GCJ-02").CheckAsync();
        await page.SetInputFilesAsync(
            ".file-pick input",
            new FilePayload
            {
                Name = "town.map",
                MimeType = "application/octet-stream",
                Buffer = pmtiles ? PmTiles(vector) : MbTiles(scratch.PathOf("map"), vector),
            }
        );
        await Expect(page.GetByText("In use: town.map")).ToBeVisibleAsync();
        await page.GotoAsync(Links.Workspace(Server.SampleId));
        await page.WaitForFunctionAsync(
            """
            () => [...document.querySelectorAll('.leaflet-tile-pane :is(img, canvas)')].some(tile => tile.naturalWidth || tile.getContext?.('2d').getImageData(9, 9, 1, 1).data[2] === 0xea)
            """
        );

        var shapes = new Maps.MapShapes(Samples.Zhengzhou, Server.Get<Maps.MapService>().Tiles!.Datum);
        var drawn = shapes.LatLon(default);
        Assert.Equal(
            0.57,
            Earth.Km(from: new(113.613, 34.722), to: new UavRecon.Engine.Scenarios.Position(drawn[1], drawn[0])),
            0.03
        );
        Assert.Equal(default, shapes.PositionAt(drawn[0], drawn[1]));
        Assert.Empty(Faults);
    }

    /// <summary>Zhengzhou lies in column 834 of zoom 10, in rows 406 from the north and so 617 from the south.</summary>
    private static byte[] MbTiles(string path, bool vector)
    {
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=False"))
        {
            connection.Open();
            var tile = Convert.ToHexString(vector ? Lake : Pixel);
            using var fill = new SqliteCommand(
                $"CREATE TABLE metadata (name, value); CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data); INSERT INTO tiles VALUES (10, 834, 617, x'{tile}'), (10, 835, 617, x'{tile}')",
                connection
            );
            fill.ExecuteNonQuery();
        }

        return File.ReadAllBytes(path);
    }

    /// <summary>One directory entry, whose run of 2^21 ids gives every tile up to zoom 10 the same content.</summary>
    private static byte[] PmTiles(bool vector)
    {
        var tile = vector ? Lake : Pixel;
        byte[] directory = [1, 0, 0x80, 0x80, 0x80, 1, (byte)tile.Length, 1];
        long[] sections = [127, directory.Length, 135, 0, 135, 0, 135, tile.Length, 1 << 21, 1, 1];
        return
        [
            .. "PMTiles\u0003"u8,
            .. sections.SelectMany(BitConverter.GetBytes),
            1,
            1,
            1,
            (byte)(vector ? 1 : 2),
            0,
            10,
            .. new byte[25],
            .. directory,
            .. tile,
        ];
    }
}
