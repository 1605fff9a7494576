namespace UavRecon.Web.Tests.Engine.Solving;

public class OneCenterSplitTests
{
    [Theory]
    [MemberData(nameof(RealismDraws.Seeds), 8, 8, 0, MemberType = typeof(RealismDraws))]
    public void It_lands_when_the_walk_does_by_stops_that_take_that_long(int seed, Realism realism)
    {
        var drawn = RandomScenarios.Plain(seed, sites: 40).With(realism, seed);

        // A format that stops along its legs can make a way by a site the quicker one, which is left to the walk.
        DroneModel[] models = [.. drawn.Models.Select(model => model with { MissionFormat = null })];
        var scenario = drawn with { CommandCenters = [drawn.CommandCenters[0]], Models = models };
        var problem = new Problem(scenario);
        var labels = new SwapLabels(capacity: 16);
        var placer = new SwapPlacer(problem);
        foreach (var (drone, kind) in problem.Drones.Index())
        {
            var inReach = problem.Servable.Where(site => kind.CanServe[site]);
            int[] sites = [.. inReach.OrderByDescending(site => problem.Priority[site])];
            labels.Clear();
            var walked = new SwapWalk(problem, labels).Land(kind, sites, double.PositiveInfinity);
            Assert.True(new OneCenterSplit(problem, labels).Applies(kind));

            int[][] stops = [.. problem.Drones.Select(_ => Array.Empty<int>())];
            stops[drone] = placer.Stops(kind, sites)!;
            var flown = Solution.Of(problem, stops).Score;
            Assert.Equal(walked.Minute, flown.Makespan, tolerance: 1e-9);
            Assert.Equal(walked.Minute, placer.Place(kind, sites), tolerance: 1e-9);
            Assert.Equal(flown.Urgent, placer.UrgentMinute, tolerance: 1e-9);
            Incumbent.CheckOwn(scenario, problem.ToPlan(stops));
        }
    }
}
