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
    // Each re-plan uses every core, and does not wait behind the queue of runs.
    private readonly SemaphoreSlim solving = new(1);

    public void Report(Caller caller, string scenarioId, MissionEvent happened)
    {
        var (grant, mission, now) = Running(caller, scenarioId);
        happened = happened with { Minute = happened.Minute ?? now };
        Replanner.Validate(mission.Plan!.Plan, now, mission.Pending(happened));
        var json = EventsFile.Write([happened], mission.Plan.Plan.Scenario.Coordinates);
        Change(scenarioId, store =>
        {
            store.Reports.Add(
                new ReportRow
                {
                    ScenarioId = scenarioId,
                    MissionStartedAt = mission.Row.MissionStartedAt!.Value,
                    Who = grant.Name,
                    Event = json,
                }
            );
            store.Record(grant, LogAction.Reported, scenarioId, ReportWords.Of(happened));
        });
    }

    /// <summary>Takes back a mistaken report that the plan in force has not taken in. The log keeps both.</summary>
    public void Withdraw(Caller caller, string scenarioId, long reportId)
    {
        var (grant, mission, now) = Running(caller, scenarioId);
        var report = mission.Reports.FirstOrDefault(candidate => candidate.Id == reportId && candidate.IsPending)
            ?? throw RefusedException.NotFound();
        Replanner.Validate(
            mission.Plan!.Plan,
            now,
            (mission with { Reports = [.. mission.Reports.Where(other => other != report)] }).Pending()
        );
        Change(scenarioId, store =>
        {
            store.Reports.RemoveRange(store.Reports.Where(row => row.Id == reportId));
            store.Record(grant, LogAction.Withdrew, scenarioId, ReportWords.Of(report.Event));
        });
    }

    /// <summary>From the plan in force, at the mission clock's minute, with the pending reports.</summary>
    public async Task<string> ReplanNowAsync(Caller caller, string scenarioId)
    {
        var (grant, mission, now) = Running(caller, scenarioId);
        return (
            await ReplanAsync(
                grant,
                mission.Plan!,
                now,
                mission.Pending(),
                mission.Reports.Select(report => report.Id).DefaultIfEmpty().Max()
            )
        ).PlanId;
    }

    /// <summary>For other systems: the body gives the minute and the events.</summary>
    public Task<(string PlanId, Replanned Result)> ReplanAsync(Caller caller, string planId, byte[] body)
    {
        var earlier = plans.Open(caller, planId, Role.Planner);
        var file = EventsFile.Parse(body, earlier.Plan.Scenario.Coordinates);
        return ReplanAsync(
            access.RequireAny(caller),
            earlier,
            file.Minute ?? throw new BadInputException([new Fault("", "minute", Text.MissingField)]),
            file.Events,
            earlier.Resumption?.LastReportId ?? 0
        );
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
        if (!await solving.WaitAsync(TimeSpan.FromSeconds(30)))
        {
            throw new RefusedException(Refusal.Busy, Text.ReplanBusy);
        }

        try
        {
            var result = await Task.Run(() => Replanner.Replan(earlier.Plan, minute, events));
            var resumption = new Resumption(
                earlier.Row.Id,
                minute,
                lastReportId,
                [.. earlier.Resumption?.Flown ?? [], .. result.Flown],
                result.Stranded
            );
            var id = "";
            Change(earlier.Row.ScenarioId, store =>
            {
                var row = PlanService.Add(
                    store,
                    earlier.Row.ScenarioId,
                    earlier.Row.Revision,
                    PlanSource.Replan,
                    grant.Name,
                    result.Plan,
                    JsonSerializer.Serialize(resumption)
                );
                store.Record(grant, LogAction.SavedPlan, row.ScenarioId, row.Number.Invariant());
                id = row.Id;
            });
            return (id, result);
        }
        finally
        {
            solving.Release();
        }
    }

    private (Grant Grant, Mission Mission, double Minute) Running(Caller caller, string scenarioId)
    {
        var (grant, mission) = (access.Require(caller, Role.Planner, scenarioId), missions.Open(caller, scenarioId));
        return (
            grant,
            mission,
            mission.MinuteAt(clock) ?? throw new RefusedException(Refusal.Conflict, Text.StartMissionFirst)
        );
    }

    private void Change(string scenarioId, Action<Store> change)
    {
        database.Write(change);
        notifier.Publish(scenarioId);
    }
}
