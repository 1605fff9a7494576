using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Adds a number of drones of one of the scenario's models, or of an aircraft of the catalogue.</summary>
public partial class DronePicker
{
    private string count = "1";

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public ScenarioEditor Editor { get; set; } = default!;

    /// <summary>The id of the chosen model. The panel keeps it, so that it outlasts a look at a sheet.</summary>
    [Parameter]
    public string? ModelId { get; set; }

    [Parameter]
    public EventCallback<string> ModelIdChanged { get; set; }

    [Parameter]
    public EventCallback<string> OnShowFigures { get; set; }

    private DroneModel Chosen
    {
        get
        {
            var offered = Scenario.OfferedModels();
            return offered.FirstOrDefault(model => model.Id == ModelId) ?? offered[0];
        }
    }

    private string ChosenId => Chosen.Id;

    private string Summary => FleetWords.Summary(Chosen);

    private (string, string)[] Choices => [.. Scenario.OfferedModels().Select(model => (model.Id, model.Label))];

    private Dictionary<string, string> Headings()
    {
        var headings = new Dictionary<string, string>();
        if (Scenario.Models is [var firstOwn, ..])
        {
            headings[firstOwn.Id] = Text.ModelsOfScenario;
        }

        if (Scenario.OfferedModels().Except(Scenario.Models).FirstOrDefault() is { } firstOther)
        {
            headings[firstOther.Id] = Text.Catalogue;
        }

        return headings;
    }

    /// <summary>It is judged when the drones are added, so that a wrong count never adds the one before it.</summary>
    private void SetCount(string typed)
    {
        count = typed;
        StateHasChanged();
    }

    private Task ShowFiguresAsync() => OnShowFigures.InvokeAsync(ChosenId);

    private async Task AddAsync()
    {
        var (model, typed) = (Chosen, count);
        await Editor.TryApplyAsync(scenario => scenario.AddDrones(model, UserInput.ParseWhole(typed)));
    }
}
