using UavRecon.Engine.Solving;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>A run that is queued or going. The solver drops its newest state here, and never waits for a viewer.</summary>
internal sealed class LiveRun(RunRow row) : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private (int Improvements, double Bound) shown;
    private int claimed;

    public RunRow Row => row;

    public Convergence Course { get; } = new();

    public LatestValue<RunState> State { get; } =
        new(new RunState(row.Id, row.ScenarioId, row.Revision, JobStatus.Queued));

    public CancellationToken Stopping => stop.Token;

    /// <summary>True for the first to ask: the worker that starts it, or a user who stops it while it waits.</summary>
    public bool Claim() => Interlocked.Exchange(ref claimed, 1) == 0;

    public void Stop() => stop.Cancel();

    /// <summary>The newest state, with its plan checked on the caller's thread.</summary>
    public RunState Sample()
    {
        var (progress, points) = (Course.Newest, Course.Points);
        var state = State.Value with { Status = JobStatus.Running };
        if (progress is null)
        {
            return state;
        }

        var plan = shown == (progress.Improvements, progress.LowerBoundMinutes) ? state.Plan : progress.Best;
        shown = (progress.Improvements, progress.LowerBoundMinutes);
        return state with
        {
            Iterations = progress.Iterations,
            Seconds = progress.Elapsed.TotalSeconds,
            Spent = progress.Spent,
            Plan = plan,
            Curve = points,
        };
    }

    public void Dispose() => stop.Dispose();
}
