using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Maps;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <summary>Where staff run the mission and steer the wall.</summary>
public partial class MissionPage
{
    private readonly Selection selection;
    private Mission mission = default!;
    private MissionState? state;
    private List<MissionAlert> alerts = [];
    private List<MissionEvent> edits = [];
    private List<MissionLine> logLines = [];
    private Album? album;
    private bool hasHadMission;
    private List<RealPosition> real = [];
    private int unknownSources;
    private string minutesAgo = "0";

    public MissionPage() => selection = new Selection(StateHasChanged);

    [Inject]
    private IDialogService Dialogs { get; set; } = default!;

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private ReportService Reports { get; set; } = default!;

    [Inject]
    private PlanService Plans { get; set; } = default!;

    [Inject]
    private PhotoService Photos { get; set; } = default!;

    [Inject]
    private LiveTracks Tracks { get; set; } = default!;

    [Inject]
    private TelemetryService Telemetry { get; set; } = default!;

    /// <summary>Not the state's, which is shared, and would make the clock stutter.</summary>
    private double? Minute => mission.MinuteAt(Clock);

    private bool HasStarted => Minute is not null;

    private bool CanStart => CanPlan && !HasStarted && mission.Plan is not null;

    private bool CanSteer => CanPlan && HasStarted;

    /// <summary>The site that is picked on the map, if it has pictures or findings.</summary>
    private Subject? PickedWithNews =>
        album?.Find(selection.PlaceId) is { } picked && album.HasAnythingOf(picked) ? picked : null;

    private List<string> TrackAlerts => [.. alerts.Where(alert => alert.IsFromTrack).Select(alert => alert.Message)];

    private IEnumerable<IGrouping<string, string>> OtherAlerts =>
        alerts.Where(alert => !alert.IsFromTrack).GroupBy(alert => alert.Kind, alert => alert.Message);

    private string SitesAddress => $"/api/scenarios/{ScenarioId}/mission/sites.csv";

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond(ReadState);
    }

    protected override Action Read()
    {
        var opened = Missions.Open(Caller, ScenarioId);
        var now = opened.RecentState(Clock);
        var offered = now is null ? [] : WorkspaceEdits.Of(opened, now);
        var lines = now is null ? [] : MissionLine.AllOf(opened, now.EverythingKnown, Plans);
        var pictures = now is null ? null : Photos.AlbumOf(opened);
        var hasHadOne = now is not null || Missions.HasHadMission(Caller, ScenarioId);
        return () =>
        {
            mission = opened;
            ScenarioName = mission.Row.Name;
            edits = offered;
            logLines = [.. lines.Concat(pictures?.LogLines() ?? []).OrderByDescending(line => line.Minute)];
            album = pictures;
            hasHadMission = hasHadOne;
            ReadState();
        };
    }

    private void ReadState()
    {
        state = mission.RecentState(Clock);
        real = state is null ? [] : Tracks.PositionsIn(mission, state);
        alerts = state is null ? [] : MissionAlerts.Of(mission, state, real);
        unknownSources = Telemetry.Status(Caller, mission.Scenario)?.Unknown.Count ?? 0;
    }

    private RealDrones? RealDronesNow() => Tracks.DronesIn(mission, state);

    private async Task StartAsync() =>
        await TryOnceAsync(() => Missions.Start(Caller, ScenarioId, UserInput.ParseNumber(minutesAgo)));

    private async Task EndAsync()
    {
        var isSure = await Dialogs.ShowMessageBoxAsync(
            Text.EndMission,
            Text.EndMissionEffect,
            yesText: Text.EndMission,
            cancelText: Text.Cancel
        );
        if (isSure == true)
        {
            await TryOnceAsync(() => Missions.End(Caller, ScenarioId));
        }
    }

    private async Task AddReportAsync(MissionEvent happened)
    {
        await StoreThreads.RunAsync(() => Reports.Report(Caller, ScenarioId, happened));
        Snackbar.Add(ReportWords.Of(happened, state?.EverythingKnown));
    }

    private async Task TryReportAsync(IReadOnlyList<MissionEvent> events) =>
        await TryAsync(() => Reports.Report(Caller, ScenarioId, events));

    private async Task WithdrawAsync(IReadOnlyList<long> reportIds) =>
        await TryAsync(() => Reports.Withdraw(Caller, ScenarioId, reportIds));

    private async Task ToggleSearchOnWallAsync() =>
        await TryAsync(() => Missions.ShowSearchOnWall(Caller, ScenarioId, !mission.Row.WallShowsSearch));
}
