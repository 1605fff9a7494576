using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>One event of an events file.</summary>
internal static class EventJson
{
    private static readonly string[] TypeNames =
    [
        .. Enum.GetNames<EventType>().Select(JsonNamingPolicy.CamelCase.ConvertName),
    ];

    /// <summary>Each is spelt in the file as it is here, in camel case.</summary>
    private enum EventType
    {
        Seen,
        NotSeen,
        Inspected,
        TookOff,
        Landed,
        Position,
        Lost,
        Late,
        DroneAdded,
        SiteAdded,
        SiteChanged,
        SiteRemoved,
        Priority,
        CenterAdded,
        CenterClosed,
        ZoneAdded,
        ZoneRemoved,
        Wind,
        Finding,
        Surveyed,
        NotSurveyed,
        SurveyAdded,
        SurveyRemoved,
    }

    public static MissionEvent Read(JsonRecord record, Coordinates coordinates)
    {
        MissionEvent happened = (EventType?)record.Choice("type", TypeNames) switch
        {
            EventType.Seen => ReadSeen(record),
            EventType.NotSeen => new SiteNotSeen(Id("site")),
            EventType.Finding => FindingJson.Read(record, coordinates),
            EventType.Inspected => new ShareInspected(Id("site"), Id("drone"), record.Number("share") ?? 0),
            EventType.TookOff => ReadPlace(new TookOff(Id("drone")), record, coordinates),
            EventType.Landed => ReadPlace(new Landed(Id("drone")), record, coordinates),
            EventType.Position => ReadPosition(Id("drone"), record, coordinates),
            EventType.Lost => new DroneLost(Id("drone")),
            EventType.Late => new DroneLate(Id("drone"), record.Number("minutes") ?? 0, ReadBattery(record)),
            EventType.DroneAdded => new DroneAdded(Child("drone", ScenarioReader.ReadDrone))
            {
                Model = record.Child("model", ScenarioReader.ReadModel),
            },
            EventType.SiteAdded => new SiteAdded(Child("site", ScenarioReader.ReadSite)),
            EventType.SiteChanged => new SiteChanged(Child("site", ScenarioReader.ReadSite)),
            EventType.SiteRemoved => new SiteRemoved(Id("site")),
            EventType.Priority => new PriorityChanged(Id("site"), record.Whole("priority") ?? 0),
            EventType.CenterAdded => new CenterAdded(Child("center", ScenarioReader.ReadCenter)),
            EventType.CenterClosed => new CenterClosed(Id("center")),
            EventType.ZoneAdded => new ZoneAdded(Child("zone", ScenarioReader.ReadZone)),
            EventType.ZoneRemoved => new ZoneRemoved(Id("zone")),
            EventType.Wind => new WindChanged(ScenarioReader.ReadWind(record)),
            EventType.Surveyed => new Surveyed(Id("survey")) { Path = ReadPath(record, coordinates) },
            EventType.NotSurveyed => new NotSurveyed(Id("survey")) { Path = ReadPath(record, coordinates) },
            EventType.SurveyAdded => new SurveyAdded(Child("survey", ScenarioReader.ReadSurvey)),
            EventType.SurveyRemoved => new SurveyRemoved(Id("survey")),

            // The type has been reported as a fault, so no caller sees this stand-in.
            _ => new SiteSeen(""),
        };
        return happened with
        {
            Minute = record.Number("minute", required: false),
            Source = record.Text("source", required: false),
        };

        string Id(string field) => record.Text(field) ?? "";

        T Child<T>(string field, Func<JsonRecord, Coordinates?, T> read)
            where T : class => record.Child(field, child => read(child, coordinates), required: true)!;
    }

    public static JsonObject Write(MissionEvent happened, Coordinates coordinates)
    {
        return happened switch
        {
            SiteSeen seen => Event(
                EventType.Seen,
                ("site", seen.Site),
                ("found", seen.Found),
                ("peopleFound", seen.PeopleFound)
            ),
            SiteNotSeen notSeen => Event(EventType.NotSeen, ("site", notSeen.Site)),
            Finding finding => Event(EventType.Finding, FindingJson.FieldsOf(finding, coordinates)),
            ShareInspected share => Event(
                EventType.Inspected,
                ("site", share.Site),
                ("drone", share.Drone),
                ("share", share.Share)
            ),
            TookOff tookOff => Event(EventType.TookOff, FieldsOf(tookOff, coordinates)),
            Landed landed => Event(EventType.Landed, FieldsOf(landed, coordinates)),
            DronePosition position => Event(EventType.Position, FieldsOf(position, coordinates)),
            DroneLost lost => Event(EventType.Lost, ("drone", lost.Drone)),
            DroneLate late => Event(
                EventType.Late,
                ("drone", late.Drone),
                ("minutes", late.Minutes),
                ("batteryPercent", late.BatteryPercent)
            ),
            DroneAdded added => Event(
                EventType.DroneAdded,
                ("drone", ScenarioWriter.ToJson(added.Drone, coordinates)),
                ("model", added.Model is null ? null : ScenarioWriter.ToJson(added.Model))
            ),
            SiteAdded added => Event(EventType.SiteAdded, ("site", ScenarioWriter.ToJson(added.Site, coordinates))),
            SiteChanged edit => Event(EventType.SiteChanged, ("site", ScenarioWriter.ToJson(edit.Site, coordinates))),
            SiteRemoved removed => Event(EventType.SiteRemoved, ("site", removed.Site)),
            PriorityChanged change => Event(EventType.Priority, ("site", change.Site), ("priority", change.Priority)),
            CenterAdded added => Event(
                EventType.CenterAdded,
                ("center", ScenarioWriter.ToJson(added.Center, coordinates))
            ),
            CenterClosed closed => Event(EventType.CenterClosed, ("center", closed.Center)),
            ZoneAdded added => Event(EventType.ZoneAdded, ("zone", ScenarioWriter.ToJson(added.Zone, coordinates))),
            ZoneRemoved removed => Event(EventType.ZoneRemoved, ("zone", removed.Zone)),
            WindChanged change => Event(EventType.Wind, ScenarioWriter.FieldsOf(change.Wind)),
            Surveyed surveyed => Event(EventType.Surveyed, FieldsOf(surveyed, coordinates)),
            NotSurveyed notSurveyed => Event(EventType.NotSurveyed, FieldsOf(notSurveyed, coordinates)),
            SurveyAdded added => Event(
                EventType.SurveyAdded,
                ("survey", ScenarioWriter.ToJson(added.Survey, coordinates))
            ),
            SurveyRemoved removed => Event(EventType.SurveyRemoved, ("survey", removed.Survey)),
            _ => throw new ArgumentException($"The file has no event {happened.GetType().Name}.", nameof(happened)),
        };

        JsonObject Event(EventType type, params (string, JsonNode?)[] fields) =>
            Record([
                ("type", TypeNames[(int)type]),
                ("minute", happened.Minute),
                .. fields,
                ("source", happened.Source),
            ]);
    }

    private static double? ReadBattery(JsonRecord record) => record.Number("batteryPercent", required: false);

    /// <summary>An empty path must not pass for none, which would speak for the whole survey.</summary>
    private static Position[]? ReadPath(JsonRecord record, Coordinates coordinates) =>
        ScenarioReader.ReadOptionalPath(record, "path", coordinates) ?? (record.Has("path") ? [] : null);

    private static (string, JsonNode?)[] FieldsOf(SurveyReport report, Coordinates coordinates) =>
        [
            ("survey", report.Survey),
            ("path", report.Path is null ? null : ScenarioWriter.ToJson(report.Path, coordinates)),
        ];

    private static SiteSeen ReadSeen(JsonRecord record)
    {
        var site = record.Text("site") ?? "";
        var found = record.Text("found", required: false);
        return new SiteSeen(site, found) { PeopleFound = record.Whole("peopleFound", required: false) };
    }

    private static DronePosition ReadPosition(string drone, JsonRecord record, Coordinates coordinates) =>
        new(drone, ScenarioReader.ReadPosition(record, coordinates), ReadBattery(record))
        {
            HeightMetres = record.Number("heightMetres", required: false),
        };

    private static GroundEvent ReadPlace(GroundEvent happened, JsonRecord record, Coordinates coordinates)
    {
        string[] fields = coordinates == Coordinates.Wgs84 ? ["lat", "lon"] : ["x", "y"];
        return happened with
        {
            Center = record.Text("center", required: false),
            Position = fields.Any(record.Has) ? ScenarioReader.ReadPosition(record, coordinates) : null,
            BatteryPercent = ReadBattery(record),
        };
    }

    private static (string, JsonNode?)[] FieldsOf(GroundEvent happened, Coordinates coordinates)
    {
        var place = happened.Position is { } position ? ScenarioWriter.FieldsOf(position, coordinates) : [];
        return
        [
            ("drone", happened.Drone),
            ("center", happened.Center),
            .. place,
            ("batteryPercent", happened.BatteryPercent),
        ];
    }

    private static (string, JsonNode?)[] FieldsOf(DronePosition happened, Coordinates coordinates) =>
        [
            ("drone", happened.Drone),
            .. ScenarioWriter.FieldsOf(happened.Position, coordinates),
            ("heightMetres", happened.HeightMetres),
            ("batteryPercent", happened.BatteryPercent),
        ];
}
