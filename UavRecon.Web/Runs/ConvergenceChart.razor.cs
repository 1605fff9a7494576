using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Runs;

/// <summary>A run's best makespan over time, above its lower bound.</summary>
public partial class ConvergenceChart
{
    private static readonly string BestColor = DroneColor.At(0).Fill;
    private static readonly string BoundColor = DroneColor.At(2).Fill;

    [Parameter]
    public RunState? Run { get; set; }

    private static ChartSeries[] Series(RunState run, CheckedPlan plan)
    {
        var best = run.Curve.Select(point => Point(point.Seconds, point.Minutes)).ToList();
        best.Add(Point(run.Seconds, plan.MakespanMinutes));
        ChartPoint[] bound = [Point(0, plan.LowerBoundMinutes), Point(run.Seconds, plan.LowerBoundMinutes)];
        return
        [
            new ChartSeries(Text.BestSoFar.With(run.Iterations), BestColor, best),
            new ChartSeries(Text.NoPlanBelow, BoundColor, bound, Dashed: true),
        ];
    }

    private static ChartPoint Point(double seconds, double minutes) => new(seconds, minutes, Display.Minutes(minutes));
}
