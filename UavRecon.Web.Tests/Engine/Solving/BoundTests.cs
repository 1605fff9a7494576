using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Search;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

public class BoundTests
{
    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 150, flight: 60, terrain: 12);

    public static TheoryData<int, Realism> FewSeeds => RealismDraws.Seeds(paper: 12, flight: 6, terrain: 0);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_sortie_bound_never_passes_brute_force_with_swaps_ferries_wind_and_bases(int seed, Realism realism)
    {
        var sites = 1 + (seed % 7);
        var drawn = seed % 3 == 0 ? RandomScenarios.Plain(seed, sites) : RandomScenarios.Field(seed, sites);
        var scenario = drawn.With(realism, seed);
        var makespan = BruteForce.Solve(scenario).Makespan;
        Assert.InRange(SortieBoundOf(scenario, makespan), 0, makespan + 1e-6);
    }

    /// <summary>With this many sites, most legs lie beyond the neighbour lists.</summary>
    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void It_never_passes_a_good_plan_before_or_in_mid_mission(int seed, Realism realism)
    {
        var options = Quick with { SelfCheck = false };
        var plan = Planner.Solve(
            RandomScenarios.Field(seed, 70).With(realism, seed),
            options with
            {
                Iterations = 20_000,
            }
        );
        var minute = plan.MakespanMinutes * seed / 25;
        var rest = Replanner.Replan(plan, minute, [], options).Plan;
        Assert.All([plan, rest], known =>
        {
            Assert.InRange(SortieBoundOf(known.Scenario, known.MakespanMinutes), 0, known.MakespanMinutes + 1e-6);
            Assert.InRange(TreeBoundOf(known), 0, known.MakespanMinutes + 1e-6);
        });
    }

    [Fact]
    public void On_Zhengzhou_it_lies_within_a_tenth_of_the_optimum() =>
        Assert.InRange(SortieBoundOf(Samples.Zhengzhou, 32.474), 0.9 * 32.474, 32.474);

    [Fact]
    public void A_walk_cut_short_by_the_memory_cap_gives_no_bound() =>
        Assert.Equal(0, SortieBoundOf(Samples.Zhengzhou, 32.474, mostLabels: 90));

    [Fact]
    public void A_search_reports_it()
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, 90, 1);
        var plan = Planner.Solve(scenario, Quick with { Iterations = 100_000, SelfCheck = false });
        var quickBound = Planner.Assess(scenario, plan.ToPlan()).LowerBoundMinutes;
        Assert.InRange(plan.LowerBoundMinutes, 1.05 * quickBound, 0.99 * plan.MakespanMinutes);
    }

    [Fact]
    public void With_no_battery_limit_the_trees_come_close_to_one_drones_tour()
    {
        var scenario = Clusters(endurance: 10_000, drones: 1);
        var plan = Planner.Solve(scenario, Quick with { Iterations = 5_000, SelfCheck = false });
        Assert.InRange(TreeBoundOf(plan), 0.95 * plan.MakespanMinutes, plan.MakespanMinutes + 1e-6);
    }

    /// <summary>
    /// A tree alone would fly out to each cluster once. But a sortie spends some 15 of its 30 minutes on the way, so 90
    /// minutes of inspecting take six: for each drone three, and two swaps, which is 94 minutes.
    /// </summary>
    [Fact]
    public void The_trees_count_the_flights_out_to_far_clusters()
    {
        var plan = Planner.Solve(Clusters(endurance: 30, drones: 2), Quick with { SelfCheck = false });
        Assert.InRange(TreeBoundOf(plan), 94, plan.MakespanMinutes);
    }

    [Fact]
    public void A_search_with_shares_reports_the_trees()
    {
        var scenario = Clusters(endurance: 10_000, drones: 1) with { SplitInspections = true };
        var plan = Planner.Solve(scenario, Quick with { Iterations = 20_000, SelfCheck = false });
        var quickBound = Planner.Assess(scenario, plan.ToPlan()).LowerBoundMinutes;
        Assert.InRange(plan.LowerBoundMinutes, 1.2 * quickBound, plan.MakespanMinutes);
    }

    /// <summary>Three squares of 1 km with 30 sites each, 8 km from the center.</summary>
    private static Scenario Clusters(double endurance, int drones)
    {
        var rng = new Rng(1);
        return ByHand(endurance, [.. Enumerable.Range(0, 90).Select(InCluster)]).WithDrones(drones);

        Site InCluster(int number)
        {
            var (north, east) = Math.SinCos(Math.Tau * (number % 3) / 3);
            return Site($"s{number}", (8 * east) + rng.Between(-0.5, 0.5), (8 * north) + rng.Between(-0.5, 0.5));
        }
    }

    private static double TreeBoundOf(CheckedPlan plan)
    {
        var bound = new TreeBound(plan.Scenario, [.. plan.Inspections.Select(seen => seen.Site)], allowsShares: false);
        while (!bound.IsDone)
        {
            bound.Round();
        }

        return bound.Highest;
    }

    private static double SortieBoundOf(Scenario scenario, double makespan, int mostLabels = 1_000_000)
    {
        var problem = new Problem(scenario);
        var served = FirstPlan.Build(problem, null, new Rng(1), default).Sites(problem);
        var bound = new SortieBound(problem.Relaxed(default), served) { MostLabels = mostLabels };
        var highest = 0.0;
        while (!bound.IsDone)
        {
            highest = Math.Max(highest, bound.Round(makespan, mustStop: () => false));
        }

        return highest;
    }
}
