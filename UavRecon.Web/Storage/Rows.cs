using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

internal sealed class ScenarioRow
{
    public string Id { get; init; } = Store.NewId();

    public string Name { get; set; } = "";

    public int Revision { get; set; }

    public int SiteCount { get; set; }

    public int DroneCount { get; set; }

    public DateTime UpdatedAt { get; set; }

    /// <summary>Deleting only hides a scenario, so that it can always be brought back.</summary>
    public DateTime? DeletedAt { get; set; }

    public string? PlanInForceId { get; set; }

    public DateTime? MissionStartedAt { get; set; }

    public bool WallShowsSearch { get; set; }

    /// <summary>Flight heights in metres by drone id, as JSON. They change no plan, and so make no revision.</summary>
    public string Heights { get; set; } = "{}";
}

[PrimaryKey(nameof(ScenarioId), nameof(Number))]
internal sealed class RevisionRow
{
    public required string ScenarioId { get; init; }

    public required int Number { get; init; }

    /// <summary>The scenario file, gzipped.</summary>
    public required byte[] File { get; init; }
}

/// <summary>What runs and studies have in common.</summary>
internal abstract class JobRow
{
    public string Id { get; init; } = Store.NewId();

    public required string ScenarioId { get; init; }

    public required int Revision { get; init; }

    public required string StartedBy { get; init; }

    public DateTime CreatedAt { get; init; } = DateTime.UtcNow;

    /// <summary>What was asked for, as JSON.</summary>
    public required string Request { get; init; }

    public JobStatus Status { get; set; }
}

[Index(nameof(ScenarioId), nameof(CreatedAt))]
internal sealed class RunRow : JobRow
{
    public long Iterations { get; set; }

    public double Seconds { get; set; }

    public double? MakespanMinutes { get; set; }

    public double LowerBoundMinutes { get; set; }

    /// <summary>The best makespan over time, as JSON.</summary>
    public string Curve { get; set; } = "[]";

    /// <summary>The best plan so far while the run goes on; then <see cref="PlanId"/> takes over.</summary>
    public string? Checkpoint { get; set; }

    public string? PlanId { get; set; }
}

[Index(nameof(ScenarioId))]
internal sealed class StudyRow : JobRow
{
    /// <summary>The share of its points that are solved.</summary>
    public double Done { get; set; }
}

[PrimaryKey(nameof(StudyId), nameof(Number))]
internal sealed class StudyPointRow
{
    public required string StudyId { get; init; }

    public required int Number { get; init; }

    /// <summary>The study point, as JSON.</summary>
    public required string Figures { get; init; }

    /// <summary>The changed scenario that the plan is for, packed.</summary>
    public byte[]? Scenario { get; init; }

    public string? Plan { get; init; }

    public double LowerBoundMinutes { get; init; }
}

internal enum PlanSource
{
    Run,
    Hand,
    Study,
    Replan,
}

/// <summary>Never changes once stored.</summary>
[Index(nameof(ScenarioId), nameof(Number), IsUnique = true)]
internal sealed class PlanRow
{
    public string Id { get; init; } = Store.NewId();

    public required string ScenarioId { get; init; }

    public required int Revision { get; init; }

    /// <summary>Counts a scenario's plans from 1: what people call them by.</summary>
    public required int Number { get; init; }

    public required PlanSource Source { get; init; }

    public required string Author { get; init; }

    public DateTime CreatedAt { get; init; } = DateTime.UtcNow;

    public required string File { get; init; }

    public required double MakespanMinutes { get; init; }

    public required double LowerBoundMinutes { get; init; }

    public required bool IsValid { get; init; }

    /// <summary>For a re-plan: how it goes on from an earlier plan, as JSON.</summary>
    public string? Resumption { get; init; }

    /// <summary>For a re-plan: what was left to do, packed. It takes the revision's place.</summary>
    public byte[]? Scenario { get; init; }
}

[Index(nameof(ScenarioId))]
internal sealed class ReportRow
{
    public long Id { get; init; }

    public required string ScenarioId { get; init; }

    /// <summary>Tells one mission's reports from an earlier one's.</summary>
    public required DateTime MissionStartedAt { get; init; }

    public required string Who { get; init; }

    /// <summary>An events file with one event.</summary>
    public required string Event { get; init; }
}

[Index(nameof(ScenarioId))]
internal sealed class CommentRow
{
    public long Id { get; init; }

    public required string ScenarioId { get; init; }

    public required string PlanId { get; init; }

    public DateTime At { get; init; } = DateTime.UtcNow;

    public required string Who { get; init; }

    /// <summary>Commented, approved, or asked for changes.</summary>
    [Column("Deed")]
    public required LogAction Action { get; init; }

    public required string Text { get; init; }
}

internal sealed class Account : IdentityUser
{
    public Role Role { get; set; }
}

internal enum KeyKind
{
    Token,
    ShareLink,
    Setup,
}

/// <summary>A secret that stands in for a sign-in. Only its hash is kept.</summary>
[Index(nameof(Hash), IsUnique = true)]
internal sealed class KeyRow
{
    public string Id { get; init; } = Store.NewId();

    public required KeyKind Kind { get; init; }

    public required string Hash { get; init; }

    public required string Name { get; init; }

    public required Role Role { get; init; }

    public string? ScenarioId { get; init; }

    public DateTime CreatedAt { get; init; } = DateTime.UtcNow;

    public DateTime? ExpiresAt { get; init; }
}

internal enum LogAction
{
    Created,
    Edited,
    Deleted,
    Restored,
    StartedRun,
    StoppedRun,
    SavedPlan,
    Commented,
    Approved,
    AskedForChanges,
    Published,
    StartedMission,
    Reported,
    Withdrew,
    EndedMission,
    IssuedKey,
    RevokedKey,
    AddedAccount,
    ChangedRole,
    ChangedPassword,
    RemovedAccount,
}

/// <summary>Who did what, and when. Triggers in the store refuse to change or delete a row.</summary>
[Index(nameof(ScenarioId))]
internal sealed class LogRow
{
    public long Id { get; init; }

    public DateTime At { get; init; } = DateTime.UtcNow;

    public required string Who { get; init; }

    [Column("Deed")]
    public required LogAction Action { get; init; }

    public string? ScenarioId { get; init; }

    public required string Detail { get; init; }
}
