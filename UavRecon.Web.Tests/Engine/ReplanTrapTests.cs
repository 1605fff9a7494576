using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Cases in which a plausible re-plan is an unsafe one. Batteries last 30 minutes.</summary>
public class ReplanTrapTests
{
    [Fact]
    public void A_battery_reading_ages()
    {
        var scenario = ByHand(
            30,
            Site("s1", 8, 0) with
            {
                BaseMinutes = 2,
            },
            Site("s2", 10, 0) with
            {
                BaseMinutes = 4,
            }
        );
        var result = Replan(scenario, PlanOf("A s1 s2 A"), 6, new DroneLate("f1", 0, 75) { Minute = 2 });

        Assert.Equal(11.5, result.Plan.Scenario.Drones[0].Airborne!.BatteryUsedMinutes, 1e-9);
        Assert.Equal(1, result.Plan.Swaps);
        Assert.True(result.Changes[0].IsChanged);
    }

    [Fact]
    public void The_latest_report_stands_wherever_it_is_in_the_list()
    {
        var scenario = ByHand(30, Site("s1", 0, 3, 2) with { BaseMinutes = 2 }, Site("s2", 13, 0));
        var gale = new WindChanged(new Wind(40, 90)) { Minute = 9 };
        var calm = new WindChanged(new Wind(0, 90)) { Minute = 2 };
        var result = Replan(scenario, PlanOf("A s1 A s2 A"), 9.5, gale, calm);

        Assert.Equal("s2", Assert.Single(result.Plan.Unserved).Site.Id);
        Assert.Empty(result.Plan.Sorties);
    }

    [Fact]
    public void A_drone_under_way_still_flies_to_its_end_center()
    {
        var scenario = ByHand(30, Site("s1", 9, 0) with { BaseMinutes = 2 }) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 0, 25)],
            Drones = [new Drone("f1", "m") { StartCenter = "A", EndCenter = "B" }],
        };
        var first = Replan(scenario, PlanOf("A s1 A B"), 21);
        var again = Replanner.Replan(first.Plan, 21.5, [], Quick);

        Assert.All([first, again], result =>
        {
            Assert.Equal(["A B"], result.Plan.Stops());
            Assert.Equal(47, result.Plan.MakespanMinutes, 1e-9);
            Assert.Empty(result.Plan.Violations);
        });
    }

    [Theory]
    [InlineData(40)]
    [InlineData(10)]
    public void A_drone_parked_at_a_closed_center_stays_there_unless_it_has_work(double kmToOpenCenter)
    {
        var scenario = ByHand(30, Site("s1", 3, 0) with { BaseMinutes = 2 }) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", kmToOpenCenter, 0)],
        };
        var result = Replan(scenario, PlanOf("A s1 A"), 9, new CenterClosed("A") { Minute = 9 });

        Assert.Empty(result.Alerts);
        Assert.Empty(result.Plan.Sorties);
        Assert.False(result.Changes[0].IsChanged);
    }

    [Fact]
    public void It_leaves_a_center_that_closed_during_its_swap_on_the_battery_that_it_landed_with()
    {
        var scenario = ByHand(30, Site("s1", 3, 0) with { BaseMinutes = 2 }, Site("s2", 9, 0)) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 10, 0)],
        };
        var result = Replan(scenario, PlanOf("A s1 A s2 B"), 9, new CenterClosed("A"));

        Assert.Equal(["s2 B"], result.Plan.Stops());
        Assert.Equal(8, result.Plan.Scenario.Drones[0].Airborne!.BatteryUsedMinutes, 1e-9);
    }

    [Fact]
    public void A_site_that_was_not_seen_is_planned_again()
    {
        var scenario = ByHand(30, Site("s1", 2, 0), Site("s2", 6, 0));
        var result = Replan(scenario, PlanOf("A s1 s2 A"), 5, new SiteNotSeen("s1"));

        Assert.Empty(result.Flown);
        Assert.Equal(["s1"], result.Changes[0].Gained.Select(site => site.Id));
    }

    [Fact]
    public async Task The_command_reopens_a_site_that_an_earlier_replan_took_as_flown()
    {
        using var scratch = new Scratch();
        var scenario = ByHand(30, Site("s1", 2, 0), Site("s2", 6, 0));
        var rest = scratch.PathOf("rest.json");
        var next = scratch.PathOf("next.json");
        var news = scratch.Write("news.json", """[{"type": "notSeen", "site": "s1", "minute": 3}]""");
        string[] files = [scratch.Write(scenario), scratch.Write(scenario, PlanOf("A s1 s2 A"))];

        var first = await Scratch.RunAsync([
            "replan",
            .. files,
            "--minute",
            "4",
            "--scenario-out",
            rest,
            "--out",
            next,
        ]);
        var second = await Scratch.RunAsync("replan", rest, next, "--minute", "5", "--events", news);

        Assert.Contains("by the clock alone: 1", first.Error);
        Assert.Equal(0, second.Status);
        var stops = JsonNode.Parse(second.Output)!["routes"]![0]!["stops"]!.AsArray().Select(stop => (string)stop!);
        Assert.Equal(["A", "s1", "s2"], stops.Order(StringComparer.Ordinal));
    }

    private static Replanned Replan(Scenario scenario, Plan plan, double minute, params MissionEvent[] events) =>
        Replanner.Replan(PlanChecker.Check(scenario, plan), minute, events, Quick);
}
