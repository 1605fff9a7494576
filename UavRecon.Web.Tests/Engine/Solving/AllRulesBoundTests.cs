using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>
/// Every bound and the proof against brute force, with all rules at once: wind, zones, bases, late and airborne drones,
/// climbs, braking, hover drain, terrain, shares and both objectives.
/// </summary>
public class AllRulesBoundTests
{
    private const double Rounding = 1e-6;

    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 6, flight: 30, terrain: 3);

    [Theory]
    [MemberData(nameof(Seeds))]
    // Here the last to land is a drone in the air with no sites.
    [InlineData(175, Realism.Flight)]
    public void No_bound_or_proof_passes_the_optimum(int seed, Realism realism)
    {
        var scenario = Draw(seed, sites: 1 + (seed % 6), realism);
        var problem = new Problem(scenario);
        var relaxed = problem.Relaxed(default);
        var first = FirstPlan.Build(problem, null, new Rng(seed), default);
        var served = first.Sites(problem);
        Site[] sites = [.. served.SelectMany(route => route).Select(site => scenario.Sites[site])];
        var optimum = BruteForce.Solve(scenario with { Sites = sites }).Makespan;

        Assert.InRange(WorkloadBound.Of(relaxed, served, default), 0, optimum + Rounding);
        Assert.InRange(Highest(null, new SortieBound(relaxed, served), optimum), 0, optimum + Rounding);
        Assert.InRange(Highest(new TreeBound(scenario, sites, false), null, optimum), 0, optimum + Rounding);
        if (Proof.Applies(problem, first))
        {
            var budget = new Budget(seconds: null, long.MaxValue, TimeProvider.System, default);
            var incumbent = new Incumbent(scenario, problem, budget, null);
            Proof.Run(problem, first, incumbent, new ProofBudget(budget, until: 1, incumbent));
            Assert.Equal(optimum, incumbent.LowerBound, Rounding);
        }
    }

    /// <summary>Brute force takes each site as two, which share its inspection.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_bound_for_shares_passes_the_best_plan_of_two_shares_a_site(int seed, Realism realism)
    {
        var rng = new Rng(seed, 31);
        var drawn = Draw(seed, sites: 1 + (seed % 3), realism) with { SplitInspections = true };
        var longer = drawn.Sites.Select(site => site with { BaseMinutes = rng.Between(0.5, 12) });
        Site[] sites = [.. longer.Where(site => BruteForce.Solve(drawn with { Sites = Shares(site) }).Served == 2)];
        var scenario = drawn with { Sites = sites };
        var (served, makespan) = BruteForce.Solve(scenario with { Sites = [.. sites.SelectMany(Shares)] });
        Assert.SkipWhen(served < 2 * sites.Length, "The sites lie too far apart for the fleet to serve them all.");

        Assert.InRange(SharedWorkBound.Of(scenario, sites, default), 0, makespan + Rounding);
        Assert.InRange(Highest(new TreeBound(scenario, sites, true), null, makespan), 0, makespan + Rounding);

        Site[] Shares(Site site)
        {
            var percent = 10 + (seed % 5 * 10);
            return
            [
                site with
                {
                    InspectedPercent = percent,
                },
                site with
                {
                    Id = $"{site.Id}b",
                    InspectedPercent = 100 - percent,
                },
            ];
        }
    }

    private static double Highest(TreeBound? trees, SortieBound? sorties, double makespan)
    {
        var bound = new RisingBound(trees, sorties);
        var highest = 0.0;
        while (!bound.IsDone)
        {
            highest = Math.Max(highest, bound.Round(makespan, mustStop: () => false));
        }

        return highest;
    }

    private static Scenario Draw(int seed, int sites, Realism realism)
    {
        var rng = new Rng(seed, 30);
        var parked = RandomScenarios.Field(seed, sites).With(realism, seed) with
        {
            Objective = rng.Chance(0.2) ? Objective.UrgentFirst : Objective.Makespan,
        };
        var flying = parked with
        {
            Drones = [.. parked.Drones.Select(drone => rng.Chance(0.4) ? InTheAir(drone) : drone)],
        };
        var canAllLand = new Problem(flying).Kinds.All(kind => double.IsFinite(kind.IdleLanding));
        return canAllLand ? flying : parked;

        Drone InTheAir(Drone drone)
        {
            var above = rng.Pick<Place>([.. parked.Sites, .. parked.CommandCenters]);
            var height = rng.Chance(0.5) ? rng.Between(0, 120) : (double?)null;
            var airborne = new Airborne(above.Position, rng.Between(0, 8)) { HeightMetres = height };
            return drone with { StartCenter = null, Airborne = airborne };
        }
    }
}
