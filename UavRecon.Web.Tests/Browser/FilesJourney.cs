using System.IO.Compression;
using System.Text;
using UavRecon.Web.Tests.Engine;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class FilesJourney : BrowserTest
{
    private const string PasteFiveThousandRows = """
        () => {
          const rows = Array.from({ length: 5000 }, (_, i) => `${48 + (i % 70) / 300}\t${11 + i / 15000}`);
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', ['lat\tlon', ...rows].join('\n'));
          document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
        }
        """;

    [Fact]
    public async Task From_an_uploaded_workbook_to_downloaded_missions_and_a_brief()
    {
        var page = await FirstAdminAsync();
        await Button(page, "Import").ClickAsync();
        await UploadAsync(page, ".drop input", "sites.dat", ImportTests.Workbook(ImportTests.Clean));
        await Expect(Button(page, "Import 2")).ToBeDisabledAsync();
        await ChooseAsync(page, "Which priority goes first?", "True");
        await ChooseAsync(page, "Where do the coordinates come from?", "Wgs84");
        await ChooseAsync(page, "What to do with them", "Replace");
        await Button(page, "Import 2").ClickAsync();
        await Expect(page.GetByLabel("Priority, Site 6")).ToHaveValueAsync("3");
        await Button(page, "Undo").ClickAsync();
        await Expect(page.GetByLabel("Priority, Site 8")).ToBeVisibleAsync();
        await Button(page, "Redo").ClickAsync();

        await PlanAsync(page);
        await Link(page, "Use plan").ClickAsync();
        await Tab(page, "Export").ClickAsync();
        await ChooseAsync(page, "Format", "litchi");
        await Expect(page.Locator("a[href$='format=litchi'][download]")).ToBeVisibleAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Download missions").ClickAsync());
        using var archive = ZipFile.OpenRead(await download.PathAsync());
        var missions = archive.Entries.Where(entry => entry.Name.StartsWith("plan-1_drone-", StringComparison.Ordinal));
        Assert.Equal(2, missions.Count(mission => mission.Length > 500));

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
        var rows = """
            name,lat,lon
            North,50.55,7.1
            South,50.5,7.1
            House 1,50.52,7.15001
            House 2,50.52,7.15002
            House 3,50.52,7.15003

            """;
        await UploadAsync(page, ".drop input", "sites.csv", Encoding.UTF8.GetBytes(rows));
        await Button(page, "Import 5").ClickAsync();

        // Three houses at one spot have room for one label on each side.
        await Expect(page.Locator(".pin-label:visible")).ToHaveTextAsync(["North", "South", "House 1", "House 2"]);
        await Button(page, "2. Place a command center").ClickAsync();
        await Button(page, "Add in the middle").ClickAsync();
        await Button(page, "3. Add your drones").ClickAsync();
        await Expect(Button(page, "Add in the middle")).ToBeHiddenAsync();
        await Button(page, "Add drones").ClickAsync();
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
        await page.EvaluateAsync(PasteFiveThousandRows);
        await Button(page, "Import 5000").ClickAsync();
        await Expect(page.Locator("[data-id=s1]")).ToBeVisibleAsync();
        Assert.InRange(await page.Locator("[data-id], [data-place]").CountAsync(), 1, 200);
        Assert.Empty(Faults);
    }
}
