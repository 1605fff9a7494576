using Microsoft.AspNetCore.Components;
using UavRecon.Web.Missions;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Wall;

/// <summary>The plan in force, to be read from across the room. It has no controls: planners steer it from the mission page.</summary>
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

    private bool Searching => follower.Run is { Plan: not null };

    private CheckedPlan? Shown => follower.PlanToDraw ?? mission.Plan?.Plan;

    private double? Minute => mission.MinuteAt(Clock);

    private string Label =>
        Searching ? Text.WallSearching
        : mission.Plan is { } stored ? Text.PlanInForce.With(stored.Title)
        : Text.NoPlanInForce;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond();
    }

    protected override void Load()
    {
        mission = Missions.Open(Caller, ScenarioId);
        ScenarioName = mission.Row.Name;
        var showsSearch = mission.Row.WallShowsSearch || mission.Plan is null;
        follower.Follow(
            Runs,
            Caller,
            showsSearch ? Runs.List(Caller, ScenarioId).Find(run => run.Status == JobStatus.Running)?.Id : null
        );
    }
}
