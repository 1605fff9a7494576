using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using UavRecon.Web.Missions;

namespace UavRecon.Web.Pilots;

/// <summary>
/// The OsmAnd protocol. Tracker apps can send no header, so the token in the address is the only credential.
/// </summary>
internal static class TrackerRoutes
{
    private const int MostReportBytes = 32 * 1024;

    public static void MapTrackerRoutes(this IEndpointRouteBuilder routes)
    {
        routes
            .MapMethods(Links.Tracker("{token}"), [HttpMethods.Get, HttpMethods.Post], TakeAsync)
            .AllowAnonymous()
            .ExcludeFromDescription()
            .WithMetadata(new RequestSizeLimitAttribute(MostReportBytes));
        routes
            .MapPost("/api/scenarios/{id}/mission/trackers/{drone}", Make)
            .WithTags("Missions")
            .Produces<JsonElement>()
            .WithSummary("Returns the {url} to which that drone's tracker sends positions, by the OsmAnd protocol");
    }

    private static async Task<Ok> TakeAsync(string token, HttpContext context, TrackerService trackers)
    {
        context.Response.Headers.CacheControl = "no-store";
        var body = Encoding.UTF8.GetString(await Uploads.ReadAsync(context.Request.Body));
        trackers.Take(token, () => OsmAndReport.Parse(context.Request.QueryString.Value ?? "", body));
        return TypedResults.Ok();
    }

    private static ContentHttpResult Make(
        string id,
        string drone,
        Caller caller,
        HttpRequest request,
        TrackerService trackers
    ) => MissionJson.Answer(new { Url = $"{request.Scheme}://{request.Host}{trackers.Make(caller, id, drone)}" });
}
