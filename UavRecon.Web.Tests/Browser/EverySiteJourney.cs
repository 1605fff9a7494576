using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Browser;

/// <summary>From a list that the fleet cannot serve as it stands, to a plan for every site.</summary>
public class EverySiteJourney : BrowserTest
{
    // The hall takes 76.7 minutes, and the island lies 13 km from the middle of the others.
    private const string Shelters = "name,lat,lon,people\nHall,50.5,7.1,227\nSchool,50.51,7.1,40\nIsland,50.75,7.1,9\n";

    [Fact]
    public async Task A_new_user_gets_from_a_shelter_list_to_missions_for_every_site()
    {
        var page = await FirstAdminAsync();
        await Link(page, "Start from your own sites").ClickAsync();
        await Button(page, "Create").ClickAsync();
        await Button(page, "1. Import your sites").ClickAsync();
        var file = new FilePayload
        {
            Name = "shelters.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(Shelters),
        };
        await page.SetInputFilesAsync(".drop input", file);
        await Expect(page.Locator(".inspection-preview")).ToContainTextAsync("Longest inspection: 76.7 min, at Hall");
        await EnterAsync(page, "Cap for one site, min", "40");
        await Expect(page.Locator(".inspection-preview")).ToContainTextAsync("All inspections: 58 min");
        await Button(page, "Import 3").ClickAsync();

        await Button(page, "2. Place a command center").ClickAsync();
        await Button(page, "Add in the middle").ClickAsync();
        await EnterAsync(page, "Latitude", "50.52");
        await Button(page, "3. Add your drones").ClickAsync();
        await EnterAsync(page, "Count", "2");
        await Button(page, "Add drones").ClickAsync();
        await PlanAsync(page);
        await Expect(page.Locator("[data-run]")).ToHaveTextAsync("Leaves out 1 of 3 sites, with 9 people");
        await Expect(page.Locator(".figures .good")).ToHaveCountAsync(0);
        await Expect(page.Locator(".pin.shared[data-place] .pin-body").First).ToBeVisibleAsync();

        await Button(page, "Propose launch points").ClickAsync();
        await Expect(page.Locator(".pin[data-kind=proposed]")).ToHaveCountAsync(1);
        await Button(page, "Add them and plan").ClickAsync();
        await Expect(page.Locator("[data-run=Finished]")).ToContainTextAsync("All 3 sites seen");

        await Link(page, "Use plan").ClickAsync();
        await Tab(page, "Batteries").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Batteries to bring" }))
            .ToContainTextAsync("L1 (Island)");
        await Tab(page, "Export").ClickAsync();
        await Expect(page.GetByText("Download missions")).ToBeEnabledAsync();
        await page.Locator("a[href*='/brief']").First.ClickAsync();
        await Expect(page.Locator(".brief")).ToContainTextAsync("Batteries to bring");
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task Proposed_launch_points_can_be_moved_and_dropped_and_one_undo_takes_them_back()
    {
        var far = Enumerable
            .Range(0, 200)
            .Select(number => Site($"s{number}", number % 2 == 0 ? 20 : -20, number / 100.0));
        var id = Server.Add(ByHand(30, [.. far]).WithDrones(2));
        var page = await SignInAsync("Ada", Role.Planner, Links.Workspace(id));
        await PlanAsync(page);
        await Expect(page.Locator(".unserved-line")).ToHaveCountAsync(1);
        await Expect(page.Locator(".map")).ToHaveAttributeAsync("data-crosses", "200");

        await Button(page, "Propose launch points").ClickAsync();
        await Expect(page.GetByText("New launch points: 2. They bring all 200 sites in reach.")).ToBeVisibleAsync();
        await DragAsync(page, page.Locator("[data-place=L1] .pin-body"), page.Locator("[data-place=A] .pin-body"));
        await Expect(page.GetByText("Still out of reach: 100 of 200 sites")).ToBeVisibleAsync();
        await Expect(page.Locator(".map")).ToHaveAttributeAsync("data-crosses", "100");
        await Button(page, "Drop L1").ClickAsync();
        await Expect(page.Locator(".pin[data-kind=proposed]")).ToHaveCountAsync(1);
        Assert.Single(Server.Scenario(id).CommandCenters);

        await Button(page, "Add them and plan").ClickAsync();
        await Expect(page.Locator(".pin[data-kind=center]")).ToHaveCountAsync(2);
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.Locator(".pin[data-kind=center]")).ToHaveCountAsync(1);
        Assert.Single(Server.Scenario(id).CommandCenters);
        Assert.Empty(Faults);
    }

    private static async Task DragAsync(IPage page, ILocator pin, ILocator onto)
    {
        await pin.HoverAsync();
        await page.Mouse.DownAsync();
        var target = (await onto.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(target.X, target.Y + 40, new() { Steps = 5 });
        await page.Mouse.UpAsync();
    }
}
