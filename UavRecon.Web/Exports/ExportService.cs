using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Exports;

/// <summary>Exports of stored plans. Heights are kept with the scenario, so that two people who download get the same.</summary>
internal sealed class ExportService(
    Database database,
    ScenarioService scenarios,
    PlanService plans,
    RunService runs,
    ChangeNotifier notifier
)
{
    public static string TagOf(StoredPlan stored) => $"plan-{stored.Row.Number}";

    public (StoredPlan Stored, Exporter Exporter) Open(Caller caller, string planId, string? format)
    {
        var stored = plans.Open(caller, planId);
        return (
            stored,
            new Exporter(
                stored.Plan,
                Exporter.FormatNamed(format),
                HeightsOf(scenarios.Open(caller, stored.Row.ScenarioId).Row)
            )
        );
    }

    public ExportFile Download(Caller caller, string planId, string? format)
    {
        var (stored, exporter) = Open(caller, planId, format);
        var files = exporter.Files(TagOf(stored));
        var readMe = new ExportFile(
            "READ-ME.txt",
            string.Join("\r\n\r\n", [Messages.NotFlown, exporter.ByHand, .. exporter.Warnings])
        );
        return exporter.IsMission
            ? new ExportFile($"{TagOf(stored)}-{format}.zip", Zip.Of([.. files, readMe]))
            : files[0];
    }

    public void SetHeight(Caller caller, string scenarioId, string droneId, double metres)
    {
        FlightHeights.Complete(
            scenarios.Open(caller, scenarioId, Role.Planner).Scenario,
            new Dictionary<string, double> { [droneId] = metres }
        );
        database.Write(store =>
        {
            var row = ScenarioService.Find(store, scenarioId);
            row.Heights = JsonSerializer.Serialize(
                new Dictionary<string, double>(HeightsOf(row)) { [droneId] = metres }
            );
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
