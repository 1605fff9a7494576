using System.Runtime.CompilerServices;

namespace UavRecon.Web.Runs;

/// <summary>Keeps a page on the newest state of one run at a time.</summary>
/// <param name="follow">The page's way to apply each item of a stream on its own thread.</param>
public sealed class RunFollower(Action<IAsyncEnumerable<RunState>, Action<RunState>> follow)
{
    private const double SecondsBetweenDrawingsPerSite = 0.001;
    private const double MostSecondsBetweenDrawings = 2;

    private Action? stopWatching;
    private RunState? drawn;

    /// <summary>For each new state. The whole page is drawn again only for those that its map takes.</summary>
    public event EventHandler? Advanced;

    public RunState? Run { get; private set; }

    /// <summary>
    /// For the map and timeline. While a large plan is being improved they skip some, so that the figures never wait
    /// for them.
    /// </summary>
    public CheckedPlan? PlanToDraw => drawn?.Plan;

    /// <param name="run">As it was just read, or null to follow none.</param>
    internal void Follow(RunService runs, Caller caller, RunState? run)
    {
        if (run?.Id == Run?.Id)
        {
            return;
        }

        stopWatching?.Invoke();
        Run = run;
        drawn = Run;
        if (Run is { IsActive: true })
        {
            var watching = new CancellationTokenSource();
            stopWatching = watching.Cancel;
            follow(StatesToDraw(runs.Watch(caller, Run.Id, watching.Token)), state => drawn = state);
        }
    }

    internal async IAsyncEnumerable<RunState> StatesToDraw(
        IAsyncEnumerable<RunState> states,
        [EnumeratorCancellation] CancellationToken closing = default
    )
    {
        await foreach (var state in states.WithCancellation(closing))
        {
            if (state.Id != Run?.Id)
            {
                yield break;
            }

            Run = state;

            // The figures go ahead of the drawing, but the end of a run shows only together with its last plan.
            if (state.IsActive)
            {
                Advanced?.Invoke(this, EventArgs.Empty);
            }

            if (IsDrawingDue(state))
            {
                yield return state;
            }
        }
    }

    private bool IsDrawingDue(RunState state)
    {
        if (state.Status != drawn?.Status)
        {
            return true;
        }

        if (drawn.Plan is null)
        {
            return state.Plan is not null;
        }

        var sites = drawn.Plan.Scenario.Sites.Count + drawn.Plan.Routes.Sum(route => route.Stretches.Count());
        var secondsBetween = Math.Min(MostSecondsBetweenDrawings, SecondsBetweenDrawingsPerSite * sites);
        return state.Seconds - drawn.Seconds >= secondsBetween;
    }
}
