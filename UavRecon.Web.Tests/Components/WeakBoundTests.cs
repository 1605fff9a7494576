using Bunit;
using UavRecon.Web.Plans;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Wall;
using UavRecon.Web.Workspace;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

/// <summary>Where the bound is far below a plan, the search's own record is shown in place of the gap.</summary>
public class WeakBoundTests : PageTest
{
    // A wall makes the way to the site four times as long as the straight line, which is all that the bound sees.
    private static readonly Scenario Walled = ByHand(30, Site("s", 2, 0)) with
    {
        NoFlyZones = [Box("wall", 0.9, -4, 1.1, 4)],
        SplitInspections = true,
    };

    [Theory]
    [InlineData(4.9, 98, true, SettlingState.Settled, 0)]
    [InlineData(9, 99.6, true, SettlingState.Settled, 0.4)]
    [InlineData(5.1, 98, true, SettlingState.Improving, 2)]
    [InlineData(4.9, 98, false, SettlingState.CutShort, 0)]
    public void A_search_has_settled_if_its_second_half_gained_under_half_a_percent(
        double gainSecond,
        double minutes,
        bool ranToItsEnd,
        SettlingState state,
        double percent
    )
    {
        var search = Settling.Of([new(0.1, 100), new(gainSecond, minutes)], seconds: 10, ranToItsEnd);
        Assert.Equal(state, search.State);
        Assert.Equal(percent, search.LatePercent, 1e-9);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void A_search_that_spent_much_of_its_time_setting_up_shows_nothing(double second) =>
        Assert.Equal(SettlingState.CutShort, Settling.Of([new(second, 100)], seconds: 10, ranToItsEnd: true).State);

    [Theory]
    [InlineData(6, "At most 1.0 min above the best possible")]
    [InlineData(5.9, "How far this is from the best possible is not known")]
    public void The_gap_is_given_up_to_15_percent(double bound, string words)
    {
        var sevenMinutes = PlanChecker.Check(ByHand(30, Site("s", 3, 0)), PlanOf("A s A"));
        Assert.Equal(words, PlanWords.Quality(sevenMinutes.WithLowerBound(bound), search: null));
    }

    [Fact]
    public async Task The_workspace_the_plans_page_and_the_wall_show_the_runs_record()
    {
        var id = Server.Add(Walled);
        var run = await Server.FinishAsync(Server.StartRun(id, new RunRequest { Iterations = 2_000 }));
        Server.Get<ReviewService>().Publish(Server.Admin, run.PlanId!);
        var word = PlanWords.SettlingWord(run.Settling);
        Assert.NotEqual(SettlingState.Searching, run.Settling.State);

        var planPage = Open<PlanPage>(scenarioId: id, parameters: builder =>
            builder.Add(page => page.PlanId, run.PlanId)
        );
        Assert.Contains(word, planPage.Find("[data-figure=quality]").TextContent);
        Assert.Contains(word, Open<WorkspacePage>(scenarioId: id).Find("[data-figure=quality]").TextContent);
        Assert.Contains(word, Open<WallPage>(scenarioId: id).Find("[data-figure=quality]").TextContent);
    }

    [Fact]
    public async Task Solve_speaks_of_its_search_and_check_has_none_to_speak_of()
    {
        using var scratch = new Scratch();
        var scenario = scratch.Write(Walled);
        var plan = scratch.PathOf("plan.json");

        var solve = await Scratch.RunAsync("solve", scenario, "--iterations", "2000", "--out", plan);
        var check = await Scratch.RunAsync("check", scenario, plan);

        Assert.Matches("The search .*settled", solve.Error);
        Assert.Contains("is not known", check.Error);
        Assert.DoesNotContain("At most", solve.Error + check.Error);
    }
}
