using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Pilots;

/// <summary>A pilot's page and what it calls. The token in the address is the only credential.</summary>
internal static class PilotRoutes
{
    private const int MostPressBytes = 32 * 1024;

    public static void MapPilotRoutes(this IEndpointRouteBuilder routes)
    {
        var pilot = routes.MapGroup(Links.Pilot("{token}")).AllowAnonymous().ExcludeFromDescription();
        pilot.AddEndpointFilter(KeepOutOfCaches);
        pilot.MapGet("", Page);
        pilot.MapGet("/plans/{planId}/sorties/{number:int}", Download);
        pilot
            .MapPost("/presses", Take)
            .Accepts<Press>("application/json", "*/*")
            .WithMetadata(new RequestSizeLimitAttribute(MostPressBytes));
        pilot.MapPost("/photos", TakePhotoAsync);
        pilot.MapPost("/photos/check", CheckPhoto);
    }

    private static ValueTask<object?> KeepOutOfCaches(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        call.HttpContext.Response.Headers.CacheControl = "no-store";
        return next(call);
    }

    /// <summary>A link that has stopped still gets the page, which shows what became of the phone's presses.</summary>
    private static RazorComponentResult<PilotPage> Page(string token, string? format, PilotService pilots)
    {
        try
        {
            return new RazorComponentResult<PilotPage>(new { Orders = pilots.Orders(token, format) });
        }
        catch (RefusedException refused) when (refused.Refusal is Refusal.Gone or Refusal.NotFound)
        {
            var parameters = new { WhyStopped = refused.Message };
            return new RazorComponentResult<PilotPage>(parameters) { StatusCode = (int)refused.Refusal };
        }
    }

    private static FileContentHttpResult Download(
        string token,
        string planId,
        int number,
        string? format,
        PilotService pilots
    )
    {
        var file = pilots.MissionFile(token, planId, number, format);
        return TypedResults.File(file.Content, "application/octet-stream", file.Name);
    }

    private static async Task<ContentHttpResult> TakePhotoAsync(
        string token,
        string? name,
        string? site,
        HttpContext context,
        PilotService pilots
    ) => PhotoAnswer.Of(await pilots.TakePhotoAsync(token, PhotoUpload.Of(context, name, site)));

    private static ContentHttpResult CheckPhoto(string token, string? sha256, long? bytes, PilotService pilots) =>
        PhotoAnswer.OfCheck(pilots.ExpectPhoto(token, sha256, bytes ?? 0));

    private static NoContent Take(string token, Press press, PilotService pilots)
    {
        pilots.Take(token, press);
        return TypedResults.NoContent();
    }
}
