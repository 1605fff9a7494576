using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Maps;

// Surveys: their outlines, the corners that reshape them, and the shading of their ground.
public partial class MapView
{
    private List<SurveyShape> drawnSurveys = [];
    private MapShapes? surveysAreFor;
    private Dictionary<string, (int Fingerprint, MapShapes? Shapes)> drawnShadings = [];
    private (
        MapShapes? Shapes,
        MissionState? State,
        CheckedPlan? Plan,
        object? Previews,
        Position? Clicked
    ) shadingsAreFor;

    /// <summary>Their lanes are drawn while there is no plan for this very scenario.</summary>
    [Parameter]
    public IReadOnlyDictionary<Survey, SurveyPreview>? Previews { get; set; }

    private bool HasSurveys => Scenario.Surveys.Count > 0;

    private CheckedPlan? CurrentPlan => Outdated ? null : Plan;

    private bool ShowsPreviews => State is null && CurrentPlan is null && Previews is { Count: > 0 };

    private string LanesLegend => State is null ? Text.SurveyLanes : Text.LanesToFly;

    private bool MarksUncovered
    {
        get
        {
            if (State is not null || OnlyDrone is not null)
            {
                return false;
            }

            return CurrentPlan?.Surveys.Any(survey => !survey.IsComplete)
                ?? Previews?.Values.Any(preview => preview.AtZones.Count > 0) == true;
        }
    }

    [JSInvokable]
    public Task SurveyCornerMoved(string id, int corner, double lat, double lon) =>
        ReshapeAsync(scenario => scenario.MoveSurveyCorner(id, corner, shapes.PositionAt(lat, lon)));

    [JSInvokable]
    public Task SurveyCornerAdded(string id, int after, double lat, double lon) =>
        ReshapeAsync(scenario => scenario.AddSurveyCorner(id, after, shapes.PositionAt(lat, lon)));

    [JSInvokable]
    public Task SurveyCornerRemoved(string id, int corner) =>
        ReshapeAsync(scenario => scenario.RemoveSurveyCorner(id, corner));

    private async Task ReshapeAsync(Func<Scenario, Scenario> edit)
    {
        if (Editor is { } editor)
        {
            await editor.TryApplyAsync(edit);
        }

        SettleDrag();
    }

    private async Task DrawSurveysAsync()
    {
        if (surveysAreFor == shapes)
        {
            return;
        }

        surveysAreFor = shapes;
        var wanted = shapes.Surveys().ToList();
        if (
            wanted.Count != drawnSurveys.Count
            || !wanted.Zip(drawnSurveys).All(pair => pair.First.LooksLike(pair.Second))
        )
        {
            drawnSurveys = wanted;
            await CallAsync("showSurveys", wanted);
        }
    }

    /// <summary>A mission changes every second, so only the surveys that are being flown are sent again.</summary>
    private async Task DrawShadingsAsync()
    {
        var wanted = (shapes, State, CurrentPlan, Previews, Selection?.Point);
        if (shadingsAreFor == wanted)
        {
            return;
        }

        var startsOrEndsMission = (shadingsAreFor.State is null) != (State is null);
        shadingsAreFor = wanted;
        var shadings = Shadings().ToList();
        var before = drawnShadings;
        drawnShadings = shadings.ToDictionary(shading => shading.Id, shading => (shading.Fingerprint(), routeShapes));

        var changed = shadings.FindAll(shading => before.GetValueOrDefault(shading.Id) != drawnShadings[shading.Id]);
        if (changed.Count > 0 || before.Count != drawnShadings.Count || (HasSurveys && startsOrEndsMission))
        {
            await CallAsync(
                "shadeSurveys",
                changed.Select(shading => shading.OnMap(shapes)),
                drawnShadings.Keys,
                State is not null
            );
        }
    }

    private IEnumerable<SurveyShading> Shadings()
    {
        if (State is not null)
        {
            var clicked = ClickedStretch.In(State.Surveys, Selection?.Point);
            return State.Surveys.Select(status => SurveyShading.Of(status, clicked));
        }

        if (CurrentPlan is { } plan)
        {
            return OnlyDrone is null ? plan.Surveys.Select(SurveyShading.Of) : [];
        }

        var ready = Scenario.Surveys.Where(survey => Previews?.ContainsKey(survey) == true);
        return ready.Select(survey => SurveyShading.Of(survey, Previews![survey]));
    }
}
