using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

internal static class StretchReports
{
    /// <summary>One for each stretch: a single path through them all would confirm the turns too.</summary>
    public static List<MissionEvent> Of(Survey survey, IEnumerable<IReadOnlyList<Position>> paths, bool isFlown)
    {
        SurveyReport report = isFlown ? new Surveyed(survey.Id) : new NotSurveyed(survey.Id);
        return [.. paths.Select(path => report with { Path = path })];
    }
}
