using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>The events that go into a re-plan, and the plan file with extra fields that comes out. docs/formats.md has both.</summary>
internal static class ReplanFile
{
    private static readonly string[] Types =
    [
        "seen",
        "lost",
        "late",
        "droneAdded",
        "siteAdded",
        "priority",
        "centerClosed",
        "wind",
    ];

    /// <summary>A list of events, or a record with "events" and perhaps "minute".</summary>
    public static (double? Minute, MissionEvent[] Events) Parse(string json, Coordinates coordinates)
    {
        using var given = JsonText.Parse(json);
        using var document = JsonText.Parse(
            given.RootElement.ValueKind == JsonValueKind.Array
                ? $"{{\"events\": {given.RootElement.GetRawText()}}}"
                : json
        );
        var faults = new List<Fault>();
        var read = JsonRecord.Read(document.RootElement, "", faults, file =>
            (
                file.Number("minute", required: false),
                file.Records("events", record => Read(record, coordinates), required: false)
            )
        );
        BadInputException.ThrowIfAny(faults);
        return read;
    }

    public static string Write(MissionEvent happened, Coordinates coordinates)
    {
        (int Type, (string, JsonNode?)[] Fields) parts = happened switch
        {
            SiteSeen seen => (0, [("site", seen.Site), ("found", seen.Found)]),
            DroneLost lost => (1, [("drone", lost.Drone)]),
            DroneLate late => (
                2,
                [("drone", late.Drone), ("minutes", late.Minutes), ("batteryPercent", late.BatteryPercent)]
            ),
            DroneAdded added => (3, [("drone", ScenarioFile.ToJson(added.Drone, coordinates))]),
            SiteAdded added => (4, [("site", ScenarioFile.ToJson(added.Site, coordinates))]),
            PriorityChanged changed => (5, [("site", changed.Site), ("priority", changed.Priority)]),
            CenterClosed closed => (6, [("center", closed.Center)]),
            _ => (
                7,
                [
                    ("speedKmh", ((WindChanged)happened).Wind.SpeedKmh),
                    ("fromDegrees", ((WindChanged)happened).Wind.FromDegrees),
                ]
            ),
        };
        return new JsonArray(
            Record([("type", Types[parts.Type]), ("minute", happened.Minute), .. parts.Fields])
        ).ToJsonString();
    }

    public static string Write(Replanned result)
    {
        var file = PlanFile.ToJson(result.Plan);
        file.Insert(1, "alerts", List(result.Stranded, stranded => stranded.Message));
        file["fromMinute"] = result.Minute;
        file["flown"] = List(result.Flown, flown =>
            Record(("site", flown.Site), ("drone", flown.Drone), ("minute", Math.Round(flown.Minute, 6)))
        );
        file["changes"] = List(result.Changes, change =>
            Record(
                ("drone", change.Drone.Id),
                ("changed", change.IsChanged),
                ("gained", List(change.Gained, site => site.Id)),
                ("dropped", List(change.Dropped, site => site.Id)),
                ("message", change.Message)
            )
        );
        file["scenario"] = ScenarioFile.ToJson(result.Plan.Scenario);
        return JsonText.Write(file);
    }

    private static MissionEvent Read(JsonRecord record, Coordinates coordinates)
    {
        string Id(string name) => record.Text(name) ?? "";
        MissionEvent happened = record.Choice("type", Types) switch
        {
            0 => new SiteSeen(Id("site"), record.Text("found", required: false)),
            1 => new DroneLost(Id("drone")),
            2 => new DroneLate(
                Id("drone"),
                record.Number("minutes") ?? 0,
                record.Number("batteryPercent", required: false)
            ),
            3 => new DroneAdded(
                record.Child("drone", drone => ScenarioFile.ReadDrone(drone, coordinates), required: true)!
            ),
            4 => new SiteAdded(record.Child("site", site => ScenarioFile.ReadSite(site, coordinates), required: true)!),
            5 => new PriorityChanged(Id("site"), record.Whole("priority") ?? 0),
            6 => new CenterClosed(Id("center")),
            7 => new WindChanged(new Wind(record.Number("speedKmh") ?? 0, record.Number("fromDegrees") ?? 0)),
            _ => new SiteSeen(""),
        };
        return happened with { Minute = record.Number("minute", required: false) };
    }
}
