using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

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
