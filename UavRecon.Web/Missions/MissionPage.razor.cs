using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <summary>Where staff run the mission and steer the wall.</summary>
public partial class MissionPage
{
    private readonly Selection selection;
    private Mission mission = default!;
    private string minutesAgo = "0";
    private bool ending,
        replanning;

    public MissionPage() => selection = new Selection(StateHasChanged);

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private ReplanService Replans { get; set; } = default!;

    private Scenario Known { get; set; } = default!;

    private double? Minute => mission.MinuteAt(Clock);

    protected override void OnInitialized()
    {
        base.OnInitialized();
        TickEverySecond();
    }

    protected override void Load()
    {
        mission = Missions.Open(Caller, ScenarioId);
        ScenarioName = mission.Row.Name;
        var (flying, events) = (
            mission.Plan?.Plan.Scenario ?? mission.Scenario,
            mission.Reports.Select(report => report.Event).ToList()
        );
        Known = flying with
        {
            Sites =
            [
                .. mission
                    .Scenario.Sites.Concat(flying.Sites)
                    .Concat(events.OfType<SiteAdded>().Select(added => added.Site))
                    .DistinctBy(site => site.Id),
            ],
            Drones =
            [
                .. mission
                    .Scenario.Drones.Concat(flying.Drones)
                    .Concat(events.OfType<DroneAdded>().Select(added => added.Drone))
                    .DistinctBy(drone => drone.Id),
            ],
        };
    }

    private void Start() => Try(() => Missions.Start(Caller, ScenarioId, UserInput.ParseNumber(minutesAgo)));

    /// <summary>It stops the clock on every wall, so it takes a second press.</summary>
    private void End() => ending = !ending || !Try(() => Missions.End(Caller, ScenarioId));

    private async Task ReplanAsync()
    {
        replanning = true;
        var working = Replans.ReplanNowAsync(Caller, ScenarioId);
        await Task.WhenAny(working);
        Try(() => Navigation.NavigateTo(Links.Plan(ScenarioId, working.GetAwaiter().GetResult())));
        replanning = false;
    }

    private void ToggleSearch() =>
        Try(() => Missions.ShowSearchOnWall(Caller, ScenarioId, !mission.Row.WallShowsSearch));
}
