using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>
/// Plans the rest of a mission. A re-plan is stored like any plan, and is in force only once published.
/// </summary>
internal sealed class ReplanService(
    Database database,
    MissionLogs logs,
    LiveTracks tracks,
    PlanService plans,
    TerrainStore terrain,
    AccessControl access,
    ChangeNotifier notifier
) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    // Each re-plan uses every core, and does not wait behind the queue of runs.
    private readonly SemaphoreSlim solving = new(1);

    /// <summary>From now and the whole log. Nothing is stored if it is cancelled.</summary>
    public Task<StoredPlan> ReplanNowAsync(Caller caller, string scenarioId, CancellationToken cancel = default)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        return InTurnAsync(
            () =>
            {
                tracks.WriteLatest(scenarioId);
                var mission = logs.Open(scenarioId);
                var request = Request.During(mission, logs.MinuteOf(mission), []);
                return Replan(grant, request, cancel);
            },
            cancel
        );
    }

    /// <summary>
    /// For other systems: the body gives the minute and events, which add to what is known of that plan.
    /// </summary>
    public Task<StoredPlan> ReplanAsync(Caller caller, string planId, byte[] body, CancellationToken cancel = default)
    {
        var earlier = plans.Open(caller, planId, Role.Planner);
        var file = EventsFile.Parse(body, earlier.Plan.Scenario.Coordinates);
        var grant = access.RequireAny(caller);
        if (file.Minute is not { } minute)
        {
            throw new BadInputException([new Fault("", "minute", Text.MissingField)]);
        }

        return InTurnAsync(() => Replan(grant, RequestFor(earlier, minute, file.Events), cancel), cancel);
    }

    public void Dispose() => solving.Dispose();

    private Request RequestFor(StoredPlan earlier, double minute, IReadOnlyList<MissionEvent> events)
    {
        var mission = logs.Open(earlier.Row.ScenarioId);
        if (mission.Log is not null && mission.Row.PlanInForceId == earlier.Row.Id)
        {
            return Request.During(mission, minute, events);
        }

        var (entries, log) = logs.Behind(earlier);
        return new Request(earlier, entries, log, minute, events, earlier.Resumption?.LastReportId ?? 0);
    }

    private async Task<StoredPlan> InTurnAsync(Func<StoredPlan> replan, CancellationToken cancel)
    {
        var hasTurn = await solving.WaitAsync(LongestWait, cancel);
        if (!hasTurn)
        {
            throw new RefusedException(Refusal.Busy, Text.ReplanBusy);
        }

        try
        {
            return await Task.Run(replan, cancel);
        }
        finally
        {
            solving.Release();
        }
    }

    private StoredPlan Replan(Grant grant, Request request, CancellationToken cancel)
    {
        var log = OverBestTerrain(request.Log.Until(request.Minute, request.OwnEvents), request.Minute);
        var result = Replanner.Replan(log, request.Minute, cancel: cancel);
        cancel.ThrowIfCancellationRequested();

        var flownBeforeLog = plans.Get(request.Entries[0].PlanId).Resumption?.Flown ?? [];
        Flown[] flown = [.. flownBeforeLog, .. result.Flown];
        var ownEvents = log.Events.Take(request.OwnEvents.Count);
        var resumption = new Resumption(
            request.Earlier.Row.Id,
            request.Minute,
            request.LastReportId,
            flown,
            result.Stranded
        )
        {
            InZones = result.InZones,
            Assumed = result.Assumed,
            Ahead = result.Ahead,
            LogPlans = [.. request.Entries.Take(log.Plans.Count)],
            LogEvents = Written(log.Events),
            OwnEvents = Written(ownEvents),
        };
        return plans.Get(Save(grant, request.Earlier.Row, result.Plan, resumption));

        string Written(IEnumerable<MissionEvent> events)
        {
            var dated = events.Select(happened => happened with { Minute = happened.Minute ?? request.Minute });
            return EventsFile.Write(dated, result.Plan.Scenario.Coordinates);
        }
    }

    /// <summary>Terrain added since counts. Removing a file takes no ground from under a mission.</summary>
    private MissionLog OverBestTerrain(MissionLog log, double minute)
    {
        log.Validate(minute);
        var asFlown = log.StateAt(minute).Scenario;
        var present = terrain.OverPresent(asFlown);
        var lost = TerrainWords.PlacesWithoutGround(present).Except(TerrainWords.PlacesWithoutGround(asFlown));
        return lost.Any() ? log : new MissionLog(log.Plans, log.Events) { Terrain = present.Terrain };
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

    private sealed record Request(
        StoredPlan Earlier,
        IReadOnlyList<PlanEntry> Entries,
        MissionLog Log,
        double Minute,
        IReadOnlyList<MissionEvent> OwnEvents,
        long LastReportId
    )
    {
        public static Request During(Mission mission, double minute, IReadOnlyList<MissionEvent> ownEvents)
        {
            var log = mission.RunningLog();
            var takenIn = mission.Reports.TakeWhile(report => report.Event.Minute <= minute);
            var lastReportId = takenIn.LastOrDefault()?.Id ?? 0;
            return new Request(mission.Plan!, mission.Entries, log, minute, ownEvents, lastReportId);
        }
    }
}
