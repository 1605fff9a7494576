namespace UavRecon.Web.Plans;

/// <summary>What a planner can do about unserved sites and uncovered ground.</summary>
public enum Remedy
{
    SplitInspections,
    CapInspections,
    ProposeLaunchPoints,
    EditZones,
    EditWind,
    EditFleet,
    PlanAgain,
    CloseGaps,
}

/// <summary>The sites that a plan leaves out for one cause.</summary>
internal sealed record UnservedGroup(UnservedCause Cause, bool IsInspectionTooLong, IReadOnlyList<Unserved> Sites)
{
    public long People => Sites.Sum(unserved => (long)unserved.Site.TrappedPeople);

    public string Sentence => Shortfall.WithPeople(Text.UnservedGroup.With(CauseWords, Sites.Count), People);

    /// <summary>For the command, which has no buttons.</summary>
    public string CommandHint => IsInspectionTooLong ? Text.CliRemedyTooLong : Display.NameOf(Cause, "Hint");

    private string CauseWords => IsInspectionTooLong ? Text.InspectionOutlastsBattery : Display.NameOf(Cause);

    /// <summary>Those with the most people first, and in each the most urgent sites.</summary>
    public static List<UnservedGroup> Of(CheckedPlan plan)
    {
        var byNeed = plan.Unserved.OrderByDescending(unserved => (unserved.Site.Priority, unserved.Site.TrappedPeople));
        var groups = byNeed
            .GroupBy(unserved => (unserved.Cause, unserved.IsInspectionTooLong))
            .Select(sites => new UnservedGroup(sites.Key.Cause, sites.Key.IsInspectionTooLong, [.. sites]));
        return [.. groups.OrderByDescending(group => (group.People, group.Sites.Count))];
    }

    public Remedy[] Remedies(Scenario scenario)
    {
        if (IsInspectionTooLong)
        {
            return scenario.SplitInspections
                ? [Remedy.CapInspections]
                : [Remedy.SplitInspections, Remedy.CapInspections];
        }

        return RemediesFor(Cause);
    }

    public static Remedy[] RemediesFor(UnservedCause cause) =>
        cause switch
        {
            UnservedCause.OutOfRange or UnservedCause.Terrain => [Remedy.ProposeLaunchPoints],
            UnservedCause.InsideZone => [Remedy.EditZones],
            UnservedCause.NoWayThere => [Remedy.ProposeLaunchPoints, Remedy.EditZones],
            UnservedCause.FleetGrounded => [Remedy.EditFleet, Remedy.EditWind],
            UnservedCause.NoDrones => [Remedy.EditFleet],
            UnservedCause.FleetElsewhere => [Remedy.ProposeLaunchPoints, Remedy.EditFleet],
            _ => [Remedy.PlanAgain],
        };
}
