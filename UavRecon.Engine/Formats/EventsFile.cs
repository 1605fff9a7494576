using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>The events file of docs/formats.md: what has happened in a mission, for a re-plan to take in.</summary>
public sealed class EventsFile
{
    private static readonly string[] TypeNames =
    [
        .. Enum.GetNames<EventType>().Select(JsonNamingPolicy.CamelCase.ConvertName),
    ];

    private EventsFile(double? minute, IReadOnlyList<MissionEvent> events)
    {
        Minute = minute;
        Events = events;
    }

    /// <summary>Each is spelt in the file as it is here, in camel case.</summary>
    private enum EventType
    {
        Seen,
        Lost,
        Late,
        DroneAdded,
        SiteAdded,
        Priority,
        CenterClosed,
        Wind,
    }

    /// <summary>The minute to re-plan from, if the file gives one.</summary>
    public double? Minute { get; }

    public IReadOnlyList<MissionEvent> Events { get; }

    /// <inheritdoc cref="Parse(string, Coordinates)"/>
    public static EventsFile Parse(ReadOnlySpan<byte> bytes, Coordinates coordinates) =>
        Parse(Decode(bytes), coordinates);

    /// <summary>Reads a list of events, or a record with "events" and perhaps "minute".</summary>
    /// <param name="coordinates">Those of the mission's scenario, in which added sites and drones are placed.</param>
    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static EventsFile Parse(string json, Coordinates coordinates) =>
        JsonRecord.ReadFile(AsRecord(json), file => Read(file, coordinates));

    /// <summary>Writes the events as a list, on one line.</summary>
    public static string Write(IEnumerable<MissionEvent> events, Coordinates coordinates) =>
        List(events, happened => ToJson(happened, coordinates)).ToJsonString();

    private static string AsRecord(string json)
    {
        using var document = JsonText.Parse(json);
        var root = document.RootElement;
        return root.ValueKind == JsonValueKind.Array ? $"{{\"events\": {root.GetRawText()}}}" : json;
    }

    private static EventsFile Read(JsonRecord file, Coordinates coordinates)
    {
        var minute = file.Number("minute", required: false);
        var events = file.Records("events", record => ReadEvent(record, coordinates), required: false);
        return new EventsFile(minute, events);
    }

    private static MissionEvent ReadEvent(JsonRecord record, Coordinates coordinates)
    {
        MissionEvent happened = (EventType?)record.Choice("type", TypeNames) switch
        {
            EventType.Seen => new SiteSeen(ReadId(record, "site"), record.Text("found", required: false)),
            EventType.Lost => new DroneLost(ReadId(record, "drone")),
            EventType.Late => ReadLate(record),
            EventType.DroneAdded => ReadDroneAdded(record, coordinates),
            EventType.SiteAdded => ReadSiteAdded(record, coordinates),
            EventType.Priority => new PriorityChanged(ReadId(record, "site"), record.Whole("priority") ?? 0),
            EventType.CenterClosed => new CenterClosed(ReadId(record, "center")),
            EventType.Wind => new WindChanged(ScenarioReader.ReadWind(record)),

            // The type has been reported as a fault, so no caller sees this stand-in.
            _ => new SiteSeen(""),
        };
        return happened with { Minute = record.Number("minute", required: false) };
    }

    private static string ReadId(JsonRecord record, string field) => record.Text(field) ?? "";

    private static DroneLate ReadLate(JsonRecord record)
    {
        var drone = ReadId(record, "drone");
        var minutes = record.Number("minutes") ?? 0;
        var batteryPercent = record.Number("batteryPercent", required: false);
        return new DroneLate(drone, minutes, batteryPercent);
    }

    private static DroneAdded ReadDroneAdded(JsonRecord record, Coordinates coordinates)
    {
        var drone = record.Child("drone", child => ScenarioReader.ReadDrone(child, coordinates), required: true);
        return new DroneAdded(drone!);
    }

    private static SiteAdded ReadSiteAdded(JsonRecord record, Coordinates coordinates)
    {
        var site = record.Child("site", child => ScenarioReader.ReadSite(child, coordinates), required: true);
        return new SiteAdded(site!);
    }

    private static JsonObject ToJson(MissionEvent happened, Coordinates coordinates)
    {
        JsonObject Event(EventType type, params (string, JsonNode?)[] fields) =>
            Record([("type", TypeNames[(int)type]), ("minute", happened.Minute), .. fields]);

        return happened switch
        {
            SiteSeen seen => Event(EventType.Seen, ("site", seen.Site), ("found", seen.Found)),
            DroneLost lost => Event(EventType.Lost, ("drone", lost.Drone)),
            DroneLate late => Event(
                EventType.Late,
                ("drone", late.Drone),
                ("minutes", late.Minutes),
                ("batteryPercent", late.BatteryPercent)
            ),
            DroneAdded added => Event(EventType.DroneAdded, ("drone", ScenarioWriter.ToJson(added.Drone, coordinates))),
            SiteAdded added => Event(EventType.SiteAdded, ("site", ScenarioWriter.ToJson(added.Site, coordinates))),
            PriorityChanged change => Event(EventType.Priority, ("site", change.Site), ("priority", change.Priority)),
            CenterClosed closed => Event(EventType.CenterClosed, ("center", closed.Center)),
            WindChanged change => Event(EventType.Wind, ScenarioWriter.FieldsOf(change.Wind)),
            _ => throw new ArgumentException($"The file has no event {happened.GetType().Name}.", nameof(happened)),
        };
    }
}
