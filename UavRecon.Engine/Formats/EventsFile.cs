using System.Text.Json;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>The events file of docs/formats.md: what has happened in a mission, for a re-plan to take in.</summary>
public sealed class EventsFile
{
    private EventsFile(double? minute, IReadOnlyList<MissionEvent> events)
    {
        Minute = minute;
        Events = events;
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
        List(events, happened => EventJson.Write(happened, coordinates)).ToJsonString();

    /// <summary>Writes the events as a list, each on a line of its own.</summary>
    public static string WriteLines(IEnumerable<MissionEvent> events, Coordinates coordinates)
    {
        var lines = events.Select(happened => $"\n  {EventJson.Write(happened, coordinates).ToJsonString()}");
        return $"[{string.Join(',', lines)}\n]\n";
    }

    private static string AsRecord(string json)
    {
        using var document = JsonText.Parse(json);
        var root = document.RootElement;
        return root.ValueKind == JsonValueKind.Array ? $"{{\"events\": {root.GetRawText()}}}" : json;
    }

    private static EventsFile Read(JsonRecord file, Coordinates coordinates)
    {
        var minute = file.Number("minute", required: false);
        var events = file.Records("events", record => EventJson.Read(record, coordinates), required: false);
        return new EventsFile(minute, events);
    }
}
