using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.SignalR.Client;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Tests.Api;

public class RunTests
{
    private static readonly RunRequest Endless = new(Seconds: 3_000, Algorithm: "search");

    [Fact]
    public async Task A_page_skips_drawings_of_a_large_plan_but_never_its_figures_or_the_last()
    {
        await using var server = await Server.StartAsync();
        var large = ScenarioGenerator.Grow(Samples.Zhengzhou, 1_000, 1);

        // The followed run waits behind another, so the test alone feeds the follower.
        server.StartRun(server.SampleId, new RunRequest(Seconds: 600, Algorithm: "search"));
        var waitingId = server.StartRun(server.SampleId, new RunRequest());
        Action<RunState> draw = default!;
        var follower = new RunFollower((_, apply) => draw = apply);
        follower.Follow(server.Get<RunService>(), server.Admin, server.Run(waitingId));

        RunState At(double seconds, JobStatus status = JobStatus.Running) =>
            follower.Run! with
            {
                Status = status,
                Seconds = seconds,
                Plan = PlanChecker.Check(large, new Plan([])),
            };

        RunState[] states = [At(0.1), At(0.9), At(1.2), At(1.4), At(1.5, JobStatus.Finished)];
        var figuresShown = new List<double>();
        var plansDrawn = new List<double>();
        follower.Advanced += (_, _) => figuresShown.Add(follower.Run!.Seconds);
        await foreach (var state in follower.StatesToDraw(states.ToAsyncEnumerable()))
        {
            draw(state);
            plansDrawn.Add(state.Seconds);
        }

        // A thousand sites are drawn once a second.
        Assert.Equal([0.1, 1.2, 1.5], plansDrawn);
        Assert.Equal([0.1, 0.9, 1.2, 1.4], figuresShown);
        Assert.Same(states[^1], follower.Run);
        Assert.Same(states[^1].Plan, follower.PlanToDraw);
    }

    [Fact]
    public async Task A_scenario_goes_in_and_a_checked_plan_comes_out()
    {
        await using var server = await Server.StartAsync();
        using var client = server.Client(Role.Planner);
        var file = ScenarioFile.Write(Samples.Zhengzhou);

        var stored = await client.PostAsync("/api/scenarios", new StringContent(file));
        Assert.Equal(HttpStatusCode.Created, stored.StatusCode);
        var scenarioId = await FieldAsync(stored, "id");
        Assert.Equal(file, await client.GetStringAsync($"/api/scenarios/{scenarioId}"));

        var request = new
        {
            seconds = 0.2,
            seed = 3,
            algorithm = "search",
        };
        var started = await client.PostAsJsonAsync($"/api/scenarios/{scenarioId}/runs", request);
        Assert.Equal(HttpStatusCode.Accepted, started.StatusCode);
        var runId = await FieldAsync(started, "id");
        await server.FinishAsync(runId);

        var run = await client.GetFromJsonAsync<JsonNode>($"/api/runs/{runId}");
        Assert.Equal("finished", (string?)run!["status"]);
        var plan = PlanFile.Parse(await client.GetStringAsync($"/api/runs/{runId}/plan"));
        Assert.Empty(PlanChecker.Check(Samples.Zhengzhou, plan).Violations);
    }

    [Theory]
    [InlineData("/api/scenarios", "{\"sites\": 3}", 400, "sites: Must be a list")]
    [InlineData("/api/scenarios/SAMPLE/runs", "{\"second\": 3}", 400, "Did you mean \"seconds\"")]
    [InlineData("/api/scenarios/SAMPLE/runs", "{\"seconds\": -3}", 400, "seconds")]
    [InlineData("/api/scenarios/none/runs", "", 404, "does not exist")]
    [InlineData("/api/nothing", "", 404, "nothing at this address")]
    public async Task Errors_are_problem_details(string path, string body, int status, string cause)
    {
        await using var server = await Server.StartAsync();
        var client = server.Client(Role.Planner);

        var response = await client.PostAsync(path.Replace("SAMPLE", server.SampleId), new StringContent(body));

        Assert.Equal(status, (int)response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(cause, await FieldAsync(response, "detail"));
    }

    [Fact]
    public async Task A_client_that_joins_late_gets_the_present_state_and_after_a_stop_the_best_plan()
    {
        await using var server = await Server.StartAsync();
        var runId = server.StartRun(server.SampleId, Endless);
        await Server.UntilAsync(() => server.Run(runId).Iterations > 0);
        await using var hub = server.Hub(server.Token(Role.Viewer));
        await hub.StartAsync();

        var updates = new List<RunUpdate>();
        await foreach (var update in hub.StreamAsync<RunUpdate>("Watch", runId))
        {
            updates.Add(update);
            if (updates.Count == 2)
            {
                var stop = await server.Client(Role.Planner).PostAsync($"/api/runs/{runId}/stop", null);
                stop.EnsureSuccessStatusCode();
            }
        }

        var first = updates[0];
        var last = updates[^1];
        Assert.Equal("running", first.Status);
        Assert.NotNull(first.Plan);
        Assert.Equal("stopped", last.Status);
        Assert.True(last.Iterations > first.Iterations);

        var lastFileSent = updates.Last(update => update.Plan is not null).Plan.ToString()!;
        var lastPlanSent = PlanChecker.Check(Samples.Zhengzhou, PlanFile.Parse(lastFileSent));
        Assert.Equal(server.Run(runId).Plan!.Stops(), lastPlanSent.Stops());
    }

    [Fact]
    public async Task The_queue_is_bounded_and_a_waiting_run_can_be_stopped()
    {
        await using var server = await Server.StartAsync();
        string StartEndless() => server.StartRun(server.SampleId, Endless);
        var runIds = Enumerable.Range(0, RunWorker.MostWaiting + 1).Select(_ => StartEndless()).ToList();
        var refused = Assert.Throws<RefusedException>(StartEndless);
        Assert.Equal(Refusal.Busy, refused.Refusal);

        server.Get<RunService>().Stop(server.Admin, runIds[^1]);
        var stopped = server.Run(runIds[^1]);
        Assert.Equal(JobStatus.Stopped, stopped.Status);
        Assert.Null(stopped.Plan);

        var inItsPlace = server.Run(StartEndless());
        Assert.Equal(JobStatus.Queued, inItsPlace.Status);
    }

    [Fact]
    public async Task After_a_restart_a_run_is_interrupted_with_its_plan_and_a_queued_one_starts()
    {
        await using var server = await Server.StartAsync();
        var goingId = server.StartRun(server.SampleId, Endless);
        var waitingId = server.StartRun(server.SampleId, new RunRequest(Seconds: 0.1));
        await Server.UntilAsync(() => server.Run(goingId).Plan is not null);
        await server.StopAsync();
        await server.ResumeAsync();

        var interrupted = server.Run(goingId);
        var waited = await server.FinishAsync(waitingId);
        Assert.Equal(JobStatus.Interrupted, interrupted.Status);
        Assert.Equal(JobStatus.Finished, waited.Status);

        var goOn = new RunRequest(Algorithm: "search") { Iterations = 1, StartFrom = interrupted.PlanId };
        var continued = await server.FinishAsync(server.StartRun(server.SampleId, goOn));
        Assert.InRange(continued.Plan!.MakespanMinutes, 0, interrupted.Plan!.MakespanMinutes + 1e-6);
    }

    [Theory]
    [InlineData("/healthz", "ok")]
    [InlineData("/assets/app.js", "createMap")]
    [InlineData("/assets/styles.css", "leaflet")]
    [InlineData("/_framework/blazor.web.js", "Blazor")]
    [InlineData("/_content/MudBlazor/MudBlazor.min.css", "mud-button")]
    public async Task Health_and_assets_are_served_with_a_body(string path, string content)
    {
        await using var server = await Server.StartAsync();
        Assert.Contains(content, await server.Client(token: null).GetStringAsync(path));
    }

    private static async Task<string> FieldAsync(HttpResponseMessage response, string name)
    {
        var body = await response.Content.ReadFromJsonAsync<JsonNode>();
        return (string)body![name]!;
    }
}
