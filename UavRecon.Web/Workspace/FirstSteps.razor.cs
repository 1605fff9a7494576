using Microsoft.AspNetCore.Components;
using MudBlazor;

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

    private Step[] Steps =>
        [
            new(1, Text.StepSites, IsDone: Scenario.Sites.Count + Scenario.Surveys.Count > 0, OnSites),
            new(2, Text.StepCenter, IsDone: Scenario.CommandCenters.Count > 0, OnCenter),
            new(3, Text.StepDrones, IsDone: Scenario.Drones.Count > 0, OnDrones),
        ];

    private bool IsNext(Step step) => step.Number == Steps.FirstOrDefault(each => !each.IsDone)?.Number;

    private Variant VariantOf(Step step) => IsNext(step) ? Variant.Filled : Variant.Outlined;

    private string? AriaCurrent(Step step) => IsNext(step) ? "step" : null;

    private sealed record Step(int Number, string Label, bool IsDone, EventCallback OnTake)
    {
        public Color Color => IsDone ? Color.Default : Color.Primary;

        public string? Tick => IsDone ? Icons.Material.Filled.Check : null;

        public Task TakeAsync() => OnTake.InvokeAsync();
    }
}
