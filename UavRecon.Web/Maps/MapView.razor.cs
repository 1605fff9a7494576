using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Maps;

/// <summary>A typed map over Leaflet. It sends the browser only the parts that have changed.</summary>
public partial class MapView
{
    private MapShapes shapes = default!;
    private (Scenario?, TileSource?) shaped;
    private (MapShapes?, bool) drawnScenario;
    private (CheckedPlan?, bool, MapShapes?) drawnPlan;
    private (string?, string?) drawnSelection;
    private (double? Wanted, double? Drawn) minute;
    private int drawnCorners;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter]
    public CheckedPlan? Plan { get; set; }

    /// <summary>Fades the routes, for a plan that the scenario has moved on from.</summary>
    [Parameter]
    public bool Outdated { get; set; }

    [Parameter]
    public Selection? Selection { get; set; }

    /// <summary>With one, places can be added and dragged.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>Maps of one group pan and zoom together.</summary>
    [Parameter]
    public string? Group { get; set; }

    [Parameter]
    public string? Label { get; set; }

    [Parameter]
    public string? OnlyDrone { get; set; }

    /// <summary>No controls, for the wall and for paper.</summary>
    [Parameter]
    public bool Still { get; set; }

    [Parameter]
    public bool ShowsLegend { get; set; } = true;

    /// <summary>Shows the drones where the plan has them at this minute.</summary>
    [Parameter]
    public double? Minute { get; set; }

    [Inject]
    private MapService Maps { get; set; } = default!;

    [JSInvokable]
    public void Selected(string id) => Selection?.SelectPlace(id);

    [JSInvokable]
    public void Clicked(double lat, double lon)
    {
        if (Editor is { Tool: not MapTool.None })
        {
            Editor.Try(() => Editor.AddAt(shapes.PositionAt(lat, lon)));
        }
        else
        {
            Selection?.SelectPoint(shapes.PositionAt(lat, lon));
        }
    }

    [JSInvokable]
    public void Moved(string id, double lat, double lon)
    {
        // Drawn again whatever happens, so that a refused move springs back.
        drawnScenario = default;
        Editor?.Try(() => Editor.Move(id, shapes.PositionAt(lat, lon)));
        StateHasChanged();
    }

    protected override void OnParametersSet()
    {
        shapes = shaped == (Scenario, Maps.Tiles) ? shapes : new MapShapes(Scenario, Maps.Tiles?.Datum ?? default);
        (shaped, minute.Wanted) = ((Scenario, Maps.Tiles), Minute);
    }

    protected override (string Function, object?[] Arguments) Factory() => ("uav.createMap", [Group, Still]);

    protected override async Task DrawAsync()
    {
        if (drawnScenario != (shapes, Editor is not null))
        {
            drawnScenario = (shapes, Editor is not null);
            await CallAsync("showScenario", shapes.Ground(Maps.Tiles), shapes.Places(), Editor is not null);
        }

        if (drawnPlan != (Plan, Outdated, shapes))
        {
            drawnPlan = (Plan, Outdated, shapes);
            await CallAsync(
                "showPlan",
                shapes.Plan(Plan?.Scenario.Coordinates == Scenario.Coordinates ? Plan : null, Outdated, OnlyDrone)
            );
        }

        if (drawnSelection != (Selection?.PlaceId, Selection?.DroneId))
        {
            drawnSelection = (Selection?.PlaceId, Selection?.DroneId);
            await CallAsync("select", Selection?.PlaceId, Selection?.DroneId);
        }

        if (minute.Drawn != minute.Wanted)
        {
            await CallAsync("showMinute", minute.Drawn = minute.Wanted);
        }

        if (Editor is not null && drawnCorners != Editor.Outline.Count)
        {
            drawnCorners = Editor.Outline.Count;
            await CallAsync("showOutline", Editor.Outline.Select(shapes.LatLon).ToList());
        }
    }

    private async Task AddAtMiddleAsync()
    {
        if (await AskAsync<double[]>("middle") is [var lat, var lon])
        {
            Clicked(lat, lon);
        }
    }
}
