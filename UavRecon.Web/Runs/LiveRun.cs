using UavRecon.Engine.Solving;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>A run that is queued or going. The solver drops its newest state here, and waits for no viewer.</summary>
internal sealed class LiveRun(RunRow row) : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private (int Improvements, double LowerBoundMinutes) lastSampled;
    private bool isClaimed;

    public RunRow Row => row;

    public Convergence Convergence { get; } = new();

    public LatestValue<RunState> State { get; } =
        new(new RunState(row.Id, row.ScenarioId, row.Revision, JobStatus.Queued));

    public CancellationToken Stopping => stop.Token;

    /// <summary>True for the first to ask: the worker that starts it, or a user who stops it while it waits.</summary>
    public bool Claim() => !Interlocked.Exchange(ref isClaimed, true);

    public void Stop() => stop.Cancel();

    /// <summary>The newest state, with its plan checked on the caller's thread.</summary>
    public RunState Sample()
    {
        var progress = Convergence.Newest;
        var curve = Convergence.Points;
        var state = State.Value with { Status = JobStatus.Running };
        if (progress is null)
        {
            return state;
        }

        // Viewers tell a new plan by its reference, so an unchanged one stays the same object.
        var isUnchanged = lastSampled == (progress.Improvements, progress.LowerBoundMinutes);
        var plan = isUnchanged ? state.Plan : progress.Best;
        lastSampled = (progress.Improvements, progress.LowerBoundMinutes);
        return state with
        {
            Iterations = progress.Iterations,
            Seconds = progress.Elapsed.TotalSeconds,
            Spent = progress.Spent,
            Plan = plan,
            Curve = curve,
        };
    }

    public void Dispose() => stop.Dispose();
}
