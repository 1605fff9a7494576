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

    public static TheoryData<int> Seeds => Cases.Seeds(60);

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

    [Fact]
    public void Pilots_keep_their_sites_where_that_costs_little()
    {
        var scenario = Samples.Zhengzhou with { Models = [new DroneModel("m", 60, 200, 2, 1)] };
        var plan = Planner.Solve(
            ScenarioGenerator.Grow(scenario, 90, 1).WithDrones(6),
            Quick with
            {
                Iterations = 60_000,
            }
        );
        var result = Replanner.Replan(plan, 10, [new SiteAdded(Site("new", 7, 3))], Quick with { Iterations = 20_000 });
        Assert.InRange(result.Changes.Sum(change => change.Gained.Count), 1, 12);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Replanning_twice_neither_changes_the_past_nor_loses_or_repeats_a_site(int seed)
    {
        var (rng, scenario) = (
            new Rng(seed, 5),
            RandomScenarios.Field(seed, 14) with
            {
                Objective = (Objective)(seed % 2),
            }
        );
        var (plan, minute, expected, flown) = (
            Planner.Solve(scenario, Quick with { Iterations = 500 }),
            0.0,
            scenario.Sites.Select(site => site.Id).ToList(),
            new List<Flown>()
        );
        for (
            var round = 0;
            round < 2 && plan.Scenario is { Drones.Count: > 0, Sites.Count: > 0, CommandCenters.Count: > 0 } now;
            round++
        )
        {
            minute += rng.Between(0, 0.6 * Math.Max(0, plan.MakespanMinutes - minute));
            MissionEvent[] possible =
            [
                new SiteSeen(rng.Pick(now.Sites).Id, "two on a roof"),
                new DroneLost(rng.Pick(now.Drones).Id),
                new DroneLate(rng.Pick(now.Drones).Id, rng.Between(0, 4)),
                new DroneAdded(new Drone($"extra{round}", "m0")),
                new SiteAdded(new Site($"new{round}", rng.Pick(scenario.Sites).Position, 1, 4, 2)),
                new PriorityChanged(rng.Pick(now.Sites).Id, 3),
                new CenterClosed(rng.Pick(now.CommandCenters).Id),
                new WindChanged(new Wind(rng.Between(0, 25), 90)),
            ];
            var events = possible
                .Where(_ => rng.Chance(0.3))
                .Select(happened =>
                    ReplanFile.Parse(ReplanFile.Write(happened, now.Coordinates), now.Coordinates).Events.Single()
                )
                .ToList();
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

            var delayed = events.OfType<DroneLate>().Select(late => late.Drone).ToList();
            Assert.Equal(
                plan.Inspections.Where(past => past.DoneMinute <= minute && !delayed.Contains(past.Drone.Id))
                    .Select(past => new Flown(past.Site.Id, past.Drone.Id, past.DoneMinute)),
                result.Flown.Where(past => past.Drone is not null && !delayed.Contains(past.Drone))
            );
            Assert.True(events.Count > 0 || result.Stranded.Count == 0);
            expected.AddRange(events.OfType<SiteAdded>().Select(added => added.Site.Id));
            flown.AddRange(result.Flown);

            plan = PlanChecker.Check(
                ScenarioFile.Parse(ScenarioFile.Write(result.Plan.Scenario)),
                PlanFile.Parse(ReplanFile.Write(result))
            );
            Assert.Empty(plan.Violations);
            Assert.All(plan.Sorties, sortie => Assert.True(sortie.TakeOffMinute >= minute));
            Assert.InRange(result.Plan.LowerBoundMinutes, 0, plan.MakespanMinutes + 1e-6);
            Assert.Equal(
                expected.Order(),
                flown
                    .Select(past => past.Site)
                    .Concat(plan.Inspections.Select(next => next.Site.Id))
                    .Concat(plan.Unserved.Select(left => left.Site.Id))
                    .Order()
            );
        }

        Assert.NotEmpty(expected);
    }

    [Fact]
    public async Task The_command_and_the_API_replan_and_name_an_event_that_does_not_fit()
    {
        using var scratch = new Scratch();
        string[] files = [scratch.Write(Samples.Zhengzhou), scratch.Write(Samples.Zhengzhou, Table4)];
        var done = await Scratch.RunAsync([
            "replan",
            .. files,
            "--minute",
            "10",
            "--events",
            scratch.Write("e.json", """[{"type": "lost", "drone": "f3"}]"""),
            "--scenario-out",
            scratch.PathOf("rest.json"),
            "--out",
            scratch.PathOf("next.json"),
        ]);
        var refused = await Scratch.RunAsync([
            "replan",
            .. files,
            "--minute",
            "10",
            "--events",
            scratch.Write("e.json", """[{"type": "lost", "drone": "f9"}]"""),
        ]);
        Assert.Equal(
            (0, 2, 0),
            (
                done.Status,
                refused.Status,
                (await Scratch.RunAsync("check", scratch.PathOf("rest.json"), scratch.PathOf("next.json"))).Status
            )
        );
        Assert.Contains("events[0].drone", refused.Error);

        await using var server = await Server.StartAsync();
        var client = server.Client(Role.Planner);
        var answer = await client.PostAsJsonAsync(
            $"/api/plans/{server.StorePlan(server.SampleId, Table4)}/replan",
            new { minute = 10, events = new[] { new { type = "lost", drone = "f3" } } }
        );
        Assert.Equal(4, (await answer.Content.ReadFromJsonAsync<JsonNode>())!["routes"]!.AsArray().Count);
        (await client.PostAsync($"{answer.Headers.Location}/publish", null)).EnsureSuccessStatusCode();
        Assert.Contains(
            answer.Headers.Location!.OriginalString.Split('/')[^1],
            await client.GetStringAsync("/api/scenarios")
        );
    }
}
