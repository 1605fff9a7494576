using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

public partial class FleetPanel
{
    private string? modelToAdd,
        selectedModel;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>The scenario's own models, then the paper's as presets.</summary>
    private IEnumerable<DroneModel> Offered => Scenario.Models.UnionBy(Samples.Models, model => model.Id);

    private DroneModel Chosen => Offered.FirstOrDefault(model => model.Id == modelToAdd) ?? Offered.First();

    protected override void OnParametersSet() => modelToAdd = Chosen.Id;

    private void AddDrone() => Editor?.Try(() => Editor.Apply(scenario => scenario.AddDrone(Chosen)));

    private void AddModel() =>
        Editor?.Try(() =>
        {
            var model = Chosen with { Id = FreshIds.After(Scenario.Models, "model-").First(), Name = Text.NewModel };
            Editor.Apply(scenario => scenario with { Models = [.. scenario.Models, model] });
            SelectModel(modelToAdd = model.Id);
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
