using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Sharing;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class MissionJourney : BrowserTest
{
    [Fact]
    public async Task A_drone_is_lost_a_site_is_added_and_the_wall_shows_the_new_plan()
    {
        var page = await FirstAdminAsync();
        var id = Server.SampleId;
        var firstPlanId = Server.StorePlan(id, Cases.Table4);
        Server.Get<ReviewService>().Publish(Server.Admin, firstPlanId);
        var link = Server
            .Get<KeyService>()
            .CreateShareLink(Server.Admin, id, "Hall", Role.Viewer, TimeSpan.FromDays(1));
        var wall = await OpenAsync($"/share/{link}");
        await Link(page, "Mission").ClickAsync();
        await page.GetByLabel("Took off").FillAsync("6");
        await Button(page, "Start mission").ClickAsync();
        await Expect(wall.Locator(".drone-mark.guess")).ToHaveCountAsync(5);
        await Expect(wall.Locator(".tally")).ToContainTextAsync("0 of 25 sites confirmed");
        await Expect(wall.Locator("[data-mark=Confirmed]")).ToHaveCountAsync(0);
        await Expect(wall.Locator("[data-place='8']")).ToHaveAttributeAsync("data-mark", "Due");

        await page.Locator("[data-waiting='8']").GetByText("Seen", new() { Exact = true }).ClickAsync();
        await Expect(wall.Locator("[data-place='8']")).ToHaveAttributeAsync("data-mark", "Confirmed");

        await ChooseAsync(page, "What happened?", "Lost");
        await ChooseAsync(page, "Drone", "f3");
        await page.GetByLabel("When, min:sec").FillAsync("0:30");
        await Button(page, "Report").ClickAsync();
        await Expect(wall.GetByText("Sites that no drone will now see: 5")).ToBeVisibleAsync();
        await ChooseAsync(page, "What happened?", "NewSite");
        await ClickMapAsync(page, 300, 340);
        await Expect(page.GetByLabel("East km")).Not.ToHaveValueAsync("");
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("School");
        await Button(page, "Report").ClickAsync();
        await Expect(page.GetByText("New site School")).ToBeVisibleAsync();

        await Expect(wall.Locator(".route-tag")).ToHaveCountAsync(4);
        await Expect(wall.Locator(".lane.lost")).ToHaveCountAsync(1);
        await Button(page, "Re-plan").ClickAsync();
        await Expect(page.GetByText("Takes on").First).ToBeVisibleAsync();
        await Expect(page.Locator("[data-place='8']")).ToHaveAttributeAsync("data-mark", "Confirmed");
        await page.Locator(".assumed").GetByLabel("Site 23").UncheckAsync();
        await Button(page, "Re-plan with the 1 unticked").ClickAsync();
        await Expect(page.Locator(".plan-title")).ToHaveTextAsync("Plan 3");
        await Expect(page.Locator("[data-place='23']")).ToHaveAttributeAsync("data-mark", "");
        await Button(page, "Publish as the plan in force").ClickAsync();
        await Expect(wall.GetByText("Plan 3 in force")).ToBeVisibleAsync();
        await Expect(wall.Locator("[data-mark=Open]")).ToHaveCountAsync(0);
        await Expect(wall.Locator(".drone-mark.Lost")).ToHaveCountAsync(1);

        // The first plan is not put back without a question.
        await page.GotoAsync(Links.Plan(id, firstPlanId));
        await Expect(page.GetByText("knows nothing of what has been flown")).ToBeVisibleAsync();
        await Expect(Button(page, "Re-plan from now")).ToBeVisibleAsync();

        await page.GotoAsync(Links.Mission(id));
        await Button(page, "End mission").ClickAsync();
        await page.Locator(".mud-dialog button", new() { HasText = "End mission" }).ClickAsync();
        await Expect(Button(page, "Start mission")).ToBeVisibleAsync();

        // The first plan still holds the lost drone's route.
        var plans = Server.Get<PlanService>();
        var firstPlan = plans.Get(firstPlanId).Plan.ToPlan();
        Assert.Equal(Cases.Table4.Routes[2].Stops, firstPlan.Routes[2].Stops);
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task A_zone_is_drawn_and_wind_is_set_on_the_map()
    {
        var page = await FirstAdminAsync();
        await Tab(page, "Conditions").ClickAsync();
        await EnterAsync(page, "Wind speed km/h", "10");
        await Expect(page.Locator(".wind").First).ToContainTextAsync("10 km/h");
        await Button(page, "Draw a zone").ClickAsync();
        await Expect(page.Locator(".map-note")).ToBeVisibleAsync();
        await ClickMapAsync(page, 470, 70);
        await ClickMapAsync(page, 500, 70);
        await ClickMapAsync(page, 485, 370);
        await Button(page, "Finish zone").ClickAsync();
        await Expect(page.Locator(".zone-label")).ToBeVisibleAsync();
        await PlanAsync(page);
        await Expect(page.GetByText("more wind")).ToBeVisibleAsync();
        Assert.Equal(3, Server.Scenario(Server.SampleId).NoFlyZones.Single().Polygon.Count);
        Assert.Empty(Faults);
    }
}
