using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Solving;

/// <summary>
/// A run's present state. It is reported on a solver's thread: keep it, and read <see cref="Best"/> elsewhere.
/// </summary>
public sealed class SolveProgress
{
    private readonly Lazy<CheckedPlan> best;

    internal SolveProgress(Lazy<CheckedPlan> best) => this.best = best;

    public long Iterations { get; internal init; }

    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The share of the time or iteration limit that is spent, from 0 to 1.</summary>
    public double Spent { get; internal init; }

    /// <summary>Counts the better plans so far, which tells a listener when <see cref="Best"/> has changed.</summary>
    public int Improvements { get; internal init; }

    public double MakespanMinutes { get; internal init; }

    public double LowerBoundMinutes { get; internal init; }

    /// <summary>The best plan so far. It goes through the checker when first read.</summary>
    public CheckedPlan Best => best.Value.WithLowerBound(LowerBoundMinutes);
}
