using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Exports;

/// <summary>
/// Exports of stored plans. Heights are kept with the scenario, so that two people who download get the same.
/// </summary>
internal sealed class ExportService(
    Database database,
    ScenarioService scenarios,
    PlanService plans,
    RunService runs,
    ChangeNotifier notifier
)
{
    public (StoredPlan Stored, PlanExport Export) Open(Caller caller, string planId, string? formatName)
    {
        var stored = plans.Open(caller, planId);
        var format = FormatNames.Parse(formatName);
        var scenarioRow = scenarios.Open(caller, stored.Row.ScenarioId).Row;
        return (stored, Prepare(stored, scenarioRow, format));
    }

    /// <summary>For services that have already checked the caller.</summary>
    public static PlanExport Prepare(StoredPlan stored, ScenarioRow scenarioRow, ExportFormat format)
    {
        var options = new ExportOptions { Heights = HeightsOf(scenarioRow), FilePrefix = $"plan-{stored.Row.Number}" };
        return Exporter.Prepare(stored.Plan, format, options);
    }

    public ExportFile Download(Caller caller, string planId, string? formatName) =>
        Open(caller, planId, formatName).Export.ToSingleFile();

    public void SetHeight(Caller caller, string scenarioId, string droneId, double metres)
    {
        // Opening it refuses whoever may not plan.
        scenarios.Open(caller, scenarioId, Role.Planner);

        var change = new ExportOptions { Heights = new Dictionary<string, double> { [droneId] = metres } };
        BadInputException.ThrowIfAny(change.Validate());
        database.Write(store =>
        {
            var row = ScenarioService.Find(store, scenarioId);
            var heights = HeightsOf(row);
            heights[droneId] = metres;
            row.Heights = JsonSerializer.Serialize(heights);
        });
        notifier.Publish(scenarioId);
    }

    /// <summary>Slows the scenario's models, as an edit like any other, and starts a run.</summary>
    public void PlanAgainAt(Caller caller, string scenarioId, double kmh)
    {
        var scenario = scenarios.Open(caller, scenarioId).Scenario;
        scenarios.Save(caller, scenarioId, scenario, Exporter.SlowedTo(scenario, kmh));
        runs.Start(caller, scenarioId, () => new RunRequest());
    }

    private static Dictionary<string, double> HeightsOf(ScenarioRow row) =>
        JsonSerializer.Deserialize<Dictionary<string, double>>(row.Heights)!;
}
