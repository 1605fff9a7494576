namespace UavRecon.Web.Review;

/// <summary>A site's inspection in each of several plans; null where a plan does not inspect it.</summary>
internal sealed record SiteChange(Site Site, IReadOnlyList<Inspection?> Inspections)
{
    public bool ChangesDrone => Inspections.DistinctBy(inspection => inspection?.Drone.Id).Count() > 1;

    public double MinutesApart
    {
        get
        {
            var doneMinutes = Inspections.OfType<Inspection>().Select(inspection => inspection.DoneMinute).ToList();
            return doneMinutes.Count == 0 ? 0 : doneMinutes.Max() - doneMinutes.Min();
        }
    }
}

/// <summary>How plans differ. Sites and drones match by id, so the plans may be for different revisions.</summary>
internal static class PlanChanges
{
    // Less than this would read as 0.0 minutes.
    private const double FewestMinutesApart = 0.05;

    /// <summary>The sites that changed drone or time, the most urgent first, and then the most moved.</summary>
    public static List<SiteChange> Between(IReadOnlyList<CheckedPlan> plans)
    {
        var inspectionsOfPlans = plans.Select(plan => plan.Inspections.ToLookup(each => each.Site.Id)).ToList();

        // Each site is shown as the last plan that has it knows it.
        var sites = plans.Reverse().SelectMany(plan => plan.Scenario.Sites).DistinctBy(site => site.Id);
        var changes = new List<SiteChange>();
        foreach (var site in sites)
        {
            var inspections = inspectionsOfPlans.Select(bySite => bySite[site.Id].FirstOrDefault()).ToList();
            var change = new SiteChange(site, inspections);
            if (change.ChangesDrone || change.MinutesApart >= FewestMinutesApart)
            {
                changes.Add(change);
            }
        }

        return [.. changes.OrderByDescending(each => each.Site.Priority).ThenByDescending(each => each.MinutesApart)];
    }

    /// <summary>The minute by which a plan has seen every site of one priority; null if it never has.</summary>
    public static double? SeenBy(this CheckedPlan plan, int priority)
    {
        if (plan.Unserved.Any(unserved => unserved.Site.Priority == priority))
        {
            return null;
        }

        var inspections = plan.Inspections.Where(inspection => inspection.Site.Priority == priority);
        return inspections.Max(inspection => (double?)inspection.DoneMinute);
    }

    /// <summary>The minute by which a plan has flown all that zones allow of a survey; null if it never has.</summary>
    public static double? DoneBy(this CheckedPlan plan, Survey survey)
    {
        var coverage = plan.Surveys.FirstOrDefault(each => each.Survey.Id == survey.Id);
        return coverage?.Cause is null or UnservedCause.InsideZone ? coverage?.DoneMinute : null;
    }

    public static long PeopleCoveredBy(this CheckedPlan plan, double minute)
    {
        var done = plan.Inspections.Where(inspection => inspection.DoneMinute <= minute);
        return done.Sum(inspection => (long)inspection.Site.TrappedPeople);
    }
}
