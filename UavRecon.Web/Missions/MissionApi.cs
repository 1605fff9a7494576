using System.Globalization;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;
using UavRecon.Web.Missions.Live;

namespace UavRecon.Web.Missions;

internal static class MissionApi
{
    public static void MapMissionApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/scenarios/{id}").WithTags("Missions");
        api.MapPost("mission", StartAsync)
            .Produces<JsonElement>(StatusCodes.Status201Created)
            .WithSummary("Starts the mission on the plan in force, now or at {startedAt}");
        api.MapGet("mission", Show).Produces<JsonElement>().WithSummary("Returns the mission's state and log");
        api.MapGet("mission/sites.csv", DownloadSites).WithSummary("Returns each site's state as a table");
        api.MapGet("mission/mavlink", ShowMavlink)
            .Produces<JsonElement>()
            .WithSummary("Returns the listener's address and counts, and the systems that are no drone's");
        api.MapDelete("mission", End).WithSummary("Ends the mission");
        api.MapPost("mission/events", ReportAsync)
            .Accepts<JsonElement>("application/json", "*/*")
            .Produces<JsonElement>()
            .WithSummary("Adds a list of events to the mission's log, all or none");
        api.MapDelete("mission/events/{eventId:long}", Withdraw).WithSummary("Withdraws a wrong event");
    }

    private static async Task<ContentHttpResult> StartAsync(
        string id,
        Caller caller,
        HttpContext context,
        MissionService missions,
        LiveTracks tracks,
        AccessControl access,
        TimeProvider clock
    )
    {
        access.Require(caller, Role.Planner, id);
        var body = await Uploads.ReadAsync(context.Request.Body);
        missions.StartAt(caller, id, ReadStart(body) ?? clock.GetUtcNow());
        context.Response.Headers.Location = $"/api/scenarios/{id}/mission";
        return MissionJson.Answer(
            MissionJson.Of(missions.Open(caller, id), tracks, clock),
            StatusCodes.Status201Created
        );
    }

    private static ContentHttpResult Show(
        string id,
        Caller caller,
        MissionService missions,
        LiveTracks tracks,
        TimeProvider clock
    ) => MissionJson.Answer(MissionJson.Of(missions.Open(caller, id), tracks, clock));

    private static ContentHttpResult ShowMavlink(
        string id,
        Caller caller,
        MissionService missions,
        TelemetryService telemetry,
        AccessControl access
    )
    {
        access.Require(caller, Role.Planner);
        var status = telemetry.Status(caller, missions.Open(caller, id).Scenario)!;
        var unknown = status.Unknown.Select(source => new
        {
            source.Id,
            Lat = source.Last.Position.Y,
            Lon = source.Last.Position.X,
        });
        return MissionJson.Answer(
            new
            {
                status.Listening,
                status.Packets,
                Unknown = unknown,
            }
        );
    }

    private static FileContentHttpResult DownloadSites(
        string id,
        Caller caller,
        MissionService missions,
        TimeProvider clock
    )
    {
        var mission = missions.Open(caller, id);
        var state = mission.RunningLog().StateAt(mission.MinuteAt(clock)!.Value);
        var name = FormattableString.Invariant($"sites-at-minute-{state.Minute:0}.csv");
        return TypedResults.File(Encoding.UTF8.GetBytes(MissionTable.Csv(state)), "text/csv; charset=utf-8", name);
    }

    private static NoContent End(string id, Caller caller, MissionService missions)
    {
        missions.End(caller, id);
        return TypedResults.NoContent();
    }

    private static async Task<ContentHttpResult> ReportAsync(
        string id,
        Caller caller,
        HttpRequest request,
        MissionService missions,
        TelemetryService telemetry,
        LiveTracks tracks,
        AccessControl access,
        TimeProvider clock
    )
    {
        access.Require(caller, Role.Planner, id);
        var coordinates = missions.Open(caller, id).RunningLog().Plans[0].Plan.Scenario.Coordinates;
        var file = EventsFile.Parse(await Uploads.ReadAsync(request.Body), coordinates);
        var events = file.Events.Select(happened => happened with { Minute = happened.Minute ?? file.Minute });
        telemetry.Report(caller, id, [.. events]);
        return Show(id, caller, missions, tracks, clock);
    }

    private static NoContent Withdraw(string id, long eventId, Caller caller, ReportService reports)
    {
        reports.Withdraw(caller, id, eventId);
        return TypedResults.NoContent();
    }

    /// <summary>A time that names no zone is UTC.</summary>
    private static DateTimeOffset? ReadStart(byte[] body)
    {
        if (body.Length == 0)
        {
            return null;
        }

        try
        {
            var fields = JsonSerializer.Deserialize<Dictionary<string, string?>>(body) ?? [];
            if (fields.Keys.FirstOrDefault(field => field != "startedAt") is { } unknown)
            {
                throw new BadInputException([new Fault("", unknown, Text.StartBodyShape)]);
            }

            var text = fields.GetValueOrDefault("startedAt");
            return text is null
                ? null
                : DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            throw new BadInputException([new Fault("", "startedAt", Text.StartBodyShape)]);
        }
    }
}
