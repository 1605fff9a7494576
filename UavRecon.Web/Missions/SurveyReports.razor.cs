using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>
/// Each survey's progress. A planner can answer for the stretch that was clicked on the map, for all that is due from
/// one drone, or for a whole survey.
/// </summary>
public partial class SurveyReports
{
    private const int MostRows = 6;

    private List<Row> answerable = [];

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
        var byPriority = State.Surveys.OrderByDescending(status => status.Survey.Priority).ToList();
        answerable = Report is null ? [] : [.. byPriority.SelectMany(Picked), .. byPriority.SelectMany(Due)];
    }

    private IEnumerable<Row> Picked(SurveyStatus status)
    {
        if (Clicked is { } point && status.PartAt(point) is { } part)
        {
            var details = $"{status.Survey.Label} · {GroundSize.LengthWords(part.Km)}";
            yield return new Row($"picked/{status.Survey.Id}", status.Survey, [part], Text.MarkedStretch, details);
        }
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
