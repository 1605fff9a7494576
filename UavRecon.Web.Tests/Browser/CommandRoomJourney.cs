using Microsoft.Playwright;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Sharing;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class CommandRoomJourney : BrowserTest
{
    private const string Markup = "<img src=x onerror=alert(1)><b>&";

    // Site 20 is equally far, to a few pixels, from the left edge of each map.
    private const string MapsAreInStep = """
        () => {
          const left = element => element.getBoundingClientRect().x;
          const offset = map => Math.round((left(map.querySelector("[data-place='20']")) - left(map)) / 4);
          return new Set([...document.querySelectorAll('.map')].map(offset)).size === 1;
        }
        """;

    [Fact]
    public async Task A_plan_is_compared_approved_and_published_and_the_wall_follows_even_through_a_restart()
    {
        var planner = await FirstAdminAsync();
        await PlanAsync(planner);
        await EnterAsync(planner, "People, Site 6", "30");
        await Expect(planner.GetByText("This plan is out of date")).ToBeVisibleAsync();
        await PlanAsync(planner);

        await Link(planner, "Review").ClickAsync();
        var wall = await OpenAsync(await ShareAsync(planner, "Hall", "Viewer"));
        var reviewer = await OpenAsync(await ShareAsync(planner, "Rui", "Reviewer"));
        await Expect(wall.GetByText("No plan in force yet")).ToBeVisibleAsync();

        await reviewer.GetByLabel("Compare Plan 1").CheckAsync();
        await reviewer.GetByLabel("Compare Plan 2").CheckAsync();
        await Button(reviewer, "Compare").ClickAsync();
        await Expect(reviewer.Locator(".map [data-place='20']")).ToHaveCountAsync(2);
        var axisLabel = reviewer.Locator(".apexcharts-xaxis-label").Filter(new() { HasTextString = "10" }).First;
        await Expect(axisLabel).ToBeInViewportAsync(new() { Ratio = 1 });
        await reviewer.Locator(".leaflet-control-zoom-in").First.ClickAsync();
        await reviewer.Locator(".map").First.PressAsync("ArrowRight");
        await reviewer.WaitForFunctionAsync(MapsAreInStep);

        await Link(planner, "Plan 2").ClickAsync();
        await Link(reviewer, "Plan 2").ClickAsync();
        await reviewer.GetByLabel("Your comment").FillAsync(Markup);
        await Button(reviewer, "Comment").ClickAsync();
        await Expect(planner.Locator(".comment p")).ToHaveTextAsync(Markup);
        await Button(reviewer, "Approve").ClickAsync();
        await Expect(planner.GetByText("Approved: Rui")).ToBeVisibleAsync();
        await Button(planner, "Publish as the plan in force").ClickAsync();
        await Expect(wall.GetByText("Plan 2 in force")).ToBeVisibleAsync();
        Assert.Equal(await RoutesAsync(planner), await RoutesAsync(wall));
        Assert.Empty(Faults);

        await Server.StopAsync();
        await Expect(wall.Locator("#stale")).ToBeVisibleAsync();
        await Server.ResumeAsync();
        var firstPlan = Server.Get<PlanService>().List(Server.Admin, Server.SampleId)[^1];
        Server.Get<ReviewService>().Publish(Server.Admin, firstPlan.Id);
        await Expect(wall.GetByText("Plan 1 in force")).ToBeVisibleAsync();
        await Expect(wall.Locator("#stale")).ToBeHiddenAsync();

        var keys = Server.Get<KeyService>();
        var wallLink = keys.List(Server.Admin, Server.SampleId).Single(key => key.Name == "Hall");
        keys.Revoke(Server.Admin, wallLink.Id);
        await Expect(wall.Locator("h1")).ToContainTextAsync("Your access has ended");
    }

    [Fact]
    public async Task A_lowered_role_takes_effect_on_an_open_page()
    {
        var admin = await FirstAdminAsync();
        var planner = await SignInAsync("Pat", Role.Planner, admin.Url);
        await Expect(Button(planner, "Plan")).ToBeVisibleAsync();
        await Link(admin, "Settings").ClickAsync();
        await ChooseAsync(admin, "Role, Pat", "Viewer");
        await Expect(Button(planner, "Plan")).ToBeHiddenAsync();
        await Expect(planner.GetByLabel("People, Site 6")).Not.ToBeEditableAsync();
    }

    [Fact]
    public async Task Names_stay_text_on_the_map_and_in_charts()
    {
        var page = await FirstAdminAsync();
        var plain = Cases.ByHand(30, Cases.Site("s0", 3, 0), Cases.Site("s1", 0, 3));
        var markedUp = plain with
        {
            Name = Markup,
            Sites = [.. plain.Sites.Select(site => site with { Name = Markup })],
            Models = [.. plain.Models.Select(model => model with { Name = Markup })],
            Drones = [.. plain.Drones.Select(drone => drone with { Name = Markup })],
            NoFlyZones = [Cases.Box(Markup, -2, 1, -1, 2)],
        };
        await page.GotoAsync(Links.Workspace(Server.Add(markedUp)));
        await PlanAsync(page);
        await Expect(page.Locator("[data-place=s0] .pin-label")).ToHaveTextAsync(Markup);
        await Expect(page.Locator(".zone-label")).ToContainTextAsync(Markup);
        await Link(page, "Studies").ClickAsync();
        await Button(page, "Run study").ClickAsync();
        await Expect(page.Locator("[data-study=Finished]")).ToBeVisibleAsync();
        await page.Locator(".apexcharts-marker").Last.HoverAsync(new() { Force = true });
        await Expect(page.Locator(".chart-tip")).ToContainTextAsync(Markup);
        await Expect(page.Locator("img[src=x]")).ToHaveCountAsync(0);
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task The_main_journey_works_by_keyboard_alone()
    {
        var page = await FirstAdminAsync();
        await TabToAsync(page.GetByLabel("Priority, Site 6"), "Control+a", "3", "Enter");
        await Expect(page.GetByText("revision 2")).ToBeVisibleAsync();
        await TabToAsync(Button(page, "Plan"), "Enter");
        await TabToAsync(Link(page, "Use plan"), "Enter");
        await TabToAsync(Button(page, "Approve"), "Enter");
        await TabToAsync(Button(page, "Publish as the plan in force"), "Space");
        await TabToAsync(Link(page, "Mission"), "Enter");
        await TabToAsync(Button(page, "Start mission"), "Enter");
        await Expect(page.Locator(".mission-clock")).ToBeVisibleAsync();
    }

    /// <summary>Moves the focus to the target with Tab or Shift+Tab, and there presses the keys.</summary>
    private static async Task TabToAsync(ILocator target, params string[] keys)
    {
        await Expect(target).ToBeVisibleAsync();
        var keyboard = target.Page.Keyboard;
        var presses = 0;
        while (!await HasFocusAsync(target))
        {
            Assert.True(presses < 60, $"{target} cannot be reached with the Tab key.");
            await keyboard.PressAsync(await IsBeforeFocusAsync(target) ? "Shift+Tab" : "Tab");
            presses++;
        }

        foreach (var key in keys)
        {
            await keyboard.PressAsync(key);
        }
    }

    private static Task<bool> HasFocusAsync(ILocator target) =>
        target.EvaluateAsync<bool>("element => element === document.activeElement");

    private static Task<bool> IsBeforeFocusAsync(ILocator target) =>
        target.EvaluateAsync<bool>(
            "element => !!(element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING)"
        );

    private static async Task<string> ShareAsync(IPage page, string name, string role)
    {
        await page.GetByLabel("For whom").FillAsync(name);
        await ChooseAsync(page, Text.LinkOpens, role);
        await Button(page, "Make link").ClickAsync();
        await Expect(Button(page, $"Revoke {name}")).ToBeVisibleAsync();
        return await page.Locator(".secret input").InputValueAsync();
    }
}
