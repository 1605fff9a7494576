using System.Diagnostics;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Benchmarks;

/// <summary>One timed solve, with the second at which each better plan came.</summary>
internal sealed class Trial : IProgress<SolveProgress>
{
    private readonly List<CurvePoint> curve = [];

    public Trial(Scenario scenario, SolveOptions options)
    {
        GC.Collect();
        var watch = Stopwatch.StartNew();

        // A copy, so that no geography cached by an earlier trial shortens the set-up.
        Plan = Planner.Solve(scenario with { }, options, this);
        Seconds = watch.Elapsed.TotalSeconds;
        if (!PlanChecker.Check(scenario, Plan.ToPlan()).IsValid)
        {
            throw new InvalidOperationException($"An invalid plan for {scenario.Name}.");
        }
    }

    public CheckedPlan Plan { get; }

    public double Seconds { get; }

    public long Iterations { get; private set; }

    public double IterationsPerSecond => Iterations / Seconds;

    public double FirstPlanSeconds => curve[0].Seconds;

    public static double PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;

    /// <summary>Null if it never landed so early.</summary>
    public double? SecondsToReach(double? minutes)
    {
        foreach (var point in curve)
        {
            if (point.Minutes <= minutes + Case.ReferenceRounding)
            {
                return point.Seconds;
            }
        }

        return null;
    }

    public void Report(SolveProgress value)
    {
        Iterations = value.Iterations;
        if (curve.Count == 0 || value.MakespanMinutes < curve[^1].Minutes)
        {
            curve.Add(new CurvePoint(value.Elapsed.TotalSeconds, value.MakespanMinutes));
        }
    }
}
