using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Plans;

/// <summary>What a plan means, in sentences for a tired reader.</summary>
internal static class PlanWords
{
    // A gap this small is the arithmetic's, and is not rounded up to a tenth.
    private const double NoiseMinutes = 1e-6;
    private const double WeakBoundShare = 0.15;

    public static string Headline(CheckedPlan plan)
    {
        if (plan.Violations.Any(IsMoreThanOmission))
        {
            return Text.HeadlineBroken.With(plan.Violations.Count);
        }

        var sites = plan.Scenario.Sites.Count;
        if (!plan.IsComplete)
        {
            var leftOut = Shortfall.WithPeople(Text.HeadlineSome.With(plan.Unserved.Count, sites), plan.PeopleUnserved);
            return Shortfall.Of(plan).WithGround(plan.Unserved.Count > 0 ? leftOut : null);
        }

        if (plan.Surveys.Count == 0)
        {
            return Text.HeadlineAll.With(sites, plan.MakespanMinutes);
        }

        var sentence = sites == 0 ? Text.HeadlineAllSurveys : Text.HeadlineAllWithSurveys;
        return sentence.With(sites, plan.MakespanMinutes);
    }

    public static string? HeadlineClass(CheckedPlan plan) => plan.IsValid && plan.IsComplete ? null : "bad";

    /// <summary>No minute is met while an urgent site is left out.</summary>
    public static string UrgentSeenBy(CheckedPlan plan) =>
        plan.UrgentUnserved > 0 ? Text.UrgentNever.With(plan.UrgentUnserved) : Display.Minutes(plan.UrgentSeenMinutes);

    /// <summary>A stop's name, with its share of the inspection where it does not do all.</summary>
    public static string Visit(Leg leg) =>
        leg.IsShared ? Text.SiteShare.With(leg.To.Label, Share(leg), leg.HoverMinutes) : leg.To.Label;

    /// <summary>Never 0% or 100%, which a share is not.</summary>
    public static string Share(Leg leg) => $"{Math.Clamp(Math.Round(100 * leg.Share), 1, 99).Invariant()}%";

    /// <summary>Rounded up to a tenth, so that "at most" stays true.</summary>
    public static double MinutesAboveBound(CheckedPlan plan)
    {
        var gap = Math.Max(0, plan.MakespanMinutes - plan.LowerBoundMinutes - NoiseMinutes);
        return Math.Ceiling(10 * gap) / 10;
    }

    /// <summary>Then the gap says more about the bound than about the plan, and is not shown.</summary>
    public static bool HasWeakBound(CheckedPlan plan) =>
        plan.IsValid && plan.LowerBoundMinutes < (1 - WeakBoundShare) * plan.MakespanMinutes;

    /// <summary>A word or two, which <see cref="Quality"/> explains.</summary>
    public static string SettlingWord(Settling? search) =>
        search?.State switch
        {
            SettlingState.Searching => Text.SearchGoingOn,
            SettlingState.Settled => Text.SearchSettled,
            SettlingState.Improving => Text.SearchImproving,
            SettlingState.CutShort => Text.SearchCutShort,
            _ => Text.GapNotKnown,
        };

    /// <param name="search">Null for a plan that comes with no record of a search.</param>
    public static string Quality(CheckedPlan plan, Settling? search)
    {
        if (plan.ProvedOptimal)
        {
            return plan.IsComplete ? Text.ProvedBest : Text.ProvedBestForServed;
        }

        if (!plan.IsValid)
        {
            return Text.BreaksRules;
        }

        return HasWeakBound(plan) ? SettlingSentence(search) : Text.AtMostAboveBest.With(MinutesAboveBound(plan));
    }

    /// <summary>Rounded down to a tenth, so that the plan really takes it.</summary>
    public static string WindMargin(CheckedPlan plan)
    {
        var kmh = Math.Floor(10 * Engine.Plans.WindMargin.Of(plan)) / 10;
        if (kmh == 0)
        {
            return Text.WindMarginNone;
        }

        var sentence = plan.Scenario.Wind is { SpeedKmh: > 0 } ? Text.WindMargin : Text.WindMarginCalm;
        return sentence.With(kmh);
    }

    /// <summary>
    /// Broken rules, then models that the wind grounds. Unserved sites are in <see cref="UnservedGroup"/>.
    /// </summary>
    public static IEnumerable<string> Problems(CheckedPlan plan)
    {
        var broken = plan.Violations.Where(IsMoreThanOmission);
        return [.. broken.Select(violation => violation.Message), .. FleetWords.Groundings(plan.Scenario)];
    }

    private static bool IsMoreThanOmission(Violation violation) =>
        violation.Kind is not (ViolationKind.SiteLeftOut or ViolationKind.GroundLeftOut);

    private static string SettlingSentence(Settling? search) =>
        search?.State switch
        {
            SettlingState.Searching => Text.SearchGoingOnWhy,
            SettlingState.Settled => Text.SearchSettledWhy.With(search.LatePercent, search.Seconds),
            SettlingState.Improving => Text.SearchImprovingWhy.With(search.LatePercent, search.Seconds),
            SettlingState.CutShort => Text.SearchCutShortWhy,
            _ => Text.GapNotKnownWhy,
        };
}
