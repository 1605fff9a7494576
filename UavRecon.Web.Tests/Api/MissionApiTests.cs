using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Api;

/// <summary>
/// A mission that began 30 minutes ago. By its plan p was done at 11, q at 62, and r is out of range.
/// </summary>
public sealed class MissionApiTests : IAsyncLifetime
{
    private static readonly Scenario Long = ByHand(200, Site("p", 10, 0, 2), Site("q", 60, 0), Site("r", 500, 0))
        .WithDrones(2);

    private Server server = default!;
    private HttpClient client = default!;
    private string id = "";
    private string firstPlan = "";

    private string Mission => $"/api/scenarios/{id}/mission";

    public async ValueTask InitializeAsync()
    {
        server = await Server.StartAsync();
        client = server.Client(Role.Planner);
        id = server.Add(Long);
        firstPlan = server.StorePlan(id, PlanOf("A p q A"));
        await PublishAsync(firstPlan);
        var started = await client.PostAsJsonAsync(Mission, new { startedAt = DateTimeOffset.Now.AddMinutes(-30) });
        Assert.Equal(HttpStatusCode.Created, started.StatusCode);
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Fact]
    public async Task Only_a_report_confirms_and_a_withdrawn_one_stays_in_the_log()
    {
        Assert.Equal("due planned open", await StatesAsync());

        var state = await ReportAsync("""[{"type": "seen", "site": "p", "peopleFound": 4, "found": "=roof"}]""");
        Assert.Equal("confirmed planned open", await StatesAsync());
        Assert.InRange((double)state["events"]![0]!["minute"]!, 30, 40);
        Assert.Matches(
            "p,,10,0,2,0,confirmed,[0-9.]+,4,'=roof,f1,11",
            await client.GetStringAsync($"{Mission}/sites.csv")
        );

        (await client.DeleteAsync($"{Mission}/events/{state["events"]![0]!["id"]}")).EnsureSuccessStatusCode();
        Assert.Equal("due planned open", await StatesAsync());
        Assert.NotNull((await client.GetFromJsonAsync<JsonNode>(Mission))!["events"]![0]!["withdrawnBy"]);
    }

    [Theory]
    [InlineData("""{"type": "lost", "drone": "f9"}""", "events[1].drone")]
    [InlineData("""{"type": "lost", "drone": "f1", "minute": 500}""", "events[1].minute")]
    [InlineData("""{"type": "landed", "drone": "f1", "center": "Z"}""", "events[1].center")]
    [InlineData("""{"type": "position", "drone": "f1", "x": 1}""", "events[1].y")]
    [InlineData("""{"type": "centerAdded", "center": {"id": "A", "x": 1, "y": 1}}""", "events[1].id")]
    public async Task One_bad_event_is_named_and_none_of_its_list_is_taken(string bad, string named)
    {
        var answer = await client.PostAsync(
            $"{Mission}/events",
            Body($$"""[{"type": "seen", "site": "p"}, {{bad}}]""")
        );

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains(named, await answer.Content.ReadAsStringAsync());
        Assert.Equal("due planned open", await StatesAsync());
    }

    [Fact]
    public async Task A_loss_that_is_learnt_after_a_replan_reopens_its_sites()
    {
        var replan = await ReplanAsync();
        Assert.Equal("""["p"]""", replan["assumed"]!.ToJsonString());
        Assert.Null(await PublishAsync((string)replan["id"]!));

        await ReportAsync("""[{"type": "lost", "drone": "f1", "minute": 4}]""");
        Assert.Equal("open open open", await StatesAsync());

        await PublishAsync((string)(await ReplanAsync())["id"]!);
        Assert.Equal("planned planned open", await StatesAsync());
    }

    [Fact]
    public async Task A_stored_replan_is_the_one_that_was_answered()
    {
        await ReportAsync("""[{"type": "late", "drone": "f1", "minutes": 0, "batteryPercent": 1}]""");
        var answered = (await ReplanAsync()).AsObject();
        var stored = await client.GetFromJsonAsync<JsonNode>($"/api/plans/{answered["id"]}");

        answered.Remove("id");
        Assert.Single(answered["alerts"]!.AsArray());
        Assert.True(JsonNode.DeepEquals(answered, stored));
    }

    [Fact]
    public async Task A_plan_for_the_past_is_taken_with_a_warning_and_history_stays()
    {
        var early = await client.PostAsync(
            $"/api/plans/{firstPlan}/replan",
            Body("""{"minute": 5, "events": [{"type": "priority", "site": "q", "priority": 2}]}""")
        );
        var earlyId = (string)(await early.Content.ReadFromJsonAsync<JsonNode>())!["id"]!;

        Assert.Equal("made-for-the-past", await PublishAsync(earlyId));
        Assert.Equal("not-a-replan", await PublishAsync(firstPlan));

        var state = (await client.GetFromJsonAsync<JsonNode>(Mission))!;
        Assert.Equal(
            (11, "due"),
            ((double)state["sites"]![0]!["expectedMinute"]!, (string)state["sites"]![0]!["state"]!)
        );
        Assert.All(state["plans"]!.AsArray().Skip(1), entry => Assert.True((double)entry!["minute"]! >= 30));
        Assert.Equal("priority", (string)state["events"]!.AsArray().Single()!["type"]!);
    }

    [Fact]
    public async Task A_reported_zone_is_an_alert_until_a_plan_in_force_goes_round_it()
    {
        server.Get<ReportService>().Report(server.Admin, id, new ZoneAdded(Box("heli", 45, -1, 46, 1)));
        Assert.Contains("does not know the no-fly zone heli", await client.GetStringAsync(Mission));

        var replan = await ReplanAsync();
        await PublishAsync((string)replan["id"]!);

        Assert.Contains(replan["routes"]![0]!["path"]!.AsArray(), point => Math.Abs((double)point!["y"]!) > 1);
        Assert.Empty((await client.GetFromJsonAsync<JsonNode>(Mission))!["alerts"]!.AsArray());
    }

    [Fact]
    public async Task A_cancelled_replan_stores_nothing()
    {
        using var cancel = new CancellationTokenSource();
        var replanning = server.Get<ReplanService>().ReplanNowAsync(server.Admin, id, cancel.Token);
        await cancel.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => replanning);
        Assert.Single(server.Get<PlanService>().List(server.Admin, id));
    }

    [Fact]
    public async Task A_report_that_another_rests_on_cannot_be_withdrawn()
    {
        var state = await ReportAsync(
            """[{"type": "droneAdded", "drone": {"id": "f3", "model": "m"}}, {"type": "lost", "drone": "f3"}]"""
        );

        var answer = await client.DeleteAsync($"{Mission}/events/{state["events"]![0]!["id"]}");
        Assert.Equal(HttpStatusCode.Conflict, answer.StatusCode);
    }

    [Fact]
    public async Task A_mission_that_starts_at_the_same_time_as_an_earlier_one_has_a_log_of_its_own()
    {
        var startedAt = (string)(await ReportAsync("""[{"type": "seen", "site": "p"}]"""))["startedAt"]!;
        (await client.DeleteAsync(Mission)).EnsureSuccessStatusCode();
        (await client.PostAsJsonAsync(Mission, new { startedAt })).EnsureSuccessStatusCode();

        Assert.Equal("due planned open", await StatesAsync());
    }

    [Fact]
    public void Edits_in_the_workspace_are_offered_until_they_are_reported()
    {
        var edited = Long with
        {
            Sites = [Long.Sites[0], Long.Sites[1] with { Priority = 5 }, Site("new", 3, 3)],
            NoFlyZones = [Box("heli", 20, 5, 22, 7)],
            Drones = [.. Long.Drones, new Drone("f3", "m")],
        };
        server.Get<ScenarioService>().Save(server.Admin, id, Long, edited);

        var offered = Offered();
        Type[] kinds =
        [
            typeof(SiteChanged),
            typeof(SiteAdded),
            typeof(SiteRemoved),
            typeof(ZoneAdded),
            typeof(DroneAdded),
        ];
        Assert.Equal(kinds, offered.Select(edit => edit.GetType()));

        server.Get<ReportService>().Report(server.Admin, id, offered);
        server.Get<ReportService>().Report(server.Admin, id, new PriorityChanged("q", 1));
        Assert.Empty(Offered());

        List<MissionEvent> Offered()
        {
            var mission = server.Get<MissionService>().Open(server.Admin, id);
            return WorkspaceEdits.Of(mission, mission.StateAt(TimeProvider.System)!);
        }
    }

    private static StringContent Body(string json) => new(json, System.Text.Encoding.UTF8, "application/json");

    private async Task<string> StatesAsync()
    {
        var state = await client.GetFromJsonAsync<JsonNode>(Mission);
        return string.Join(' ', state!["sites"]!.AsArray().Select(site => (string)site!["state"]!));
    }

    private async Task<JsonNode> ReportAsync(string events)
    {
        var answer = await client.PostAsync($"{Mission}/events", Body(events));
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
    }

    private async Task<JsonNode> ReplanAsync()
    {
        var answer = await client.PostAsync($"{Mission}/replan", null);
        Assert.Equal(HttpStatusCode.Created, answer.StatusCode);
        return (await answer.Content.ReadFromJsonAsync<JsonNode>())!;
    }

    /// <summary>Returns the warning, if there is one.</summary>
    private async Task<string?> PublishAsync(string planId)
    {
        var answer = await client.PostAsync($"/api/plans/{planId}/publish", null);
        Assert.Equal(HttpStatusCode.NoContent, answer.StatusCode);
        return answer.Headers.TryGetValues("UavRecon-Warning", out var values) ? values.Single() : null;
    }
}
