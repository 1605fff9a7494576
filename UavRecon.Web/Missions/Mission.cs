using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>What staff have reported. It is pending until the plan in force has taken it in.</summary>
internal sealed record Report(long Id, string Who, MissionEvent Event, bool IsPending);

/// <summary>A scenario's plan in force and, once the mission has started, its clock and reports.</summary>
internal sealed record Mission(ScenarioRow Row, Scenario Scenario, StoredPlan? Plan, IReadOnlyList<Report> Reports)
{
    /// <summary>The ids of the sites that staff have reported as seen.</summary>
    public IReadOnlySet<string> SeenSites => Events.OfType<SiteSeen>().Select(seen => seen.Site).ToHashSet();

    /// <summary>Reports that the plan in force knows nothing of. A site that is seen changes no one's flight.</summary>
    public int ReportsNeedingReplan => Reports.Count(report => report is { IsPending: true, Event: not SiteSeen });

    public IReadOnlyList<string> StrandedMessages => Plan?.StrandedMessages ?? [];

    private IEnumerable<MissionEvent> Events => Reports.Select(report => report.Event);

    /// <summary>Null until the mission has started.</summary>
    public double? MinuteAt(TimeProvider clock)
    {
        if (Row.MissionStartedAt is not { } start)
        {
            return null;
        }

        var elapsed = clock.GetUtcNow().UtcDateTime - start;
        return Math.Max(0, elapsed.TotalMinutes);
    }

    /// <summary>What a re-plan must take in: the pending reports, and then any more that are given.</summary>
    public List<MissionEvent> PendingEvents(params MissionEvent[] more)
    {
        var pending = Reports.Where(report => report.IsPending).Select(report => report.Event);
        return [.. pending.Concat(more).Where(happened => !IsAboutFlownSite(happened))];
    }

    /// <summary>The scenario being flown, with every site and drone that the mission has had.</summary>
    public Scenario EverythingKnown()
    {
        var flying = Plan?.Plan.Scenario ?? Scenario;
        var addedSites = Events.OfType<SiteAdded>().Select(added => added.Site);
        var addedDrones = Events.OfType<DroneAdded>().Select(added => added.Drone);
        var sites = Scenario.Sites.Concat(flying.Sites).Concat(addedSites);
        var drones = Scenario.Drones.Concat(flying.Drones).Concat(addedDrones);
        return flying with
        {
            Sites = [.. sites.DistinctBy(site => site.Id)],
            Drones = [.. drones.DistinctBy(drone => drone.Id)],
        };
    }

    /// <summary>Findings may come in for a site that an earlier re-plan has already put behind it.</summary>
    private bool IsAboutFlownSite(MissionEvent happened)
    {
        var flownSites = Plan?.Resumption?.Flown ?? [];
        return happened is SiteSeen seen && flownSites.Any(flown => flown.Site == seen.Site);
    }
}
