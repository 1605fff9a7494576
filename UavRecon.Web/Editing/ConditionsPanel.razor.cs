using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>The settings that hold for the whole scenario, and its no-fly zones.</summary>
public partial class ConditionsPanel
{
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>A finished plan for this very scenario, to say how much more wind it can take.</summary>
    [Parameter]
    public CheckedPlan? Plan { get; set; }

    [Parameter]
    public EventCallback CompareObjectives { get; set; }

    private bool CanCompareObjectives => Editor is not null && CompareObjectives.HasDelegate;

    private IEnumerable<string> Groundings => FleetWords.Groundings(Scenario);

    private static string NameLabel(NoFlyZone zone) => $"{Text.Name}, {zone.Id}";

    private static string DeleteLabel(NoFlyZone zone) => $"{Text.Delete} {zone.Label}";

    private Task RenameAsync(NoFlyZone zone, string typed) =>
        Editor!.ApplyAsync(scenario =>
            scenario.Change(zone, present => present with { Name = UserInput.OrNull(typed) })
        );
}
