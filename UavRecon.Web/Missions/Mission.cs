using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions;

/// <summary>
/// What someone has reported. It is pending until the plan in force has taken it, or its withdrawal, in.
/// </summary>
internal sealed record Report(long Id, string Who, MissionEvent Event, bool IsPending, string? WithdrawnBy = null)
{
    /// <summary>The scenario's when the report came in, if that is known.</summary>
    public int? Revision { get; init; }

    public bool IsWithdrawn => WithdrawnBy is not null;

    /// <summary>Word that a flight goes on is no reason to plan anew. If it goes wrong, the state shows that.</summary>
    public bool NeedsReplan =>
        IsPending
        && Event
            is not (
                SiteSeen
                or Surveyed
                or ShareInspected
                or GroundEvent
                or DronePosition
                or Finding { LookAgain: false }
            );
}

/// <summary>A scenario's plan in force and, once the mission has started, its clock and log.</summary>
/// <param name="Scenario">As the workspace has it now.</param>
internal sealed record Mission(ScenarioRow Row, Scenario Scenario, StoredPlan? Plan)
{
    /// <summary>The scenario as the workspace had it at a revision.</summary>
    public required Func<int, Scenario> ScenarioAt { get; init; }

    /// <summary>Withdrawn ones too, in the order in which they came in.</summary>
    public IReadOnlyList<Report> Reports { get; init; } = [];

    /// <summary>One for each of the log's plans.</summary>
    public IReadOnlyList<PlanEntry> Entries { get; init; } = [];

    /// <summary>Null until the mission has started.</summary>
    public MissionLog? Log { get; init; }

    public int ReportsNeedingReplan => Reports.Count(report => report.NeedsReplan);

    /// <summary>Null until the mission has started.</summary>
    public double? MinuteAt(TimeProvider clock)
    {
        if (Row.MissionStartedAt is not { } start)
        {
            return null;
        }

        var elapsed = clock.GetUtcNow().UtcDateTime - start;
        return Math.Max(0, elapsed.TotalMinutes);
    }

    /// <summary>Null until the mission has started.</summary>
    public MissionState? StateAt(TimeProvider clock) => MinuteAt(clock) is { } minute ? Log?.StateAt(minute) : null;

    /// <summary>As <see cref="StateAt"/>, but up to a second old, and shared with all who ask meanwhile.</summary>
    public MissionState? RecentState(TimeProvider clock) =>
        MinuteAt(clock) is { } minute && Log is not null ? SharedState.Of(Log, minute) : null;

    /// <exception cref="RefusedException">The mission has not started.</exception>
    public MissionLog RunningLog() => Log ?? throw new RefusedException(Refusal.Conflict, Text.StartMissionFirst);
}
