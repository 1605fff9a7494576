namespace UavRecon.Web.Review;

/// <summary>One figure across the compared plans. None is marked best when all read the same.</summary>
internal sealed record ComparisonRow(string Label, IReadOnlyList<(string Text, bool IsBest)> Cells)
{
    private const int MostPriorities = 10;

    public static List<ComparisonRow> Of(IReadOnlyList<CheckedPlan> plans)
    {
        ComparisonRow Row(
            string label,
            Func<CheckedPlan, double?> figure,
            Func<double, string> show,
            bool moreIsBetter = false
        )
        {
            var values = plans.Select(figure).ToList();
            var texts = values.Select(value => value is { } known ? show(known) : "–").ToList();
            var best = texts[values.IndexOf(moreIsBetter ? values.Max() : values.Min())];
            return new ComparisonRow(
                label,
                [.. texts.Select(text => (text, text == best && texts.Distinct().Count() > 1))]
            );
        }

        var longest = plans.Max(plan => plan.MakespanMinutes);
        return
        [
            Row(Text.LastLanding, plan => plan.MakespanMinutes, Display.Minutes),
            .. plans
                .SelectMany(plan => plan.Scenario.Sites)
                .Select(site => site.Priority)
                .Distinct()
                .OrderDescending()
                .Take(MostPriorities)
                .Select(priority =>
                    Row(Text.PrioritySeenBy.With(priority), plan => plan.SeenBy(priority), Display.Minutes)
                ),
            .. Enumerable
                .Range(1, 3)
                .Select(third => Math.Ceiling(longest * third / 3))
                .Distinct()
                .Select(minute =>
                    Row(
                        Text.PeopleCoveredBy.With(minute),
                        plan => plan.PeopleCoveredBy(minute),
                        Display.Number,
                        moreIsBetter: true
                    )
                ),
            Row(Text.Swaps, plan => plan.Swaps, Display.Number),
            Row(Text.Distance, plan => plan.Km, km => $"{km.Invariant("0.0")} km"),
            Row(Text.LowestBattery, plan => plan.LowestBatteryPercent, Display.Percent, moreIsBetter: true),
        ];
    }
}
