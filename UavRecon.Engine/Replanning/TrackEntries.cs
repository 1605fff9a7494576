namespace UavRecon.Engine.Replanning;

/// <summary>Which of the entries that tracks have made count towards a mission's state.</summary>
internal static class TrackEntries
{
    // A person's report and a track's entry this close in time are about one take-off, landing or place.
    private const double SameMomentMinutes = 1;

    // A position is replaced by the next, so the state needs few. These few still tell one sortie from the next.
    private const double MinutesBetweenTrackPositions = 5;
    private const double MinutesBetweenReportedPositions = 0.25;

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

    /// <summary>Keeps a drone's last position before any other news of it, before each plan, and at the end.</summary>
    private static List<LogEntry> WithFewPositions(List<LogEntry> entries)
    {
        var dropped = new HashSet<LogEntry>(ReferenceEqualityComparer.Instance);
        var keptMinute = new Dictionary<string, double>();
        var droppable = new Dictionary<string, LogEntry>();
        foreach (var entry in entries)
        {
            if (entry.Plan is not null)
            {
                droppable.Clear();
            }

            if (DroneOf(entry) is not { } drone)
            {
                continue;
            }

            if (droppable.Remove(drone, out var before) && entry.Event is DronePosition)
            {
                dropped.Add(before);
            }

            if (entry.Event is not DronePosition position)
            {
                continue;
            }

            var spacing = position.Source is null ? MinutesBetweenReportedPositions : MinutesBetweenTrackPositions;
            if (keptMinute.TryGetValue(drone, out var kept) && entry.Minute - kept < spacing)
            {
                droppable[drone] = entry;
            }
            else
            {
                keptMinute[drone] = entry.Minute;
            }
        }

        return entries.FindAll(entry => !dropped.Contains(entry));
    }
}
