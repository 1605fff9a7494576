using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.SignalR.Client;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Tests.Api;

public class RunTests
{
    [Fact]
    public async Task A_page_skips_drawings_of_a_large_plan_but_never_its_figures_or_the_last()
    {
        await using var server = await Server.StartAsync();
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, 1_000, 1);
        Action<RunState> take = default!;
        var follower = new RunFollower((_, apply) => take = apply);
        server.StartRun(server.SampleId, new RunRequest(600, Algorithm: "search"));
        follower.Follow(server.Get<RunService>(), server.Admin, server.StartRun(server.SampleId, new RunRequest()));

        bool IsDrawn(double seconds, JobStatus status = JobStatus.Running)
        {
            var state = follower.Run! with
            {
                Status = status,
                Seconds = seconds,
                Plan = PlanChecker.Check(scenario, new Plan([])),
            };
            take(state);
            Assert.Same(state, follower.Run);
            return ReferenceEquals(state.Plan, follower.PlanToDraw);
        }

        Assert.Equal(
            [true, false, true, false, true],
            [IsDrawn(0.1), IsDrawn(0.9), IsDrawn(1.2), IsDrawn(1.4), IsDrawn(1.5, JobStatus.Finished)]
        );
    }

    private static readonly RunRequest Endless = new(3_000, Algorithm: "search");

    [Fact]
    public async Task A_scenario_goes_in_and_a_checked_plan_comes_out()
    {
        await using var server = await Server.StartAsync();
        using var client = server.Client(Role.Planner);
        var file = ScenarioFile.Write(Samples.Zhengzhou);

        var stored = await client.PostAsync("/api/scenarios", new StringContent(file));
        var id = (string?)(await stored.Content.ReadFromJsonAsync<JsonNode>())!["id"];
        var started = await client.PostAsJsonAsync(
            $"/api/scenarios/{id}/runs",
            new
            {
                seconds = 0.2,
                seed = 3,
                algorithm = "search",
            }
        );
        var run = (string)(await started.Content.ReadFromJsonAsync<JsonNode>())!["id"]!;
        await server.FinishAsync(run);

        Assert.Equal((HttpStatusCode.Created, HttpStatusCode.Accepted), (stored.StatusCode, started.StatusCode));
        Assert.Equal(file, await client.GetStringAsync($"/api/scenarios/{id}"));
        Assert.Equal("finished", (string?)(await client.GetFromJsonAsync<JsonNode>($"/api/runs/{run}"))!["status"]);
        Assert.Empty(
            PlanChecker
                .Check(Samples.Zhengzhou, PlanFile.Parse(await client.GetStringAsync($"/api/runs/{run}/plan")))
                .Violations
        );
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
        var response = await server
            .Client(Role.Planner)
            .PostAsync(path.Replace("SAMPLE", server.SampleId), new StringContent(body));
        Assert.Equal(
            (status, "application/problem+json"),
            ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType)
        );
        Assert.Contains(cause, (string?)(await response.Content.ReadFromJsonAsync<JsonNode>())!["detail"]);
    }

    [Fact]
    public async Task A_client_that_joins_late_gets_the_present_state_and_after_a_stop_the_best_plan()
    {
        await using var server = await Server.StartAsync();
        var run = server.StartRun(server.SampleId, Endless);
        await Server.UntilAsync(() => server.Run(run).Iterations > 0);
        await using var hub = server.Hub(server.Token(Role.Viewer));
        await hub.StartAsync();

        var updates = new List<RunUpdate>();
        await foreach (var update in hub.StreamAsync<RunUpdate>("Watch", run))
        {
            updates.Add(update);
            if (updates.Count == 2)
            {
                (await server.Client(Role.Planner).PostAsync($"/api/runs/{run}/stop", null)).EnsureSuccessStatusCode();
            }
        }

        Assert.Equal(
            ("running", true, "stopped"),
            (updates[0].Status, updates[0].Plan is not null, updates[^1].Status)
        );
        Assert.True(updates[^1].Iterations > updates[0].Iterations);
        Assert.Equal(
            server.Run(run).Plan!.Stops(),
            PlanChecker
                .Check(
                    Samples.Zhengzhou,
                    PlanFile.Parse(updates.Last(update => update.Plan is not null).Plan.ToString()!)
                )
                .Stops()
        );
    }

    [Fact]
    public async Task The_queue_is_bounded_and_a_waiting_run_can_be_stopped()
    {
        await using var server = await Server.StartAsync();
        var runs = Enumerable
            .Range(0, RunWorker.MostWaiting + 1)
            .Select(_ => server.StartRun(server.SampleId, Endless))
            .ToList();
        Assert.Equal(
            Refusal.Busy,
            Assert.Throws<RefusedException>(() => server.StartRun(server.SampleId, Endless)).Refusal
        );

        server.Get<RunService>().Stop(server.Admin, runs[^1]);
        Assert.Equal((JobStatus.Stopped, null), (server.Run(runs[^1]).Status, server.Run(runs[^1]).Plan));
        Assert.Equal(JobStatus.Queued, server.Run(server.StartRun(server.SampleId, Endless)).Status);
    }

    [Fact]
    public async Task After_a_restart_a_run_is_interrupted_with_its_plan_and_a_queued_one_starts()
    {
        await using var server = await Server.StartAsync();
        var (going, waiting) = (
            server.StartRun(server.SampleId, Endless),
            server.StartRun(server.SampleId, new RunRequest(0.1))
        );
        await Server.UntilAsync(() => server.Run(going).Plan is not null);
        await server.StopAsync();
        await server.ResumeAsync();

        var interrupted = server.Run(going);
        Assert.Equal(
            (JobStatus.Interrupted, JobStatus.Finished),
            (interrupted.Status, (await server.FinishAsync(waiting)).Status)
        );
        var continued = await server.FinishAsync(
            server.StartRun(
                server.SampleId,
                new RunRequest
                {
                    Iterations = 1,
                    Algorithm = "search",
                    StartFrom = interrupted.PlanId,
                }
            )
        );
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
}
