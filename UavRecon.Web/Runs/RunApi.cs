using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Runs;

internal sealed record RunListing(
    string Id,
    int Revision,
    string Status,
    string StartedBy,
    DateTime CreatedAt,
    double? MakespanMinutes,
    string? PlanId
)
{
    public static RunListing Of(RunSummary run) =>
        new(
            run.Id,
            run.Revision,
            run.Status.ToString().ToLowerInvariant(),
            run.StartedBy,
            DateTime.SpecifyKind(run.CreatedAt, DateTimeKind.Utc),
            run.MakespanMinutes,
            run.PlanId
        );
}

internal static class RunApi
{
    public static void MapRunApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Runs");
        api.MapPost("scenarios/{id}/runs", StartAsync)
            .Accepts<RunRequest>(isOptional: true, "application/json", "*/*")
            .WithSummary("Queues a run on the scenario's present revision");
        api.MapGet("scenarios/{id}/runs", List).WithSummary("Lists a scenario's runs, the newest first");
        api.MapGet("runs/{id}", Progress).WithSummary("A run's status and progress");
        api.MapGet("runs/{id}/plan", BestPlan)
            .Produces<JsonElement>()
            .WithSummary("The run's best plan so far, as a plan file");
        api.MapPost("runs/{id}/stop", Stop).WithSummary("Stops a run, which keeps its best plan");
    }

    private static async Task<Accepted<Scenarios.Created>> StartAsync(
        string id,
        Caller caller,
        HttpRequest request,
        RunService runs
    )
    {
        var body = await Uploads.ReadAsync(request.Body);
        var runId = runs.Start(caller, id, () => RunRequest.Parse(body));
        return TypedResults.Accepted($"/api/runs/{runId}", new Scenarios.Created(runId));
    }

    private static IEnumerable<RunListing> List(string id, Caller caller, RunService runs) =>
        runs.List(caller, id).Select(RunListing.Of);

    private static RunUpdate Progress(string id, Caller caller, RunService runs) =>
        RunUpdate.Of(runs.Get(caller, id), withPlan: false);

    private static ContentHttpResult BestPlan(string id, Caller caller, RunService runs)
    {
        var plan = runs.Get(caller, id).Plan ?? throw new RefusedException(Refusal.NotFound, Text.NoPlanYet);
        return TypedResults.Text(PlanFile.Write(plan), "application/json; charset=utf-8");
    }

    private static Accepted Stop(string id, Caller caller, RunService runs)
    {
        runs.Stop(caller, id);
        return TypedResults.Accepted($"/api/runs/{id}");
    }
}
