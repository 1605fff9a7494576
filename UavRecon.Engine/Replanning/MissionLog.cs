using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>A plan that the pilots fly from that minute on.</summary>
/// <param name="IsReplan">
/// Its scenario is only what was left to do, so it says nothing of the mission as a whole.
/// </param>
public sealed record PlanInForce(CheckedPlan Plan, double Minute, bool IsReplan = false);

/// <summary>
/// A mission: each plan put in force, and each report. Its state at any minute follows from these alone.
/// </summary>
public sealed class MissionLog
{
    private readonly List<MissionEvent> sorted;

    // Pages ask for the state every second, and the world changes only with a report.
    private KnownWorld? lastWorld;

    /// <param name="plans">In the order in which they were put in force. There must be one.</param>
    /// <param name="events">In any order.</param>
    public MissionLog(IReadOnlyList<PlanInForce> plans, IReadOnlyList<MissionEvent> events)
    {
        ArgumentOutOfRangeException.ThrowIfZero(plans.Count);
        Plans = plans;
        Events = events;
        sorted = EventOrder.Sorted(events);
    }

    public IReadOnlyList<PlanInForce> Plans { get; }

    public IReadOnlyList<MissionEvent> Events { get; }

    /// <summary>What a re-plan is made over, if not the terrain of the plan in force.</summary>
    public Terrain? Terrain { get; init; }

    /// <summary>
    /// The log up to a minute, with more events ahead of its own. One that the log has already is taken once, so a
    /// caller may send its whole list again.
    /// </summary>
    public MissionLog Until(double minute, IReadOnlyList<MissionEvent> more)
    {
        var past = Events.Where(happened => !(happened.Minute > minute)).ToList();
        var kept = past.Where(happened => !more.Any(again => Repeats(again, happened)));
        var dated = more.Select(again => past.Find(happened => Repeats(again, happened)) ?? again);
        var plans = Plans.Where((plan, index) => index == 0 || plan.Minute <= minute);
        return new MissionLog([.. plans], [.. dated, .. kept]) { Terrain = Terrain };
    }

    /// <summary>Entries after that minute do not count yet. An event with no minute happens at that one.</summary>
    public MissionState StateAt(double minute) => new(EntriesUntil(minute), WorldAt(minute), minute);

    /// <exception cref="BadInputException">
    /// An event names something that is not there or is later than that minute, or the last plan breaks a rule.
    /// </exception>
    public void Validate(double minute) => EventRules.Check(this, minute);

    /// <summary>
    /// In order, with few positions, and without the take-offs and landings that a person has overruled.
    /// </summary>
    internal List<MissionEvent> EventsThatCount()
    {
        var entries = TrackEntries.ThatCount(EntriesUntil(double.PositiveInfinity));
        return [.. entries.Select(entry => entry.Event).OfType<MissionEvent>().Where(each => each.Minute is not null)];
    }

    internal MissionWorld WorldAt(double minute)
    {
        var entries = EntriesUntil(minute);
        var known = lastWorld;
        if (known?.Entries != entries.Count)
        {
            known = new KnownWorld(entries.Count, KnownWorlds.Of(entries, Terrain));
            lastWorld = known;
        }

        return known.World;
    }

    /// <summary>A thing can be added only once, so that needs no minute to be known again.</summary>
    private static bool Repeats(MissionEvent again, MissionEvent happened)
    {
        var isAddition = again is SiteAdded or DroneAdded or CenterAdded;
        return again == happened || (isAddition && again.Minute is null && again == happened with { Minute = null });
    }

    /// <summary>
    /// The first plan opens the log. A later one comes after the events of its minute, which it took in.
    /// </summary>
    private List<LogEntry> EntriesUntil(double minute)
    {
        var later = sorted.Select(happened => new LogEntry(happened.Minute ?? minute, happened, null)).ToList();
        var since = 0.0;
        foreach (var plan in Plans.Skip(1))
        {
            since = Math.Max(since, plan.Minute);
            later.Add(new LogEntry(since, null, plan));
        }

        var past = later.Where(entry => entry.Minute <= minute).OrderBy(entry => entry.Minute);
        return [new LogEntry(0, null, Plans[0]), .. past];
    }

    private sealed record KnownWorld(int Entries, MissionWorld World);
}

/// <summary>An event or a plan.</summary>
internal sealed record LogEntry(double Minute, MissionEvent? Event, PlanInForce? Plan);
