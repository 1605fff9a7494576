using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions.Live;

namespace UavRecon.Web.Missions;

/// <summary>A mission as the API gives it.</summary>
internal static class MissionJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static string Write(object body) => JsonSerializer.Serialize(body, Options);

    public static ContentHttpResult Answer(object body, int status = StatusCodes.Status200OK) =>
        TypedResults.Text(Write(body), "application/json; charset=utf-8", statusCode: status);

    public static object Of(Mission mission, LiveTracks tracks, TimeProvider clock)
    {
        var state = mission.RunningLog().StateAt(mission.MinuteAt(clock)!.Value);
        var coordinates = state.Scenario.Coordinates;
        var real = tracks.PositionsIn(mission, state);
        return new
        {
            state.Minute,
            StartedAt = DateTime.SpecifyKind(mission.Row.MissionStartedAt!.Value, DateTimeKind.Utc),
            Alerts = MissionAlerts.Of(mission, state, real).Select(alert => alert.Message),
            Plans = mission.Entries.Select(entry => new { Id = entry.PlanId, entry.Minute }),
            Sites = state.Sites.Select(site => Of(site, state)),
            Surveys = state.Surveys.Select(survey => SurveyJson.Of(survey, coordinates)),
            Drones = state.Drones.Select(drone => Of(drone, real.Find(each => each.Drone == drone.Drone.Id), state)),
            Events = mission.Reports.OrderBy(report => report.Event.Minute).Select(report => Of(report, coordinates)),
        };
    }

    private static object Of(SiteStatus status, MissionState state) =>
        new
        {
            status.Site.Id,
            status.State,
            Urgent = state.IsUrgent(status.Site),
            Overdue = status.IsOverdue,
            Drone = status.Drone?.Id,
            status.ExpectedMinute,
            SeenMinute = status.Report?.Minute,
            status.Report?.Found,
            state.FindingsAt(status.Site.Id).PeopleFound,
            state.FindingsAt(status.Site.Id).Damage,
            state.FindingsAt(status.Site.Id).Access,
        };

    private static object Of(DroneStatus status, RealPosition? real, MissionState state)
    {
        var coordinates = state.Scenario.Coordinates;
        var onGlobe = coordinates == Coordinates.Wgs84 ? status.Position : null;
        var onGrid = coordinates == Coordinates.Wgs84 ? null : status.Position;
        return new
        {
            status.Drone.Id,
            status.State,
            Reported = status.IsReported,
            status.LastReportMinute,
            Center = status.Center?.Id,
            Lat = onGlobe?.Y,
            Lon = onGlobe?.X,
            onGrid?.X,
            onGrid?.Y,
            status.BatteryPercent,
            status.MinutesBehind,
            Real = real is null ? null : Of(real, state),
        };
    }

    private static object Of(RealPosition real, MissionState state)
    {
        Position? onGlobe = state.Scenario.Coordinates == Coordinates.Wgs84 ? real.Position : null;
        Position? onGrid = onGlobe is null ? real.Position : null;
        return new
        {
            Lat = onGlobe?.Y,
            Lon = onGlobe?.X,
            onGrid?.X,
            onGrid?.Y,
            real.HeightMetres,
            real.BatteryPercent,
            Flying = real.IsFlying,
            AgeSeconds = real.AgeSeconds(state.Minute),
            real.Source,
        };
    }

    private static JsonObject Of(Report report, Coordinates coordinates)
    {
        var json = JsonNode.Parse(EventsFile.Write([report.Event], coordinates))![0]!.DeepClone().AsObject();
        json.Insert(0, "id", report.Id);
        json["who"] = report.Who;
        if (report.WithdrawnBy is { } name)
        {
            json["withdrawnBy"] = name;
        }

        return json;
    }
}
