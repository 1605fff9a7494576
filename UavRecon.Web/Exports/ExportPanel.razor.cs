using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Exports;

public partial class ExportPanel
{
    private string format = Exporter.FormatNames[0];
    private CheckedPlan? plan;
    private Exporter? exporter;
    private string? fault;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Parameter, EditorRequired]
    public string PlanId { get; set; } = "";

    [Inject]
    private ExportService Exports { get; set; } = default!;

    private bool CanPlan => Page.CurrentUser.Is(Role.Planner);

    protected override void OnParametersSet() => Load();

    private void Load() =>
        fault = Attempt.FaultOf(() =>
        {
            (var stored, exporter) = Exports.Open(Page.Caller, PlanId, format);
            plan = stored.Plan;
        });

    private void PlanAgain(double kmh) =>
        fault = Attempt.FaultOf(() =>
        {
            Exports.PlanAgainAt(Page.Caller, Page.ScenarioId, kmh);
            Page.Navigation.NavigateTo(Links.Workspace(Page.ScenarioId));
        });
}
