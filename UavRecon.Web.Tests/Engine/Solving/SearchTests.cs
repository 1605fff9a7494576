using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

public class SearchTests
{
    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 60, flight: 20, terrain: 6);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_tiny_scenarios_the_search_equals_brute_force_and_the_bound_holds(int seed, Realism realism)
    {
        var drawn = seed % 3 == 0 ? RandomScenarios.Plain(seed, 6) : RandomScenarios.Field(seed, 6);
        var scenario = drawn.With(realism, seed);
        var (served, makespan) = BruteForce.Solve(scenario);
        var plan = Planner.Solve(scenario, Quick with { Iterations = 12_000 });
        Assert.Empty(plan.Violations);
        Assert.Equal(served, plan.Inspections.Count);
        Assert.Equal(makespan, plan.MakespanMinutes, 1e-6);
        Assert.InRange(Planner.Assess(scenario, plan.ToPlan()).LowerBoundMinutes, 0, makespan + 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_reported_plan_passes_the_checker_and_beats_the_one_before(int seed, Realism realism)
    {
        var scenario = RandomScenarios.Field(seed, 10 + seed).With(realism, seed) with
        {
            Objective = (Objective)(seed % 2),
        };
        var reports = new List<SolveProgress>();
        var final = Planner.Solve(scenario, Quick with { Iterations = 2_000 }, new Listener(reports.Add));

        var plans = reports.DistinctBy(report => report.Improvements).Select(report => report.Best).ToList();
        Assert.All(plans, plan => Assert.Empty(plan.Violations));
        Assert.All(reports, report => Assert.Equal(report.Best.MakespanMinutes, report.MakespanMinutes, 1e-6));
        var measures = plans.Select(plan => Math.Round(MeasureOf(plan, scenario.Objective), 5)).ToList();
        Assert.Equal(measures.OrderDescending(), measures);
        Assert.Equal(final.Stops(), plans[^1].Stops());
    }

    [Fact]
    public void Zhengzhou_reaches_its_optimum()
    {
        var options = Quick with { Iterations = 300_000, Threads = 2 };
        Assert.Equal(32.4740, Planner.Solve(Samples.Zhengzhou, options).MakespanMinutes, 4);
    }

    [Theory]
    [InlineData(40, 5, 1)]
    [InlineData(40, 5, 3)]
    [InlineData(400, 10, 2)]
    public void The_same_seed_iterations_and_threads_give_the_same_plan(int sites, int drones, int threads)
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, sites, 1).WithDrones(drones);
        string[] Solve(int seed) => Planner.Solve(scenario, Quick with { Threads = threads, Seed = seed }).Stops();
        Assert.Equal(Solve(7), Solve(7));
        Assert.NotEqual(Solve(7), Solve(8));
    }

    [Fact]
    public void A_cancel_ends_the_search_within_one_slice_and_keeps_the_best_plan()
    {
        using var cancel = new CancellationTokenSource();
        var atCancel = 0L;
        var atEnd = 0L;
        var listener = new Listener(progress =>
        {
            atEnd = progress.Iterations;
            if (!cancel.IsCancellationRequested)
            {
                atCancel = atEnd;
            }

            if (atEnd > 1_000)
            {
                cancel.Cancel();
            }
        });
        var endless = Quick with { Iterations = 1_000_000_000 };
        var plan = Planner.Solve(Samples.Zhengzhou, endless, listener, cancel: cancel.Token);

        Assert.InRange(atEnd - atCancel, 0, 128);
        Assert.Equal(25, plan.Inspections.Count);
    }

    [Fact]
    public void Without_a_limit_it_stops_once_it_has_settled()
    {
        // The clock stands still, so only settling can end this run.
        var options = new SolveOptions { Algorithm = Algorithm.Search, Threads = 1 };
        var plan = Planner.Solve(RandomScenarios.Plain(2, 9), options, clock: new StoppedClock());
        Assert.Empty(plan.Violations);
    }

    [Fact]
    public void The_inner_loop_allocates_nothing()
    {
        var problem = new Problem(ScenarioGenerator.Grow(Samples.Zhengzhou, 80, 1));
        var first = FirstPlan.Build(problem, null, new Rng(1), default);
        var annealer = new Annealer(problem, new Tuning(problem), new Rng(1));
        var settings = new AnnealingSettings(
            Temperature: 1,
            Softness: 2,
            TargetDepth: 0.3,
            Penalty: 3,
            HandicapRate: 0.01
        );
        annealer.Load(first.Sites(problem), [0, 1, 2, 3, 4], Stage.Makespan, first.Score);
        annealer.Run(5_000, settings);

        var before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Run(5_000, settings);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void The_self_check_catches_a_planted_error_in_a_routes_price()
    {
        var hand = new HandPlan(ByHand(99, Site("p", 3, 0), Site("q", 0, 4)), "p q");
        var audit = new MoveAudit(hand.Problem);
        var costs = new CostFunction(Stage.Makespan, best: default, new AnnealingSettings(1, 1, 1, 1), level: 0);
        hand.Plan.Remove(hand.Place("q"));
        audit.Check(hand.Plan, costs);

        // p alone takes 3 + 1 + 3.
        hand.Plan.Tours.Edit(0).Landing += 0.01;
        var error = Assert.Throws<InvalidOperationException>(() => audit.Check(hand.Plan, costs));
        Assert.Contains("7.01", error.Message);
    }

    [Fact]
    public void A_site_out_of_range_is_listed_with_the_minutes_lacking_and_the_rest_is_planned()
    {
        var plan = Planner.Solve(ByHand(10, Site("near", 2, 0), Site("far", 6, 0)), Quick);

        // 6 out, 1 there and 6 back is 13 minutes, on a battery of 10.
        var unserved = Assert.Single(plan.Unserved);
        Assert.Equal("far", unserved.Site.Id);
        Assert.Equal(UnservedCause.OutOfRange, unserved.Cause);
        Assert.Equal(3, unserved.MinutesLacking!.Value, 6);
        Assert.Contains("lacks 3.0 min", unserved.Reason);
        Assert.Equal(["A near A"], plan.Stops());
        Assert.True(plan.IsValid);
    }

    [Fact]
    public void Areas_too_far_apart_to_ferry_between_each_get_a_drone()
    {
        var scenario = ByHand(10, Site("p", 1, 0), Site("q", 0, 1), Site("r", -1, 0), Site("s", 101, 0)) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 100, 0)],
        };
        Assert.All(Enumerable.Range(1, 10), seed =>
        {
            Assert.Empty(Planner.Solve(scenario.WithDrones(2), Quick with { Seed = seed }).Unserved);
            var left = Assert.Single(Planner.Solve(scenario, Quick with { Seed = seed }).Unserved);
            Assert.Equal("s", left.Site.Id);
            Assert.Equal(UnservedCause.FleetElsewhere, left.Cause);
        });
    }

    [Fact]
    public void Among_equal_makespans_urgent_sites_are_seen_sooner()
    {
        // "far" takes one drone 41 minutes. One drone for both urgent sites would fly less,
        // but one each sees them by minute 6.
        var scenario = ByHand(100, Site("far", 20, 0), Site("u", -5, 0, priority: 2), Site("v", -4, 3, priority: 2));
        var plan = Planner.Solve(scenario.WithDrones(3), Quick);
        Assert.Equal(41, plan.MakespanMinutes);
        Assert.Equal(6, plan.UrgentSeenMinutes);
    }

    [Fact]
    public void Among_equals_in_both_there_is_less_flying()
    {
        // "far" fixes both figures. One drone for p and q flies 5 + 1 + 6, where two would fly 22.
        var scenario = ByHand(100, Site("far", 20, 0, priority: 2), Site("p", -5, 0), Site("q", -6, 0));
        var plan = Planner.Solve(scenario.WithDrones(3), Quick);
        Assert.Equal(40 + 12, plan.Km, 6);
    }

    private static double MeasureOf(CheckedPlan plan, Objective objective) =>
        objective == Objective.Makespan ? plan.MakespanMinutes : plan.UrgentSeenMinutes;

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
