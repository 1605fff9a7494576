using UavRecon.Engine.Solving;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>A run that is queued or going. The solver drops its newest state here, and never waits for a viewer.</summary>
internal sealed class LiveRun(RunRow row) : IProgress<SolveProgress>, IDisposable
{
    private const int MostCurvePoints = 400;

    private readonly Lock gate = new();
    private readonly CancellationTokenSource stop = new();
    private List<CurvePoint> curve = [];
    private SolveProgress? newest;
    private (int Improvements, double Bound) shown;
    private int claimed;

    public RunRow Row => row;

    public Latest<RunState> State { get; } = new(new RunState(row.Id, row.ScenarioId, row.Revision, JobStatus.Queued));

    public CancellationToken Stopping => stop.Token;

    /// <summary>True for the first to ask: the worker that starts it, or a user who stops it while it waits.</summary>
    public bool Claim() => Interlocked.Exchange(ref claimed, 1) == 0;

    public void Stop() => stop.Cancel();

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            newest = value;
            if (curve.Count == 0 || value.MakespanMinutes != curve[^1].Minutes)
            {
                curve = curve.Count < MostCurvePoints ? curve : [.. curve.Where((_, index) => index % 2 == 0)];
                curve.Add(new CurvePoint(Math.Round(value.Elapsed.TotalSeconds, 4), value.MakespanMinutes));
            }
        }
    }

    /// <summary>The newest state, with its plan checked on the caller's thread.</summary>
    public RunState Sample()
    {
        SolveProgress? progress;
        CurvePoint[] points;
        lock (gate)
        {
            (progress, points) = (newest, [.. curve]);
        }

        var state = State.Value with { Status = JobStatus.Running };
        if (progress is null)
        {
            return state;
        }

        var plan = shown == (progress.Improvements, progress.LowerBoundMinutes) ? state.Plan : progress.Best;
        shown = (progress.Improvements, progress.LowerBoundMinutes);
        return state with { Iterations = progress.Iterations, Seconds = progress.Elapsed.TotalSeconds, Spent = progress.Spent, Plan = plan, Curve = points };
    }

    public void Dispose() => stop.Dispose();
}
