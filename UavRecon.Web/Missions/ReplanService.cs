using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>
/// Staff's reports during a mission, and the plans made from them. A re-plan is stored like any plan, and is in force
/// only once published.
/// </summary>
internal sealed class ReplanService(
    Database database,
    MissionService missions,
    PlanService plans,
    AccessControl access,
    ChangeNotifier notifier,
    TimeProvider clock
) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    // Each re-plan uses every core, and does not wait behind the queue of runs.
    private readonly SemaphoreSlim solving = new(1);

    /// <summary>A report that no re-plan could take in is refused at once.</summary>
    public void Report(Caller caller, string scenarioId, MissionEvent happened)
    {
        var (grant, mission, now) = OpenRunning(caller, scenarioId);
        var inForce = mission.Plan!.Plan;
        var timed = happened with { Minute = happened.Minute ?? now };
        Replanner.Validate(inForce, now, mission.PendingEvents(timed));

        var row = new ReportRow
        {
            ScenarioId = scenarioId,
            MissionStartedAt = mission.Row.MissionStartedAt!.Value,
            Who = grant.Name,
            Event = EventsFile.Write([timed], inForce.Scenario.Coordinates),
        };
        database.Write(store =>
        {
            store.Reports.Add(row);
            store.Record(grant, LogAction.Reported, scenarioId, ReportWords.Of(timed));
        });
        notifier.Publish(scenarioId);
    }

    /// <summary>Takes back a mistaken report that the plan in force has not taken in. The log keeps both.</summary>
    public void Withdraw(Caller caller, string scenarioId, long reportId)
    {
        var (grant, mission, now) = OpenRunning(caller, scenarioId);
        var report = mission.Reports.FirstOrDefault(each => each.Id == reportId);
        if (report is not { IsPending: true })
        {
            throw RefusedException.NotFound();
        }

        // A later report may rest on this one.
        var withoutReport = mission with { Reports = [.. mission.Reports.Where(other => other != report)] };
        Replanner.Validate(mission.Plan!.Plan, now, withoutReport.PendingEvents());

        database.Write(store =>
        {
            store.Reports.RemoveRange(store.Reports.Where(row => row.Id == reportId));
            store.Record(grant, LogAction.Withdrew, scenarioId, ReportWords.Of(report.Event));
        });
        notifier.Publish(scenarioId);
    }

    /// <summary>From the plan in force, at the mission clock's minute, with the pending reports.</summary>
    /// <returns>The new plan's id.</returns>
    public async Task<string> ReplanNowAsync(Caller caller, string scenarioId)
    {
        var (grant, mission, now) = OpenRunning(caller, scenarioId);
        var lastReportId = mission.Reports.Select(report => report.Id).DefaultIfEmpty(0).Max();
        var (planId, _) = await ReplanAsync(grant, mission.Plan!, now, mission.PendingEvents(), lastReportId);
        return planId;
    }

    /// <summary>For other systems: the body gives the minute and the events.</summary>
    public Task<(string PlanId, Replanned Result)> ReplanAsync(Caller caller, string planId, byte[] body)
    {
        var earlier = plans.Open(caller, planId, Role.Planner);
        var file = EventsFile.Parse(body, earlier.Plan.Scenario.Coordinates);
        var grant = access.RequireAny(caller);
        if (file.Minute is not { } minute)
        {
            throw new BadInputException([new Fault("", "minute", Text.MissingField)]);
        }

        // It takes in none of the stored reports.
        var lastReportId = earlier.Resumption?.LastReportId ?? 0;
        return ReplanAsync(grant, earlier, minute, file.Events, lastReportId);
    }

    public void Dispose() => solving.Dispose();

    private async Task<(string PlanId, Replanned Result)> ReplanAsync(
        Grant grant,
        StoredPlan earlier,
        double minute,
        IReadOnlyList<MissionEvent> events,
        long lastReportId
    )
    {
        var hasTurn = await solving.WaitAsync(LongestWait);
        if (!hasTurn)
        {
            throw new RefusedException(Refusal.Busy, Text.ReplanBusy);
        }

        try
        {
            var result = await Task.Run(() => Replanner.Replan(earlier.Plan, minute, events));
            var flownBefore = earlier.Resumption?.Flown ?? [];
            Flown[] flown = [.. flownBefore, .. result.Flown];
            var resumption = new Resumption(earlier.Row.Id, minute, lastReportId, flown, result.Stranded);
            var planId = Save(grant, earlier.Row, result.Plan, resumption);
            return (planId, result);
        }
        finally
        {
            solving.Release();
        }
    }

    private string Save(Grant grant, PlanRow earlier, CheckedPlan plan, Resumption resumption)
    {
        var scenarioId = earlier.ScenarioId;
        var json = JsonSerializer.Serialize(resumption);
        var planId = database.Write(store =>
        {
            var row = PlanService.Add(store, scenarioId, earlier.Revision, PlanSource.Replan, grant.Name, plan, json);
            store.Record(grant, LogAction.SavedPlan, scenarioId, row.Number.Invariant());
            return row.Id;
        });
        notifier.Publish(scenarioId);
        return planId;
    }

    /// <summary>Refuses anyone but a planner, and a mission that has not started.</summary>
    private (Grant Grant, Mission Mission, double Minute) OpenRunning(Caller caller, string scenarioId)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        var mission = missions.Open(caller, scenarioId);
        var minute = mission.MinuteAt(clock) ?? throw new RefusedException(Refusal.Conflict, Text.StartMissionFirst);
        return (grant, mission, minute);
    }
}
