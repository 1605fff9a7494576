using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Formats.Import;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>Imported records just as a scenario file has them, so that they can be pasted into one.</summary>
internal static class ImportedJson
{
    /// <summary>A list with a record a line, or for a fleet <c>{models, drones}</c>.</summary>
    public static string Write(ImportResult imported)
    {
        using var document = JsonDocument.Parse(ScenarioFile.Write(AsScenario(imported)));
        var file = document.RootElement;
        return imported.Kind switch
        {
            ImportKind.Sites => List(file, "sites"),
            ImportKind.Centers => List(file, "commandCenters"),
            ImportKind.Zones => List(file, "noFlyZones"),
            ImportKind.Surveys => List(file, "surveys"),
            _ => $"{{\"models\": {List(file, "models")}, \"drones\": {List(file, "drones")}}}",
        };
    }

    private static Scenario AsScenario(ImportResult imported)
    {
        var empty = new Scenario { Coordinates = Coordinates.Wgs84 };
        var scenario = empty with
        {
            Sites = [.. imported.Records.OfType<Site>()],
            CommandCenters = [.. imported.Records.OfType<CommandCenter>()],
            NoFlyZones = [.. imported.Records.OfType<NoFlyZone>()],
            Surveys = [.. imported.Records.OfType<Survey>()],
            Models = imported.Models,
            Drones = [.. imported.Records.OfType<Drone>()],
        };
        return scenario.WithFlightValuesForNew(before: empty);
    }

    private static string List(JsonElement file, string name)
    {
        // The file leaves an empty list of zones out.
        if (!file.TryGetProperty(name, out var records))
        {
            return "[]";
        }

        var lines = records.EnumerateArray().Select(record => "  " + record.GetRawText());
        return "[\n" + string.Join(",\n", lines) + "\n]";
    }
}
