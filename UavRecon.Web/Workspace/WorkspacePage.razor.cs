using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Studies;
using UavRecon.Web.Editing;
using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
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
    private readonly SurveyPreviews previews = new();
    private SidePanel? sidePanel;
    private RunBar? runBar;
    private List<RunSummary> runs = [];
    private Scenario scenarioOfRun = new();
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
    private PlanService Plans { get; set; } = default!;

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

    private Scenario ShownScenario => ShowsPast ? scenarioOfRun : editor.Current;

    /// <summary>The run's plan, once the run is over and while it is for the present scenario.</summary>
    private CheckedPlan? FinishedPlan => Run is { IsActive: false } && !isRunOutdated ? Run.Plan : null;

    /// <summary>Null where nothing may be edited.</summary>
    private ScenarioEditor? Editor => CanPlan && !ShowsPast ? editor : null;

    protected override Action Read()
    {
        var (row, scenario) = Scenarios.Open(Caller, ScenarioId);
        var listed = Runs.List(Caller, ScenarioId);
        var run = RunToShow(listed) is { } shown ? Runs.Get(Caller, shown.Id) : null;
        var ofRun = Revisions.Get(ScenarioId, run?.Revision ?? row.Revision);
        var mission = row.MissionStartedAt is null ? null : Missions.Open(Caller, ScenarioId);
        var state = mission?.StateAt(Clock);
        var edits = state is null ? 0 : WorkspaceEdits.Of(mission!, state).Count;
        Plans.ReadShortfalls(listed.Select(each => each.PlanId).OfType<string>());
        return () =>
        {
            runs = listed;
            follower.Follow(Runs, Caller, run);
            editor.Follow(scenario, row.Revision);
            proposal?.Follow(editor.Current);
            ScenarioName = row.Name;
            missionState = state;
            editor.IsMissionUnderWay = mission is not null;
            editsForMission = edits;
            CompareWith(ofRun, run?.Revision ?? editor.Revision);
        };
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        await base.OnAfterRenderAsync(firstRender);
        if (await previews.FollowAsync(ShownScenario))
        {
            StateHasChanged();
        }
    }

    /// <summary>Comparing large scenarios takes time, so it is done once for each pair of revisions.</summary>
    private void CompareWith(Scenario ofRun, int revisionOfRun)
    {
        scenarioOfRun = ofRun;
        if (comparedRevisions != (revisionOfRun, editor.Revision))
        {
            comparedRevisions = (revisionOfRun, editor.Revision);
            isRunOutdated = revisionOfRun != editor.Revision && !ScenarioMerge.PlanAlike(ofRun, editor.Current);
        }
    }

    private RunSummary? RunToShow(List<RunSummary> listed)
    {
        if (RunId is not null)
        {
            return listed.Find(run => run.Id == RunId) ?? throw RefusedException.NotFound();
        }

        var running = listed.Find(run => run.Status == JobStatus.Running);
        return running ?? listed.FirstOrDefault();
    }

    private (Scenario, int) Save(Scenario seen, Scenario edited)
    {
        var (row, scenario) = Scenarios.Save(Caller, ScenarioId, seen, edited);
        return (scenario, row.Revision);
    }

    private void Edited(string? refusal)
    {
        ShowRefusal(refusal);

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
        var started = await TryOnceAsync(() => Runs.Start(Caller, ScenarioId, () => request));
        if (started && RunId is not null)
        {
            Navigation.NavigateTo(Links.Workspace(ScenarioId));
        }
    }

    private async Task StopRunAsync() => await TryAsync(() => Runs.Stop(Caller, Run!.Id));

    private Task CompareObjectivesAsync() =>
        MakeAndOpenAsync(() =>
        {
            var studyId = Studies.Start(Caller, ScenarioId, new StudyRequest(StudyKind.Urgent));
            return Links.Studies(ScenarioId, studyId);
        });
}
