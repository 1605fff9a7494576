using System.Text;
using System.Text.Json;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Scenarios;

internal sealed record Created(string Id);

internal sealed record ScenarioSummary(string Id, string Name, int Revision, int Sites, int Drones, string? PlanInForce)
{
    public static ScenarioSummary Of(Storage.ScenarioRow row) =>
        new(row.Id, row.Name, row.Revision, row.SiteCount, row.DroneCount, row.PlanInForceId);
}

internal static class ScenarioApi
{
    public static void MapScenarioApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/scenarios").WithTags("Scenarios");
        api.MapGet("", (Caller caller, ScenarioService scenarios) => scenarios.List(caller).Select(ScenarioSummary.Of))
            .WithSummary("Lists the scenarios");
        api.MapPost("", async (Caller caller, HttpRequest request, ScenarioService scenarios) =>
            {
                var file = await Uploads.ReadAsync(request.Body);
                var id = scenarios.Create(caller, () => ScenarioFile.Parse(file));
                return TypedResults.Created($"/api/scenarios/{id}", new Created(id));
            })
            .Accepts<JsonElement>("application/json", "*/*")
            .WithSummary("Stores a scenario file");
        api.MapPut(
                "{id}",
                async (
                    string id,
                    int? revision,
                    Caller caller,
                    HttpRequest request,
                    ScenarioService scenarios,
                    Revisions revisions
                ) =>
                {
                    scenarios.Open(caller, id, Role.Planner);
                    var seen = revisions.Get(
                        id,
                        revision ?? throw new BadInputException([new Fault("", "revision", Messages.MissingField)])
                    );
                    return ScenarioSummary.Of(
                        scenarios.Save(caller, id, seen, ScenarioFile.Parse(await Uploads.ReadAsync(request.Body))).Row
                    );
                }
            )
            .Accepts<JsonElement>("application/json", "*/*")
            .WithSummary("Saves a changed copy of a revision, merged with what others have saved since");
        api.MapGet("{id}", (string id, Caller caller, ScenarioService scenarios) =>
            {
                var scenario = scenarios.Open(caller, id).Scenario;
                return TypedResults.File(
                    Encoding.UTF8.GetBytes(ScenarioFile.Write(scenario)),
                    "application/json",
                    $"{FileNames.Safe(scenario.Name, "scenario")}.json"
                );
            })
            .Produces<JsonElement>()
            .WithSummary("Returns the scenario file");
    }
}
