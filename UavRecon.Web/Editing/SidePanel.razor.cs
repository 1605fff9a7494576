using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>The scenario beside the map: its sites, surveys, centers, fleet and conditions, a tab for each.</summary>
public partial class SidePanel
{
    private const int SitesTab = 0;
    private const int SurveysTab = 1;
    private const int CentersTab = 2;
    private const int FleetTab = 3;
    private const int ConditionsTab = 4;

    private int tab;
    private string? lastSelectedPlace;
    private IReadOnlySet<string>? lastPicks;
    private string? fieldToFocus;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>A finished plan for this very scenario, if there is one.</summary>
    [Parameter]
    public CheckedPlan? Plan { get; set; }

    [Parameter]
    public IReadOnlyDictionary<Survey, SurveyPreview>? Previews { get; set; }

    [Parameter]
    public EventCallback CompareObjectives { get; set; }

    [Parameter]
    public EventCallback ProposeLaunchPoints { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    private bool CanPropose => Scenario.Sites.Count + Scenario.Surveys.Count > 0 && Scenario.Drones.Count > 0;

    private int? SurveyCount => Scenario.Surveys.Count > 0 ? Scenario.Surveys.Count : null;

    public void PlaceCenter()
    {
        Show(CentersTab);
        Editor?.Use(MapTool.Center);
    }

    public void ShowFleet() => Show(FleetTab);

    /// <summary>With the cursor in the field of that label, if one is given.</summary>
    public void ShowConditions(string? field = null)
    {
        fieldToFocus = field;
        Show(ConditionsTab);
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (fieldToFocus is { } label)
        {
            fieldToFocus = null;
            await Js.InvokeVoidAsync("uav.focusField", label);
        }
    }

    /// <summary>A place picked on the map brings its own list to the front.</summary>
    protected override void OnParametersSet()
    {
        var placeId = Selection.PlaceId;
        if (placeId is not null && placeId != lastSelectedPlace)
        {
            tab = TabOf(placeId);
        }

        lastSelectedPlace = placeId;
        FollowPicks();
    }

    private int TabOf(string placeId)
    {
        if (Scenario.Surveys.Any(survey => survey.StopId == placeId))
        {
            return SurveysTab;
        }

        return Scenario.CommandCenters.Any(center => center.Id == placeId) ? CentersTab : SitesTab;
    }

    /// <summary>A box that takes in sites and centers is meant for the sites, unless the centers are open.</summary>
    private void FollowPicks()
    {
        var picks = Selection.PickedIds;
        if (ReferenceEquals(picks, lastPicks))
        {
            return;
        }

        // Unticking brings nothing new to show.
        var hasNew = lastPicks is null || !picks.IsSubsetOf(lastPicks);
        lastPicks = picks;
        if (!hasNew)
        {
            return;
        }

        var hasSite = Scenario.Sites.Any(site => picks.Contains(site.Id));
        var hasCenter = Scenario.CommandCenters.Any(center => picks.Contains(center.Id));
        if (hasCenter && (tab == CentersTab || !hasSite))
        {
            tab = CentersTab;
        }
        else if (hasSite)
        {
            tab = SitesTab;
        }
    }

    /// <summary>A map tool belongs to its tab. Left on, it would make a place of the next stray click.</summary>
    private void Show(int chosen)
    {
        tab = chosen;
        Editor?.Use(MapTool.None);
    }
}
