using UavRecon.Engine.Formats;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>Shows, starts and ends a scenario's mission, for those who may.</summary>
internal sealed class MissionService(
    Database database,
    ScenarioService scenarios,
    PlanService plans,
    AccessControl access,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    public Mission Open(Caller caller, string scenarioId)
    {
        var (row, scenario) = scenarios.Open(caller, scenarioId);
        var inForce = row.PlanInForceId is { } planId ? plans.Get(planId) : null;

        // Only a mission that has started has reports, and it cannot start without a plan in force.
        var reports = ReportRowsOf(row).Select(report => ReadReport(report, inForce!));
        return new Mission(row, scenario, inForce, [.. reports]);
    }

    /// <param name="minutesAgo">For when the drones took off before anyone pressed the button.</param>
    public void Start(Caller caller, string scenarioId, double minutesAgo = 0) =>
        Change(caller, scenarioId, (store, row, grant) =>
        {
            CheckMinutesAgo(minutesAgo);
            if (row.PlanInForceId is null)
            {
                throw new RefusedException(Refusal.Conflict, Text.PublishFirst);
            }

            if (row.MissionStartedAt is not null)
            {
                throw new RefusedException(Refusal.Conflict, Text.MissionAlreadyStarted);
            }

            var now = clock.GetUtcNow().UtcDateTime;
            row.MissionStartedAt = now.AddMinutes(-minutesAgo);
            store.Record(grant, LogAction.StartedMission, scenarioId);
        });

    public void End(Caller caller, string scenarioId) => Change(caller, scenarioId, (store, row, grant) =>
        {
            row.MissionStartedAt = null;
            store.Record(grant, LogAction.EndedMission, scenarioId);
        });

    public void ShowSearchOnWall(Caller caller, string scenarioId, bool shown) =>
        Change(caller, scenarioId, (_, row, _) => row.WallShowsSearch = shown);

    private static void CheckMinutesAgo(double minutesAgo)
    {
        if (minutesAgo is not (>= 0 and <= Limits.Minutes))
        {
            var message = Text.MustBeBetween.With(0, Limits.Minutes, minutesAgo);
            throw new BadInputException([new Fault("", "minutesAgo", message)]);
        }
    }

    private static Report ReadReport(ReportRow row, StoredPlan inForce)
    {
        var file = EventsFile.Parse(row.Event, inForce.Plan.Scenario.Coordinates);
        var lastTakenIn = inForce.Resumption?.LastReportId ?? 0;
        return new Report(row.Id, row.Who, file.Events[0], IsPending: row.Id > lastTakenIn);
    }

    /// <summary>Those of the present mission, the oldest first.</summary>
    private List<ReportRow> ReportRowsOf(ScenarioRow scenario) =>
        database.Read(store =>
        {
            var ofScenario = store.Reports.Where(report => report.ScenarioId == scenario.Id);
            var ofMission = ofScenario.Where(report => report.MissionStartedAt == scenario.MissionStartedAt);
            return ofMission.OrderBy(report => report.Id).ToList();
        });

    private void Change(Caller caller, string scenarioId, Action<Store, ScenarioRow, Grant> change)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        database.Write(store => change(store, ScenarioService.Find(store, scenarioId), grant));
        notifier.Publish(scenarioId);
    }
}
