using Microsoft.Playwright;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Sharing;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class PhotoJourney : BrowserTest
{
    [Fact]
    public async Task A_card_is_sent_reviewed_by_keyboard_and_reported_through_a_link()
    {
        var mission = new PilotMission(Server);
        mission.Start(minutesAgo: 20);
        var scenario = Server.Scenario(Server.SampleId);
        var sites = scenario.Sites.OrderBy(site => site.Priority).ToList();
        var (least, most) = (sites[0], sites[^1]);
        using var card = new Scratch();
        File.WriteAllBytes(card.PathOf("1.jpg"), MadeUpPhoto.Near(scenario, least.Position).ToBytes());
        File.WriteAllBytes(card.PathOf("2.jpg"), MadeUpPhoto.Near(scenario, most.Position).ToBytes());
        File.Copy(card.PathOf("2.jpg"), card.PathOf("3.jpg"));
        card.Write("4.mp4", "a video");

        var page = await SignInAsync("Ada", Role.Planner, Links.Mission(Server.SampleId));
        await Tab(page, "Pictures").ClickAsync();
        await page.SetInputFilesAsync("[webkitdirectory]", card.Folder);
        await Expect(page.Locator(".photo-progress")).ToContainTextAsync("Finished");
        await Expect(page.Locator(".photo-progress .duplicate")).ToHaveTextAsync("Already there, skipped: 1");
        await Expect(page.Locator(".photo-progress .other")).ToContainTextAsync("4.mp4");

        await Link(page, "Sites to review: 2").ClickAsync();
        await ReviewAsync(page, most, "12dddnOn a roof");
        await ReviewAsync(page, least, "l");
        await Expect(page.Locator(".photo-review .verdict")).ToBeVisibleAsync();
        var state = mission.Now.StateAt(TimeProvider.System)!;
        Assert.Equal(SiteState.Open, state.Sites.Single(status => status.Site.Id == least.Id).State);

        var keys = Server.Get<KeyService>();
        var secret = keys.CreateShareLink(Server.Admin, Server.SampleId, "Remote", Role.Viewer, TimeSpan.FromDays(1));
        var remote = await OpenAsync($"/share/{secret}?to=report");
        await Expect(remote.Locator(".finding .found"))
            .ToHaveTextAsync(["People found: 12. Damage: major. On a roof", "Look again."]);
        await Expect(remote.Locator("[data-part=known]")).ToContainTextAsync("1 of 25 sites confirmed");
        await remote.WaitForFunctionAsync("document.querySelector('.finding img').naturalWidth > 0");
        Assert.Empty(Faults);
    }

    private static async Task ReviewAsync(IPage page, Site site, string keys)
    {
        await Expect(page.Locator(".photo-review .subject-heading h2")).ToHaveTextAsync($"Site {site.Id}");
        await page.Keyboard.TypeAsync(keys);
        await page.Keyboard.PressAsync("Enter");
    }
}
