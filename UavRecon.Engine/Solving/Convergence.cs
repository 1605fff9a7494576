namespace UavRecon.Engine.Solving;

public readonly record struct CurvePoint(double Seconds, double Minutes);

/// <summary>
/// Records how a run's best makespan falls, in a bounded number of points. Give it to <see cref="Planner.Solve"/> as
/// the progress listener. It may be read from any thread while the run goes on.
/// </summary>
public sealed class Convergence : IProgress<SolveProgress>
{
    private const int MostPoints = 400;

    private readonly Lock gate = new();
    private List<CurvePoint> points = [];

    /// <summary>The run's last report; null before the first.</summary>
    public SolveProgress? Newest { get; private set; }

    /// <summary>A copy of the curve so far, oldest first. A long run's earlier points are thinned out.</summary>
    public CurvePoint[] Points
    {
        get
        {
            lock (gate)
            {
                return [.. points];
            }
        }
    }

    /// <summary>Keeps the report, and adds a point if the makespan has changed.</summary>
    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            Newest = value;
            if (points.Count > 0 && value.MakespanMinutes == points[^1].Minutes)
            {
                return;
            }

            if (points.Count >= MostPoints)
            {
                points = [.. points.Where((_, index) => index % 2 == 0)];
            }

            var seconds = Math.Round(value.Elapsed.TotalSeconds, 4);
            points.Add(new CurvePoint(seconds, value.MakespanMinutes));
        }
    }
}
