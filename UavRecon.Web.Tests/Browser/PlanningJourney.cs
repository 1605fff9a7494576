using System.Text.RegularExpressions;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using static Microsoft.Playwright.Assertions;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Tests.Browser;

public class PlanningJourney : BrowserTest
{
    [Fact]
    public async Task One_browser_edits_and_plans_and_another_sees_progress_and_the_same_routes()
    {
        var planner = await FirstAdminAsync();
        var viewer = await SignInAsync("Vic", Role.Viewer, planner.Url);

        await EnterAsync(planner, "People, Site 6", "9");
        await Expect(viewer.GetByLabel("People, Site 6")).ToHaveValueAsync("9");
        await planner.GetByText("Advanced").ClickAsync();
        await ChooseAsync(planner, "Algorithm", "search");
        await EnterAsync(planner, "Time limit, s", "600");
        await Button(planner, "Plan").ClickAsync();
        await Expect(viewer.Locator("[data-run=Running]")).ToHaveTextAsync(new Regex("[1-9][0-9,]* iterations"));

        // The run belongs to the server: it outlives the page that started it.
        await planner.ReloadAsync();
        await Tab(viewer, "Progress").ClickAsync();
        await Expect(viewer.Locator(".apexcharts-line")).ToHaveCountAsync(2);
        await Tab(viewer, "Timeline").ClickAsync();
        await Button(planner, "Stop").ClickAsync();

        var runId = Server.Get<RunService>().List(Server.Admin, Server.SampleId)[0].Id;
        var run = await Server.FinishAsync(runId);
        var plan = run.Plan!;
        foreach (var page in new[] { planner, viewer })
        {
            await Expect(page.Locator("[data-run=Stopped]")).ToContainTextAsync("All 25 sites seen");
            Assert.Equal(plan.Stops(), await RoutesAsync(page));
            foreach (var inspection in plan.Inspections)
            {
                var pin = page.Locator($"[data-place='{inspection.Site.Id}']");
                await Expect(pin).ToHaveAttributeAsync("data-drone", inspection.Drone.Id);
            }
        }

        await Expect(Link(planner, "Use plan")).ToBeVisibleAsync();
        await Expect(Button(planner, "Continue")).ToBeVisibleAsync();
        await Button(viewer, "Play").ClickAsync();
        await Expect(viewer.Locator(".drone-mark")).ToHaveCountAsync(5);
        Assert.Equal(9, plan.Scenario.Sites[0].TrappedPeople);
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task Places_are_added_dragged_and_selected_on_the_map_and_undone_by_keyboard()
    {
        var page = await FirstAdminAsync();
        await page.ClickAsync("[data-place='30'] .pin-body");
        await Expect(page.Locator("tr.selected [data-id='30']")).ToBeInViewportAsync();
        await page.ClickAsync("[data-id='29']");
        await Expect(page.Locator(".pin.selected")).ToHaveAttributeAsync("data-place", "29");

        var site6 = page.Locator("[data-place='6'] .pin-body");
        var site14 = page.Locator("[data-place='14'] .pin-body");
        await site6.DragToAsync(site14, new() { Steps = 5 });
        await Expect(page.GetByText("revision 2")).ToBeVisibleAsync();
        Assert.Equal(6.3, Server.Scenario(Server.SampleId).Sites[0].Position.X, 0.1);
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.GetByText("revision 3")).ToBeVisibleAsync();
        Assert.Equal(new UavRecon.Engine.Scenarios.Position(0, 4), Server.Scenario(Server.SampleId).Sites[0].Position);

        await Expect(page.Locator(".map")).ToHaveAttributeAsync("data-countries", "China");
        await PickByBoxAndLassoAsync(page);
        await DragZoneCornersAsync(page);

        await Button(page, "Add site").ClickAsync();
        await Expect(page.Locator(".map-note")).ToBeVisibleAsync();
        await ClickMapAsync(page, 100, 300);
        await Expect(page.Locator(".record-form h2")).ToHaveTextAsync("Site 31");
        await Expect(page.Locator(".grid-label").First).ToContainTextAsync("km");

        // Ctrl+Z works from a field too, once its text is saved.
        await page.GetByLabel("Select, Site 29").ClickAsync();
        await page.GetByLabel("Select, Site 31").ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await Expect(page.Locator(".record-form h2")).ToHaveTextAsync("Sites selected: 3");
        await EnterAsync(page, "People", "77");
        await Expect(page.GetByLabel("People, Site 30")).ToHaveValueAsync("77");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.GetByLabel("People, Site 31")).ToHaveValueAsync("0");
        Assert.Empty(Faults);
    }

    /// <summary>Drags through points that lie so many pixels right of and below a place.</summary>
    private static async Task DrawAsync(IPage page, string placeId, params (int X, int Y)[] points)
    {
        var place = (await page.Locator($"[data-place='{placeId}']").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(place.X + points[0].X, place.Y + points[0].Y);
        await page.Mouse.DownAsync();
        foreach (var (x, y) in points.Skip(1))
        {
            await page.Mouse.MoveAsync(place.X + x, place.Y + y);
        }

        await page.Mouse.UpAsync();
    }

    private static async Task PickByBoxAndLassoAsync(IPage page)
    {
        var picked = page.Locator(".pin.picked");
        await Button(page, "Select by lasso").ClickAsync();
        await Expect(page.Locator(".map.picking")).ToBeVisibleAsync();
        await DrawAsync(page, "14", (-20, 15), (20, 15), (0, -20));
        await Expect(picked).ToHaveAttributeAsync("data-place", "14");

        await Expect(page.Locator(".map.picking")).ToHaveCountAsync(0);
        await page.Keyboard.DownAsync("Shift");
        await DrawAsync(page, "17", (-15, -15), (15, 15));
        await page.Keyboard.UpAsync("Shift");
        await Expect(picked).ToHaveCountAsync(2);
        await page.Locator(".map-corner").GetByLabel("Select none").ClickAsync();
        await Expect(picked).ToHaveCountAsync(0);
    }

    private async Task DragZoneCornersAsync(IPage page)
    {
        var scenario = Server.Scenario(Server.SampleId);
        var zone = Cases.Box("z", west: 1, south: 0, east: 4, north: 1);
        Server
            .Get<ScenarioService>()
            .Save(Server.Admin, Server.SampleId, scenario, scenario with { NoFlyZones = [zone] });
        var corners = page.Locator(".zone-corner");
        await Expect(corners).ToHaveCountAsync(4);
        var before = (await corners.First.BoundingBoxAsync())!;

        // The south-west corner, dragged past the east side, makes the outline cross itself.
        var east = (await corners.Nth(1).BoundingBoxAsync())!;
        await DragCornerAsync(before, (east.X - before.X + 40, -20));
        await Expect(page.Locator(".mud-snackbar")).ToContainTextAsync("cross");
        await page.WaitForFunctionAsync(
            "x => Math.abs(document.querySelector('.zone-corner').getBoundingClientRect().x - x) < 2",
            (double)before.X
        );

        await DragCornerAsync(before, (-40, 0));
        await Expect(page.GetByText("revision 5")).ToBeVisibleAsync();
        Assert.InRange(Server.Scenario(Server.SampleId).NoFlyZones[0].Polygon[0].X, -1, 0.6);
        await page.Keyboard.PressAsync("Control+z");
        await Expect(page.GetByText("revision 6")).ToBeVisibleAsync();
        Assert.Equal(zone.Polygon, Server.Scenario(Server.SampleId).NoFlyZones[0].Polygon);

        async Task DragCornerAsync(LocatorBoundingBoxResult corner, (float X, float Y) by)
        {
            await page.Mouse.MoveAsync(corner.X + 6, corner.Y + 6);
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(corner.X + 6 + by.X, corner.Y + 6 + by.Y, new() { Steps = 3 });
            await page.Mouse.UpAsync();
        }
    }
}
