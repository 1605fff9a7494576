using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Web.Tests.Engine.Solving;

public class ProofTests
{
    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 120, flight: 60, terrain: 6);

    /// <summary>The proof starts from the first plan alone, so it must find the optimum itself.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_proof_equals_brute_force_with_swaps_ferries_wind_and_bases(int seed, Realism realism)
    {
        var scenario = RandomScenarios.Field(seed, 7, zones: seed % 4 == 0).With(realism, seed);
        var problem = new Problem(scenario);
        var budget = new Budget(seconds: null, long.MaxValue, TimeProvider.System, default);
        var first = FirstPlan.Build(problem, null, new Rng(seed), default);
        var incumbent = new Incumbent(scenario, problem, budget, null);
        var applies = Proof.Applies(problem, first);
        var proofBudget = new ProofBudget(budget, until: 1, incumbent);
        var best = applies ? Proof.Run(problem, first, incumbent, proofBudget) : first;
        var plan = incumbent.Finish(best);

        var (served, makespan) = BruteForce.Solve(scenario);
        Assert.Equal(served, plan.Inspections.Count);
        Assert.Equal(applies || served == 0, plan.ProvedOptimal);
        Assert.InRange(makespan, plan.LowerBoundMinutes - 1e-6, plan.MakespanMinutes + 1e-6);
    }

    [Fact]
    public void Auto_proves_Zhengzhou()
    {
        var plan = Planner.Solve(Samples.Zhengzhou, new SolveOptions { Iterations = 1_000_000_000 });
        Assert.Equal(32.4740, Math.Round(plan.MakespanMinutes, 4));
        Assert.True(plan.ProvedOptimal);
    }

    /// <summary>Listing all the sets of either drone would take ten times these iterations.</summary>
    [Theory]
    [InlineData("air-3", "air-3", 74.7807)]
    [InlineData("phantom-4-rtk", "air-3", 78.8573)]
    public void Auto_proves_Zhengzhou_with_two_drones(string oneModel, string otherModel, double optimum)
    {
        var scenario = Samples.Zhengzhou with { Drones = [new Drone("f1", oneModel), new Drone("f2", otherModel)] };
        var plan = Planner.Solve(scenario, new SolveOptions { Iterations = 100_000, Threads = 1 });
        Assert.Equal(optimum, Math.Round(plan.MakespanMinutes, 4));
        Assert.True(plan.ProvedOptimal);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(90)]
    public void A_case_too_large_gets_its_best_plan_and_bound_unproved(int sites)
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, sites, 1);
        var plan = Planner.Solve(scenario, Cases.Quick with { Algorithm = Algorithm.Exact });
        Assert.Equal(sites, plan.Inspections.Count);
        Assert.False(plan.ProvedOptimal);
        Assert.InRange(plan.LowerBoundMinutes, 0.6 * plan.MakespanMinutes, plan.MakespanMinutes);
    }
}
