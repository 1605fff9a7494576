using Microsoft.AspNetCore.Components;
using UavRecon.Web.Maps;

namespace UavRecon.Web.Missions;

/// <summary>Where staff run the mission and steer the wall.</summary>
public partial class MissionPage
{
    private readonly Selection selection;
    private Mission mission = default!;
    private string minutesAgo = "0";
    private bool ending;

    public MissionPage() => selection = new Selection(StateHasChanged);

    [Inject]
    private MissionService Missions { get; set; } = default!;

    private double? Minute => mission.MinuteAt(Clock);

    private bool CanPlan => Visitor.Is(Role.Planner);

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond();
    }

    protected override void Load()
    {
        mission = Missions.Open(Caller, ScenarioId);
        ScenarioName = mission.Row.Name;
    }

    private void Start() => Try(() => Missions.Start(Caller, ScenarioId, Words.ParseNumber(minutesAgo)));

    /// <summary>It stops the clock on every wall, so it takes a second press.</summary>
    private void End() => ending = !ending || !Try(() => Missions.End(Caller, ScenarioId));

    private void ToggleSearch() => Try(() => Missions.ShowSearchOnWall(Caller, ScenarioId, !mission.Row.WallShowsSearch));
}
