using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>It is pending until the plan in force has taken it in.</summary>
internal sealed record Report(long Id, string Who, MissionEvent Event, bool IsPending);

/// <summary>A scenario's plan in force and, once the mission has started, its clock and reports.</summary>
internal sealed record Mission(ScenarioRow Row, Scenario Scenario, StoredPlan? Plan, IReadOnlyList<Report> Reports)
{
    public IReadOnlySet<string> Seen =>
        Reports.Select(report => report.Event).OfType<SiteSeen>().Select(seen => seen.Site).ToHashSet();

    /// <summary>Reports that the plan in force knows nothing of. A site that is seen changes no one's flight.</summary>
    public int Overtaken => Reports.Count(report => report is { IsPending: true, Event: not SiteSeen });

    public double? MinuteAt(TimeProvider clock) =>
        Row.MissionStartedAt is { } start ? Math.Max(0, (clock.GetUtcNow().UtcDateTime - start).TotalMinutes) : null;

    /// <summary>Findings may come in for a site that an earlier re-plan has already put behind it.</summary>
    public List<MissionEvent> Pending(params MissionEvent[] more) =>
        [
            .. Reports
                .Where(report => report.IsPending)
                .Select(report => report.Event)
                .Concat(more)
                .Where(happened =>
                    !(
                        happened is SiteSeen seen
                        && Plan?.Resumption?.Flown.Any(flown => flown.Site == seen.Site) == true
                    )
                ),
        ];
}
