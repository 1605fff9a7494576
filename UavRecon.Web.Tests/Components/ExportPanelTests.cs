using Bunit;
using UavRecon.Web.Review;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

public class ExportPanelTests : PageTest
{
    [Theory]
    [InlineData("A p A", "Download missions (1 files)")]
    [InlineData("A p", "Download")]
    public async Task The_button_counts_missions_only_if_they_can_be_written(string stops, string label)
    {
        var scenarioId = Server.Add(ByHand(30, Site("p", 1, 0)) with { Origin = Samples.Zhengzhou.Origin });
        var planId = Server.StorePlan(scenarioId, PlanOf(stops));
        var page = Open<PlanPage>(Role.Planner, scenarioId, builder => builder.Add(shown => shown.PlanId, planId));
        await page.PressAsync("Export");
        Assert.Equal(label, page.WaitForElement(".mud-button-root[download]", Patience).TextContent.Trim());
    }
}
