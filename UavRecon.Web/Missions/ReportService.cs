using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>Reports during a mission. One that no re-plan could take in is refused at once.</summary>
internal sealed class ReportService(MissionLogs logs, AccessControl access, ChangeNotifier notifier, TimeProvider clock)
{
    // A sender's clock may run a little fast.
    private const double MostMinutesAhead = 0.5;

    /// <summary>Takes all of them or none. One with no minute happened now.</summary>
    public void Report(Caller caller, string scenarioId, params IReadOnlyList<MissionEvent> events) =>
        Add(access.Require(caller, Role.Planner, scenarioId), scenarioId, events);

    /// <summary>For services that have checked who reports.</summary>
    /// <param name="pressId">Names reports that may arrive more than once. They are then taken once.</param>
    public void Add(Grant grant, string scenarioId, IReadOnlyList<MissionEvent> events, string? pressId = null)
    {
        logs.Change(scenarioId, (store, mission) =>
        {
            var log = mission.RunningLog();
            if (pressId is not null && store.Reports.Any(row => row.PressId == pressId))
            {
                return false;
            }

            var now = logs.MinuteOf(mission);
            var dated = events.Select(happened => Dated(happened, now)).ToList();
            Check(log, dated, log.Events, now);
            foreach (var (index, happened) in dated.Index())
            {
                var coordinates = mission.Plan!.Plan.Scenario.Coordinates;
                var ownPressId = index == 0 ? pressId : null;
                store.Reports.Add(MissionLogs.ReportRow(mission.Row, grant.Name, happened, coordinates, ownPressId));
                store.Record(grant, LogAction.Reported, scenarioId, ReportWords.Of(happened));
            }

            return true;
        });
        notifier.Publish(scenarioId);
    }

    /// <summary>
    /// Adds what tracks show to the mission that started then, and returns how many entries that was. They are far too
    /// many for the scenario's own log, which only notes an upload.
    /// </summary>
    /// <param name="grant">Of whoever has uploaded them. Null for what is heard live.</param>
    public int AddFromTracks(
        string scenarioId,
        DateTime startedAt,
        Grant? grant,
        Func<Mission, List<MissionEvent>> choose
    )
    {
        var count = logs.ChangeStartedAt(scenarioId, startedAt, (store, mission) =>
        {
            var log = mission.RunningLog();
            var entries = choose(mission);
            Check(log, entries, log.Events, logs.MinuteOf(mission));

            var coordinates = log.Plans[0].Plan.Scenario.Coordinates;
            store.Reports.AddRange(
                entries.Select(entry => MissionLogs.ReportRow(mission.Row, grant?.Name ?? "", entry, coordinates))
            );
            if (grant is not null && entries.Count > 0)
            {
                store.Record(grant, LogAction.Reported, scenarioId, Text.FlightLogsLoaded.With(entries.Count));
            }

            return entries.Count;
        });
        notifier.Publish(scenarioId);
        return count;
    }

    /// <summary>Each with its minute. It stores nothing.</summary>
    /// <exception cref="BadInputException">The mission's log would refuse one.</exception>
    public List<MissionEvent> DatedIfValid(Mission mission, IReadOnlyList<MissionEvent> events)
    {
        var log = mission.RunningLog();
        var now = logs.MinuteOf(mission);
        var dated = events.Select(happened => Dated(happened, now)).ToList();
        new MissionLog(log.Plans, [.. dated, .. log.Events.Where(happened => happened is not DronePosition)]).Validate(
            now
        );
        return dated;
    }

    /// <summary>Takes back wrong reports, all or none. They stay in the log, and no longer count.</summary>
    public void Withdraw(Caller caller, string scenarioId, params IReadOnlyList<long> reportIds)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        logs.Change(scenarioId, (store, mission) =>
        {
            var log = mission.RunningLog();
            var standing = mission.Reports.Where(each => !each.IsWithdrawn).ToList();
            var wrong = reportIds
                .Select(id => standing.Find(each => each.Id == id) ?? throw RefusedException.NotFound())
                .ToList();
            standing.RemoveAll(each => reportIds.Contains(each.Id));
            CheckNothingRestsOn(log, standing.ConvertAll(each => each.Event), logs.MinuteOf(mission));

            foreach (var report in wrong)
            {
                var row = store.Reports.Find(report.Id)!;
                row.WithdrawnBy = grant.Name;
                row.WithdrawnAt = clock.GetUtcNow().UtcDateTime;
                store.Record(grant, LogAction.Withdrew, scenarioId, ReportWords.Of(report.Event));
            }

            return true;
        });
        notifier.Publish(scenarioId);
    }

    private static MissionEvent Dated(MissionEvent happened, double now)
    {
        var minute = happened.Minute ?? now;
        return happened with { Minute = minute <= now + MostMinutesAhead ? Math.Min(minute, now) : minute };
    }

    /// <summary>The new ones come first, so that a fault names its place in the sender's list.</summary>
    private static void Check(MissionLog log, List<MissionEvent> added, IReadOnlyList<MissionEvent> logged, double now)
    {
        var latest = logged.Select(happened => happened.Minute ?? 0).Append(now).Max();
        var whole = new MissionLog(log.Plans, [.. added, .. logged]);
        whole.Validate(latest);

        // A report that the Engine fails on must fail here, and not be stored for every page to fail on.
        whole.StateAt(latest);
    }

    private static void CheckNothingRestsOn(MissionLog log, List<MissionEvent> others, double now)
    {
        try
        {
            Check(log, [], others, now);
        }
        catch (BadInputException bad)
        {
            throw new RefusedException(Refusal.Conflict, Text.LaterReportRestsOnIt.With(bad.Faults[0].Message));
        }
    }
}
