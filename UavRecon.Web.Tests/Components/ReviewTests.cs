using Bunit;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Storage;
using UavRecon.Web.Wall;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

public class ReviewTests : PageTest
{
    private static readonly Scenario Pair = ByHand(10, Site("p", 3, 0, 2) with { TrappedPeople = 3 }, Site("q", 0, 4))
        .WithDrones(2);

    [Fact]
    public async Task A_site_moved_by_hand_gets_its_swap_and_a_broken_order_shows_and_cannot_be_published()
    {
        var id = Server.Add(Pair);
        var planId = Server.StorePlan(id, PlanOf("A p A", "A q A"));
        var page = Open<PlanPage>(scenarioId: id, parameters: builder => builder.Add(p => p.PlanId, planId));
        await page.PressAsync("By hand");
        await page.EnterAsync("Site", "q");
        await page.EnterAsync("Drone", "f1");
        Assert.Equal(["A p A q A", ""], page.Routes());
        Assert.Equal("19.0 min", page.Find("[data-figure=makespan]").TextContent);

        await page.EnterAsync("Place in the order", "0");
        Assert.Contains("reaches p after less urgent work", page.Find(".notice.bad").TextContent);
        await page.PressAsync("Save as a new plan");
        var saved = Server.Get<PlanService>().List(Server.Admin, id);
        Assert.Equal([2, 1], saved.Select(plan => plan.Number));
        Assert.Equal([false, true], saved.Select(plan => plan.IsValid));

        var refusal = Attempt.FaultOf(() => Server.Get<ReviewService>().Publish(Server.Admin, saved[0].Id));
        Assert.Equal(Text.CannotPublishBroken, refusal);
    }

    [Fact]
    public void A_site_given_to_a_drone_that_cannot_reach_it_shows_the_battery_lacking()
    {
        var scenario = Pair with
        {
            Models = [.. Pair.Models, new DroneModel("weak", 60, 8, 2, 1)],
            Drones = [Pair.Drones[0], new Drone("f2", "weak")],
        };
        var plan = PlanChecker.Check(scenario, PlanOf("A p A q A"));
        var moved = new HandEditor(scenario).Move(plan, "q", "f2", 0);
        Assert.Equal(new Violation(ViolationKind.BatteryExceeded, "f2", "A", 1), Assert.Single(moved.Violations));
    }

    [Fact]
    public void The_comparison_marks_the_best_of_each_figure_and_lists_the_sites_that_changed()
    {
        CheckedPlan[] plans =
        [
            PlanChecker.Check(Pair, PlanOf("A p A", "A q A")),
            PlanChecker.Check(Pair, PlanOf("A p A q A")),
        ];
        var rows = ComparisonRow.Of(plans).ToDictionary(row => row.Label, row => row.Cells);
        Assert.Equal([("9.0 min", true), ("19.0 min", false)], rows["Last landing"]);
        Assert.Equal([("5.0 min", false), ("5.0 min", false)], rows["Priority 2 seen by"]);
        Assert.Equal([("5.0 min", true), ("15.0 min", false)], rows["Priority 1 seen by"]);

        var change = Assert.Single(PlanChanges.Between(plans));
        Assert.Equal("q", change.Site.Id);
        Assert.True(change.ChangesDrone);
        Assert.Equal(10, change.MinutesApart);
    }

    [Fact]
    public void Only_reviewers_may_approve_and_only_planners_publish()
    {
        var review = Server.Get<ReviewService>();
        var planId = Server.StorePlan(Server.SampleId, Table4);
        var viewer = Server.As(Role.Viewer);
        var reviewer = Server.As(Role.Reviewer);
        Assert.Throws<RefusedException>(() => review.Say(viewer, planId, LogAction.Approved, ""));
        Assert.Throws<RefusedException>(() => review.Publish(reviewer, planId));
        Assert.Throws<BadInputException>(() => review.Say(reviewer, planId, LogAction.AskedForChanges, " "));

        review.Say(reviewer, planId, LogAction.AskedForChanges, "Too slow");
        review.Say(reviewer, planId, LogAction.Approved, "");
        var verdicts = ReviewService.Verdicts(review.Comments(Server.Admin, Server.SampleId), planId);
        Assert.Equal([LogAction.Approved], verdicts.Select(verdict => verdict.Action));
        var log = LogLine.Of(review.Log(Server.Admin, Server.SampleId));
        Assert.Equal(["approved Plan 1", "asked for changes to Plan 1"], log.Take(2).Select(line => line.What));
    }

    [Fact]
    public void The_wall_shows_the_search_when_asked_and_what_comes_next_once_the_mission_has_started()
    {
        var id = Server.Add(Pair);
        var missions = Server.Get<MissionService>();
        Server.Get<ReviewService>().Publish(Server.Admin, Server.StorePlan(id, PlanOf("A p A q A")));
        missions.Start(Server.Admin, id, minutesAgo: 1);
        var wall = Open<WallPage>(Role.Viewer, id);
        Assert.Equal(
            ["Site p", "≈ Lands at A", "≈ Not in use"],
            wall.FindAll(".board-row .grow").Select(row => row.TextContent)
        );
        Assert.Contains("by the plan, not reported", wall.Markup);

        var run = Server.StartRun(Server.SampleId, new RunRequest(Seconds: 3_000, Algorithm: "search"));
        var other = Open<WallPage>(Role.Viewer);
        other.WaitForElement("[data-wall=search]", Patience);
        Server.Get<ReviewService>().Publish(Server.Admin, Server.StorePlan(Server.SampleId, Table4));
        other.WaitForAssertion(() => Assert.Contains("Plan 1 in force", other.Markup), Patience);
        missions.ShowSearchOnWall(Server.Admin, Server.SampleId, true);
        other.WaitForElement("[data-wall=search]", Patience);
        Assert.True(Server.Run(run).IsActive);
    }
}
