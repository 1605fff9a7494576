using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>Which of the entries that tracks have made count towards a mission's state.</summary>
internal static class TrackEntries
{
    // A person's report and a track's entry this close in time are about one take-off, landing or place.
    private const double SameMomentMinutes = 1;

    // A position is replaced by the next, so the state needs few. These few still tell one sortie from the next.
    private const double MinutesBetweenTrackPositions = 5;
    private const double MinutesBetweenReportedPositions = 0.25;
    private const double SamePlaceKm = 0.05;

    public static List<LogEntry> ThatCount(List<LogEntry> entries) => WithFewPositions(WithoutOverruled(entries));

    private static string? DroneOf(LogEntry entry) => entry.Event is null ? null : EventSubjects.DroneOf(entry.Event);

    private static List<LogEntry> WithoutOverruled(List<LogEntry> entries)
    {
        var reported = entries
            .Where(entry => entry.Event is { Source: null } and (GroundEvent or DronePosition))
            .ToLookup(KindOf, entry => entry.Minute);
        return reported.Count == 0 ? entries : entries.FindAll(entry => !IsOverruled(entry));

        bool IsOverruled(LogEntry entry) =>
            entry.Event?.Source is not null
            && reported[KindOf(entry)].Any(minute => Math.Abs(minute - entry.Minute) <= SameMomentMinutes);

        static (string?, Type) KindOf(LogEntry entry) => (DroneOf(entry), entry.Event!.GetType());
    }

    private static List<LogEntry> WithFewPositions(List<LogEntry> entries)
    {
        var airspace = entries[0].Plan!.Plan.Scenario.Airspace();
        var needed = RunsOfPositions(entries).SelectMany(run => NeededOf(run, airspace));
        var kept = new HashSet<LogEntry>(needed, ReferenceEqualityComparer.Instance);
        return entries.FindAll(entry => entry.Event is not DronePosition || kept.Contains(entry));
    }

    /// <summary>Each drone's positions, cut at any other news of it and at each plan.</summary>
    private static List<List<LogEntry>> RunsOfPositions(List<LogEntry> entries)
    {
        var runs = new List<List<LogEntry>>();
        var openRuns = new Dictionary<string, List<LogEntry>>();
        foreach (var entry in entries)
        {
            if (entry.Event is DronePosition position)
            {
                if (openRuns.TryAdd(position.Drone, []))
                {
                    runs.Add(openRuns[position.Drone]);
                }

                openRuns[position.Drone].Add(entry);
            }
            else if (DroneOf(entry) is { } drone)
            {
                openRuns.Remove(drone);
            }
            else if (entry.Plan is not null)
            {
                openRuns.Clear();
            }
        }

        return runs;
    }

    private static IEnumerable<LogEntry> NeededOf(List<LogEntry> run, Airspace airspace)
    {
        var keptMinute = double.NegativeInfinity;
        foreach (var entry in run)
        {
            var spacing = entry.Event!.Source is null ? MinutesBetweenReportedPositions : MinutesBetweenTrackPositions;
            if (entry.Minute - keptMinute >= spacing)
            {
                keptMinute = entry.Minute;
                yield return entry;
            }
        }

        // A position over a site does not say how long the drone has been there. The last one on its way there does.
        var last = run[^1];
        yield return run.FindLast(entry => airspace.StraightKm(PlaceOf(entry), PlaceOf(last)) > SamePlaceKm) ?? last;
        yield return last;

        static Position PlaceOf(LogEntry entry) => ((DronePosition)entry.Event!).Position;
    }
}
