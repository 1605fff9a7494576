using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Maps;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Wall;

/// <summary>
/// The plan in force, to be read from across the room. It has no controls: planners steer it from the mission page.
/// </summary>
public partial class WallPage
{
    private const int MostLanes = 8;
    private const int MostAlerts = 2;
    private const int MostBoardRows = 8;
    private const int RowsOfAnAlert = 2;
    private const int RowsOfATally = 4;

    private readonly RunFollower follower;
    private Mission mission = default!;
    private MissionState? state;
    private List<MissionAlert> alerts = [];

    public WallPage() => follower = new RunFollower(Follow);

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private RunService Runs { get; set; } = default!;

    [Inject]
    private LiveTracks Tracks { get; set; } = default!;

    private bool ShowsSearch => follower.Run is { Plan: not null };

    private CheckedPlan? ShownPlan => follower.PlanToDraw ?? mission.Plan?.Plan;

    private Settling? ShownSearch => ShowsSearch ? follower.Run?.Settling : mission.Plan?.Search;

    private Scenario ShownScenario => ShownState?.Scenario ?? ShownPlan?.Scenario ?? mission.Scenario;

    private string? ShownId => ShowsSearch ? "search" : mission.Plan?.Row.Id;

    private int BoardRows => MostBoardRows - SecondTallyRows - (RowsOfAnAlert * Math.Min(alerts.Count, MostAlerts));

    /// <summary>No one is flying a plan that is still being searched for.</summary>
    private MissionState? ShownState => ShowsSearch ? null : state;

    /// <summary>A search on the wall hides the mission, but never a drone in danger.</summary>
    private IEnumerable<MissionAlert> AlertsOverSearch => alerts.Where(alert => alert.IsFromTrack).Take(MostAlerts);

    private int SecondTallyRows => state is { Sites.Count: > 0, Surveys.Count: > 0 } ? RowsOfATally : 0;

    private string BadgeClass => ShowsSearch ? "warn" : "force";

    private string BadgeText
    {
        get
        {
            if (ShowsSearch)
            {
                return Text.WallSearching;
            }

            return mission.Plan is { } inForce ? Text.PlanInForce.With(inForce.Title) : Text.NoPlanInForce;
        }
    }

    private string? Headline
    {
        get
        {
            if (ShownPlan is not { } plan)
            {
                return null;
            }

            var lastLanding = Display.Clock(plan.MakespanMinutes);
            if (ShownState is not null || plan.Scenario.Sites.Count == 0)
            {
                return Text.WallPlannedLanding.With(lastLanding);
            }

            return Text.WallHeadline.With(plan.Inspections.Count, plan.Scenario.Sites.Count, lastLanding);
        }
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond(ReadState);
    }

    protected override Action Read()
    {
        var opened = Missions.Open(Caller, ScenarioId);
        var wantsSearch = opened.Row.WallShowsSearch || opened.Plan is null;
        var search = wantsSearch && RunningRunId() is { } runId ? Runs.Get(Caller, runId) : null;
        return () =>
        {
            mission = opened;
            ScenarioName = mission.Row.Name;
            ReadState();
            follower.Follow(Runs, Caller, search);
        };
    }

    private void ReadState()
    {
        state = mission.RecentState(Clock);
        alerts = state is null ? [] : MissionAlerts.Of(mission, state, Tracks.PositionsIn(mission, state));
    }

    private RealDrones? RealDronesNow() => Tracks.DronesIn(mission, state);

    private static string WordsOf(MissionAlert alert) =>
        alert.IsFromTrack ? $"{alert.Message} {Text.WallReplan}" : alert.Message;

    private string? RunningRunId() => Runs.List(Caller, ScenarioId).Find(run => run.Status == JobStatus.Running)?.Id;
}
