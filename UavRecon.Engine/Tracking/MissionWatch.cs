using UavRecon.Engine.Replanning;

namespace UavRecon.Engine.Tracking;

/// <summary>
/// Turns the tracks of a mission's drones into entries for its log: take-offs, landings, sites seen and missed, and a
/// position now and then. It is for one thread at a time.
/// </summary>
public sealed class MissionWatch
{
    private const int MinuteDecimals = 5;

    private readonly Dictionary<string, DroneWatch> drones = [];
    private readonly SiteCredits credits = new();

    /// <inheritdoc cref="Update"/>
    public MissionWatch(MissionLog log, MissionState state) => Update(log, state);

    /// <summary>The last that was heard of each drone.</summary>
    public List<RealPosition> Positions => [.. drones.Values.Select(drone => drone.Latest).OfType<RealPosition>()];

    /// <summary>Gives it the log, and the log's present state.</summary>
    public void Update(MissionLog log, MissionState state)
    {
        credits.Update(log, state);
        foreach (var status in state.Drones)
        {
            if (drones.TryGetValue(status.Drone.Id, out var known))
            {
                known.Update(status, state);
            }
            else
            {
                drones[status.Drone.Id] = new DroneWatch(status, state, credits);
            }
        }

        // The report that added a drone may have been withdrawn.
        foreach (var gone in drones.Keys.Except(state.Drones.Select(status => status.Drone.Id)).ToList())
        {
            drones.Remove(gone);
        }
    }

    /// <summary>Returns the entries that this point brings. One no later than the drone's last is ignored.</summary>
    /// <param name="point">Placed in the mission.</param>
    public List<MissionEvent> Hear(string drone, Sighting point, string source) =>
        Stamped(drones.GetValueOrDefault(drone)?.Hear(point, source), source);

    /// <summary>For a drone that has gone silent: its last position in the air, unless that is in the log.</summary>
    public List<MissionEvent> LastWord(string drone, string source) =>
        Stamped(drones.GetValueOrDefault(drone)?.LastWord(), source);

    internal List<MissionEvent> EndOfLog(string drone, string source) => Stamped(drones[drone].EndOfLog(), source);

    /// <summary>A drone may lift off a moment before the mission's clock starts.</summary>
    private static List<MissionEvent> Stamped(List<MissionEvent>? entries, string source) =>
        entries?.ConvertAll(entry =>
            entry with
            {
                Minute = Math.Round(Math.Max(0, entry.Minute!.Value), MinuteDecimals, MidpointRounding.ToZero),
                Source = source,
            }
        )
        ?? [];
}
