using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>The drones and their models.</summary>
public partial class FleetPanel
{
    private string? modelToAdd;
    private string? selectedModel;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>The scenario's own models, then the paper's as presets.</summary>
    private IEnumerable<DroneModel> OfferedModels => Scenario.Models.UnionBy(Samples.Models, model => model.Id);

    private DroneModel ChosenModel =>
        OfferedModels.FirstOrDefault(model => model.Id == modelToAdd) ?? OfferedModels.First();

    /// <summary>One form is open at a time, and a drone's comes first.</summary>
    private string? OpenModelId => Selection.DroneId is null ? selectedModel : null;

    protected override void OnParametersSet() => modelToAdd = ChosenModel.Id;

    private void AddDrone() => Editor?.Try(() => Editor.Apply(scenario => scenario.AddDrone(ChosenModel)));

    /// <summary>A new model starts as a copy of the chosen one.</summary>
    private void AddModel() =>
        Editor?.Try(() =>
        {
            var id = FreshIds.After(Scenario.Models, "model-").First();
            var model = ChosenModel with { Id = id, Name = Text.NewModel };
            Editor.Apply(scenario => scenario with { Models = [.. scenario.Models, model] });
            modelToAdd = id;
            SelectModel(id);
        });

    private void SelectDrone(string? id)
    {
        selectedModel = null;
        Selection.SelectDrone(id);
    }

    private void SelectModel(string? id)
    {
        selectedModel = id;
        Selection.SelectDrone(null);
        StateHasChanged();
    }
}
