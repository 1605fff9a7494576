using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Missions;

internal static class ReplanApi
{
    public static void MapReplanApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Plans");
        api.MapPost("plans/{id}/replan", ReplanAsync)
            .Accepts<JsonElement>("application/json", "*/*")
            .Produces<JsonElement>(StatusCodes.Status201Created)
            .WithSummary("Plans the rest of a mission from {minute, events}, and stores it as a new plan");
    }

    private static async Task<ContentHttpResult> ReplanAsync(
        string id,
        Caller caller,
        HttpContext context,
        ReplanService replans
    )
    {
        var body = await Uploads.ReadAsync(context.Request.Body);
        var (planId, result) = await replans.ReplanAsync(caller, id, body);
        context.Response.Headers.Location = $"/api/plans/{planId}";
        return TypedResults.Text(
            ReplanFile.Write(result),
            "application/json; charset=utf-8",
            statusCode: StatusCodes.Status201Created
        );
    }
}
