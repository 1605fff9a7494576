using Bunit;
using UavRecon.Web.Editing;
using UavRecon.Web.Missions;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Workspace;

namespace UavRecon.Web.Tests.Components;

public class GridTests : PageTest
{
    private static readonly Scenario Sample = Samples.Zhengzhou;

    private Scenario Stored => Server.Scenario(Server.SampleId);

    [Fact]
    public async Task Filtered_sites_are_changed_and_deleted_together_and_one_undo_takes_each_back()
    {
        var urgent = Sample.Sites.Where(site => site.Priority == 3).ToList();
        var page = Open<WorkspacePage>();
        await page.PressAsync("Filter");
        await page.EnterAsync("Filter: Priority", ">2");
        Assert.Equal(urgent.Select(site => site.Id), Listed(page));

        await page.PressAsync("Conditions");
        await page.PressAsync("Sites");
        await page.InvokeAsync(() => page.Labelled("Select all that are listed").ChangeAsync(true));
        await page.EnterAsync("People", "-1");
        Assert.Equal(Sample.Sites, Stored.Sites);
        await page.EnterAsync("People", "99");
        var changed = urgent.Select(site => site with { TrappedPeople = 99 });
        Assert.Equal(changed, Stored.Sites.Except(Sample.Sites));

        await page.PressAsync("Delete");
        Assert.Equal(Sample.Sites.Except(urgent), Stored.Sites);
        await page.PressAsync("Undo");
        await page.PressAsync("Undo");
        Assert.Equal(Sample.Sites, Stored.Sites);
    }

    [Fact]
    public async Task A_sorted_row_keeps_its_place_while_it_is_edited()
    {
        var page = Open<WorkspacePage>();
        await page.InvokeAsync(() => page.FindAll(".sortable-column-header")[3].ClickAsync());
        var sorted = Sample.Sites.OrderBy(site => site.TrappedPeople).Select(site => site.Id).ToList();
        Assert.Equal(sorted, Listed(page));

        await page.EnterAsync($"People, Site {sorted[0]}", "500");
        Assert.Equal(sorted, Listed(page));

        await page.InvokeAsync(() => page.FindAll(".sortable-column-header")[3].ClickAsync());
        Assert.Equal(sorted[0], Listed(page)[0]);
    }

    [Fact]
    public async Task What_the_map_picks_is_listed_in_its_own_tab_and_hidden_picks_are_told()
    {
        var page = Open<WorkspacePage>();
        var selection = page.FindComponent<SidePanel>().Instance.Selection;
        await page.InvokeAsync(() => selection.Pick(["2"]));
        Assert.Equal("Centers selected: 1", page.Find(".bulk-form h2").TextContent);

        await page.PressAsync("Fleet");
        await page.InvokeAsync(() => selection.Pick(["2", "7", "30"]));
        Assert.Equal(["7", "30"], Listed(page));

        await page.InvokeAsync(() => page.Labelled("Search").InputAsync("30"));
        Assert.Contains("Hidden by the search or filter: 1", page.Find(".bulk-form").TextContent);
        await page.InvokeAsync(() => page.Labelled("Select, Site 30").ClickAsync());
        Assert.Equal(["2", "7"], selection.PickedIds.Order());
    }

    [Fact]
    public async Task An_id_can_be_changed_but_not_to_a_taken_one_and_not_during_a_mission()
    {
        var planId = Server.StorePlan(Server.SampleId, Cases.Table4);
        var page = Open<WorkspacePage>();
        await page.InvokeAsync(() => page.FindComponent<SidePanel>().Instance.Selection.SelectPlace("6"));
        await page.EnterAsync("Id", "1");
        Assert.Equal("The id \"1\" is already in use.", page.Find(".field-fault").TextContent);
        await page.EnterAsync("Id", " school ");
        Assert.Equal(Sample.Sites[0] with { Id = "school" }, Stored.Sites[0]);
        Assert.Equal("Site school", page.Find(".record-form h2").TextContent);

        await page.PressAsync("Undo");
        Server.Get<ReviewService>().Publish(Server.Admin, planId);
        Server.Get<MissionService>().Start(Server.Admin, Server.SampleId, minutesAgo: 0);
        await page.InvokeAsync(() => page.FindComponent<SidePanel>().Instance.Selection.SelectPlace("6"));
        await page.PressAsync("Sites");
        await page.PressAsync("Redo");
        await page.EnterAsync("Id", "hall");
        Assert.Equal(Text.IdsFixedInMission, page.Find(".field-fault").TextContent);
        Assert.Equal(Sample.Sites, Stored.Sites);
    }

    [Fact]
    public async Task The_sites_that_a_plan_leaves_out_can_be_selected_and_namesakes_are_told_apart()
    {
        var far = Cases.Site("far", 90, 0) with { Name = "Park" };
        var id = Server.Add(Cases.ByHand(30, Cases.Site("near", 1, 0) with { Name = "Park" }, far));
        await Server.FinishAsync(Server.StartRun(id, new RunRequest { Iterations = 50 }));
        var page = Open<WorkspacePage>(scenarioId: id);

        await page.PressAsync("Select them");

        Assert.Equal(["far"], Listed(page));
        Assert.Equal("far · Park", page.Find(".unserved-line li button").TextContent.Trim());
    }

    private static List<string> Listed(IRenderedComponent<WorkspacePage> page) =>
        [.. page.FindAll(".record-grid [data-id]").Select(cell => cell.GetAttribute("data-id")!)];
}
