using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Maps;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Plans;

/// <summary>A lane for each drone, on one time axis.</summary>
public partial class PlanTimeline
{
    private TimelineAxis axis = default!;
    private TimelineLane[] lanes = [];
    private (CheckedPlan? Plan, TimelineAxis? Axis) lanesAreFor;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    /// <summary>Where the axis ends, to put several timelines on one.</summary>
    [Parameter]
    public double? Until { get; set; }

    /// <summary>Where the cursor stands, if there is one.</summary>
    [Parameter]
    public double? Minute { get; set; }

    [Parameter]
    public Selection? Selection { get; set; }

    /// <summary>With one, the lanes of lost drones are struck out.</summary>
    [Parameter]
    public MissionState? State { get; set; }

    protected override void OnParametersSet()
    {
        axis = TimelineAxis.Until(Until ?? Plan.MakespanMinutes);
        if (lanesAreFor == (Plan, axis))
        {
            return;
        }

        var urgentPriority = MapShapes.UrgentPriority(Plan.Scenario);
        lanes = [.. Plan.Routes.Select(route => new TimelineLane(route, axis, urgentPriority))];
        lanesAreFor = (Plan, axis);
    }

    private static string? SwapClass(TimelineBlock block) => block.IsSwap ? "swap-label" : null;

    private string? SelectedClass(TimelineBlock block) => block.Place.Id == Selection?.PlaceId ? "selected" : null;

    private bool IsLost(TimelineLane lane) => ProgressShapes.LostDrones(State).Contains(lane.Drone.Id);

    private string? LostClass(TimelineLane lane) => IsLost(lane) ? "lost" : null;

    private string EndOf(TimelineLane lane) => IsLost(lane) ? Text.DroneIsLost : lane.EndLabel;

    private string? LastClass(TimelineLane lane) => lane.Route.Minutes == Plan.MakespanMinutes ? "last" : null;

    private string ColorsOf(TimelineLane lane) => DroneColor.Of(Plan.Scenario, lane.Drone.Id).Css;

    private string CursorShare(double minute) => Math.Min(1, minute / axis.Minutes).Invariant("0.####");

    private bool IsSelected(TimelineLane lane) => Selection?.DroneId == lane.Drone.Id;

    private void Toggle(TimelineLane lane) => Selection?.SelectDrone(IsSelected(lane) ? null : lane.Drone.Id);

    private void Select(TimelineBlock block) => Selection?.SelectPlace(block.Place.Id);
}
