using UavRecon.Web.Plans;

namespace UavRecon.Web.Review;

/// <summary>One figure across the compared plans. None is marked best when all read the same.</summary>
internal sealed record ComparisonRow(string Label, IReadOnlyList<(string Text, bool IsBest)> Cells)
{
    private const int MostPriorities = 10;
    private const int MostSurveys = 5;
    private const int CoverageRows = 3;

    public static List<ComparisonRow> Of(IReadOnlyList<CheckedPlan> plans)
    {
        var figures = new List<Figure>();
        if (plans.Any(plan => plan.Unserved.Count > 0))
        {
            figures.Add(new(Text.SitesLeftOut, plan => plan.Unserved.Count, Display.Number));
        }

        if (plans.Any(plan => plan.PeopleUnserved > 0))
        {
            figures.Add(new(Text.PeopleLeftOut, plan => plan.PeopleUnserved, Display.Number));
        }

        figures.AddRange(GroundLeft(plans));
        figures.Add(new(Text.LastLanding, plan => plan.MakespanMinutes, Display.Minutes));
        foreach (var priority in HighestPriorities(plans))
        {
            figures.Add(new(Text.PrioritySeenBy.With(priority), plan => plan.SeenBy(priority), Display.Minutes));
        }

        figures.AddRange(SurveysDone(plans));

        var coverage = new CoverageMeasure(plans);
        foreach (var minute in CoverageMinutes(plans))
        {
            var label = coverage.LabelAt(minute);
            figures.Add(new(label, plan => coverage.At(plan, minute), Display.Number, MoreIsBetter: true));
        }

        figures.Add(new(Text.Swaps, plan => plan.Swaps, Display.Number));
        figures.Add(new(Text.Distance, plan => plan.Km, km => $"{km.Invariant("0.0")} km"));
        figures.Add(new(Text.LowestBattery, plan => plan.LowestBatteryPercent, Display.Percent, MoreIsBetter: true));
        var mayBeBest = MayBeBest(plans);
        return [.. figures.Select(figure => Compare(figure, plans, mayBeBest))];
    }

    private static IEnumerable<Figure> GroundLeft(IReadOnlyList<CheckedPlan> plans)
    {
        static GroundSize Left(CheckedPlan plan) => GroundSize.Uncovered(plan.Surveys);

        if (plans.Any(plan => Left(plan).AreaKm2 > 0))
        {
            yield return new(Text.AreaNotCovered, plan => Left(plan).AreaKm2, GroundSize.AreaWords);
        }

        if (plans.Any(plan => Left(plan).LineKm > 0))
        {
            yield return new(Text.LineNotCovered, plan => Left(plan).LineKm, GroundSize.LengthWords);
        }
    }

    /// <summary>How many are covered whole, and when the most urgent are.</summary>
    private static IEnumerable<Figure> SurveysDone(IReadOnlyList<CheckedPlan> plans)
    {
        var surveys = plans
            .Reverse()
            .SelectMany(plan => plan.Scenario.Surveys)
            .DistinctBy(survey => survey.Id)
            .ToList();
        if (surveys.Count > 0)
        {
            yield return new(
                Text.SurveysCovered,
                plan => plan.Surveys.Count(each => each.IsComplete),
                Display.Number,
                MoreIsBetter: true
            );
        }

        foreach (var survey in surveys.OrderByDescending(survey => survey.Priority).Take(MostSurveys))
        {
            yield return new(
                Text.SurveyDoneBy.With(survey.Label.Excerpt()),
                plan => plan.DoneBy(survey),
                Display.Minutes
            );
        }
    }

    /// <summary>Leaving work out, or knowing less of the ground, makes a plan look quick and short.</summary>
    private static List<bool> MayBeBest(IReadOnlyList<CheckedPlan> plans)
    {
        var covers = plans.Select(plan => TerrainUse.Of(plan).Cover).ToList();
        var leaveSameGround = plans.DistinctBy(plan => GroundSize.Uncovered(plan.Surveys).Words).Count() == 1;
        bool DoesNoLess(CheckedPlan plan) => plan.IsComplete || (plan.Unserved.Count == 0 && leaveSameGround);

        return [.. plans.Zip(covers, (plan, cover) => DoesNoLess(plan) && cover == covers.Max())];
    }

    /// <summary>None where all are equal, unless they are urgent.</summary>
    private static List<int> HighestPriorities(IReadOnlyList<CheckedPlan> plans)
    {
        var priorities = plans.SelectMany(plan => plan.Scenario.Sites).Select(site => site.Priority);
        var highest = priorities.Distinct().OrderDescending().Take(MostPriorities).ToList();
        return highest.Count > 1 || plans.Any(plan => plan.HasUrgentSites) ? highest : [];
    }

    /// <summary>Whole minutes that cut the longest plan into equal parts.</summary>
    private static IEnumerable<double> CoverageMinutes(IReadOnlyList<CheckedPlan> plans)
    {
        var longest = plans.Max(plan => plan.MakespanMinutes);
        var minutes = Enumerable.Range(1, CoverageRows).Select(part => Math.Ceiling(longest * part / CoverageRows));
        return minutes.Distinct();
    }

    /// <summary>Every cell that reads as the best one does is marked, whatever its hidden digits.</summary>
    private static ComparisonRow Compare(Figure figure, IReadOnlyList<CheckedPlan> plans, List<bool> mayBeBest)
    {
        var values = plans.Select(figure.ValueOf).ToList();
        var texts = values.Select(value => value is { } known ? figure.Show(known) : "–").ToList();
        var contenders = values.Where((_, index) => mayBeBest[index]).ToList();
        var bestValue = figure.MoreIsBetter ? contenders.Max() : contenders.Min();
        var bestText = bestValue is null ? null : texts[values.IndexOf(bestValue)];
        var allReadTheSame = texts.All(text => text == bestText);
        var cells = texts.Select(
            (text, index) => (text, IsBest: text == bestText && !allReadTheSame && mayBeBest[index])
        );
        return new ComparisonRow(figure.Label, [.. cells]);
    }

    private sealed record Figure(
        string Label,
        Func<CheckedPlan, double?> ValueOf,
        Func<double, string> Show,
        bool MoreIsBetter = false
    );
}
