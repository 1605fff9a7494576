using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Maps;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>
/// Each survey's progress. A planner can answer for the stretch that was clicked on the map, for all that is due from
/// one drone, or for a whole survey.
/// </summary>
public partial class SurveyReports
{
    private const int MostRows = 6;

    private Row? picked;
    private List<Row> due = [];

    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    /// <summary>Where the map was last clicked.</summary>
    [Parameter]
    public Position? Clicked { get; set; }

    /// <summary>Null for those who may not.</summary>
    [Parameter]
    public Func<IReadOnlyList<MissionEvent>, Task>? Report { get; set; }

    protected override void OnParametersSet()
    {
        var answerable = Report is null ? [] : State.Surveys;
        picked = ClickedStretch.In(answerable, Clicked) is { } stretch ? RowOf(stretch) : null;
        due = [.. answerable.OrderByDescending(status => status.Survey.Priority).SelectMany(Due)];
    }

    private static Row RowOf(ClickedStretch stretch)
    {
        var (survey, part) = stretch;
        var details = $"{survey.Label} · {GroundSize.LengthWords(part.Km)}";
        return new Row("picked", survey, [part], Text.MarkedStretch, details);
    }

    /// <summary>A stretch that is under way waits until it has ended.</summary>
    private IEnumerable<Row> Due(SurveyStatus status)
    {
        var survey = status.Survey;
        var ended = status.Parts.Where(part => part.State == SiteState.Due && part.ExpectedMinute <= State.Minute);
        foreach (var ofDrone in ended.GroupBy(part => part.Drone!.Id))
        {
            var parts = ofDrone.ToList();
            var extent = SurveyWords.Extent(survey, parts.Count, parts.Sum(part => part.Km));
            var title = $"{parts[0].Drone!.Label} · {SurveyWords.NameOf(survey)}";
            yield return new Row($"due/{survey.Id}/{ofDrone.Key}", survey, parts, title, extent);
        }
    }

    private Task ReportAsync(Row row, bool isFlown) =>
        Report!(StretchReports.Of(row.Survey, row.Parts.Select(part => part.Path), isFlown));

    private sealed record Row(string Key, Survey Survey, List<SurveyPart> Parts, string Title, string Details)
    {
        public SiteState State => Parts[0].State;
    }
}
