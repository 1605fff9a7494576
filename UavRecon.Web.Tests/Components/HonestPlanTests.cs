using Bunit;
using UavRecon.Engine.Studies;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Wall;
using UavRecon.Web.Workspace;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

/// <summary>A plan that leaves sites out says so first, wherever it is shown.</summary>
public class HonestPlanTests : PageTest
{
    // The hall's 51 minutes outlast the battery, and the urgent island is too far.
    private static readonly Scenario Town = ByHand(
        30,
        Site("near", 2, 0),
        Site("hall", 3, 0) with
        {
            TrappedPeople = 150,
        },
        Site("island", 20, 0, priority: 3) with
        {
            TrappedPeople = 9,
        }
    );

    [Fact]
    public async Task The_workspace_leads_with_it_and_gives_each_cause_one_line_and_its_remedy()
    {
        var id = Server.Add(Town);
        await Server.FinishAsync(Server.StartRun(id, new RunRequest()));
        var page = Open<WorkspacePage>(scenarioId: id);

        Assert.Equal("Leaves out 2 of 3 sites, with 159 people", page.Find("h2.bad[data-run]").TextContent);
        Assert.Equal("Sites left out", page.Find(".figures dt").TextContent);
        Assert.Equal("Never: 1 left out", page.Find("[data-figure=urgent]").TextContent);
        Assert.Equal("Proved best only for the sites served", page.Find("[data-figure=quality]").TextContent);
        Assert.Empty(page.FindAll(".good"));
        string[] lines =
        [
            "The inspection outlasts a battery. Sites: 1, with 150 people",
            "Too far from every command center. Sites: 1, with 9 people",
        ];
        Assert.Equal(lines, page.FindAll(".unserved-line summary").Select(line => line.TextContent));

        await page.PressAsync("Split them and plan again");
        page.WaitForAssertion(
            () => Assert.Equal("Leaves out 1 of 3 sites, with 9 people", page.Find("[data-run=Finished]").TextContent),
            Patience
        );
        Assert.True(Server.Scenario(id).SplitInspections);
    }

    [Fact]
    public async Task Proved_best_goes_grey_once_the_scenario_has_changed_and_equal_priorities_have_no_urgent_minute()
    {
        var id = Server.Add(Town with { Sites = [Town.Sites[0]] });
        await Server.FinishAsync(Server.StartRun(id, new RunRequest()));
        var page = Open<WorkspacePage>(scenarioId: id);
        Assert.Equal("good", page.Find("[data-figure=quality]").ClassName);
        Assert.Empty(page.FindAll("[data-figure=urgent]"));

        await page.EnterAsync("People, Site near", "4");
        page.WaitForAssertion(() => Assert.Equal("muted", page.Find("[data-figure=quality]").ClassName), Patience);
    }

    [Fact]
    public void The_list_of_plans_the_plans_page_and_the_wall_say_it()
    {
        const string Words = "Sites left out: 2, with 159 people";
        var id = Server.Add(Town);
        var planId = Server.StorePlan(id, PlanOf("A near A"));
        Server.Get<ReviewService>().Publish(Server.Admin, planId);

        Assert.Equal(Words, Open<PlansPage>(scenarioId: id).Find("th .badge.bad").TextContent);
        Assert.Equal(Words, Open<WallPage>(scenarioId: id).Find("header .badge.bad").TextContent);
        var page = Open<PlanPage>(scenarioId: id, parameters: builder => builder.Add(shown => shown.PlanId, planId));
        Assert.StartsWith("Leaves out 2 of 3 sites", page.Find("h2.bad").TextContent);
    }

    [Fact]
    public void A_comparison_never_marks_a_plan_best_for_what_it_leaves_out()
    {
        var two = ByHand(30, Site("p", 2, 0), Site("q", 9, 0));
        var whole = PlanChecker.Check(two, PlanOf("A p q A"));
        var part = PlanChecker.Check(two with { ReservePercent = 50 }, PlanOf("A p A"));

        var rows = ComparisonRow.Of([whole, part]);

        Assert.Equal("Sites left out", rows[0].Label);
        Assert.Equal([("0", true), ("1", false)], rows[0].Cells);
        Assert.DoesNotContain(rows, row => row.Cells[1].IsBest);
    }

    [Fact]
    public void A_study_says_what_it_leaves_out()
    {
        var request = new StudyRequest(StudyKind.Urgent) { Iterations = 200 };
        var points = Study.Run(Town, request, threads: 1).Select(step => step.Point).ToList();

        Assert.Equal(
            "Sites left out as out of reach: 2, with 159 people. For the rest: No plan sees every urgent site.",
            StudyReport.Sentence(request, points)
        );
    }

    [Fact]
    public async Task The_command_leads_with_it_and_cover_mends_the_range()
    {
        using var scratch = new Scratch();
        var solved = await Scratch.RunAsync("solve", scratch.Write(Town), "--iterations", "200");
        Assert.Equal(1, solved.Status);
        Assert.StartsWith("Sites left out: 2, with 159 people.", solved.Error.TrimStart());

        var covered = await Scratch.RunAsync("cover", scratch.Write(Town with { SplitInspections = true }));
        Assert.Equal(0, covered.Status);
        Assert.Empty(Planner.Solve(ScenarioFile.Parse(covered.Output), Quick).Unserved);

        var limited = await Scratch.RunAsync("cover", scratch.Write(Town), "--max-centers", "0");
        Assert.Equal(1, limited.Status);
        Assert.Contains("split or cap them", limited.Error);
        Assert.Equal(2, (await Scratch.RunAsync("cover", scratch.Write(Town), "--max-centers", "-1")).Status);
    }

    [Fact]
    public async Task Cover_takes_candidates_from_a_file_and_answers_over_the_API()
    {
        using var scratch = new Scratch();
        var placed = Town with { Origin = new Origin(0, 10), SplitInspections = true };
        var candidates = scratch.Write("places.csv", "name,lat,lon\nStadium,0,10.15\nFar quay,0,11\n");

        var covered = await Scratch.RunAsync("cover", scratch.Write(placed), "--candidates", candidates);
        Assert.Equal(
            ["A", "Stadium"],
            ScenarioFile.Parse(covered.Output).CommandCenters.Select(center => center.Label)
        );

        var id = Server.Add(placed);
        var answer = await Server.Client(Role.Planner).PostAsync($"/api/scenarios/{id}/cover", null);
        Assert.Equal(
            "L1 (island)",
            ScenarioFile.Parse(await answer.Content.ReadAsStringAsync()).CommandCenters[1].Label
        );
        Assert.Single(Server.Scenario(id).CommandCenters);
    }

    [Fact]
    public async Task A_share_is_picked_and_moved_by_hand()
    {
        var hall = ByHand(30, Site("hall", 5, 0) with { BaseMinutes = 40 }).WithDrones(2) with
        {
            SplitInspections = true,
        };
        var id = Server.Add(hall);
        var planId = Server.StorePlan(id, Planner.Solve(hall, Quick).ToPlan());
        var page = Open<PlanPage>(scenarioId: id, parameters: builder => builder.Add(shown => shown.PlanId, planId));
        await page.PressAsync("Sorties");
        Assert.Contains("hall (50%, 20.0 min)", page.Find(".dock-body").TextContent);

        await page.PressAsync("By hand");
        await page.EnterAsync("Site", "hall");
        await page.EnterAsync("Which share", "1");
        await page.EnterAsync("Drone", "f1");

        Assert.Equal("62.0 min", page.Find("[data-figure=makespan]").TextContent);
    }

    [Fact]
    public void A_long_battery_schedule_is_thinned_and_never_asks_too_late()
    {
        double[] minutes = [.. Enumerable.Range(0, 10).Select(number => (10 * number) + 0.9)];
        var need = new BatteryNeed(Town.CommandCenters[0], Town.Models[0], minutes, TakeOffs: 10);

        Assert.Equal(
            "2 by min 0 · 4 by min 20 · 6 by min 40 · 8 by min 60 · 10 by min 80",
            BatteryTable.Schedule(need)
        );
    }
}
