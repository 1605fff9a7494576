using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>A stored report, with its event read.</summary>
internal sealed record LoggedReport(ReportRow Row, MissionEvent Event);

/// <summary>
/// Each scenario's log as it was last read. With drones sending positions a log has thousands of entries, and every
/// open page and pilot asks for it every few seconds. So only rows that are new are read again.
/// </summary>
internal sealed class ReportCache
{
    private readonly ConcurrentDictionary<string, KnownReports> reports = [];
    private readonly ConcurrentDictionary<string, KnownLog> logs = [];

    /// <summary>In the order in which they came in. It is the same list for as long as nothing has changed.</summary>
    public IReadOnlyList<LoggedReport> ReportsOf(Store store, ScenarioRow scenario, Coordinates coordinates)
    {
        // A row never changes but by being withdrawn, and is never deleted.
        var rows = MissionLogs.ReportsOf(store, scenario).AsNoTracking();
        var withdrawn = rows.Count(row => row.WithdrawnAt != null);
        var known = reports.GetValueOrDefault(scenario.Id);
        if (known is null || known.StartedAt != scenario.MissionStartedAt || known.Withdrawn != withdrawn)
        {
            known = new KnownReports(scenario.MissionStartedAt, withdrawn, []);
        }

        var lastId = known.Reports.LastOrDefault()?.Row.Id ?? 0;
        var added = rows.Where(row => row.Id > lastId).ToList();
        if (added.Count > 0)
        {
            var read = added.Select(row => new LoggedReport(row, EventsFile.Parse(row.Event, coordinates).Events[0]));
            known = known with { Reports = [.. known.Reports, .. read] };
        }

        reports[scenario.Id] = known;
        return known.Reports;
    }

    /// <summary>One log for all who read the same reports and plans, so that they can share its state.</summary>
    public MissionLog LogOf(string scenarioId, IReadOnlyList<LoggedReport> read, List<PlanInForce> plans)
    {
        if (
            logs.TryGetValue(scenarioId, out var known)
            && known.Reports == read
            && known.Log.Plans.SequenceEqual(plans)
        )
        {
            return known.Log;
        }

        var standing = read.Where(report => report.Row.WithdrawnBy is null);
        var log = new MissionLog(plans, [.. standing.Select(report => report.Event)]);
        logs[scenarioId] = new KnownLog(read, log);
        return log;
    }

    private sealed record KnownReports(DateTime? StartedAt, int Withdrawn, List<LoggedReport> Reports);

    private sealed record KnownLog(IReadOnlyList<LoggedReport> Reports, MissionLog Log);
}
