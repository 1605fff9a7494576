using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>One drone flies 1 km to p, 4 km to q and 5 km back, at a minute a km. The other is idle.</summary>
public class HandicapTests
{
    private const int P = 0;
    private const int Q = 1;
    private const double NoDeadline = double.PositiveInfinity;

    private static readonly int[] Both = [0, 1];
    private static readonly AnnealingSettings Settings = new(1, Softness: 50, 0, 0, HandicapRate: 0.1);

    private readonly Handicaps handicaps = new(siteCount: 2);
    private readonly WorkingPlan plan = new(new Problem(ByHand(99, Site("p", 1, 0), Site("q", 5, 0)).WithDrones(2)));

    public HandicapTests() =>
        plan.Load(
            [
                [P, Q],
                [],
            ],
            NoDeadline
        );

    [Fact]
    public void The_sites_of_a_late_route_share_its_handicap_by_their_legs_and_take_it_along()
    {
        // The route is as far past the mean as the mean is long, so a site gets the rate times half its two legs.
        handicaps.Adapt(plan, Both, Settings);
        AssertHandicaps(0.25 + 0.45, 0);

        plan.Remove(Q);
        plan.SetRoute(1, [Q], NoDeadline);
        AssertHandicaps(0.25, 0.45);

        plan.Remove(P);
        plan.Insert(P, beside: Q, after: false);
        AssertHandicaps(0, 0.25 + 0.45);

        plan.RollBack();
        AssertHandicaps(0.25 + 0.45, 0);
    }

    [Fact]
    public void The_handicap_of_a_route_that_stays_late_levels_off()
    {
        for (var step = 0; step < 20_000; step++)
        {
            handicaps.Adapt(plan, Both, Settings);
        }

        AssertHandicaps(7 / 0.02, 0);
    }

    [Fact]
    public void Routes_loaded_anew_have_none_until_the_gathered_ones_are_adapted_again()
    {
        handicaps.Adapt(plan, Both, Settings);
        plan.Load(
            [
                [],
                [P, Q],
            ],
            NoDeadline
        );
        handicaps.Adapt(plan, Both, Settings with { HandicapRate = 0 });
        AssertHandicaps(0, 0);

        handicaps.Adapt(plan, Both, Settings);
        AssertHandicaps(0, 0.7 + (0.7 * (1 - (0.1 * 0.02))));
    }

    [Fact]
    public void A_fleet_whose_sites_take_no_time_gathers_none()
    {
        var atTheCenter = Site("p", 0, 0) with { BaseMinutes = 0 };
        var idle = new WorkingPlan(new Problem(ByHand(99, atTheCenter).WithDrones(2)));
        idle.Load(
            [
                [P],
                [],
            ],
            NoDeadline
        );

        handicaps.Adapt(idle, Both, Settings);
        Assert.Equal(0, idle.Tours.Items[0].HandicappedLanding);
    }

    private void AssertHandicaps(double first, double second)
    {
        Assert.Equal(first, plan.Tours.Items[0].Handicap, 1e-6);
        Assert.Equal(second, plan.Tours.Items[1].Handicap, 1e-6);
    }
}
