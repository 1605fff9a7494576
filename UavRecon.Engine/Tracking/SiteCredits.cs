using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>Turns the stays of all drones into entries, and adds up the shares of split inspections.</summary>
internal sealed class SiteCredits
{
    // Shares come through plan files, rounded.
    private const double Whole = 1 - 1e-3;

    // Two entries this close are of one stay, from two sources or from one log read twice.
    private const double SameStayMinutes = 0.25;

    // Under the plan in force. The log may not have these yet.
    private readonly HashSet<string> seen = [];
    private readonly List<ShareInspected> shares = [];

    private MissionLog log = default!;
    private MissionState? state;

    public void Update(MissionLog present, MissionState next)
    {
        if (next.PlansSoFar != state?.PlansSoFar)
        {
            seen.Clear();
            shares.Clear();
        }

        log = present;
        state = next;
    }

    /// <summary>A site that is seen already, or has been dropped, gets no entry for being missed.</summary>
    public bool IsStillWanted(string site) =>
        !seen.Contains(site) && state!.Sites.Any(status => status.Site.Id == site && status.Report is null);

    public IEnumerable<MissionEvent> For(Drone drone, Site site, Stay stay, double minute)
    {
        var entries = new List<MissionEvent>();
        double? seenMinute = stay.IsMostlyDone && (stay.Share >= Whole || stay.CoversWholeInspection) ? minute : null;
        if (stay is { IsMostlyDone: true, IsCredited: false, Share: < Whole })
        {
            var share = new ShareInspected(site.Id, drone.Id, Math.Round(stay.Share, 6)) { Minute = minute };
            entries.Add(share);
            shares.Add(share);
            seenMinute ??= MinuteOfLastShare(site);
        }

        stay.IsCredited = stay.IsMostlyDone;
        if (seenMinute is not null && seen.Add(site.Id))
        {
            entries.Add(new SiteSeen(site.Id) { Minute = seenMinute });
        }

        return entries;
    }

    /// <summary>Null while a share is lacking. Logs come in any order, so the last may be one that is logged.</summary>
    private double? MinuteOfLastShare(Site site)
    {
        var done = new List<ShareInspected>();
        foreach (var share in shares.Concat(LoggedUnderPlan()).Where(share => share.Site == site.Id))
        {
            if (!done.Exists(other => IsSameStay(share, other)))
            {
                done.Add(share);
            }
        }

        // A share that is flown twice does not stand in for another drone's.
        var total = done.GroupBy(share => share.Drone)
            .Sum(ofDrone => Math.Min(ofDrone.Sum(share => share.Share), PlannedShare(ofDrone.Key, site)));
        return total >= Whole ? done.Max(share => share.Minute) : null;
    }

    private static bool IsSameStay(ShareInspected one, ShareInspected other) =>
        one.Drone == other.Drone && Math.Abs(one.Minute - other.Minute ?? 0) <= SameStayMinutes;

    private IEnumerable<ShareInspected> LoggedUnderPlan()
    {
        var later = log.Plans.Skip(1).Select(plan => plan.Minute).ToList();
        var since = later.LastOrDefault(minute => minute <= state!.Minute);
        var until = later.FirstOrDefault(minute => minute > state!.Minute, double.PositiveInfinity);
        return log.Events.OfType<ShareInspected>().Where(share => share.Minute >= since && share.Minute < until);
    }

    private double PlannedShare(string drone, Site site)
    {
        var legs = state!.Plan.Routes.Where(route => route.Drone.Id == drone).SelectMany(route => route.Legs);
        return legs.Where(leg => leg.To.Id == site.Id).Sum(leg => leg.Share);
    }
}
