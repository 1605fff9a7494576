using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

internal static class ReplanApi
{
    public static void MapReplanApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api");
        api.MapPost("plans/{id}/replan", ReplanAsync)
            .WithTags("Plans")
            .Accepts<JsonElement>("application/json", "*/*")
            .Produces<JsonElement>(StatusCodes.Status201Created)
            .WithSummary("Plans the rest of a mission from {minute, events}, and stores it as a new plan");
        api.MapPost("scenarios/{id}/mission/replan", ReplanNowAsync)
            .WithTags("Missions")
            .Produces<JsonElement>(StatusCodes.Status201Created)
            .WithSummary("Plans the rest of the mission from now and its whole log, and stores it as a new plan");
    }

    private static async Task<ContentHttpResult> ReplanAsync(
        string id,
        Caller caller,
        HttpContext context,
        ReplanService replans,
        PlanService plans
    )
    {
        var body = await Uploads.ReadAsync(context.Request.Body);
        var stored = await replans.ReplanAsync(caller, id, body, context.RequestAborted);
        return Created(stored, plans, context.Response);
    }

    private static async Task<ContentHttpResult> ReplanNowAsync(
        string id,
        Caller caller,
        HttpContext context,
        ReplanService replans,
        PlanService plans
    )
    {
        var stored = await replans.ReplanNowAsync(caller, id, context.RequestAborted);
        return Created(stored, plans, context.Response);
    }

    private static ContentHttpResult Created(StoredPlan stored, PlanService plans, HttpResponse response)
    {
        var file = JsonNode.Parse(ReplanFile.Write(plans.AsReplanned(stored)!))!.AsObject();
        file.Insert(1, "id", stored.Row.Id);
        response.Headers.Location = $"/api/plans/{stored.Row.Id}";
        return MissionJson.Answer(file, StatusCodes.Status201Created);
    }
}
