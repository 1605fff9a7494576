using System.Collections.Concurrent;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Maps;

namespace UavRecon.Web.Missions.Live;

/// <summary>
/// The missions whose drones are being heard, for services that have checked the caller. Once a second it writes what
/// their tracks have shown to their logs.
/// </summary>
internal sealed partial class LiveTracks(
    MissionLogs logs,
    ReportService reports,
    TimeProvider clock,
    ILogger<LiveTracks> logger
) : BackgroundService
{
    private readonly ConcurrentDictionary<string, LiveMission> missions = [];

    /// <param name="mission">One that has started.</param>
    public LiveMission Follow(Mission mission) =>
        missions.AddOrUpdate(
            mission.Row.Id,
            _ => new LiveMission(mission, clock),
            (_, known) => known.StartedAt == mission.Row.MissionStartedAt ? known : new LiveMission(mission, clock)
        );

    /// <summary>Where each drone really was last. It never waits for the store.</summary>
    public List<RealPosition> PositionsIn(Mission mission, MissionState state)
    {
        var live = missions.GetValueOrDefault(mission.Row.Id);
        return RealPosition.Of(state, live?.StartedAt == mission.Row.MissionStartedAt ? live!.Positions : []);
    }

    /// <summary>For a map. Null until the mission has started.</summary>
    public RealDrones? DronesIn(Mission mission, MissionState? state) =>
        state is null
            ? null
            : new RealDrones(state.Scenario, mission.MinuteAt(clock)!.Value, PositionsIn(mission, state));

    /// <summary>Brings the log up to this moment, with where each drone in the air is.</summary>
    public void WriteLatest(string scenarioId)
    {
        if (missions.TryGetValue(scenarioId, out var live))
        {
            Write(live, isForReplan: true);
        }
    }

    public void WriteDue(LiveMission live) => Write(live, isForReplan: false);

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        foreach (var scenarioId in missions.Keys)
        {
            await StoreThreads.RunAsync(() => Attempt.FaultOf(() => WriteLatest(scenarioId)));
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1), clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            foreach (var live in missions.Values)
            {
                await StoreThreads.RunAsync(() => KeepUp(live));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "What was heard of the drones of scenario {ScenarioId} is not in its log")]
    private static partial void LogUnwritten(ILogger logger, string scenarioId, Exception error);

    private void KeepUp(LiveMission live)
    {
        try
        {
            WriteDue(live);
            var mission = logs.Open(live.ScenarioId);
            if (mission.Row.MissionStartedAt == live.StartedAt)
            {
                live.Update(mission);
                return;
            }

            Forget(live);
        }
        catch (RefusedException refused) when (refused.Refusal == Refusal.NotFound)
        {
            Forget(live);
        }
        catch (Exception error)
        {
            // Whatever is wrong with one mission must not stop the server, or the others' tracks.
            LogUnwritten(logger, live.ScenarioId, error);
        }
    }

    private void Forget(LiveMission live) => missions.TryRemove(KeyValuePair.Create(live.ScenarioId, live));

    private void Write(LiveMission live, bool isForReplan)
    {
        lock (live.Writing)
        {
            var due = live.TakeDue(isForReplan);
            try
            {
                WriteThoseThatFit(live, due);
            }
            catch (RefusedException refused) when (refused.Refusal == Refusal.StoreUnavailable)
            {
                live.PutBack(due);
                throw;
            }
        }
    }

    /// <summary>
    /// One entry that the log refuses, as for a site withdrawn a moment ago, must not cost the others.
    /// </summary>
    private void WriteThoseThatFit(LiveMission live, List<MissionEvent> entries)
    {
        try
        {
            if (entries.Count > 0)
            {
                reports.AddFromTracks(live.ScenarioId, live.StartedAt, grant: null, _ => entries);
            }
        }
        catch (BadInputException) when (entries.Count > 1)
        {
            entries.ForEach(entry => WriteThoseThatFit(live, [entry]));
        }
        catch (BadInputException bad)
        {
            LogUnwritten(logger, live.ScenarioId, bad);
        }
    }
}
