using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Holds what has been reported of each site against the visits that the plans make to it.</summary>
internal sealed class SiteLedger
{
    // Shares come through plan files, and re-plans cut what is left of them.
    private const double Whole = 1 - 1e-4;
    private const double SamePlaceKm = 0.05;

    private readonly Dictionary<string, SiteSeen> confirmed = [];
    private readonly Dictionary<string, int> firstPlanThatCounts = [];

    // How many plans there were when a person last said that the site is not seen.
    private readonly Dictionary<string, int> deniedUnder = [];

    public static bool IsSamePlace(Place one, Place other, Scenario scenario) =>
        one.Position == other.Position || scenario.Airspace().StraightKm(one.Position, other.Position) <= SamePlaceKm;

    /// <summary>
    /// A track's word does not replace a confirmation. Nor does it confirm a site that a person has denied, until a
    /// new plan sends a drone there again.
    /// </summary>
    public bool Overrules(MissionEvent happened, int plansSoFar) =>
        happened switch
        {
            { Source: null } => false,
            SiteSeen seen => confirmed.ContainsKey(seen.Site) || deniedUnder.GetValueOrDefault(seen.Site) == plansSoFar,
            SiteNotSeen notSeen => confirmed.ContainsKey(notSeen.Site),
            _ => false,
        };

    public void Confirm(SiteSeen seen) => confirmed[seen.Site] = seen;

    /// <summary>Nothing that the plans so far do there counts.</summary>
    public void Reopen(SiteNotSeen notSeen, int plansSoFar)
    {
        confirmed.Remove(notSeen.Site);
        firstPlanThatCounts[notSeen.Site] = plansSoFar;
        if (notSeen.Source is null)
        {
            deniedUnder[notSeen.Site] = plansSoFar;
        }
    }

    /// <summary>A visit to where the site was once thought to be does not count either.</summary>
    public bool Counts(Visit visit, Site site, Scenario scenario)
    {
        if (visit.Plan < firstPlanThatCounts.GetValueOrDefault(site.Id))
        {
            return false;
        }

        return IsSamePlace(visit.Leg.To, site, scenario);
    }

    /// <param name="visits">Those to this site that count.</param>
    public SiteStatus StatusOf(Site site, List<Visit> visits, double minute)
    {
        var before = firstPlanThatCounts.ContainsKey(site.Id) ? 0 : site.InspectedPercent / 100;
        var inspected = before + visits.Sum(visit => visit.Part * visit.Share);
        var done = visits.FindAll(visit => visit.IsDone);
        var ahead = visits.FindAll(visit => visit.WillBeFlown);
        var toCome = ahead.Sum(visit => (1 - visit.Part) * visit.Share);

        var status = new SiteStatus(site, SiteState.Open) { Inspected = Math.Min(1, inspected) };
        if (inspected >= Whole && done.Count > 0)
        {
            status = EndedBy(done, status) with { State = SiteState.Due, IsDoneByClock = true };
        }
        else if (inspected + toCome >= Whole && ahead.Count > 0)
        {
            status = EndedBy(ahead, status) with { State = SiteState.Planned };
        }

        if (confirmed.TryGetValue(site.Id, out var report))
        {
            return status with { State = SiteState.Confirmed, Report = report };
        }

        var waited = minute - status.ExpectedMinute;
        return status with { IsOverdue = status.IsDoneByClock && waited >= SiteStatus.OverdueAfterMinutes };
    }

    private static SiteStatus EndedBy(List<Visit> visits, SiteStatus status)
    {
        var last = visits.MaxBy(visit => visit.Minute)!;
        return status with { Drone = last.Drone, ExpectedMinute = last.Minute };
    }
}
