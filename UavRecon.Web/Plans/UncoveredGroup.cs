namespace UavRecon.Web.Plans;

/// <summary>The surveys of which a plan leaves ground uncovered for one cause.</summary>
internal sealed record UncoveredGroup(UnservedCause Cause, IReadOnlyList<SurveyCoverage> Surveys)
{
    public string Sentence => Text.UncoveredGroup.With(CauseWords, GroundSize.Uncovered(Surveys).Words);

    public string CommandLine
    {
        get
        {
            var names = SurveyWords.Some([.. Surveys.Select(coverage => coverage.Survey)]);
            return $"{Sentence} ({names}). {Display.NameOf(Cause, "Hint")}";
        }
    }

    private string CauseWords =>
        Cause switch
        {
            UnservedCause.InsideZone => Text.UncoveredAtZone,
            UnservedCause.LeftOut => Text.UncoveredLeftOut,
            _ => Display.NameOf(Cause),
        };

    /// <summary>The most urgent first.</summary>
    public static List<UncoveredGroup> Of(CheckedPlan plan)
    {
        var incomplete = plan.Surveys.Where(coverage => !coverage.IsComplete);
        var byCause = incomplete.OrderByDescending(coverage => coverage.Survey.Priority).GroupBy(each => each.Cause);
        return [.. byCause.Select(surveys => new UncoveredGroup(surveys.Key!.Value, [.. surveys]))];
    }
}
