using System.Text;
using System.Text.Json;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Plans;

internal sealed record PlanSummary(string Id, int Number, int Revision, double MakespanMinutes, bool Valid);

internal static class PlanApi
{
    public static void MapPlanApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Plans");
        api.MapGet("scenarios/{id}/plans", (string id, Caller caller, PlanService plans) =>
                plans
                    .List(caller, id)
                    .Select(row => new PlanSummary(row.Id, row.Number, row.Revision, row.MakespanMinutes, row.IsValid))
            )
            .WithSummary("Lists a scenario's plans, the newest first");
        api.MapGet("plans/{id}", (string id, Caller caller, PlanService plans) =>
            {
                var stored = plans.Open(caller, id);
                return TypedResults.File(
                    Encoding.UTF8.GetBytes(PlanFile.Write(stored.Plan)),
                    "application/json",
                    $"plan-{stored.Row.Number}.json"
                );
            })
            .Produces<JsonElement>()
            .WithSummary("Returns the plan file");
        api.MapPost("plans/{id}/publish", (string id, Caller caller, Review.ReviewService review) =>
            {
                review.Publish(caller, id);
                return TypedResults.NoContent();
            })
            .WithSummary("Makes a plan the plan in force");
        api.MapPost(
                "plans/{id}/replan",
                async (string id, Caller caller, HttpContext context, Missions.ReplanService replans) =>
                {
                    var (planId, result) = await replans.ReplanAsync(
                        caller,
                        id,
                        await Uploads.ReadAsync(context.Request.Body)
                    );
                    context.Response.Headers.Location = $"/api/plans/{planId}";
                    return TypedResults.Text(
                        ReplanFile.Write(result),
                        "application/json; charset=utf-8",
                        statusCode: 201
                    );
                }
            )
            .Accepts<JsonElement>("application/json", "*/*")
            .Produces<JsonElement>(201)
            .WithSummary("Plans the rest of a mission from {minute, events}, and stores it as a new plan");
    }
}
