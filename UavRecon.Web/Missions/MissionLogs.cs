using Microsoft.EntityFrameworkCore;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>Reads and writes missions' logs in the store, for services that have checked the caller.</summary>
internal sealed class MissionLogs(Database database, Revisions revisions, PlanService plans, TimeProvider clock)
{
    private readonly ReportCache cache = new();

    public double MinuteOf(Mission mission) => mission.MinuteAt(clock) ?? 0;

    public Mission Open(string scenarioId)
    {
        var hasNoLogYet = database.Read(store => LacksLog(store, ScenarioService.Find(store, scenarioId)));
        return hasNoLogYet
            ? Change(scenarioId, (_, mission) => mission)
            : database.Read(store => Read(store, scenarioId));
    }

    /// <summary>The running mission, or else the last one as it was at its end, with the minute of that end.</summary>
    public (Mission Mission, double? EndMinute) OpenLatest(string scenarioId)
    {
        var running = Open(scenarioId);
        if (running.Log is not null)
        {
            return (running, null);
        }

        return database.Read<(Mission, double?)>(store =>
        {
            if (LastEntryOf(store, scenarioId) is not { } last)
            {
                return (running, null);
            }

            var ends = store.Log.Where(entry =>
                entry.ScenarioId == scenarioId && entry.Action == LogAction.EndedMission
            );
            var endedAt = ends.Max(entry => (DateTime?)entry.At) ?? last.MissionStartedAt;
            var ended = ReadStartedAt(store, scenarioId, last.MissionStartedAt);
            return (ended, Math.Max(0, (endedAt - last.MissionStartedAt).TotalMinutes));
        });
    }

    public bool HasHadMission(string scenarioId) => database.Read(store => LastEntryOf(store, scenarioId) is not null);

    /// <summary>As <see cref="Change"/>, for the mission that started then, though it may have ended since.</summary>
    public T ChangeStartedAt<T>(string scenarioId, DateTime startedAt, Func<Store, Mission, T> change) =>
        database.Write(store => change(store, ReadStartedAt(store, scenarioId, startedAt)));

    /// <summary>One at a time, so that a report is checked against the very log that it enters.</summary>
    public T Change<T>(string scenarioId, Func<Store, Mission, T> change) =>
        database.Write(store =>
        {
            var row = ScenarioService.Find(store, scenarioId);
            if (LacksLog(store, row))
            {
                new MissionUpgrade(store, row, plans).WriteLog();
                store.SaveChanges();
            }

            return change(store, Read(store, scenarioId));
        });

    /// <summary>The log of a chain of re-plans, whether or not a mission has flown them.</summary>
    public (List<PlanEntry> Entries, MissionLog Log) Behind(StoredPlan plan)
    {
        if (plan.Resumption is not { LogPlans: { } earlier, LogEvents: { } events } resumption)
        {
            List<PlanEntry> alone = [new PlanEntry(plan.Row.Id, 0)];
            return (alone, LogOf(alone, []));
        }

        List<PlanEntry> entries = [.. earlier, new PlanEntry(plan.Row.Id, resumption.Minute)];
        return (entries, LogOf(entries, EventsFile.Parse(events, plan.Plan.Scenario.Coordinates).Events));
    }

    /// <summary>
    /// A fresh re-plan counts from the minute that it was made for. Any other plan counts from now: no one has flown it
    /// yet, and what was flown stays in the log.
    /// </summary>
    public void PutInForce(Store store, Mission mission, StoredPlan plan, Grant grant)
    {
        if (mission.Log is not { } log || mission.Row.PlanInForceId == plan.Row.Id)
        {
            return;
        }

        var coordinates = log.Plans[0].Plan.Scenario.Coordinates;
        if (plan.Plan.Scenario.Coordinates != coordinates)
        {
            throw new RefusedException(Refusal.Conflict, Text.OtherCoordinatesInMission);
        }

        var now = MinuteOf(mission);
        var isFresh = plan.Resumption is not null && !PublishDoubt.IsPast(plan.Resumption, mission, now);
        store.MissionPlans.Add(EntryRow(mission.Row, plan.Row.Id, isFresh ? plan.Resumption!.Minute : now));

        var ownEvents = EventsFile.Parse(plan.Resumption?.OwnEvents ?? "[]", coordinates).Events;
        var isLogged = mission.Entries.Any(entry => plans.Get(entry.PlanId).Row.Resumption == plan.Row.Resumption);
        foreach (var happened in isLogged ? [] : ownEvents.Where(happened => !log.Events.Contains(happened)))
        {
            var dated = happened with { Minute = Math.Min(happened.Minute ?? now, now) };
            store.Reports.Add(ReportRow(mission.Row, grant.Name, dated, coordinates, fromPlanId: plan.Row.Id));
        }
    }

    public static MissionPlanRow EntryRow(ScenarioRow scenario, string planId, double minute) =>
        new()
        {
            ScenarioId = scenario.Id,
            MissionStartedAt = scenario.MissionStartedAt!.Value,
            PlanId = planId,
            Minute = minute,
        };

    public static ReportRow ReportRow(
        ScenarioRow scenario,
        string who,
        MissionEvent happened,
        Coordinates coordinates,
        string? pressId = null,
        string? fromPlanId = null
    ) =>
        new()
        {
            ScenarioId = scenario.Id,
            MissionStartedAt = scenario.MissionStartedAt!.Value,
            Who = who,
            Event = EventsFile.Write([happened], coordinates),
            PressId = pressId,
            FromPlanId = fromPlanId,
            Revision = fromPlanId is null ? scenario.Revision : null,
        };

    public static IQueryable<ReportRow> ReportsOf(Store store, ScenarioRow scenario) =>
        store
            .Reports.Where(row => row.ScenarioId == scenario.Id && row.MissionStartedAt == scenario.MissionStartedAt)
            .OrderBy(row => row.Id);

    private static IQueryable<MissionPlanRow> EntriesOf(Store store, ScenarioRow scenario) =>
        store
            .MissionPlans.Where(row =>
                row.ScenarioId == scenario.Id && row.MissionStartedAt == scenario.MissionStartedAt
            )
            .OrderBy(row => row.Id);

    private static MissionPlanRow? LastEntryOf(Store store, string scenarioId) =>
        store.MissionPlans.Where(row => row.ScenarioId == scenarioId).OrderBy(row => row.Id).LastOrDefault();

    private static bool LacksLog(Store store, ScenarioRow scenario) =>
        scenario.MissionStartedAt is not null && !EntriesOf(store, scenario).Any();

    /// <summary>
    /// A re-plan for a minute still to come never took effect if another was published before that minute.
    /// </summary>
    private static List<PlanEntry> InEffect(List<MissionPlanRow> rows)
    {
        var inEffect = rows.Where((row, index) => rows.Skip(index + 1).All(later => later.Minute >= row.Minute));
        return [.. inEffect.Select(row => new PlanEntry(row.PlanId, row.Minute))];
    }

    private static Report ToReport(LoggedReport logged, StoredPlan inForce)
    {
        var (row, happened) = logged;
        var wasTakenIn = row.FromPlanId is not null || row.Id <= inForce.Resumption?.LastReportId;
        var isPending = row.WithdrawnAt is { } withdrawn
            ? wasTakenIn && withdrawn > inForce.Row.CreatedAt
            : !wasTakenIn;
        return new Report(row.Id, row.Who, happened, isPending, row.WithdrawnBy) { Revision = row.Revision };
    }

    private Mission Read(Store store, string scenarioId) => Read(store, ScenarioService.Find(store, scenarioId));

    /// <summary>
    /// An ended mission is read from a copy of the scenario's row as it was then, which is never saved.
    /// </summary>
    private Mission ReadStartedAt(Store store, string scenarioId, DateTime startedAt)
    {
        var row = ScenarioService.Find(store, scenarioId);
        if (row.MissionStartedAt != startedAt)
        {
            store.Entry(row).State = EntityState.Detached;
            row.MissionStartedAt = startedAt;
            row.PlanInForceId = EntriesOf(store, row).Last().PlanId;
        }

        return Read(store, row);
    }

    private Mission Read(Store store, ScenarioRow row)
    {
        var inForce = row.PlanInForceId is { } planId ? plans.Get(planId) : null;
        var mission = new Mission(row, revisions.Get(row.Id, row.Revision), inForce)
        {
            ScenarioAt = revision => revisions.Get(row.Id, revision),
        };
        if (row.MissionStartedAt is null)
        {
            return mission;
        }

        // A mission cannot start without a plan in force.
        var logged = cache.ReportsOf(store, row, inForce!.Plan.Scenario.Coordinates);
        var reports = logged.Select(report => ToReport(report, inForce)).ToList();
        var entries = InEffect([.. EntriesOf(store, row)]);
        var log = cache.LogOf(row.Id, logged, PlansOf(entries));
        return mission with { Reports = reports, Entries = entries, Log = log };
    }

    private MissionLog LogOf(List<PlanEntry> entries, IReadOnlyList<MissionEvent> events) =>
        new(PlansOf(entries), events);

    private List<PlanInForce> PlansOf(List<PlanEntry> entries)
    {
        var inForce = new List<PlanInForce>();
        foreach (var entry in entries)
        {
            var stored = plans.Get(entry.PlanId);
            inForce.Add(new PlanInForce(stored.Plan, entry.Minute, IsReplan: stored.Resumption is not null));
        }

        return inForce;
    }
}
