using System.Net.Http.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class ReplanTests
{
    // At p from minute 4 to 5, at q from 9 to 10, and home at 18.
    private static readonly CheckedPlan Line = PlanChecker.Check(
        ByHand(22, Site("p", 4, 0, 2), Site("q", 8, 0)),
        PlanOf("A p q A")
    );

    public static TheoryData<int, Realism> Seeds => RealismDraws.Seeds(paper: 60, flight: 20, terrain: 4);

    [Theory]
    [InlineData(0, "A p q A")]
    [InlineData(2, "p q A")]
    [InlineData(4.5, "p q A")]
    [InlineData(7, "q A")]
    [InlineData(12, "A")]
    public void With_nothing_new_the_pilot_flies_on_as_planned(double minute, string stops)
    {
        var result = Replanner.Replan(Line, minute, [], Quick);
        Assert.Equal(
            (stops, 18, false),
            (result.Plan.Stops()[0], Math.Round(result.Plan.MakespanMinutes, 6), result.Changes[0].IsChanged)
        );
    }

    [Fact]
    public void A_new_urgent_site_is_taken_next_by_a_drone_that_had_moved_on()
    {
        // From (6, 0) at minute 7: 1 to u, 1 there, 1 to q, 1 there, 8 home.
        var result = Replanner.Replan(Line, 7, [new SiteAdded(Site("u", 7, 0, 3))], Quick);
        Assert.Equal(("u q A", 19), (result.Plan.Stops()[0], Math.Round(result.Plan.MakespanMinutes, 6)));
        Assert.Equal([new Flown("p", "f1", 5)], result.Flown);
        Assert.Equal("Takes on u. Flies u → q → [A].", result.Changes[0].Message);
    }

    [Fact]
    public void A_late_drone_swaps_where_its_battery_no_longer_lasts()
    {
        // Five behind at minute 12, it is at (6, 0) with 10 minutes left, and q would need 11. Home 6, swap 2, then 17.
        var result = Replanner.Replan(Line, 12, [new DroneLate("f1", 5)], Quick);
        Assert.Equal(("A q A", 37), (result.Plan.Stops()[0], Math.Round(result.Plan.MakespanMinutes, 6)));
    }

    [Fact]
    public void A_drone_that_cannot_land_is_raised_and_its_sites_go_to_another()
    {
        // Against 40 km/h the 6 km home take 18 minutes, and it has 15.
        var fleet = Line.Scenario with { Models = [.. Line.Scenario.Models, new DroneModel("big", 120, 60, 2, 1)] };
        var result = Replanner.Replan(
            PlanChecker.Check(fleet, Line.ToPlan()),
            7,
            [new WindChanged(new Wind(40, 270)), new DroneAdded(new Drone("f2", "big"))],
            Quick
        );
        var stranded = Assert.Single(result.Stranded);
        Assert.Equal(
            ("f1", 18, 15),
            (stranded.Drone, Math.Round(stranded.MinutesAway, 6), Math.Round(stranded.BatteryMinutes, 6))
        );
        Assert.Equal(["A q A"], result.Plan.Stops());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Pilots_keep_their_sites_where_that_costs_little(int seed)
    {
        // One priority, since seeing urgent sites much sooner is worth changing routes.
        var grown = ScenarioGenerator.Grow(
            Samples.Zhengzhou with
            {
                Models = [new DroneModel("m", 60, 200, 2, 1)],
            },
            90,
            1
        );
        var scenario = grown with { Sites = [.. grown.Sites.Select(site => site with { Priority = 1 })] };
        var plan = Planner.Solve(scenario.WithDrones(6), Quick with { Iterations = 30_000, Seed = seed });
        var result = Replanner.Replan(plan, 10, [new SiteAdded(Site("new", 7, 3))], Quick with { Iterations = 20_000 });
        Assert.InRange(result.Changes.Sum(change => change.Gained.Count), 1, 12);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Replanning_twice_neither_changes_the_past_nor_loses_or_repeats_a_site(int seed, Realism realism)
    {
        var rng = new Rng(seed, 5);
        var scenario = RandomScenarios.Field(seed, 14).With(realism, seed) with { Objective = (Objective)(seed % 2) };
        var plan = Planner.Solve(scenario, Quick with { Iterations = 500 });
        var allSites = scenario.Sites.Select(site => site.Id).ToList();
        var flownSites = new List<string>();
        var minute = 0.0;
        var rounds = 0;
        while (rounds < 2 && plan.Scenario is { Drones.Count: > 0, Sites.Count: > 0, CommandCenters.Count: > 0 })
        {
            minute += rng.Between(0, 0.6 * Math.Max(0, plan.MakespanMinutes - minute));
            var events = RandomEvents(plan.Scenario, scenario, rounds, rng);
            var result = Replanner.Replan(
                plan,
                minute,
                events,
                Quick with
                {
                    Iterations = 500,
                    Algorithm = Algorithm.Auto,
                }
            );
            AssertPastIsKept(plan, minute, events, result);
            allSites.AddRange(events.OfType<SiteAdded>().Select(added => added.Site.Id));
            flownSites.AddRange(result.Flown.Select(flown => flown.Site));

            var rest = ScenarioFile.Parse(ScenarioFile.Write(result.Plan.Scenario)) with { Terrain = scenario.Terrain };
            var routes = PlanFile.Parse(ReplanFile.Write(result));
            var canFly = rest is { Drones.Count: > 0, CommandCenters.Count: > 0 };
            plan = canFly ? Planner.Assess(rest, routes) : PlanChecker.Check(rest, routes);
            Assert.Empty(plan.Violations);
            Assert.All(plan.Sorties, sortie => Assert.True(sortie.TakeOffMinute >= minute));

            // A solver clamps the bound that it reports; this one is as worked out.
            Assert.InRange(plan.LowerBoundMinutes, 0, plan.MakespanMinutes + 1e-6);

            var planned = plan.Inspections.Select(inspection => inspection.Site.Id);
            var unserved = plan.Unserved.Select(left => left.Site.Id);
            Assert.Equal(allSites.Order(), flownSites.Concat(planned).Concat(unserved).Order());
            rounds++;
        }

        Assert.True(rounds > 0, "The drawn scenario gave nothing to re-plan.");
    }

    [Fact]
    public async Task The_command_replans_and_names_an_event_that_does_not_fit()
    {
        using var scratch = new Scratch();
        string[] replan =
        [
            "replan",
            scratch.Write(Samples.Zhengzhou),
            scratch.Write(Samples.Zhengzhou, Table4),
            "--minute",
            "10",
        ];
        var fits = scratch.Write("fits.json", """[{"type": "lost", "drone": "f3"}]""");
        var unknown = scratch.Write("unknown.json", """[{"type": "lost", "drone": "f9"}]""");
        var rest = scratch.PathOf("rest.json");
        var next = scratch.PathOf("next.json");

        var done = await Scratch.RunAsync([.. replan, "--events", fits, "--scenario-out", rest, "--out", next]);
        Assert.Equal(0, done.Status);
        Assert.Equal(0, (await Scratch.RunAsync("check", rest, next)).Status);

        var refused = await Scratch.RunAsync([.. replan, "--events", unknown]);
        Assert.Equal(2, refused.Status);
        Assert.Contains("events[0].drone", refused.Error);
    }

    [Fact]
    public async Task The_API_replans_and_the_result_can_be_published()
    {
        await using var server = await Server.StartAsync();
        var client = server.Client(Role.Planner);
        var request = new { minute = 10, events = new[] { new { type = "lost", drone = "f3" } } };
        var answer = await client.PostAsJsonAsync(
            $"/api/plans/{server.StorePlan(server.SampleId, Table4)}/replan",
            request
        );
        var replanned = await answer.Content.ReadFromJsonAsync<JsonNode>();
        Assert.Equal(4, replanned!["routes"]!.AsArray().Count);

        var address = answer.Headers.Location!.OriginalString;
        (await client.PostAsync($"{address}/publish", null)).EnsureSuccessStatusCode();
        Assert.Contains(address.Split('/')[^1], await client.GetStringAsync("/api/scenarios"));
    }

    /// <summary>Each has been through the events file.</summary>
    private static List<MissionEvent> RandomEvents(Scenario now, Scenario first, int round, Rng rng)
    {
        MissionEvent[] possible =
        [
            new SiteSeen(rng.Pick(now.Sites).Id, "two on a roof"),
            new DroneLost(rng.Pick(now.Drones).Id),
            new DroneLate(rng.Pick(now.Drones).Id, rng.Between(0, 4)),
            new DroneAdded(new Drone($"extra{round}", "m0")),
            new SiteAdded(new Site($"new{round}", rng.Pick(first.Sites).Position, 1, 4, 2)),
            new PriorityChanged(rng.Pick(now.Sites).Id, 3),
            new CenterClosed(rng.Pick(now.CommandCenters).Id),
            new WindChanged(new Wind(rng.Between(0, 25), 90)),
        ];
        var files = possible
            .Where(_ => rng.Chance(0.3))
            .Select(happened => EventsFile.Write([happened], now.Coordinates));
        return [.. files.Select(file => EventsFile.Parse(file, now.Coordinates).Events.Single())];
    }

    private static void AssertPastIsKept(CheckedPlan plan, double minute, List<MissionEvent> events, Replanned result)
    {
        var delayed = events.OfType<DroneLate>().Select(late => late.Drone).ToList();
        var due = plan.Inspections.Where(past => past.DoneMinute <= minute && !delayed.Contains(past.Drone.Id));
        Assert.Equal(
            due.Select(past => new Flown(past.Site.Id, past.Drone.Id, past.DoneMinute)),
            result.Flown.Where(past => past.Drone is not null && !delayed.Contains(past.Drone))
        );
        Assert.True(events.Count > 0 || result.Stranded.Count == 0);
    }
}
