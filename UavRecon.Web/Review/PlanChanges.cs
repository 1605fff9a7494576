namespace UavRecon.Web.Review;

/// <summary>A site's inspection in each of several plans; null where a plan does not inspect it.</summary>
internal sealed record SiteChange(Site Site, IReadOnlyList<Inspection?> Inspections)
{
    public bool ChangesDrone => Inspections.DistinctBy(inspection => inspection?.Drone.Id).Count() > 1;

    public double MinutesApart =>
        Inspections.Max(inspection => inspection?.DoneMinute) - Inspections.Min(inspection => inspection?.DoneMinute)
        ?? 0;
}

/// <summary>How plans differ. Sites and drones match by id, so the plans may be for different revisions.</summary>
internal static class PlanChanges
{
    /// <summary>The sites that changed drone or time, the most urgent first, and then the most moved.</summary>
    public static List<SiteChange> Between(IReadOnlyList<CheckedPlan> plans)
    {
        var inspections = plans.Select(plan => plan.Inspections.ToLookup(inspection => inspection.Site.Id)).ToList();
        return
        [
            .. plans
                .Reverse()
                .SelectMany(plan => plan.Scenario.Sites)
                .DistinctBy(site => site.Id)
                .Select(site => new SiteChange(
                    site,
                    [.. inspections.Select(bySite => bySite[site.Id].FirstOrDefault())]
                ))
                .Where(change => change.ChangesDrone || change.MinutesApart >= 0.05)
                .OrderByDescending(change => (change.Site.Priority, change.MinutesApart)),
        ];
    }

    /// <summary>The minute by which a plan has seen every site of one priority; null if it never has.</summary>
    public static double? SeenBy(this CheckedPlan plan, int priority) =>
        plan.Unserved.Any(unserved => unserved.Site.Priority == priority)
            ? null
            : plan
                .Inspections.Where(inspection => inspection.Site.Priority == priority)
                .Max(inspection => (double?)inspection.DoneMinute);

    public static long PeopleCoveredBy(this CheckedPlan plan, double minute) =>
        plan
            .Inspections.Where(inspection => inspection.DoneMinute <= minute)
            .Sum(inspection => (long)inspection.Site.TrappedPeople);
}
