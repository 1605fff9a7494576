using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>The scenario's surveys with what each asks for, or the form of the selected one.</summary>
public partial class SurveysPanel
{
    private FleetCameras cameras = default!;
    private Scenario? camerasAreFor;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter]
    public IReadOnlyDictionary<Survey, SurveyPreview>? Previews { get; set; }

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    private Survey? Selected => Scenario.Surveys.FirstOrDefault(survey => survey.StopId == Selection.PlaceId);

    private string SearchLaneMetres => Display.Number(cameras.Narrowest.LaneMetres(Overlap.Search.SidePercent));

    private string Totals
    {
        get
        {
            var previews = Scenario.Surveys.Select(PreviewOf).OfType<SurveyPreview>().ToList();
            if (previews.Count < Scenario.Surveys.Count)
            {
                return Text.LayingLanes;
            }

            var sizes = Scenario.Surveys.Zip(previews, (survey, preview) => GroundSize.Of(survey, preview.Size));
            var flying = GroundSize.LengthWords(previews.Sum(preview => preview.Km));
            var pictures = previews.Sum(preview => preview.Pictures);
            return Text.SurveyTotals.With(GroundSize.Total(sizes).Words, flying, pictures);
        }
    }

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(camerasAreFor, Scenario))
        {
            cameras = new FleetCameras(Scenario);
            camerasAreFor = Scenario;
        }
    }

    private SurveyPreview? PreviewOf(Survey survey) => Previews?.GetValueOrDefault(survey);

    private string Summary(Survey survey)
    {
        var priority = $"{Text.Priority} {survey.Priority}";
        if (PreviewOf(survey) is not { } preview)
        {
            return priority;
        }

        var size = GroundSize.Of(survey, preview.Size).Words;
        return $"{priority} · {size} · {SurveyForm.MinutesOf(preview)} · {Text.PictureCount.With(preview.Pictures)}";
    }

    private void Select(string? id) => Selection.SelectPlace(id is null ? null : new Survey(id, Priority: 0).StopId);

    private void SetNewLaneMetres(string typed) => Editor!.NewLaneMetres = UserInput.ParseOptionalNumber(typed);
}
