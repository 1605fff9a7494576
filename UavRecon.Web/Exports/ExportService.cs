using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Exports;

/// <summary>Exports of stored plans. Heights are kept with the scenario, so that two people who download get the same.</summary>
internal sealed class ExportService(Database database, ScenarioService scenarios, PlanService plans, RunService runs, Bulletin bulletin)
{
    public static ExportFormat FormatNamed(string? name) => Exporter.FormatNames.ToList().IndexOf(name ?? "") is >= 0 and var index
        ? (ExportFormat)index
        : throw new BadInputException([new Fault("", "format", Messages.MustBeOneOf.With(string.Join(", ", Exporter.FormatNames), name?.Excerpt()))]);

    public static string TagOf(StoredPlan stored) => $"plan-{stored.Row.Number}";

    public static void MapDownload(IEndpointRouteBuilder routes) => routes.MapGet("/api/plans/{id}/export", (string id, string? format, Caller caller, ExportService exports) =>
    {
        var file = exports.Download(caller, id, format);
        return TypedResults.File(file.Content, "application/octet-stream", file.Name);
    }).WithTags("Plans").WithSummary("A plan in an export format; missions come as one ZIP");

    public (StoredPlan Stored, Exporter Exporter) Open(Caller caller, string planId, string? format)
    {
        var stored = plans.Open(caller, planId);
        return (stored, new Exporter(stored.Plan, FormatNamed(format), HeightsOf(scenarios.Open(caller, stored.Row.ScenarioId).Row)));
    }

    public void SetHeight(Caller caller, string scenarioId, string droneId, double metres)
    {
        FlightHeights.Complete(scenarios.Open(caller, scenarioId, Role.Planner).Scenario, new Dictionary<string, double> { [droneId] = metres });
        database.Write(store =>
        {
            var row = ScenarioService.Find(store, scenarioId);
            row.Heights = JsonSerializer.Serialize(new Dictionary<string, double>(HeightsOf(row)) { [droneId] = metres });
        });
        bulletin.Publish(scenarioId);
    }

    /// <summary>Slows the scenario's models, as an edit like any other, and starts a run.</summary>
    public void PlanAgainAt(Caller caller, string scenarioId, double kmh)
    {
        var scenario = scenarios.Open(caller, scenarioId).Scenario;
        scenarios.Save(caller, scenarioId, scenario, Exporter.SlowedTo(scenario, kmh));
        runs.Start(caller, scenarioId, () => new RunRequest());
    }

    private static Dictionary<string, double> HeightsOf(ScenarioRow row) => JsonSerializer.Deserialize<Dictionary<string, double>>(row.Heights)!;

    private ExportFile Download(Caller caller, string planId, string? format)
    {
        var (stored, exporter) = Open(caller, planId, format);
        var files = exporter.Files(TagOf(stored));
        var readMe = new ExportFile("READ-ME.txt", string.Join("\r\n\r\n", [Messages.NotFlown, exporter.ByHand, .. exporter.Warnings]));
        return exporter.IsMission ? new ExportFile($"{TagOf(stored)}-{format}.zip", Zip.Of([.. files, readMe])) : files[0];
    }
}
