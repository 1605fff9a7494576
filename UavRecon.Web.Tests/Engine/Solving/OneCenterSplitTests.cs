using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine.Solving;

public class OneCenterSplitTests
{
    /// <summary>Over terrain a stop can save time, so the split is never used there.</summary>
    public static TheoryData<int, Realism> FlatDraws =>
        [
            .. Enumerable.Range(1, 30).Select(seed => (seed, Realism.Paper)),
            .. Enumerable.Range(1, 30).Select(seed => (seed, Realism.Flight)),
        ];

    [Theory]
    [MemberData(nameof(FlatDraws))]
    public void With_one_center_a_route_lands_when_the_best_of_all_splits_does(int seed, Realism realism)
    {
        var drawn = RandomScenarios.Plain(seed, sites: 40).With(realism, seed);

        // A format that stops along its legs can make a way by a site the quicker one, which is left to the walk.
        DroneModel[] models = [.. drawn.Models.Select(model => model with { MissionFormat = null })];
        var scenario = drawn with { CommandCenters = [drawn.CommandCenters[0]], Models = models };
        var problem = new Problem(scenario);
        var placer = new SwapPlacer(problem);
        foreach (var (drone, kind) in problem.Drones.Index())
        {
            var inReach = problem.Servable.Where(site => kind.CanServe[site]);
            int[] sites = [.. inReach.OrderByDescending(site => problem.Priority[site])];
            Assert.True(OneCenterSplit.Applies(kind.Model, sites[0], sites[1]));

            int[][] stops = [.. problem.Drones.Select(_ => Array.Empty<int>())];
            stops[drone] = placer.Stops(kind, sites)!;
            var flown = Solution.Of(problem, stops).Score;
            var soonest = SoonestLanding(kind, sites, center: problem.SiteCount);
            Assert.Equal(soonest, flown.Makespan, tolerance: 1e-9);
            Assert.Equal(soonest, placer.Place(kind, sites), tolerance: 1e-9);
            Assert.Equal(flown.Urgent, placer.UrgentMinute, tolerance: 1e-9);
            Incumbent.CheckOwn(scenario, problem.ToPlan(stops));
        }
    }

    [Theory]
    [InlineData(6, 4, 0, 40, 28)] // Three and three: 19 + 2 + 19.
    [InlineData(4, 2, double.PositiveInfinity, 30, 12)] // Both urgent sites come before the swap.
    public void Of_swaps_that_cost_the_same_the_latest_is_made(
        int count,
        int urgentCount,
        double deadline,
        double landing,
        double urgentMinute
    )
    {
        // All lie at one spot 2 minutes away, and take 5 each. A battery lasts for three.
        var sites = Enumerable.Range(0, count).Select(i => Site($"s{i}", 2, 0, priority: i < urgentCount ? 2 : 1));
        var problem = new Problem(ByHand(20, [.. sites.Select(site => site with { BaseMinutes = 5 })]));
        var placer = new SwapPlacer(problem);

        Assert.Equal(landing, placer.Place(problem.Drones[0], problem.Servable, deadline), tolerance: 1e-9);
        Assert.Equal(urgentMinute, placer.UrgentMinute, tolerance: 1e-9);
    }

    /// <summary>Tries every sortie from each site to each later one.</summary>
    private static double SoonestLanding(DroneKind kind, int[] sites, int center)
    {
        var model = kind.Model;
        var ready = Enumerable.Repeat(double.PositiveInfinity, sites.Length + 1).ToArray();
        ready[0] = kind.Start.Minute;
        for (var first = 0; first < sites.Length; first++)
        {
            var (flying, inspecting) = (0.0, 0.0);
            for (var last = first; last < sites.Length; last++)
            {
                flying += model.Travel.Minutes(last == first ? center : sites[last - 1], sites[last]);
                inspecting += model.Inspection[sites[last]];
                var roundTrip = flying + model.Travel.Minutes(sites[last], center);
                if (roundTrip + (inspecting * model.HoverDrain) <= model.Battery)
                {
                    ready[last + 1] = Math.Min(ready[last + 1], ready[first] + roundTrip + inspecting + model.Swap);
                }
            }
        }

        return ready[^1] - model.Swap;
    }
}
