using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Plans;

internal sealed record PlanSummary(string Id, int Number, int Revision, double MakespanMinutes, bool Valid)
{
    public static PlanSummary Of(PlanRow row) =>
        new(row.Id, row.Number, row.Revision, row.MakespanMinutes, row.IsValid);
}

internal static class PlanApi
{
    public static void MapPlanApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Plans");
        api.MapGet("scenarios/{id}/plans", List).WithSummary("Lists a scenario's plans, the newest first");
        api.MapGet("plans/{id}", Download).Produces<JsonElement>().WithSummary("Returns the plan file");
    }

    private static IEnumerable<PlanSummary> List(string id, Caller caller, PlanService plans) =>
        plans.List(caller, id).Select(PlanSummary.Of);

    private static FileContentHttpResult Download(string id, Caller caller, PlanService plans)
    {
        var stored = plans.Open(caller, id);
        var json = plans.AsReplanned(stored) is { } replan ? ReplanFile.Write(replan) : PlanFile.Write(stored.Plan);
        var file = Encoding.UTF8.GetBytes(json);
        return TypedResults.File(file, "application/json", $"plan-{stored.Row.Number}.json");
    }
}
