using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Runs;

internal sealed record RunListing(
    string Id,
    int Revision,
    string Status,
    string StartedBy,
    DateTime CreatedAt,
    double? MakespanMinutes,
    string? PlanId
);

internal static class RunApi
{
    public static void MapRunApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Runs");
        api.MapPost("scenarios/{id}/runs", async (string id, Caller caller, HttpRequest request, RunService runs) =>
            {
                var body = await Uploads.ReadAsync(request.Body);
                var runId = runs.Start(caller, id, () => RunRequest.Parse(body));
                return TypedResults.Accepted($"/api/runs/{runId}", new Created(runId));
            })
            .Accepts<RunRequest>(true, "application/json", "*/*")
            .WithSummary("Queues a run on the scenario's present revision");
        api.MapGet("scenarios/{id}/runs", (string id, Caller caller, RunService runs) =>
                runs.List(caller, id)
                    .Select(run => new RunListing(
                        run.Id,
                        run.Revision,
                        run.Status.ToString().ToLowerInvariant(),
                        run.StartedBy,
                        DateTime.SpecifyKind(run.CreatedAt, DateTimeKind.Utc),
                        run.MakespanMinutes,
                        run.PlanId
                    ))
            )
            .WithSummary("Lists a scenario's runs, the newest first");
        api.MapGet("runs/{id}", (string id, Caller caller, RunService runs) =>
                RunUpdate.Of(runs.Get(caller, id), withPlan: false)
            )
            .WithSummary("A run's status and progress");
        api.MapGet("runs/{id}/plan", (string id, Caller caller, RunService runs) =>
                TypedResults.Text(
                    PlanFile.Write(
                        runs.Get(caller, id).Plan ?? throw new RefusedException(Refusal.NotFound, Text.NoPlanYet)
                    ),
                    "application/json; charset=utf-8"
                )
            )
            .Produces<JsonElement>()
            .WithSummary("The run's best plan so far, as a plan file");
        api.MapPost("runs/{id}/stop", (string id, Caller caller, RunService runs) =>
            {
                runs.Stop(caller, id);
                return TypedResults.Accepted($"/api/runs/{id}");
            })
            .WithSummary("Stops a run, which keeps its best plan");
    }
}
