using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Maps;

/// <summary>A typed map over Leaflet. It sends the browser only the parts that have changed.</summary>
public partial class MapView
{
    private readonly DrawnScenario drawnScenario = new();
    private MapShapes shapes = default!;

    // The oldest shapes that draw routes as the present ones do, so that most edits send no plan.
    private MapShapes? routeShapes;
    private (Scenario? Scenario, TileSource? Tiles) shapesAreFor;

    private PickTool pickTool;
    private bool wasDragged;

    // What each part of the browser's map was last drawn from.
    private (MapShapes? Shapes, LaunchProposal? Proposal) drawnPlaces;
    private (bool IsEditable, bool IsPlacing, PickTool PickTool) drawnTools;
    private (CheckedPlan? Plan, MapShapes? Shapes, string LostDrones, bool IsOnTrial) drawnPlan = (
        null,
        null,
        "",
        false
    );
    private bool drawnOutdated;
    private IReadOnlySet<string> drawnPicked = new HashSet<string>();
    private (string? PlaceId, string? DroneId) drawnSelection;
    private double? drawnMinute;
    private Position[] drawnOutline = [];
    private (MissionState? State, MapShapes? Shapes, bool IsPlaying) drawnState;
    private List<ProgressShapes.SiteMark> drawnMarks = [];
    private (int Legs, MapShapes? Shapes) drawnFlown;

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

    /// <summary>Launch points on trial, among the scenario's centers. They alone can then be dragged.</summary>
    [Parameter]
    public LaunchProposal? Proposal { get; set; }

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

    /// <summary>Marks each site's state, what has been flown, and, unless a minute is given, the drones.</summary>
    [Parameter]
    public MissionState? State { get; set; }

    [Inject]
    private MapService Maps { get; set; } = default!;

    /// <summary>Whether a click on the map adds something.</summary>
    [MemberNotNullWhen(true, nameof(Editor))]
    private bool IsPlacing => Editor is { Tool: not MapTool.None };

    private bool IsEditable => Editor is not null && Proposal is null;

    private int PickedCount => Selection?.PickedIds.Count ?? 0;

    private string PickHint => pickTool == PickTool.Box ? Text.PickToolBoxHint : Text.PickToolLassoHint;

    private bool HasWind => Scenario.Wind is { SpeedKmh: > 0 };

    private string FinishLabel => Display.NameOf(Editor!.Tool, "Finish");

    private string? PlacingClass => IsPlacing ? "placing" : null;

    private string? OutliningClass => Editor?.IsOutlining == true ? "outlining" : null;

    private bool MarksUrgent => MapShapes.UrgentPriority(Scenario) is not null;

    private string StopPlacingLabel => Editor!.IsOutlining ? Text.Cancel : Text.Done;

    private bool MarksUnserved =>
        State is null && OnlyDrone is null && (Plan?.Unserved.Count > 0 || Proposal?.Cover?.OutOfReach.Count > 0);

    private bool MarksShares => Plan is not null && Plan.Routes.Any(route => route.Shares is not null);

    private string SiteLegend => Plan is null ? Text.Site : Text.SiteWithOrder;

    [JSInvokable]
    public void Selected(string id) => Selection?.SelectPlace(id);

    [JSInvokable]
    public async Task Clicked(double lat, double lon)
    {
        if (IsPlacing)
        {
            await Editor.TryAsync(() => Editor.AddAtAsync(shapes.PositionAt(lat, lon)));
        }
        else
        {
            Selection?.SelectPoint(shapes.PositionAt(lat, lon));
        }
    }

    [JSInvokable]
    public async Task Moved(string id, double lat, double lon)
    {
        var position = shapes.PositionAt(lat, lon);
        if (Proposal is not null)
        {
            Editor?.Try(() => Proposal.Move(id, position));
        }
        else if (Editor is { } editor)
        {
            await editor.TryAsync(() => editor.MoveAsync(id, position));
        }

        SettleDrag();
    }

    [JSInvokable]
    public async Task CornerMoved(string zoneId, int corner, double lat, double lon)
    {
        var position = shapes.PositionAt(lat, lon);
        if (Editor is { } editor)
        {
            await editor.TryApplyAsync(scenario => scenario.MoveCorner(zoneId, corner, position));
        }

        SettleDrag();
    }

    [JSInvokable]
    public void OutlineCornerMoved(int corner, double lat, double lon) =>
        Editor?.MoveOutlineCorner(corner, shapes.PositionAt(lat, lon));

    /// <summary>Its first corner has been clicked again.</summary>
    [JSInvokable]
    public Task OutlineClosed() => Editor is null ? Task.CompletedTask : FinishOutlineAsync();

    /// <summary>A box or lasso has been drawn.</summary>
    [JSInvokable]
    public void Enclosed(double[][] outline, bool adds)
    {
        PutToolDown();
        var inside = shapes.PlacesInside(outline);
        Selection?.Pick(adds ? inside.Concat(Selection.PickedIds) : inside);
    }

    [JSInvokable]
    public void PutToolDown()
    {
        pickTool = PickTool.None;
        StateHasChanged();
    }

    /// <summary>The ground in view. Null before the map is drawn.</summary>
    internal async Task<GeoBox?> AskViewAsync()
    {
        var view = await AskAsync<double[]>("view");
        return view is [var west, var south, var east, var north] ? shapes.BoxOf(west, south, east, north) : null;
    }

    protected override void OnParametersSet()
    {
        var tiles = Maps.Tiles;
        if (shapesAreFor != (Scenario, tiles))
        {
            shapes = new MapShapes(Scenario, tiles?.Datum ?? default);
            shapesAreFor = (Scenario, tiles);
            routeShapes = routeShapes?.DrawsRoutesLike(shapes) == true ? routeShapes : shapes;
        }

        if (IsPlacing || !IsEditable)
        {
            pickTool = PickTool.None;
        }
    }

    protected override (string Function, object?[] Arguments) Factory() => ("uav.createMap", [Group, Still]);

    protected override async Task DrawAsync()
    {
        await DrawScenarioAsync();
        await DrawSurveysAsync();
        await DrawToolsAsync();
        await DrawFadingAsync();
        await DrawPlanAsync();
        await DrawSelectionAsync();
        await DrawPickedAsync();
        await DrawMinuteAsync();
        await DrawStateAsync();
        await DrawShadingsAsync();
        await DrawOutlineAsync();
        StartFollowingRealPositions();
    }

    private static string Describe(Wind wind) => Text.WindValue.With(wind.SpeedKmh, wind.FromDegrees);

    private async Task DrawScenarioAsync()
    {
        var needsSettling = wasDragged;
        wasDragged = false;
        if (drawnPlaces != (shapes, Proposal))
        {
            drawnPlaces = (shapes, Proposal);
            if (drawnScenario.ChangesTo(shapes, Maps.Tiles, Proposal) is { } changes)
            {
                await CallAsync("showScenario", changes);
            }
        }

        if (needsSettling)
        {
            await CallAsync("settle");
        }
    }

    private async Task DrawToolsAsync()
    {
        if (drawnTools != (IsEditable, IsPlacing, pickTool))
        {
            drawnTools = (IsEditable, IsPlacing, pickTool);
            await CallAsync("useTools", IsEditable, IsPlacing, pickTool.ToString());
        }
    }

    private async Task DrawFadingAsync()
    {
        if (drawnOutdated != Outdated)
        {
            drawnOutdated = Outdated;
            await CallAsync("fadeRoutes", Outdated);
        }
    }

    private async Task DrawPlanAsync()
    {
        // Launch points on trial change what is in reach with every move.
        var isOnTrial = Proposal is not null;
        var lost = ProgressShapes.LostDrones(State);
        var wanted = (Plan, isOnTrial ? shapes : routeShapes, string.Join('\n', lost), isOnTrial);
        if (drawnPlan == wanted)
        {
            return;
        }

        drawnPlan = wanted;
        var sharesCoordinates = Plan?.Scenario.Coordinates == Scenario.Coordinates;
        var plan = Proposal is null ? shapes.Plan(sharesCoordinates ? Plan : null, IsShown) : MapShapes.Reach(Proposal);

        // Written out on another thread, since the page's own must stay free for the next figure.
        var json = await Task.Run(() => JsonSerializer.SerializeToUtf8Bytes(plan, JsonSerializerOptions.Web));
        await CallAsync("showPlan", json);

        // No one flies the rest of a lost drone's route. What it has flown is drawn with the mission's state.
        bool IsShown(Drone drone) => (OnlyDrone is null || drone.Id == OnlyDrone) && !lost.Contains(drone.Id);
    }

    private async Task DrawPickedAsync()
    {
        if (Selection is not null && !drawnPicked.SetEquals(Selection.PickedIds))
        {
            drawnPicked = Selection.PickedIds;
            await CallAsync("showPicked", drawnPicked);
        }
    }

    private async Task DrawSelectionAsync()
    {
        if (drawnSelection != (Selection?.PlaceId, Selection?.DroneId))
        {
            drawnSelection = (Selection?.PlaceId, Selection?.DroneId);
            await CallAsync("select", Selection?.PlaceId, Selection?.DroneId);
        }
    }

    private async Task DrawMinuteAsync()
    {
        if (drawnMinute != Minute)
        {
            drawnMinute = Minute;
            await CallAsync("showMinute", Minute);
        }
    }

    private async Task DrawStateAsync()
    {
        var wanted = (State, shapes, IsPlaying: Minute is not null);
        if (drawnState == wanted || (State is null && drawnState.State is null))
        {
            return;
        }

        drawnState = wanted;
        var marks = ProgressShapes.Sites(wanted.State);
        if (!marks.SequenceEqual(drawnMarks))
        {
            drawnMarks = marks;
            await CallAsync("showMarks", marks);
        }

        var flown = (wanted.State?.FlownLegs.Count() ?? 0, wanted.shapes);
        if (drawnFlown != flown)
        {
            drawnFlown = flown;
            await CallAsync("showFlown", ProgressShapes.Flown(wanted.State, wanted.shapes));
        }

        await CallAsync("showDrones", ProgressShapes.Drones(wanted.IsPlaying ? null : wanted.State, wanted.shapes));
    }

    private async Task DrawOutlineAsync()
    {
        if (Editor is not null && !drawnOutline.SequenceEqual(Editor.Outline))
        {
            drawnOutline = [.. Editor.Outline];
            await CallAsync("showOutline", drawnOutline.Select(shapes.LatLon).ToList(), Editor.Tool.ToString());
        }
    }

    /// <summary>Whatever the answer was, so that a refused move springs back.</summary>
    private void SettleDrag()
    {
        wasDragged = true;
        StateHasChanged();
    }

    private void TakeUp(PickTool tool)
    {
        pickTool = pickTool == tool ? PickTool.None : tool;
        if (IsPlacing)
        {
            StopPlacing();
        }
    }

    private void PickNone() => Selection?.Pick([]);

    private Task ShowAllAsync() => CallAsync("fit");

    private async Task FinishOutlineAsync() => await Editor!.TryAsync(Editor.FinishOutlineAsync);

    private void StopPlacing() => Editor?.Use(MapTool.None);

    private async Task AddAtMiddleAsync()
    {
        var middle = await AskAsync<double[]>("middle");
        if (middle is [var lat, var lon])
        {
            await Clicked(lat, lon);
        }
    }
}
