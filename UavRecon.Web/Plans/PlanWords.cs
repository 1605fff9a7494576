namespace UavRecon.Web.Plans;

/// <summary>What a plan means, in sentences for a tired reader.</summary>
internal static class PlanWords
{
    // A gap this small is the arithmetic's, and is not rounded up to a tenth.
    private const double NoiseMinutes = 1e-6;

    public static string Headline(CheckedPlan plan)
    {
        if (!plan.IsValid)
        {
            return Text.HeadlineBroken.With(plan.Violations.Count);
        }

        var sites = plan.Scenario.Sites.Count;
        if (plan.Unserved.Count > 0)
        {
            return Text.HeadlineSome.With(sites - plan.Unserved.Count, sites, plan.MakespanMinutes);
        }

        return Text.HeadlineAll.With(sites, plan.MakespanMinutes);
    }

    /// <summary>Rounded up to a tenth, so that "at most" stays true.</summary>
    public static double MinutesAboveBound(CheckedPlan plan)
    {
        var gap = Math.Max(0, plan.MakespanMinutes - plan.LowerBoundMinutes - NoiseMinutes);
        return Math.Ceiling(10 * gap) / 10;
    }

    public static string Quality(CheckedPlan plan)
    {
        if (plan.ProvedOptimal)
        {
            return Text.ProvedBest;
        }

        if (!plan.IsValid)
        {
            return Text.BreaksRules;
        }

        return Text.AtMostAboveBest.With(MinutesAboveBound(plan));
    }

    /// <summary>Rounded down to a tenth, so that the plan really takes it.</summary>
    public static string WindMargin(CheckedPlan plan)
    {
        var kmh = Math.Floor(10 * Engine.Plans.WindMargin.Of(plan)) / 10;
        var sentence = plan.Scenario.Wind is { SpeedKmh: > 0 } ? Text.WindMargin : Text.WindMarginCalm;
        return sentence.With(kmh);
    }

    /// <summary>Broken rules, then sites that no drone can serve, then models that the wind grounds.</summary>
    public static IEnumerable<string> Problems(CheckedPlan plan)
    {
        var lines = plan.Violations.Select(violation => violation.Message).ToList();
        foreach (var unserved in plan.Unserved.Where(site => site.Cause != UnservedCause.LeftOut))
        {
            lines.Add(Text.SiteUnserved.With(unserved.Site.Label, unserved.Reason));
        }

        var models = plan.Routes.Select(route => route.Model).Distinct();
        foreach (var model in models.Where(plan.Scenario.IsGrounded))
        {
            lines.Add(Text.ModelGrounded.With(model.Label, model.SpeedKmh, plan.Scenario.Wind!.SpeedKmh));
        }

        return lines;
    }
}
