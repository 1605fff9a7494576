namespace UavRecon.Web.Tests.Engine.Solving;

public class OneCenterSplitTests
{
    [Theory]
    [MemberData(nameof(RealismDraws.Seeds), 8, 8, 0, MemberType = typeof(RealismDraws))]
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
