using UavRecon.Engine.Solving;
using UavRecon.Web.Maps;
using UavRecon.Web.Scenarios;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

public class MapTests
{
    [Fact]
    public void An_edit_sends_the_map_only_what_it_has_changed()
    {
        var before = ScenarioGenerator.Grow(Samples.Zhengzhou, sites: 2_000, seed: 1) with
        {
            NoFlyZones = [Box("z", 30, 30, 31, 31)],
        };
        var drawn = new DrawnScenario();
        ScenarioChanges? Send(Scenario scenario) => drawn.ChangesTo(ShapesOf(scenario), tiles: null, proposal: null);
        Assert.Equal(2_005, Send(before)!.Places.Changed.Count);

        var after = before.Replace(before.Sites[7] with { TrappedPeople = 99 }).Remove(before.Sites[9]);
        var changes = Send(after)!;
        Assert.Equal(before.Sites[7].Id, Assert.Single(changes.Places.Changed).Id);
        Assert.Equal([before.Sites[9].Id], changes.Places.Removed);
        Assert.Null(changes.Zones);
        Assert.Null(changes.Ground);
        Assert.True(ShapesOf(after).DrawsRoutesLike(ShapesOf(before)));
        Assert.False(ShapesOf(after.Remove(after.Drones[0])).DrawsRoutesLike(ShapesOf(before)));

        Assert.Null(Send(after with { ReservePercent = 30 }));
        Assert.Single(Send(after.MoveCorner("z", 0, new Position(29, 29)))!.Zones!);
    }

    [Fact]
    public void A_lasso_takes_what_is_inside_it_and_not_what_is_in_its_bend()
    {
        var shapes = ShapesOf(ByHand(60, Site("arm", 1, 3), Site("bend", 3, 3), Site("foot", 3, 1), Site("far", 9, 1)));
        Position[] outline = [new(-1, -1), new(4, -1), new(4, 2), new(2, 2), new(2, 4), new(-1, 4)];
        Assert.Equal(["A", "arm", "foot"], shapes.PlacesInside([.. outline.Select(shapes.LatLon)]));
        Assert.Empty(shapes.PlacesInside([]));
    }

    [Theory]
    [InlineData("5", null, "H5", "H5")]
    [InlineData("2401", null, "H2401", "H2401")]
    [InlineData("base", null, "base", "base")]
    [InlineData("5", "North stadium", "North stadium", null)]
    [InlineData("L3", "L3 (School)", "L3 (School)", "L3")]
    public void A_center_has_one_name(string id, string? name, string called, string? badge)
    {
        var center = Center(id, 0, 0) with { Name = name };
        var scenario = ByHand(endurance: 5, Site("p", 9, 0)) with { CommandCenters = [center] };
        var pin = ShapesOf(scenario).Places(proposal: null).First();
        Assert.Equal((id, called, badge), (pin.Id, pin.Label, pin.Badge));

        var overdraft = Assert.Single(PlanChecker.Check(scenario, PlanOf($"{id} p {id}")).Violations);
        Assert.Equal(id, overdraft.Stop);
        Assert.Contains(called, overdraft.Message);
    }

    [Fact]
    public void Every_site_of_the_flood_sample_gets_a_plan_that_keeps_its_reserve()
    {
        var sample = FloodSample.Create();
        Assert.Empty(ScenarioValidator.Validate(sample));

        var plan = Planner.Solve(sample, Quick with { Iterations = 200, SelfCheck = false });
        Assert.Equal(300, plan.Scenario.Sites.Count);
        Assert.Empty(plan.Unserved);
        Assert.Empty(plan.Violations);
        Assert.InRange(plan.LowestBatteryPercent, 20 - 1e-6, 100);
    }

    private static MapShapes ShapesOf(Scenario scenario) => new(scenario, tileDatum: default);
}
