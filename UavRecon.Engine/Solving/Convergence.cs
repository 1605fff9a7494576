namespace UavRecon.Engine.Solving;

public readonly record struct CurvePoint(double Seconds, double Minutes);

/// <summary>Records how a run's best makespan falls, in a bounded number of points. It may be read while the run goes on.</summary>
internal sealed class Convergence : IProgress<SolveProgress>
{
    private const int MostPoints = 400;

    private readonly Lock gate = new();
    private List<CurvePoint> points = [];

    public SolveProgress? Newest { get; private set; }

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

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            Newest = value;
            if (points.Count == 0 || value.MakespanMinutes != points[^1].Minutes)
            {
                points = points.Count < MostPoints ? points : [.. points.Where((_, index) => index % 2 == 0)];
                points.Add(new CurvePoint(Math.Round(value.Elapsed.TotalSeconds, 4), value.MakespanMinutes));
            }
        }
    }
}
