using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>What is known beside the flight logs themselves.</summary>
public sealed record LogOptions
{
    /// <summary>Minute 0. When null, it is the first take-off in the logs.</summary>
    public DateTimeOffset? Start { get; init; }

    /// <summary>The mission's present minute, or that of its end.</summary>
    public double UntilMinute { get; init; } = Limits.Minutes;

    /// <summary>The id of the drone that flew them all. When null, each log is matched to one.</summary>
    public string? Drone { get; init; }

    /// <summary>How far a camera's clock is ahead of UTC. When null, the whole hour that fits the plan best.</summary>
    public double? UtcOffsetHours { get; init; }

    /// <summary>The fleet as it is now, where its telemetry ids may have changed since the plan was made.</summary>
    public IReadOnlyList<Drone> Fleet { get; init; } = [];
}

/// <summary>What flight logs show of a mission.</summary>
/// <param name="Events">In order of their minute.</param>
/// <param name="Notes">For each log, how it was read, in the reader's language.</param>
public sealed record LogReading(IReadOnlyList<MissionEvent> Events, IReadOnlyList<string> Notes)
{
    // A take-off, landing or stay that two sources have timed differs by less.
    private const double SameMomentMinutes = 0.25;

    /// <exception cref="BadInputException">A log is of no drone of the mission, or of another time.</exception>
    public static LogReading Of(MissionLog mission, IReadOnlyList<FlightLog> logs, LogOptions options)
    {
        var placer = new LogPlacer(mission, options);
        var placed = placer.Place(logs);
        return new LogReading(LogReplay.Entries(mission, placed), placer.Notes);
    }

    /// <summary>Those of its events that no track has put in the mission's log before.</summary>
    /// <param name="logged">With the withdrawn ones, which must not come back.</param>
    public List<MissionEvent> NewBeside(IEnumerable<MissionEvent> logged)
    {
        var known = logged.Where(entry => entry.Source is not null).ToLookup(SubjectOf, entry => entry.Minute);
        return [.. Events.Where(entry => !known[SubjectOf(entry)].Any(minute => IsSameMoment(minute, entry.Minute)))];
    }

    private static bool IsSameMoment(double? one, double? other) => Math.Abs(one - other ?? 0) <= SameMomentMinutes;

    private static (Type, object?) SubjectOf(MissionEvent entry)
    {
        object? subject = entry switch
        {
            ShareInspected share => (share.Site, share.Drone),
            SurveyReport report => (report.Survey, report.Path?[0]),
            _ => EventSubjects.SiteOf(entry) ?? EventSubjects.DroneOf(entry),
        };
        return (entry.GetType(), subject);
    }
}
