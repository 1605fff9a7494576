using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>
/// A re-plan as a plan file with the extra fields of docs/formats.md. <see cref="PlanFile"/> reads it.
/// </summary>
public static class ReplanFile
{
    public static string Write(Replanned result)
    {
        var file = PlanFile.ToJson(result.Plan);

        // A drone that cannot land is the first thing to read, right after the format.
        file.Insert(1, "alerts", List(result.Stranded, stranded => stranded.Message));
        file["fromMinute"] = result.Minute;
        file["flown"] = List(result.Flown, ToJson);
        file["changes"] = List(result.Changes, ToJson);
        file["scenario"] = ScenarioWriter.ToJson(result.Plan.Scenario);
        return JsonText.Write(file);
    }

    private static JsonObject ToJson(Flown flown) =>
        Record(("site", flown.Site), ("drone", flown.Drone), ("minute", PlanFile.Rounded(flown.Minute)));

    private static JsonObject ToJson(PilotChange change) =>
        Record(
            ("drone", change.Drone.Id),
            ("changed", change.IsChanged),
            ("gained", List(change.Gained, site => site.Id)),
            ("dropped", List(change.Dropped, site => site.Id)),
            ("message", change.Message)
        );
}
