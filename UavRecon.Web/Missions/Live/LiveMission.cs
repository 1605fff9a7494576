using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Missions.Live;

/// <summary>
/// What is being heard of one mission's drones. It is all in memory: no position waits for the store.
/// </summary>
internal sealed class LiveMission
{
    // Each write makes every open page read again, so positions wait for company.
    private const double MostMinutesUnwritten = 5.0 / 60;

    // Only while the store fails. Beyond this, positions make room for what matters more.
    private const int MostUnwritten = 10_000;

    private readonly Lock hearing = new();
    private readonly TimeProvider clock;
    private readonly MissionWatch watch;
    private List<MissionEvent> unwritten = [];
    private double writtenMinute;

    public LiveMission(Mission mission, TimeProvider clock)
    {
        this.clock = clock;
        var state = mission.RecentState(clock)!;
        ScenarioId = mission.Row.Id;
        StartedAt = mission.Row.MissionStartedAt!.Value;
        Placing = new Placing(state.Scenario);
        watch = new MissionWatch(mission.RunningLog(), state);
    }

    public string ScenarioId { get; }

    public DateTime StartedAt { get; }

    public Placing Placing { get; }

    /// <summary>Held while its entries are on their way to the store, so that they get there in order.</summary>
    public Lock Writing { get; } = new();

    public double Minute => MinuteAt(clock.GetUtcNow());

    public List<RealPosition> Positions
    {
        get
        {
            lock (hearing)
            {
                return watch.Positions;
            }
        }
    }

    public double MinuteAt(DateTimeOffset time) => (time.UtcDateTime - StartedAt).TotalMinutes;

    public void Update(Mission mission)
    {
        var state = mission.RecentState(clock)!;
        lock (hearing)
        {
            watch.Update(mission.RunningLog(), state);
        }
    }

    /// <param name="point">Placed in the mission.</param>
    public void Hear(string drone, Sighting point, string source)
    {
        lock (hearing)
        {
            unwritten.AddRange(watch.Hear(drone, point, source).Where(IsNews));
        }
    }

    /// <param name="isForReplan">Takes all at once, with where each drone in the air is this very moment.</param>
    public List<MissionEvent> TakeDue(bool isForReplan)
    {
        lock (hearing)
        {
            var now = Minute;
            foreach (var last in watch.Positions.Where(position => isForReplan || position.IsSilent(now)))
            {
                unwritten.AddRange(watch.LastWord(last.Drone, last.Source!).Where(IsNews));
            }

            var canWait =
                now - writtenMinute < MostMinutesUnwritten && unwritten.TrueForAll(entry => entry is DronePosition);
            if (unwritten.Count == 0 || (canWait && !isForReplan))
            {
                return [];
            }

            var due = unwritten;
            unwritten = [];
            writtenMinute = now;
            return due;
        }
    }

    public void PutBack(List<MissionEvent> entries)
    {
        lock (hearing)
        {
            unwritten.InsertRange(0, entries);
            if (unwritten.Count > MostUnwritten)
            {
                unwritten.RemoveAll(entry => entry is DronePosition);
            }
        }
    }

    /// <summary>
    /// Whoever sends positions as reports has put them in the log, and reports take-offs and landings too.
    /// </summary>
    private static bool IsNews(MissionEvent entry) =>
        entry.Source != TrackSource.Positions || entry is SiteSeen or ShareInspected;
}
