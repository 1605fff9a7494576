using Microsoft.AspNetCore.Components;
using UavRecon.Web.Missions;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Wall;

/// <summary>
/// The plan in force, to be read from across the room. It has no controls: planners steer it from the mission page.
/// </summary>
public partial class WallPage
{
    private const int MostLanes = 8;

    private readonly RunFollower follower;
    private Mission mission = default!;

    public WallPage() => follower = new RunFollower(Follow);

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private RunService Runs { get; set; } = default!;

    private bool ShowsSearch => follower.Run is { Plan: not null };

    private CheckedPlan? ShownPlan => follower.PlanToDraw ?? mission.Plan?.Plan;

    private Scenario ShownScenario => ShownPlan?.Scenario ?? mission.Scenario;

    private string? ShownId => ShowsSearch ? "search" : mission.Plan?.Row.Id;

    private double? Minute => mission.MinuteAt(Clock);

    /// <summary>No one is flying a plan that is still being searched for.</summary>
    private double? MinuteInPlan => ShowsSearch ? null : Minute;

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
            return Text.WallHeadline.With(plan.Inspections.Count, plan.Scenario.Sites.Count, lastLanding);
        }
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond();
    }

    protected override void Load()
    {
        mission = Missions.Open(Caller, ScenarioId);
        ScenarioName = mission.Row.Name;
        var wantsSearch = mission.Row.WallShowsSearch || mission.Plan is null;
        follower.Follow(Runs, Caller, wantsSearch ? RunningRunId() : null);
    }

    private string? RunningRunId() => Runs.List(Caller, ScenarioId).Find(run => run.Status == JobStatus.Running)?.Id;
}
