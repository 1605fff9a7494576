using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>A bound that is wrong, or is for another problem, never makes a plan "proved best".</summary>
public class FalseBoundTests
{
    // Out for 3 minutes, one of inspecting, and back: 7.
    private static readonly Scenario OneSite = ByHand(30, Site("s", 3, 0));

    [Fact]
    public void In_tests_a_bound_above_the_plan_throws()
    {
        var (incumbent, first) = Run(new SolveOptions().IsStrictOnBounds);
        incumbent.Offer(first);
        Assert.Throws<InvalidOperationException>(() => incumbent.RaiseLowerBound(7.001));
    }

    [Fact]
    public void So_does_a_plan_that_comes_in_under_the_bound()
    {
        var (incumbent, first) = Run(isStrict: true);
        incumbent.RaiseLowerBound(7.001);
        Assert.Throws<InvalidOperationException>(() => incumbent.Offer(first));
    }

    [Fact]
    public void In_normal_use_the_plan_is_kept_and_no_later_bound_is_believed()
    {
        var (incumbent, first) = Run(isStrict: false);
        incumbent.Offer(first);
        incumbent.RaiseLowerBound(8);
        incumbent.RaiseLowerBound(7);
        var plan = incumbent.Finish(first);

        Assert.Equal(["A s A"], plan.Stops());
        Assert.Equal(0, plan.LowerBoundMinutes);
        Assert.False(plan.ProvedOptimal);
    }

    [Theory]
    [InlineData(7, true)]
    [InlineData(7.001, false)]
    public void A_stored_bound_proves_a_plan_only_by_meeting_it(double bound, bool isProved) =>
        Assert.Equal(isProved, PlanChecker.Check(OneSite, PlanOf("A s A")).WithLowerBound(bound).ProvedOptimal);

    [Fact]
    public void A_plan_for_other_sites_does_not_inherit_the_bound()
    {
        // No ferry flight links the two centers, so the drone serves one site or the other.
        var apart = ByHand(30, Site("s", 3, 0), Site("t", 103, 0)) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 100, 0)],
        };
        var west = PlanChecker.Check(apart, PlanOf("A s A")).WithLowerBound(7);

        Assert.Equal(7, PlanChecker.Check(apart, PlanOf("A s A")).WithLowerBoundOf(west).LowerBoundMinutes, 1e-9);
        Assert.Equal(0, PlanChecker.Check(apart, PlanOf("B t B")).WithLowerBoundOf(west).LowerBoundMinutes);
    }

    [Fact]
    public void A_plan_is_not_proved_where_shares_too_short_for_the_solver_beat_it()
    {
        var scenario = OneSite.WithDrones(2) with { SplitInspections = true };
        var halves = new Plan([
            .. PlanOf("A s A", "A s A").Routes.Select(route => route with { Shares = [0, 0.5, 0] }),
        ]);
        var shared = PlanChecker.Check(scenario, halves);
        Assert.True(shared.IsValid);
        Assert.Equal(6.5, shared.MakespanMinutes, 1e-9);

        Assert.InRange(Planner.Solve(scenario, Quick).LowerBoundMinutes, 6, 6.5);
        Assert.InRange(Planner.Assess(scenario, PlanOf("A s A")).LowerBoundMinutes, 6, 6.5);
    }

    private static (Incumbent Incumbent, Solution First) Run(bool isStrict)
    {
        var problem = new Problem(OneSite);
        var budget = new Budget(seconds: null, iterations: 1, TimeProvider.System, default);
        var incumbent = new Incumbent(OneSite, problem, budget, null) { IsStrict = isStrict };
        return (incumbent, FirstPlan.Build(problem, null, new Rng(1), default));
    }
}
