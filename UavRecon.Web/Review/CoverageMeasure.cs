namespace UavRecon.Web.Review;

/// <summary>How far a plan has got by a minute: in people, or in sites where the list counts no one.</summary>
internal sealed class CoverageMeasure(IEnumerable<CheckedPlan> plans)
{
    private readonly bool countsPeople = plans.Any(plan => plan.Scenario.Sites.Any(site => site.TrappedPeople > 0));

    public string Label => countsPeople ? Text.PeopleCovered : Text.SitesCovered;

    public string LabelAt(double minute) => (countsPeople ? Text.PeopleCoveredBy : Text.SitesCoveredBy).With(minute);

    public double At(CheckedPlan plan, double minute)
    {
        if (countsPeople)
        {
            return plan.PeopleCoveredBy(minute);
        }

        return plan.Inspections.Count(inspection => inspection.DoneMinute <= minute);
    }
}
