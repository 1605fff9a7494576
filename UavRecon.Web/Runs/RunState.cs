using System.Runtime.CompilerServices;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Runs;

/// <summary>A run at one moment: all that a viewer who has just arrived needs.</summary>
public sealed record RunState(string Id, string ScenarioId, int Revision, JobStatus Status)
{
    public long Iterations { get; init; }

    public double Seconds { get; init; }

    /// <summary>The share of the run's limit that is spent, from 0 to 1.</summary>
    public double Spent { get; init; }

    /// <summary>The best so far. It is the same object until a better plan or bound is found.</summary>
    public CheckedPlan? Plan { get; init; }

    public IReadOnlyList<CurvePoint> Curve { get; init; } = [];

    /// <summary>The stored plan, once the run is over.</summary>
    public string? PlanId { get; init; }

    public bool IsActive => Status is JobStatus.Queued or JobStatus.Running;
}

/// <summary>A run as the API and the hub give it. On the hub, <paramref name="Plan"/> comes with the first update and whenever it changes.</summary>
internal sealed record RunUpdate(
    string Id, string ScenarioId, int Revision, string Status, long Iterations, double Seconds, double? MakespanMinutes, double? LowerBoundMinutes, string? PlanId, JsonElement? Plan)
{
    // Each plan is written out once, however many clients watch.
    private static readonly ConditionalWeakTable<CheckedPlan, Lazy<JsonElement>> Files = [];

    public static RunUpdate Of(RunState run, bool withPlan) => new(
        run.Id,
        run.ScenarioId,
        run.Revision,
        run.Status.ToString().ToLowerInvariant(),
        run.Iterations,
        Math.Round(run.Seconds, 3),
        run.Plan?.MakespanMinutes,
        run.Plan?.LowerBoundMinutes,
        run.PlanId,
        withPlan && run.Plan is { } plan ? Files.GetValue(plan, key => new(() => JsonSerializer.SerializeToElement(PlanFile.ToJson(key)))).Value : null);
}
