using System.Diagnostics;
using UavRecon.Engine.Solving.Search;
using UavRecon.Web.Hosting;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>The search on sites that lie in clusters, which it lays out on coarser problems first.</summary>
public class LayoutTests
{
    private const int SitesOfAVillage = 12;

    [Fact]
    public void Villages_count_as_clusters_and_evenly_drawn_sites_do_not()
    {
        Assert.True(Clustering.IsMarked(new Problem(Villages(RandomScenarios.Plain(seed: 1, sites: 12)))));
        Assert.False(Clustering.IsMarked(new Problem(ScenarioGenerator.Grow(Samples.Zhengzhou, 400, 1))));
    }

    [Fact]
    public void A_coarser_problem_keeps_priorities_apart_and_gives_back_every_site_once()
    {
        var problem = new Problem(Villages(RandomScenarios.Plain(seed: 1, sites: 12)));
        var level = new Coarsening(problem, makespan: 1_000, shrinking: 3, CancellationToken.None);

        var groups = level.Expand([.. level.Coarse.Servable.Select(standIn => new[] { standIn })]);
        Assert.InRange(groups.Length, problem.Servable.Length / 3, problem.Servable.Length / 2);
        Assert.Equal(problem.Servable, groups.SelectMany(group => group).Order());
        Assert.All(groups, group => Assert.Single(group.Select(site => problem.Priority[site]).Distinct()));
    }

    [Theory]
    [InlineData(900, 2_000_000, 1)]
    [InlineData(130, 100_000, 1)]
    [InlineData(130, 1_000_000, 8)]
    [InlineData(130, double.MaxValue, 16)]
    public void Passes_follow_each_other_and_each_groups_the_sites_differently(int sites, double iterations, int count)
    {
        var passes = LayoutPass.For(sites, spent: 0.03, iterations);

        Assert.Equal(count, passes.Length);
        Assert.Equal(count, passes.DistinctBy(pass => pass.Shrinking).Count());
        Assert.Equal([0.03, .. passes[..^1].Select(pass => pass.Share.Until)], passes.Select(pass => pass.Share.From));
        Assert.InRange(passes[^1].Share.Until, 0.5, 0.9);
    }

    [Fact]
    public void Several_passes_give_a_valid_plan_and_the_same_one_again()
    {
        Site[] seven = [.. Enumerable.Range(1, 7).Select(i => Site($"v{i}", i, i % 3))];
        var scenario = Villages(ByHand(endurance: 20, seven).WithDrones(3));
        var options = Quick with { Iterations = 105_000, SelfCheck = false };
        Assert.Equal(2, LayoutPass.For(scenario.Sites.Count, spent: 0, iterations: 105_000).Length);
        Assert.True(Clustering.IsMarked(new Problem(scenario)));

        var plans = Enumerable.Range(0, 2).AsParallel().Select(_ => Planner.Solve(scenario, options)).ToArray();
        Assert.Empty(plans[0].Violations);
        Assert.Equal(scenario.Sites.Count, plans[0].Inspections.Count);
        Assert.Equal(plans[0].Stops(), plans[1].Stops());
    }

    [Theory]
    [MemberData(nameof(RealismDraws.Seeds), 2, 2, 1, MemberType = typeof(RealismDraws))]
    public void Villages_get_a_valid_plan_under_every_rule_and_the_same_one_again(int seed, Realism realism)
    {
        var scenario = Villages(RandomScenarios.Field(seed, sites: 12).With(realism, seed));
        var options = Quick with { Iterations = 2_000, Threads = 2 };
        var first = WholeVisitPlanner.FirstPlanOf(scenario, new Plan([]), options.Seed, CancellationToken.None);

        var plan = Planner.Solve(scenario, options);
        Assert.Equal(PlanChecker.Check(scenario, first).Unserved.Count, plan.Unserved.Count);
        Assert.True(plan.MakespanMinutes < PlanChecker.Check(scenario, first).MakespanMinutes);
        Assert.Equal(plan.Stops(), Planner.Solve(scenario, options).Stops());
    }

    [Theory]
    [MemberData(nameof(Seeds), 3, MemberType = typeof(Cases))]
    public void Each_far_corner_gets_a_drone_of_its_own(int seed)
    {
        // Two corners on one route take over 72 minutes; one takes 43.4, and the town fits in beside them.
        Site[] corners = [Site("ne", 15, 15), Site("nw", -15, 15), Site("se", 15, -15), Site("sw", -15, -15)];
        var town = Enumerable.Range(0, 144).Select(i => Site($"s{i}", 0.1 * (i % 12), 1 + (0.1 * (i / 12))));
        var scenario = ByHand(endurance: 1_000, [.. corners, .. town.Select(site => site with { BaseMinutes = 0.1 })]);

        var plan = Planner.Solve(scenario.WithDrones(5), Quick with { Seed = seed });
        Assert.Equal(1 + (2 * Math.Sqrt(450)), plan.MakespanMinutes, tolerance: 1e-6);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(70)]
    [InlineData(200)]
    public void Every_drone_goes_to_a_far_village_that_two_could_inspect_on_one_battery(int sites)
    {
        // The way there and back takes 20 minutes, and all the inspecting 40.
        var village = Enumerable.Range(0, sites).Select(i => Site($"s{i}", 10, 0) with { BaseMinutes = 40.0 / sites });

        var plan = Planner.Solve(ByHand(endurance: 45, [.. village]).WithDrones(10), Quick);
        Assert.Equal(24, plan.MakespanMinutes, tolerance: 1e-6);
    }

    [Fact]
    public void A_stop_while_layouts_are_tried_returns_the_best_plan_shown()
    {
        var scenario = Villages(RandomScenarios.Plain(seed: 1, sites: 12));
        using var stop = new CancellationTokenSource();
        var clock = new StoppingClock(stop, stopAtReading: 60);

        var plan = Planner.Solve(scenario, Quick with { Iterations = null, Seconds = 1 }, null, clock, stop.Token);
        Assert.True(stop.IsCancellationRequested);
        Assert.Equal(new Problem(scenario).Servable.Length, scenario.Sites.Count - plan.Unserved.Count);
    }

    [Fact]
    public async Task A_processor_without_vectors_finds_the_same_plan()
    {
        var scenario = Villages(RandomScenarios.Plain(seed: 2, sites: 12));
        using var scratch = new Scratch();
        var file = scratch.Write(scenario);
        string[] flags = ["--algorithm", "search", "--iterations", "2000", "--threads", "1"];
        var start = new ProcessStartInfo("dotnet", [typeof(Dashboard).Assembly.Location, "solve", file, .. flags])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableAVX"] = "0", ["DOTNET_EnableHWIntrinsic"] = "0" },
        };

        using var program = Process.Start(start)!;
        var scalar = PlanFile.Parse(await program.StandardOutput.ReadToEndAsync());
        var withVectors = Planner.Solve(scenario, Quick with { Iterations = 2_000 });
        Assert.Equal(withVectors.Stops(), PlanChecker.Check(scenario, scalar).Stops());
    }

    /// <summary>Each site becomes a village: a dozen quick ones of its priority, within 30 m of it.</summary>
    private static Scenario Villages(Scenario scenario)
    {
        var rng = new Rng(1);
        var width = scenario.Coordinates == Coordinates.Wgs84 ? 0.0002 : 0.02;
        var houses = scenario.Sites.SelectMany(site => Enumerable.Range(0, SitesOfAVillage).Select(i => At(site, i)));
        return scenario with { Sites = [.. houses] };

        Site At(Site site, int number) =>
            site with
            {
                Id = $"{site.Id}-{number}",
                Position = new(site.Position.X + rng.Between(0, width), site.Position.Y + rng.Between(0, width)),
                BaseMinutes = 0.1,
                TrappedPeople = 0,
            };
    }

    /// <summary>Moves on by a 200th of a second at each reading.</summary>
    private sealed class StoppingClock(CancellationTokenSource stop, int stopAtReading) : TimeProvider
    {
        private long readings;

        public override long TimestampFrequency => 200;

        public override long GetTimestamp()
        {
            readings++;
            if (readings == stopAtReading)
            {
                stop.Cancel();
            }

            return readings;
        }
    }
}
