using UavRecon.Engine.Surveys;

namespace UavRecon.Web.Scenarios;

/// <summary>
/// The previews of a page's surveys. Laying lanes takes a while, so it is done off the page's thread, and only for
/// the surveys that an edit bears on.
/// </summary>
public sealed class SurveyPreviews
{
    private Scenario? wanted;
    private Scenario? conditions;
    private bool isWorking;

    /// <summary>Replaced whenever it changes. It lacks the surveys that are still being worked out.</summary>
    public IReadOnlyDictionary<Survey, SurveyPreview> Ready { get; private set; } =
        new Dictionary<Survey, SurveyPreview>();

    /// <summary>Returns whether there is anything new to show.</summary>
    public async Task<bool> FollowAsync(Scenario scenario)
    {
        var isKnown = ReferenceEquals(scenario, wanted);
        wanted = scenario;
        if (isKnown || isWorking || (scenario.Surveys.Count == 0 && Ready.Count == 0))
        {
            return false;
        }

        isWorking = true;
        try
        {
            await CatchUpAsync();
        }
        finally
        {
            isWorking = false;
        }

        return true;
    }

    private async Task CatchUpAsync()
    {
        Scenario? done = null;
        while (wanted is { } scenario && !ReferenceEquals(scenario, done))
        {
            var present = scenario with { Name = "", Sites = [], Surveys = [] };
            var kept = present == conditions ? Ready : null;
            SurveyPreview PreviewOf(Survey survey) =>
                kept?.GetValueOrDefault(survey) ?? SurveyPreview.Of(scenario, survey);

            Ready = await Task.Run(() => scenario.Surveys.ToDictionary(survey => survey, PreviewOf));
            conditions = present;
            done = scenario;
        }
    }
}
