using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Studies;
using UavRecon.Web.Editing;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Workspace;

/// <summary>A scenario with its newest run, or with the run in the address.</summary>
public partial class WorkspacePage
{
    private readonly Selection selection;
    private readonly ScenarioEditor editor;
    private readonly RunFollower follower;
    private SidePanel? side;
    private List<RunSummary> runs = [];
    private (int Run, int Present) compared;
    private int revision;
    private bool outdated,
        importing;

    public WorkspacePage()
    {
        selection = new Selection(StateHasChanged);
        editor = new ScenarioEditor(Save, selection, Edited);
        follower = new RunFollower(Follow);
    }

    [Parameter]
    public string? RunId { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private RunService Runs { get; set; } = default!;

    [Inject]
    private Revisions Revisions { get; set; } = default!;

    [Inject]
    private StudyService Studies { get; set; } = default!;

    private RunState? Run => follower.Run;

    /// <summary>A run's own address shows the scenario as that run saw it.</summary>
    private bool ShowsPast => outdated && RunId is not null;

    private Scenario Shown => ShowsPast ? Revisions.Get(ScenarioId, Run!.Revision) : editor.Current;

    private ScenarioEditor? Editor => CurrentUser.Is(Role.Planner) && !ShowsPast ? editor : null;

    protected override void Load()
    {
        var open = Scenarios.Open(Caller, ScenarioId);
        runs = Runs.List(Caller, ScenarioId);
        var shown = RunId is null
            ? runs.Find(run => run.Status == JobStatus.Running) ?? runs.FirstOrDefault()
            : runs.Find(run => run.Id == RunId) ?? throw RefusedException.NotFound();
        follower.Follow(Runs, Caller, shown?.Id);
        (editor.Current, revision, ScenarioName) = (open.Scenario, open.Row.Revision, open.Row.Name);
        if (compared != (shown?.Revision ?? revision, revision))
        {
            compared = (shown?.Revision ?? revision, revision);
            outdated = !ScenarioMerge.PlanAlike(Revisions.Get(ScenarioId, compared.Run), open.Scenario);
        }
    }

    private Scenario Save(Scenario seen, Scenario edited) => Scenarios.Save(Caller, ScenarioId, seen, edited).Scenario;

    private void Edited(string? refusal)
    {
        if (refusal is not null)
        {
            Snackbar.Add(refusal, Severity.Error);
        }

        StateHasChanged();
    }

    private void Start(RunRequest request)
    {
        editor.Use(MapTool.None);
        if (Try(() => Runs.Start(Caller, ScenarioId, () => request)) && RunId is not null)
        {
            Navigation.NavigateTo(Links.Workspace(ScenarioId));
        }
    }

    private void CompareObjectives() =>
        Try(() =>
            Navigation.NavigateTo(
                Links.Studies(ScenarioId, Studies.Start(Caller, ScenarioId, new StudyRequest(StudyKind.Urgent)))
            )
        );

    private void Stop() => Try(() => Runs.Stop(Caller, Run!.Id));
}
