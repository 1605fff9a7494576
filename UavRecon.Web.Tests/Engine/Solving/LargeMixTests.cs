using UavRecon.Engine.Flight;
using UavRecon.Engine.Solving.Bounds;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>Several limits at once. The <c>limits</c> benchmark has their times.</summary>
public class LargeMixTests
{
    [Fact]
    public void A_mix_that_outlasts_its_run_is_refused_with_what_to_reduce_and_let_through_with_more_time()
    {
        var scenario = Fleet(Limits.Sites, Limits.Centers, Limits.Drones, Limits.Models);
        var ownHeights = scenario with
        {
            Models = [.. scenario.Models.Select(model => model with { ClimbMps = 4 })],
            Drones = [.. scenario.Drones.Select((drone, i) => drone with { HeightMetres = 40 + (i / 10.0) })],
        };

        var refusal = Assert.Throws<BadInputException>(() => Planner.Solve(ownHeights, new() { Seconds = 1 }));

        Assert.Equal("seconds", Assert.Single(refusal.Faults).Field);
        Assert.Contains("share a flight height", refusal.Message);
        Assert.Empty(Planner.Validate(ownHeights, new SolveOptions { Seconds = 60 }));
        Assert.Empty(Planner.Validate(scenario, new SolveOptions { Seconds = 1 }));
    }

    [Fact]
    public void A_mix_that_cannot_be_held_is_refused_whatever_its_time()
    {
        var scenario = Fleet(Limits.Sites, centers: 20, drones: 60, Limits.Models).Over((_, _) => 100);

        var fault = Assert.Single(Planner.Validate(scenario, new SolveOptions { Seconds = Limits.RunSeconds }));

        Assert.Contains("Over terrain, use fewer", fault.Message);
    }

    [Fact]
    public void Ten_thousand_sites_in_wind_among_twenty_zones_are_let_through_and_get_no_table()
    {
        var rng = new Rng(1);
        var scenario = Fleet(Limits.Sites, centers: 49, drones: 100, models: 3) with
        {
            Wind = new Wind(15, 250),
            NoFlyZones = [.. Enumerable.Range(0, 20).Select(i => RandomScenarios.Star($"z{i}", rng, 50, 50))],
        };

        Assert.Empty(Planner.Validate(scenario, new SolveOptions { Seconds = 1 }));
        Assert.False(new LegLoad(Limits.Sites, 49, 3).IsWorthATable(SortieModel.Of(scenario, scenario.Drones[0])));
    }

    [Fact]
    public void With_few_hops_listed_the_bound_stays_below_a_plan_that_takes_another()
    {
        // The far site is 59 km from A. One swap at the center at 40 km serves it, but three nearer ones hide that hop.
        double[] kms = [0, 40, 61, 61.1, 61.2];
        var centers = kms.Select((km, i) => Center($"c{i}", km, 0)).ToList();
        centers.AddRange(Enumerable.Range(0, 195).Select(i => Center($"far{i}", 1_000 + (100 * i), 0)));
        var nearHome = Enumerable.Range(0, 600).Select(i => Site($"s{i}", 0, i / 600.0));
        var fleet = Fleet(sites: 0, centers: 1, Limits.Models, Limits.Models);
        var scenario = fleet with
        {
            CommandCenters = centers,
            Sites = [Site("far", 59, 0), .. nearHome],
            Drones = [.. fleet.Drones.Select(drone => drone with { StartCenter = "c0" })],
        };
        var problem = new Problem(scenario);

        var bound = WorkloadBound.Of(
            problem,
            [
                [0],
            ],
            default
        );

        // 40 km, a swap, 19 km, the inspection and 2 km.
        Assert.DoesNotContain(problem.Drones[0].Model.TakeOffs[0], hop => hop.Center == 1);
        Assert.Equal(64, PlanChecker.Check(scenario, PlanOf("c0 c1 far c2")).MakespanMinutes, 1e-9);
        Assert.InRange(bound, 62, 64);
    }

    /// <summary>Models with 45 minutes of battery, over 50 km each way.</summary>
    private static Scenario Fleet(int sites, int centers, int drones, int models)
    {
        var rng = new Rng(1);
        var one = ByHand(45);
        return one with
        {
            CommandCenters = Many(centers, i => Center($"c{i}", rng.Between(0, 50), rng.Between(0, 50))),
            Sites = Many(sites, i => Site($"s{i}", rng.Between(0, 50), rng.Between(0, 50))),
            Models = Many(models, i => one.Models[0] with { Id = $"m{i}" }),
            Drones = Many(drones, i => new Drone($"f{i + 1}", $"m{i % models}")),
        };
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}
