using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Workspace;

/// <summary>What a new scenario needs before it can be planned. Each step leads to where it is done.</summary>
public partial class FirstSteps
{
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter]
    public EventCallback OnSites { get; set; }

    [Parameter]
    public EventCallback OnCenter { get; set; }

    [Parameter]
    public EventCallback OnDrones { get; set; }

    private (string Label, bool IsDone, Func<Task> Take)[] Steps =>
        [
            (Text.StepSites, Scenario.Sites.Count > 0, OnSites.InvokeAsync),
            (Text.StepCenter, Scenario.CommandCenters.Count > 0, OnCenter.InvokeAsync),
            (Text.StepDrones, Scenario.Drones.Count > 0, OnDrones.InvokeAsync),
        ];

    private int Next => Array.FindIndex(Steps, step => !step.IsDone);
}
