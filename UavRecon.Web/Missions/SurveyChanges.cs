using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>
/// The workspace's edits of surveys that a mission has not had. As with <see cref="SiteEdits"/>, each is compared with
/// how the workspace had it at the last report on it, and only without one with the plan.
/// </summary>
internal static class SurveyChanges
{
    /// <param name="planned">The scenario of the mission's last whole plan.</param>
    /// <param name="flying">As the mission's reports leave it.</param>
    public static IEnumerable<MissionEvent> Of(Mission mission, Scenario planned, Scenario flying)
    {
        foreach (var survey in mission.Scenario.Surveys)
        {
            var isEdited = !AreAlike(survey, Baseline(survey.Id, mission, planned));
            if (isEdited && !AreAlike(survey, Find(flying, survey.Id)))
            {
                yield return new SurveyAdded(survey);
            }
        }

        foreach (var survey in flying.Surveys.Where(survey => Find(mission.Scenario, survey.Id) is null))
        {
            if (Baseline(survey.Id, mission, planned) is not null)
            {
                yield return new SurveyRemoved(survey.Id);
            }
        }
    }

    private static Survey? Find(Scenario scenario, string id) =>
        scenario.Surveys.FirstOrDefault(survey => survey.Id == id);

    private static Survey? Baseline(string id, Mission mission, Scenario planned)
    {
        var last = mission.Reports.LastOrDefault(report => !report.IsWithdrawn && SurveyOf(report.Event) == id);
        return Find(last?.Revision is { } revision ? mission.ScenarioAt(revision) : planned, id);
    }

    private static string? SurveyOf(MissionEvent happened) =>
        happened switch
        {
            SurveyAdded added => added.Survey.Id,
            SurveyRemoved removed => removed.Survey,
            _ => null,
        };

    private static bool AreAlike(Survey one, Survey? other)
    {
        static object Fields(Survey survey) =>
            (survey.Name, survey.Priority, survey.IsLine, survey.LaneMetres, survey.LaneDegrees, survey.PhotoMetres);

        return other is not null && Fields(one).Equals(Fields(other)) && one.Corners.SequenceEqual(other.Corners);
    }
}
