using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Runs;

public partial class RunList
{
    private const int MostShown = 100;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<RunSummary> Runs { get; set; } = [];

    /// <summary>The run that the page shows.</summary>
    [Parameter]
    public string? ShownId { get; set; }

    /// <summary>The scenario's present revision.</summary>
    [Parameter]
    public int Revision { get; set; }

    [Inject]
    private PlanService Plans { get; set; } = default!;

    private static string AlgorithmOf(RunSummary run) =>
        Display.NameOf(RunRequest.FromStore(run.Request).ToOptions().Algorithm);

    private static string MakespanOf(RunSummary run) =>
        run.MakespanMinutes is { } minutes ? Display.Minutes(minutes) : "";

    private string? ShortfallOf(RunSummary run) =>
        run.PlanId is { } id && Plans.ShortfallOf(id) is { IsAny: true } shortfall ? shortfall.Words : null;

    private string? SelectedClass(RunSummary run) => run.Id == ShownId ? "selected" : null;

    private string RevisionNote(RunSummary run) => run.Revision == Revision ? Text.PresentRevision : "";
}
