using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class SearchTests
{
    public static TheoryData<int> Seeds => Cases.Seeds(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_tiny_scenarios_the_search_equals_brute_force_and_the_bound_holds(int seed)
    {
        var scenario = seed % 3 == 0 ? RandomScenarios.Plain(seed, 6) : RandomScenarios.Field(seed, 6);
        var (served, makespan) = BruteForce.Solve(scenario);
        var plan = Planner.Solve(scenario, Quick with { Iterations = 12_000 });
        Assert.Empty(plan.Violations);
        Assert.Equal(served, plan.Inspections.Count);
        Assert.Equal(makespan, plan.MakespanMinutes, 1e-6);
        Assert.InRange(Planner.Assess(scenario, plan.ToPlan()).LowerBoundMinutes, 0, makespan + 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_reported_plan_passes_the_checker_and_beats_the_one_before(int seed)
    {
        var scenario = RandomScenarios.Field(seed, 10 + seed) with { Objective = (Objective)(seed % 2) };
        var reports = new List<SolveProgress>();
        var final = Planner.Solve(scenario, Quick with { Iterations = 2_000 }, new Listener(reports.Add));

        var plans = reports.DistinctBy(report => report.Improvements).Select(report => report.Best).ToList();
        Assert.All(plans, plan => Assert.Empty(plan.Violations));
        Assert.All(reports, report => Assert.Equal(report.Best.MakespanMinutes, report.MakespanMinutes, 1e-6));
        var measures = plans
            .Select(plan =>
                Math.Round(scenario.Objective == Objective.Makespan ? plan.MakespanMinutes : plan.UrgentSeenMinutes, 5)
            )
            .ToList();
        Assert.Equal(measures.OrderDescending(), measures);
        Assert.Equal(final.Stops(), plans[^1].Stops());
    }

    [Fact]
    public void Zhengzhou_reaches_its_optimum() =>
        Assert.Equal(
            32.4740,
            Planner.Solve(Samples.Zhengzhou, Quick with { Iterations = 300_000, Threads = 2 }).MakespanMinutes,
            4
        );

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
        var (atCancel, atEnd) = (0L, 0L);
        var plan = Planner.Solve(
            Samples.Zhengzhou,
            Quick with
            {
                Iterations = 1_000_000_000,
            },
            cancel: cancel.Token,
            progress: new Listener(progress =>
            {
                atEnd = progress.Iterations;
                atCancel = cancel.IsCancellationRequested ? atCancel : atEnd;
                if (atEnd > 1_000)
                {
                    cancel.Cancel();
                }
            })
        );
        Assert.InRange(atEnd - atCancel, 0, 128);
        Assert.Equal(25, plan.Inspections.Count);
    }

    [Fact]
    public void Without_a_limit_it_stops_once_it_has_settled()
    {
        // The clock stands still, so only settling can end this run.
        var plan = Planner.Solve(
            RandomScenarios.Plain(2, 9),
            new SolveOptions { Algorithm = Algorithm.Search, Threads = 1 },
            clock: new StoppedClock()
        );
        Assert.Empty(plan.Violations);
    }

    [Fact]
    public void The_inner_loop_allocates_nothing()
    {
        var problem = new Problem(ScenarioGenerator.Grow(Samples.Zhengzhou, 80, 1));
        var (first, annealer, heat) = (
            FirstPlan.Build(problem, null, new Rng(1), default),
            new Annealer(problem, new Tuning(problem), new Rng(1)),
            new AnnealingSettings(1, 2, 0.3, 3, 0.01)
        );
        annealer.Load(first.Sites(problem), [0, 1, 2, 3, 4], Stage.Makespan, first.Score);
        annealer.Run(5_000, heat);
        var before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Run(5_000, heat);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_kind_of_drone_that_lands_late_is_handicapped_until_the_stage_ends()
    {
        var problem = new Problem(Samples.Zhengzhou);
        var draft = new WorkingPlan(problem);
        draft.Load(
            [
                [0, 1],
                [],
                [],
                [],
                [],
            ],
            double.PositiveInfinity
        );
        var (handicaps, tours) = (new KindBalancer(problem, draft), draft.Tours.Items);

        // Two drones of different kinds, one of them idle: each is half the other's landing from their mean.
        handicaps.Adapt([0, 4], new AnnealingSettings(1, Softness: 50, 0, 0, BiasRate: 0.1));
        Assert.Equal(0.05 * tours[0].Landing, tours[0].LandingBias, 9);
        Assert.Equal(-tours[0].LandingBias, tours[4].LandingBias, 9);

        handicaps.Adapt([0, 4], new AnnealingSettings(1, 50, 0, 0));
        Assert.Equal(tours[0].Landing, tours[0].BiasedLanding);
    }

    [Fact]
    public void The_self_check_catches_a_planted_error_in_a_routes_price()
    {
        var problem = new Problem(ByHand(99, Site("p", 3, 0), Site("q", 0, 4)));
        var (draft, goal) = (
            new WorkingPlan(problem),
            new CostFunction(Stage.Makespan, default, new AnnealingSettings(1, 1, 1, 1), 0)
        );
        draft.Load(
            [
                [0, 1],
            ],
            double.PositiveInfinity
        );
        draft.Remove(1);
        new MoveAudit(problem).Check(draft, goal);
        draft.Tours.Edit(0).Landing += 0.01;
        Assert.Contains(
            "7.01",
            Assert.Throws<InvalidOperationException>(() => new MoveAudit(problem).Check(draft, goal)).Message
        );
    }

    [Fact]
    public void A_site_out_of_range_is_listed_with_the_minutes_lacking_and_the_rest_is_planned()
    {
        var plan = Planner.Solve(ByHand(10, Site("near", 2, 0), Site("far", 6, 0)), Quick);

        // 6 out, 1 there and 6 back is 13 minutes, on a battery of 10.
        var unserved = Assert.Single(plan.Unserved);
        Assert.Equal(("far", UnservedCause.OutOfRange), (unserved.Site.Id, unserved.Cause));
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
            Assert.Equal(("s", UnservedCause.FleetElsewhere), (left.Site.Id, left.Cause));
        });
    }

    [Fact]
    public void Among_equal_makespans_urgent_sites_are_seen_sooner()
    {
        // "far" takes one drone 41 minutes. One drone for both urgent sites would fly less, but one each sees them by minute 6.
        var plan = Planner.Solve(
            ByHand(100, Site("far", 20, 0), Site("u", -5, 0, 2), Site("v", -4, 3, 2)).WithDrones(3),
            Quick
        );
        Assert.Equal((41, 6), (plan.MakespanMinutes, plan.UrgentSeenMinutes));
    }

    [Fact]
    public void Among_equals_in_both_there_is_less_flying()
    {
        // "far" fixes both figures. One drone for p and q flies 5 + 1 + 6, where two would fly 22.
        var plan = Planner.Solve(
            ByHand(100, Site("far", 20, 0, 2), Site("p", -5, 0), Site("q", -6, 0)).WithDrones(3),
            Quick
        );
        Assert.Equal(40 + 12, plan.Km, 6);
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
