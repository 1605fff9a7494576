using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using UavRecon.Engine.Coverage;
using UavRecon.Engine.Formats;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>The answer to a request that makes something. Its name is in the OpenAPI document.</summary>
internal sealed record Created(string Id);

internal sealed record ScenarioSummary(string Id, string Name, int Revision, int Sites, int Drones, string? PlanInForce)
{
    public static ScenarioSummary Of(ScenarioRow row) =>
        new(row.Id, row.Name, row.Revision, row.SiteCount, row.DroneCount, row.PlanInForceId);
}

internal static class ScenarioApi
{
    public static void MapScenarioApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/scenarios").WithTags("Scenarios");
        api.MapGet("", List).WithSummary("Lists the scenarios");
        api.MapPost("", CreateAsync)
            .Accepts<JsonElement>("application/json", "*/*")
            .WithSummary("Stores a scenario file");
        api.MapPut("{id}", SaveAsync)
            .Accepts<JsonElement>("application/json", "*/*")
            .ProducesProblem(StatusCodes.Status412PreconditionFailed)
            .AddOpenApiOperationTransformer(DescribeETag)
            .WithSummary("Saves a changed copy of a revision, merged with what others have saved since")
            .WithDescription(
                "Give `revision` to merge, or the ETag as `If-Match` to save only if nothing has changed."
            );
        api.MapPost("{id}/cover", CoverAsync)
            .Produces<JsonElement>()
            .WithSummary("Returns the scenario file with launch points added, without storing it");
        api.MapGet("{id}", Download)
            .Produces<JsonElement>()
            .AddOpenApiOperationTransformer(DescribeETag)
            .WithSummary("Returns the scenario file");
    }

    private static Task DescribeETag(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancel
    )
    {
        var header = new OpenApiHeader
        {
            Description = "The revision's number, in quotes",
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };
        var success = (OpenApiResponse)operation.Responses!["200"];
        success.Headers = new Dictionary<string, IOpenApiHeader> { ["ETag"] = header };
        return Task.CompletedTask;
    }

    private static IEnumerable<ScenarioSummary> List(Caller caller, ScenarioService scenarios) =>
        scenarios.List(caller).Select(ScenarioSummary.Of);

    private static async Task<Created<Created>> CreateAsync(
        Caller caller,
        HttpRequest request,
        ScenarioService scenarios
    )
    {
        var file = await Uploads.ReadAsync(request.Body);
        var id = scenarios.Create(caller, () => ScenarioFile.Parse(file));
        return TypedResults.Created(Links.ScenarioFile(id), new Created(id));
    }

    private static async Task<ScenarioSummary> SaveAsync(
        string id,
        int? revision,
        [FromHeader(Name = "If-Match")] string? ifMatch,
        Caller caller,
        HttpRequest request,
        ScenarioService scenarios,
        Revisions revisions
    )
    {
        // Revisions checks no access, so this comes first.
        scenarios.Open(caller, id, Role.Planner);
        if (revision is null && ifMatch is null)
        {
            throw new BadInputException([new Fault("", "revision", Text.RevisionNeeded)]);
        }

        var seen = revision is { } number ? revisions.Get(id, number) : null;
        var edited = ScenarioFile.Parse(await Uploads.ReadAsync(request.Body));
        var isMerged = false;
        var saved = scenarios.Change(caller, id, present =>
        {
            if (ifMatch is not null)
            {
                RevisionTags.RequireMatch(ifMatch, present.Row.Revision);
            }

            isMerged = seen is not null && revision != present.Row.Revision;
            return isMerged ? ScenarioMerge.Merge(seen!, edited, present.Scenario) : edited;
        });

        // After a merge the caller's copy lacks others' changes, and a tag would let it overwrite them.
        if (!isMerged)
        {
            request.HttpContext.Response.GetTypedHeaders().ETag = RevisionTags.Of(saved.Row.Revision);
        }

        return ScenarioSummary.Of(saved.Row);
    }

    private static async Task<ContentHttpResult> CoverAsync(
        string id,
        int? maxCenters,
        Caller caller,
        ScenarioService scenarios,
        CancellationToken cancel
    )
    {
        var scenario = scenarios.Open(caller, id, Role.Planner).Scenario;
        var options = new CoverOptions { MaxCenters = maxCenters };
        var proposal = await Task.Run(() => LaunchPoints.Propose(scenario, options, cancel), cancel);
        return TypedResults.Text(ScenarioFile.Write(proposal.AddTo(scenario)), "application/json");
    }

    private static FileContentHttpResult Download(
        string id,
        int? revision,
        Caller caller,
        ScenarioService scenarios,
        Revisions revisions
    )
    {
        // An earlier revision may hold what was taken out before the scenario was shared.
        var (row, present) = scenarios.Open(caller, id, revision is null ? Role.Viewer : Role.Planner);
        var scenario = revision is { } number ? revisions.Get(id, number) : present;
        var name = $"{FileNameOf(scenario)}.json";
        var tag = RevisionTags.Of(revision ?? row.Revision);
        return TypedResults.File(PackedScenario.FileOf(scenario), "application/json", name, entityTag: tag);
    }

    /// <summary>Only letters and digits of any script, so that no name can upset a file system.</summary>
    private static string FileNameOf(Scenario scenario)
    {
        const int LongestName = 40;
        var spaced = string.Concat(scenario.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? "scenario" : string.Join('-', words).Cut(LongestName);
    }
}
