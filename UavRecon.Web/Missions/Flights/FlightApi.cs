using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Flights;

internal static class FlightApi
{
    public static void MapFlightApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/scenarios/{id}/mission").WithTags("Missions");
        api.MapPost("tracks", LoadAsync)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .Produces<JsonElement>()
            .WithSummary("Adds what a flight log shows to the log of the mission under way, or else the last one");
        api.MapGet("flights", Review)
            .Produces<JsonElement>()
            .WithSummary("Returns each sortie's planned and flown time, and flight values that fit them better");
    }

    private static async Task<ContentHttpResult> LoadAsync(
        string id,
        string? name,
        string? drone,
        double? utcOffset,
        Caller caller,
        HttpRequest request,
        FlightService flights,
        AccessControl access
    )
    {
        access.Require(caller, Role.Planner, id);
        var bytes = await Uploads.ReadAsync(request.Body);
        var logs = flights.Read(caller, id, (name ?? "log").Cut(Limits.NameLength), bytes);
        return MissionJson.Answer(flights.Load(caller, id, logs, drone, utcOffset));
    }

    private static ContentHttpResult Review(string id, Caller caller, FlightService flights)
    {
        var review = flights.Review(caller, id);
        return MissionJson.Answer(new { Sorties = review.Flown.Select(Of), Fits = review.Fits.Select(Of) });
    }

    private static object Of(FlownSortie flown) =>
        new
        {
            Drone = flown.Route.Drone.Id,
            Sortie = flown.Sortie.Number,
            PlannedTakeOffMinute = flown.Sortie.TakeOffMinute,
            TakeOffMinute = flown.TookOff.Minute,
            PlannedMinutes = flown.Sortie.Minutes,
            flown.FlownMinutes,
            flown.Deviation,
            flown.Landed.Source,
        };

    private static object Of(FlightFit fit) =>
        new
        {
            Model = fit.Model.Id,
            fit.Sorties,
            fit.SecondsOff,
            fit.FittedSecondsOff,
            Values = FlightWords.ValuesOf(fit),
        };
}
