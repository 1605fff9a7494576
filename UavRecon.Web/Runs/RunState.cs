using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;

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

    public Settling Settling =>
        IsActive ? Settling.Searching : Settling.Of(Curve, Seconds, ranToItsEnd: Status == JobStatus.Finished);
}
