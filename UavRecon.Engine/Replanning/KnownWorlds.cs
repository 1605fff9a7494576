using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// Each mission's last world. With tracks a log grows every second and its world stays the same, so the ways round its
/// zones and the ground under its legs need not be worked out again.
/// </summary>
internal static class KnownWorlds
{
    private static readonly ConditionalWeakTable<CheckedPlan, Known> ByFirstPlan = [];

    public static MissionWorld Of(List<LogEntry> entries, Terrain? terrain)
    {
        var first = entries[0].Plan!.Plan;
        var shaping = entries.FindAll(entry => !IsOnlyOfFlying(entry.Event));
        if (!ByFirstPlan.TryGetValue(first, out var known) || !known.IsFor(shaping, terrain))
        {
            known = new Known(shaping, terrain, new MissionWorld(shaping, terrain));
            ByFirstPlan.AddOrUpdate(first, known);
        }

        return known.World;
    }

    private static bool IsOnlyOfFlying(MissionEvent? happened) =>
        happened is DronePosition or GroundEvent or SiteSeen or SiteNotSeen or ShareInspected or SurveyReport;

    private sealed record Known(List<LogEntry> Entries, Terrain? Terrain, MissionWorld World)
    {
        public bool IsFor(List<LogEntry> entries, Terrain? terrain) =>
            ReferenceEquals(terrain, Terrain)
            && entries.Count == Entries.Count
            && entries.Zip(Entries, AreSame).All(same => same);

        /// <summary>A world knows an event that repeats an id by its very object.</summary>
        private static bool AreSame(LogEntry one, LogEntry other) =>
            ReferenceEquals(one.Event, other.Event)
            && ReferenceEquals(one.Plan?.Plan, other.Plan?.Plan)
            && one.Plan?.Minute == other.Plan?.Minute
            && one.Plan?.IsReplan == other.Plan?.IsReplan;
    }
}
