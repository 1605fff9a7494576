using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class RouteKeeperTests
{
    public static TheoryData<int> Seeds => Cases.Seeds(6);

    [Fact]
    public void An_urgent_site_does_not_wait_for_a_tiny_gain_in_the_last_landing()
    {
        // f1 passes q on its way from p to s, at 9 + 17 + 1 = 27, and f2 is back from "far" at 101.
        // If f2 sees q first, at 10, it lands at 10 + √(39² + 14²) + 1 + 50.
        var scenario = ByHand(200, Site("p", 8, 0, 3), Site("q", -9, 0, 3), Site("s", -20, 0), Site("far", -48, 14));
        var plan = PlanChecker.Check(scenario.WithDrones(3), PlanOf("A p s A", "A far A", "A q A"));
        var result = Replanner.Replan(plan, 0, [new DroneLost("f3")], Quick);
        Assert.Equal((10, 102.436699), Figures(result.Plan));
        Assert.Equal(["A p s A", "A q far A"], result.Plan.Stops());
    }

    [Fact]
    public void An_urgent_site_waits_where_hurrying_would_cost_more_than_the_allowance()
    {
        // Now q lies 8 km off the way to "far": 8 + 1 + 50.64 + 1 + 50 is over 101 + 3%. So is 9 + 1 + 50.80 + 1 + 50.
        var scenario = OnALine(p: 9, q: -8, far: 0);
        var aside = scenario with { Sites = [.. scenario.Sites.SkipLast(1), Site("far", 0, 50)] };
        Assert.Equal((27, 101), Figures(ReplanWithoutThirdDrone(aside)));
    }

    [Fact]
    public void With_no_news_pilots_fly_on_although_an_urgent_site_could_be_seen_sooner()
    {
        var plan = PlanChecker.Check(OnALine(p: 9, q: -8, far: -50).WithDrones(2), PlanOf("A q p A", "A far A"));
        var result = Replanner.Replan(plan, 0, [], Quick);
        Assert.Equal(["A q p A", "A far A"], result.Plan.Stops());
    }

    [Fact]
    public void Pilots_keep_their_sites_where_urgent_sites_would_gain_only_a_minute()
    {
        // f1 sees p at 10 and q at 11.5. f2 could see q at 10.5 on its way to "far".
        var plan = PlanChecker.Check(OnALine(p: 9, q: 9.5, far: 50).WithDrones(2), PlanOf("A p q A", "A far A"));
        var kept = RouteKeeper.Keep(plan, PlanOf("p q", "far"), seed: 1, hasNews: true);
        Assert.Equal(["A p q A", "A far A"], kept.Stops());
    }

    [Fact]
    public void After_news_an_urgent_site_is_hurried_although_the_routes_could_stand()
    {
        var plan = PlanChecker.Check(OnALine(p: 9, q: -8, far: -50).WithDrones(2), PlanOf("A q p A", "A far A"));
        Assert.Equal((10, 102), Figures(RouteKeeper.Keep(plan, PlanOf("q p", "far"), seed: 1, hasNews: true)));
    }

    [Fact]
    public void An_urgent_site_is_hurried_in_a_plan_with_shares()
    {
        // f3 and f4 each fly 10 out, do half of 120 minutes, and are back at 80.
        var line = OnALine(p: 9, q: -8, far: -50).WithDrones(4);
        var slow = Site("slow", 0, 10) with { BaseMinutes = 120 };
        var scenario = line with { Sites = [.. line.Sites, slow], SplitInspections = true };
        var whole = PlanOf("A q p A", "A far A", "A slow A", "A slow A").Routes;
        var halves = whole.Skip(2).Select(route => route with { Shares = [0, 0.5, 0] });
        var shared = new Plan([.. whole.Take(2), .. halves]);

        var kept = RouteKeeper.Keep(PlanChecker.Check(scenario, shared), shared, seed: 1, hasNews: true);

        Assert.Equal(10, Figures(kept).UrgentSeen);
        Assert.InRange(kept.MakespanMinutes, 101, 1.03 * 101);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Urgent_sites_and_pilots_share_one_allowance(int seed)
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, 40, seed);
        var earlier = Planner.Solve(scenario, Quick);
        var fastest = Planner.Solve(scenario, Quick with { Seed = 2, Iterations = 20_000, SelfCheck = false });

        var kept = RouteKeeper.Keep(fastest, earlier.ToPlan(), seed, hasNews: true);

        Assert.Empty(kept.Violations);
        Assert.InRange(kept.MakespanMinutes, 0, (1.03 * fastest.MakespanMinutes) + 1e-6);
    }

    [Fact]
    public void A_cancel_throws()
    {
        var plan = PlanChecker.Check(OnALine(p: 9, q: -8, far: -50), PlanOf("A p q far A"));
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() =>
            RouteKeeper.Keep(plan, plan.ToPlan(), 1, hasNews: false, cancelled)
        );
    }

    /// <summary>Two urgent sites and a lesser one, so many km east of the center.</summary>
    private static Scenario OnALine(double p, double q, double far) =>
        ByHand(200, Site("p", p, 0, 3), Site("q", q, 0, 3), Site("far", far, 0));

    private static CheckedPlan ReplanWithoutThirdDrone(Scenario scenario)
    {
        var plan = PlanChecker.Check(scenario.WithDrones(3), PlanOf("A p A", "A far A", "A q A"));
        return Replanner.Replan(plan, 0, [new DroneLost("f3")], Quick).Plan;
    }

    private static (double UrgentSeen, double LastLanding) Figures(CheckedPlan plan)
    {
        Assert.Empty(plan.Violations);
        Assert.Empty(plan.Unserved);
        return (Math.Round(plan.UrgentSeenMinutes, 6), Math.Round(plan.MakespanMinutes, 6));
    }
}
