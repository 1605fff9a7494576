using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Catalogue;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>The drones and their models, or the sheet of one model.</summary>
public partial class FleetPanel
{
    private HashSet<string> pickedIds = [];
    private string? modelToAdd;
    private string? openModelId;

    // An aircraft of the catalogue that is being looked at before it is added.
    private DroneModel? previewed;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    private DroneModel? OpenModel => Scenario.Models.FirstOrDefault(model => model.Id == openModelId) ?? previewed;

    private bool ShowsDroneForm =>
        Scenario.Drones.Any(drone => drone.Id == Selection.DroneId || pickedIds.Contains(drone.Id));

    /// <summary>The sheet of a deleted model must not open again when its id comes back.</summary>
    protected override void OnParametersSet()
    {
        if (OpenModel is null)
        {
            CloseSheet();
        }
    }

    private ScenarioEditor? EditorOf(DroneModel model) => Scenario.Models.Contains(model) ? Editor : null;

    private void Open(string modelId) => openModelId = modelId;

    private void FollowId(string modelId)
    {
        Open(modelId);
        StateHasChanged();
    }

    private void Pick(IEnumerable<string> droneIds)
    {
        pickedIds = [.. droneIds];
        StateHasChanged();
    }

    private void Preview(string modelId)
    {
        Open(modelId);
        previewed = Scenario.OfferedModels().Except(Scenario.Models).FirstOrDefault(model => model.Id == modelId);
    }

    private void CloseSheet()
    {
        openModelId = null;
        previewed = null;
    }

    private async Task AddModelAsync()
    {
        var id = "";
        var isAdded = await Editor!.TryApplyAsync(scenario =>
        {
            id = FreshIds.After(scenario.Models, "model-").First();
            var model = CautiousFlight.NewModel(id) with { Name = Text.NewModel };
            return scenario with { Models = [.. scenario.Models, model] };
        });
        if (isAdded)
        {
            modelToAdd = id;
            Open(id);
        }
    }
}
