using System.Text.RegularExpressions;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using static Microsoft.Playwright.Assertions;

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
}
