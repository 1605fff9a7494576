using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Runs;

public partial class ConvergenceChart
{
    [Parameter]
    public RunState? Run { get; set; }

    private static ChartSeries[] Series(RunState run, CheckedPlan plan) =>
        [
            new(
                Text.BestSoFar.With(run.Iterations),
                DroneColor.At(0).Fill,
                [.. run.Curve.Append(new(run.Seconds, plan.MakespanMinutes)).Select(Point)]
            ),
            new(
                Text.NoPlanBelow,
                DroneColor.At(2).Fill,
                [Point(new(0, plan.LowerBoundMinutes)), Point(new(run.Seconds, plan.LowerBoundMinutes))],
                Dashed: true
            ),
        ];

    private static ChartPoint Point(Engine.Solving.CurvePoint point) =>
        new(point.Seconds, point.Minutes, Display.Minutes(point.Minutes));
}
