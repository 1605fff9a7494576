namespace UavRecon.Web.Review;

/// <summary>
/// How far a plan has got by a minute: in people, in sites where the list counts no one, and with no sites in km
/// of surveys.
/// </summary>
internal sealed class CoverageMeasure(IEnumerable<CheckedPlan> plans)
{
    private readonly bool countsPeople = plans.Any(plan => plan.Scenario.Sites.Any(site => site.TrappedPeople > 0));
    private readonly bool countsKm = plans.All(plan => plan.Scenario.Sites.Count == 0);

    public string Label => Wording(Text.PeopleCovered, Text.SitesCovered, Text.KmSurveyed);

    public string LabelAt(double minute) =>
        Wording(Text.PeopleCoveredBy, Text.SitesCoveredBy, Text.KmSurveyedBy).With(minute);

    public double At(CheckedPlan plan, double minute)
    {
        if (countsKm)
        {
            return Math.Round(WorkOf(plan).Where(leg => leg.DoneMinute <= minute).Sum(leg => leg.StretchKm), 1);
        }

        if (countsPeople)
        {
            return plan.PeopleCoveredBy(minute);
        }

        return plan.Inspections.Count(inspection => inspection.DoneMinute <= minute);
    }

    /// <summary>The minutes at which it grows.</summary>
    public List<double> StepsOf(CheckedPlan plan) =>
        countsKm
            ? [.. WorkOf(plan).Select(leg => leg.DoneMinute)]
            : [.. plan.Inspections.Select(inspection => inspection.DoneMinute)];

    private static IEnumerable<Leg> WorkOf(CheckedPlan plan) =>
        plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.IsWork);

    private string Wording(string ofPeople, string ofSites, string ofKm)
    {
        if (countsKm)
        {
            return ofKm;
        }

        return countsPeople ? ofPeople : ofSites;
    }
}
