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
        await Expect(wall.Locator(".drone-mark")).ToHaveCountAsync(5);

        await page.GetByLabel("What happened?").SelectOptionAsync("Lost");
        await page.GetByLabel("Drone", new() { Exact = true }).SelectOptionAsync("f3");
        await Button(page, "Report").ClickAsync();
        await Expect(wall.GetByText("not yet in this plan")).ToBeVisibleAsync();
        await page.GetByLabel("What happened?").SelectOptionAsync("NewSite");
        await ClickMapAsync(page, 300, 340);
        await Expect(page.GetByLabel("East km")).Not.ToHaveValueAsync("");
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("School");
        await Button(page, "Report").ClickAsync();
        await Expect(page.GetByText("New site School")).ToBeVisibleAsync();

        await Button(page, "Re-plan").ClickAsync();
        await Expect(page.GetByText("Takes on").First).ToBeVisibleAsync();
        await Button(page, "Publish as the plan in force").ClickAsync();
        await Expect(wall.GetByText("Plan 2 in force")).ToBeVisibleAsync();
        await Expect(wall.Locator(".board")).ToContainTextAsync("School");
        await Expect(wall.Locator(".drone-mark")).ToHaveCountAsync(4);

        // The first plan still holds the lost drone's route.
        var plans = Server.Get<PlanService>();
        var firstPlan = plans.Get(plans.List(Server.Admin, id)[1].Id).Plan.ToPlan();
        Assert.Equal(Cases.Table4.Routes[2].Stops, firstPlan.Routes[2].Stops);
        Assert.Empty(Faults);
    }

    [Fact]
    public async Task A_zone_is_drawn_and_wind_is_set_on_the_map()
    {
        var page = await FirstAdminAsync();
        await Button(page, "Conditions").ClickAsync();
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
