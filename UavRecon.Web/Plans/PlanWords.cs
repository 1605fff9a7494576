namespace UavRecon.Web.Plans;

/// <summary>What a plan means, in sentences for a tired reader.</summary>
internal static class PlanWords
{
    public static string Headline(CheckedPlan plan)
    {
        var sites = plan.Scenario.Sites.Count;
        return !plan.IsValid ? Text.HeadlineBroken.With(plan.Violations.Count)
            : plan.Unserved.Count > 0 ? Text.HeadlineSome.With(sites - plan.Unserved.Count, sites, plan.MakespanMinutes)
            : Text.HeadlineAll.With(sites, plan.MakespanMinutes);
    }

    /// <summary>Rounded up, so that "at most" stays true.</summary>
    public static double MinutesAboveBound(CheckedPlan plan) =>
        Math.Ceiling(10 * Math.Max(0, plan.MakespanMinutes - plan.LowerBoundMinutes - 1e-6)) / 10;

    public static string Quality(CheckedPlan plan) =>
        plan.ProvedOptimal ? Text.ProvedBest
        : plan.IsValid ? Text.AtMostAboveBest.With(MinutesAboveBound(plan))
        : Text.BreaksRules;

    /// <summary>Rounded down, so that the plan really takes it.</summary>
    public static string WindMargin(CheckedPlan plan) =>
        (plan.Scenario.Wind is { SpeedKmh: > 0 } ? Text.WindMargin : Text.WindMarginCalm).With(
            Math.Floor(10 * Engine.Plans.WindMargin.Of(plan)) / 10
        );

    public static IEnumerable<string> Problems(CheckedPlan plan) =>
        [
            .. plan.Violations.Select(violation => violation.Message),
            .. plan
                .Unserved.Where(site => site.Cause != UnservedCause.LeftOut)
                .Select(site => Text.SiteUnserved.With(site.Site.Label, site.Reason)),
            .. plan
                .Routes.Select(route => route.Model)
                .Distinct()
                .Where(plan.Scenario.IsGrounded)
                .Select(model => Text.ModelGrounded.With(model.Label, model.SpeedKmh, plan.Scenario.Wind!.SpeedKmh)),
        ];
}
