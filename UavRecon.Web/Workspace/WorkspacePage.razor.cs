using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Studies;
using UavRecon.Web.Editing;
using UavRecon.Web.Missions;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Workspace;

/// <summary>A scenario with its newest run, or with the run in the address.</summary>
public partial class WorkspacePage
{
    private const int ProgressTab = 0;

    private readonly Selection selection;
    private readonly ScenarioEditor editor;
    private readonly RunFollower follower;
    private SidePanel? sidePanel;
    private RunBar? runBar;
    private List<RunSummary> runs = [];
    private MissionState? missionState;
    private int editsForMission;
    private (int OfRun, int Present) comparedRevisions;
    private bool isRunOutdated;
    private bool isImporting;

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
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private RunService Runs { get; set; } = default!;

    [Inject]
    private Revisions Revisions { get; set; } = default!;

    [Inject]
    private StudyService Studies { get; set; } = default!;

    private static string[] RunTabs => [Text.Progress, Text.Runs];

    private RunState? Run => follower.Run;

    /// <summary>A run's own address shows the scenario as that run saw it.</summary>
    private bool ShowsPast => isRunOutdated && RunId is not null;

    /// <summary>The scenario's address shows it as it is, under a plan that it may have moved on from.</summary>
    private bool ShowsOutdatedPlan => isRunOutdated && RunId is null;

    private string OutdatedWarning =>
        Run?.Plan is { } plan && plan.Scenario.Terrain?.Id != editor.Current.Terrain?.Id
            ? Text.TerrainChangedSincePlan
            : Text.ScenarioChanged;

    private Scenario ShownScenario => ShowsPast ? Revisions.Get(ScenarioId, Run!.Revision) : editor.Current;

    /// <summary>The run's plan, once the run is over and while it is for the present scenario.</summary>
    private CheckedPlan? FinishedPlan => Run is { IsActive: false } && !isRunOutdated ? Run.Plan : null;

    /// <summary>Null where nothing may be edited.</summary>
    private ScenarioEditor? Editor => CanPlan && !ShowsPast ? editor : null;

    protected override void Load()
    {
        var (row, scenario) = Scenarios.Open(Caller, ScenarioId);
        runs = Runs.List(Caller, ScenarioId);
        var shownRun = RunToShow();
        follower.Follow(Runs, Caller, shownRun?.Id);
        editor.Follow(scenario, row.Revision);
        proposal?.Follow(scenario);
        var revision = row.Revision;
        ScenarioName = row.Name;
        FollowMission(row.MissionStartedAt is null ? null : Missions.Open(Caller, ScenarioId));

        // Comparing large scenarios takes time, so it is done once for each pair of revisions.
        var revisionOfRun = shownRun?.Revision ?? revision;
        if (comparedRevisions != (revisionOfRun, revision))
        {
            comparedRevisions = (revisionOfRun, revision);
            isRunOutdated = !ScenarioMerge.PlanAlike(Revisions.Get(ScenarioId, revisionOfRun), scenario);
        }
    }

    private void FollowMission(Mission? mission)
    {
        missionState = mission?.StateAt(Clock);
        editsForMission = missionState is null ? 0 : WorkspaceEdits.Of(mission!, missionState).Count;
    }

    private RunSummary? RunToShow()
    {
        if (RunId is not null)
        {
            return runs.Find(run => run.Id == RunId) ?? throw RefusedException.NotFound();
        }

        var running = runs.Find(run => run.Status == JobStatus.Running);
        return running ?? runs.FirstOrDefault();
    }

    private (Scenario, int) Save(Scenario seen, Scenario edited)
    {
        var (row, scenario) = Scenarios.Save(Caller, ScenarioId, seen, edited);
        return (scenario, row.Revision);
    }

    private void Edited(string? refusal)
    {
        if (refusal is not null)
        {
            Snackbar.Add(refusal, Severity.Error);
        }

        StateHasChanged();
    }

    private void OpenImport() => isImporting = true;

    private void CloseImport() => isImporting = false;

    private void PlaceCenter() => sidePanel?.PlaceCenter();

    private void ShowFleet() => sidePanel?.ShowFleet();

    private async Task StartRunAsync(RunRequest request)
    {
        editor.Use(MapTool.None);

        // Pressing Plan leaves the field last typed in, whose edit must be in the plan.
        await editor.SettleAsync();
        var started = Try(() => Runs.Start(Caller, ScenarioId, () => request));
        if (started && RunId is not null)
        {
            Navigation.NavigateTo(Links.Workspace(ScenarioId));
        }
    }

    private void StopRun() => Try(() => Runs.Stop(Caller, Run!.Id));

    private void CompareObjectives() =>
        Try(() =>
        {
            var studyId = Studies.Start(Caller, ScenarioId, new StudyRequest(StudyKind.Urgent));
            Navigation.NavigateTo(Links.Studies(ScenarioId, studyId));
        });
}
