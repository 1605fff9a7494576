using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>Shows, starts and ends a scenario's mission, for those who may.</summary>
internal sealed class MissionService(
    Database database,
    MissionLogs logs,
    AccessControl access,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    public Mission Open(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return logs.Open(scenarioId);
    }

    /// <summary>Whether there is one to report on, running or ended.</summary>
    public bool HasHadMission(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return logs.HasHadMission(scenarioId);
    }

    /// <param name="minutesAgo">For when the drones took off before anyone pressed the button.</param>
    public void Start(Caller caller, string scenarioId, double minutesAgo = 0) =>
        Change(caller, scenarioId, (store, row, grant) =>
        {
            CheckMinutesAgo(minutesAgo);
            Begin(store, row, grant, clock.GetUtcNow().UtcDateTime.AddMinutes(-minutesAgo));
        });

    /// <summary>A caller's clock may run a little fast, so a start up to a minute ahead is taken as now.</summary>
    public void StartAt(Caller caller, string scenarioId, DateTimeOffset startedAt) =>
        Change(caller, scenarioId, (store, row, grant) =>
        {
            var now = clock.GetUtcNow();
            if ((now - startedAt).TotalMinutes is < -1 or > Limits.Minutes)
            {
                throw new BadInputException([new Fault("", "startedAt", Text.StartMustBePast.With(Limits.Minutes))]);
            }

            Begin(store, row, grant, (startedAt < now ? startedAt : now).UtcDateTime);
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

    private static void Begin(Store store, ScenarioRow row, Grant grant, DateTime start)
    {
        if (row.PlanInForceId is null)
        {
            throw new RefusedException(Refusal.Conflict, Text.PublishFirst);
        }

        if (row.MissionStartedAt is not null)
        {
            throw new RefusedException(Refusal.Conflict, Text.MissionAlreadyStarted);
        }

        // The start tells one mission's log from another's, so no two may share it.
        while (store.MissionPlans.Any(entry => entry.ScenarioId == row.Id && entry.MissionStartedAt == start))
        {
            start = start.AddTicks(-1);
        }

        row.MissionStartedAt = start;
        store.MissionPlans.Add(MissionLogs.EntryRow(row, row.PlanInForceId, 0));
        foreach (var link in store.PilotLinks.Where(link => link.ScenarioId == row.Id && link.MissionStartedAt == null))
        {
            link.MissionStartedAt = start;
        }

        store.Record(grant, LogAction.StartedMission, row.Id);
    }

    private void Change(Caller caller, string scenarioId, Action<Store, ScenarioRow, Grant> change)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        database.Write(store => change(store, ScenarioService.Find(store, scenarioId), grant));
        notifier.Publish(scenarioId);
    }
}
