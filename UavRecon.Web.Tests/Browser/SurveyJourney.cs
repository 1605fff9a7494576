using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class SurveyJourney : BrowserTest
{
    private const string LanesAreDrawn = """
        () => {
          const sheet = document.querySelector('.leaflet-shading-pane canvas');
          return !sheet.hidden && sheet.getContext('2d').getImageData(0, 0, sheet.width, sheet.height).data.some(Boolean);
        }
        """;

    [Fact]
    public async Task An_area_is_drawn_shows_its_lanes_and_gains_and_loses_a_corner()
    {
        var page = await SignInAsync("Ada", Role.Planner, Links.Workspace(Server.SampleId));
        var corners = page.Locator(".survey-corner");
        await Tab(page, "Surveys").ClickAsync();
        await Button(page, "Draw an area").ClickAsync();
        await Expect(Button(page, "Finish area")).ToBeVisibleAsync();
        foreach (var (index, (x, y)) in new[] { (60, 120), (200, 120), (130, 240) }.Index())
        {
            await ClickMapAsync(page, x, y);
            await Expect(corners).ToHaveCountAsync(index + 1);
        }

        // A click on a pin is a corner too.
        var pin = (await page.Locator(".pin[data-kind=center] .pin-body").First.BoundingBoxAsync())!;
        await page.Mouse.ClickAsync(pin.X + 8, pin.Y + 8);
        await Expect(corners).ToHaveCountAsync(4);
        await Button(page, "Remove last corner").ClickAsync();
        await Expect(corners).ToHaveCountAsync(3);

        await corners.First.ClickAsync();
        await Expect(page.Locator("dl.survey-figures")).ToContainTextAsync("lanes");
        await page.WaitForFunctionAsync(LanesAreDrawn);

        var middle = (await page.Locator(".survey-middle").First.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(middle.X + 6, middle.Y + 6);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(middle.X + 6, middle.Y + 46, new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await Expect(corners).ToHaveCountAsync(4);
        Assert.Equal(4, Server.Scenario(Server.SampleId).Surveys[0].Corners.Count);

        await corners.Nth(1).DblClickAsync();
        await Expect(corners).ToHaveCountAsync(3);
        Assert.Equal(3, Server.Scenario(Server.SampleId).Surveys[0].Corners.Count);
    }
}
