using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

/// <summary>A drone's name on its colour.</summary>
public partial class DroneChip
{
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Drone Drone { get; set; } = default!;

    private string Colors => DroneColor.Of(Scenario, Drone.Id).Css;
}
