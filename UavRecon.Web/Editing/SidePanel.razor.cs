using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

public partial class SidePanel
{
    private const int SitesTab = 0,
        CentersTab = 1,
        FleetTab = 2;

    private int tab;
    private string? followed;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter]
    public CheckedPlan? Plan { get; set; }

    [Parameter]
    public EventCallback CompareObjectives { get; set; }

    public void PlaceCenter()
    {
        Show(CentersTab);
        Editor?.Use(MapTool.Center);
    }

    public void ShowFleet() => Show(FleetTab);

    // A place picked on the map brings its own list to the front.
    protected override void OnParametersSet()
    {
        if (followed != Selection.PlaceId && (followed = Selection.PlaceId) is not null)
        {
            tab = Scenario.CommandCenters.Any(center => center.Id == followed) ? CentersTab : SitesTab;
        }
    }

    /// <summary>A map tool belongs to its tab. Left on, it would make a place of the next stray click.</summary>
    private void Show(int chosen)
    {
        tab = chosen;
        Editor?.Use(MapTool.None);
    }
}
