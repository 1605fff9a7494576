using System.Collections.Concurrent;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Live;

/// <summary>A MAVLink system that has sent a position lately.</summary>
/// <param name="Id">As a drone's telemetry id would be.</param>
internal sealed record HeardSource(string Id, Sighting Last, DateTimeOffset HeardAt);

/// <summary>Hands each MAVLink system's positions to the drone that has its id, in a mission under way.</summary>
internal sealed partial class MavlinkSources(
    Database database,
    MissionLogs logs,
    LiveTracks tracks,
    TimeProvider clock,
    ILogger<MavlinkSources> logger
) : IDisposable
{
    private static readonly TimeSpan OfferedFor = TimeSpan.FromMinutes(2);

    private readonly ConcurrentDictionary<string, HeardSource> heard = [];
    private readonly CancellationTokenSource stopping = new();
    private volatile Dictionary<string, (LiveMission Mission, string Drone)> owners = [];

    /// <summary>The mission's drones, each with the telemetry id that the workspace now gives it.</summary>
    public static IEnumerable<Drone> FleetOf(Mission mission, TimeProvider clock) =>
        mission.Scenario.Drones.Concat(mission.RecentState(clock)?.Scenario.Drones ?? []).DistinctBy(drone => drone.Id);

    public void Start() => _ = FollowOwnersAsync(stopping.Token);

    public void Dispose() => stopping.Cancel();

    public void Hear(int system, Sighting sighting)
    {
        var id = system.Invariant();
        heard[id] = new HeardSource(id, sighting, clock.GetUtcNow());
        if (owners.TryGetValue(id, out var owner))
        {
            owner.Mission.Hear(
                owner.Drone,
                sighting.Placed(owner.Mission.Placing, owner.Mission.Minute),
                TrackSource.Mavlink
            );
        }
    }

    /// <summary>Those that are no drone of this scenario, nor of any mission under way.</summary>
    public List<HeardSource> UnknownTo(Scenario scenario)
    {
        var since = clock.GetUtcNow() - OfferedFor;
        var unknown = heard.Values.Where(source => source.HeardAt > since && !owners.ContainsKey(source.Id));
        return
        [
            .. unknown
                .ExceptBy(scenario.Drones.Select(drone => drone.TelemetryId), source => source.Id)
                .OrderBy(source => source.Id.Length)
                .ThenBy(source => source.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>Where two missions have one id, the later has it: the earlier may only not have been ended.</summary>
    public void FindOwners()
    {
        var running = database.Read(store =>
            store
                .Scenarios.Where(row => row.MissionStartedAt != null && row.DeletedAt == null)
                .OrderBy(row => row.MissionStartedAt)
                .Select(row => row.Id)
                .ToList()
        );
        var found = new Dictionary<string, (LiveMission, string)>();
        foreach (var mission in running.Select(logs.Open).Where(IsOnEarthAndRunning))
        {
            foreach (var drone in FleetOf(mission, clock).Where(drone => drone.TelemetryId is not null))
            {
                found[drone.TelemetryId!] = (tracks.Follow(mission), drone.Id);
            }
        }

        owners = found;
    }

    private static bool IsOnEarthAndRunning(Mission mission) =>
        mission.Log is { } log && new Placing(log.Plans[0].Plan.Scenario).IsOnEarth;

    [LoggerMessage(LogLevel.Warning, "The drones' telemetry ids could not be read, and stay as they were")]
    private static partial void LogOwnersUnread(ILogger logger, Exception error);

    private async Task FollowOwnersAsync(CancellationToken cancel)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1), clock);
        do
        {
            try
            {
                await StoreThreads.RunAsync(FindOwners);
            }
            catch (Exception error)
            {
                LogOwnersUnread(logger, error);
            }
        } while (await timer.WaitForNextTickAsync(cancel));
    }
}
