using UavRecon.Engine.Formats;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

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
        var reports = database.Read(store =>
            store
                .Reports.Where(report =>
                    report.ScenarioId == scenarioId && report.MissionStartedAt == row.MissionStartedAt
                )
                .OrderBy(report => report.Id)
                .ToList()
        );
        return new Mission(
            row,
            scenario,
            inForce,
            [
                .. reports.Select(report => new Report(
                    report.Id,
                    report.Who,
                    EventsFile.Parse(report.Event, inForce!.Plan.Scenario.Coordinates).Events[0],
                    report.Id > (inForce.Resumption?.LastReportId ?? 0)
                )),
            ]
        );
    }

    /// <param name="minutesAgo">For when the drones took off before anyone pressed the button.</param>
    public void Start(Caller caller, string scenarioId, double minutesAgo = 0) =>
        Change(caller, scenarioId, (store, row, grant) =>
        {
            if (minutesAgo is not (>= 0 and <= Limits.Minutes))
            {
                var message = Text.MustBeBetween.With(0, Limits.Minutes, minutesAgo);
                throw new BadInputException([new Fault("", "minutesAgo", message)]);
            }

            row.MissionStartedAt =
                row.PlanInForceId is null ? throw new RefusedException(Refusal.Conflict, Text.PublishFirst)
                : row.MissionStartedAt is not null
                    ? throw new RefusedException(Refusal.Conflict, Text.MissionAlreadyStarted)
                : clock.GetUtcNow().UtcDateTime.AddMinutes(-minutesAgo);
            store.Record(grant, LogAction.StartedMission, scenarioId);
        });

    public void End(Caller caller, string scenarioId) => Change(caller, scenarioId, (store, row, grant) =>
        {
            row.MissionStartedAt = null;
            store.Record(grant, LogAction.EndedMission, scenarioId);
        });

    public void ShowSearchOnWall(Caller caller, string scenarioId, bool shown) =>
        Change(caller, scenarioId, (_, row, _) => row.WallShowsSearch = shown);

    private void Change(Caller caller, string scenarioId, Action<Store, ScenarioRow, Grant> change)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        database.Write(store => change(store, ScenarioService.Find(store, scenarioId), grant));
        notifier.Publish(scenarioId);
    }
}
