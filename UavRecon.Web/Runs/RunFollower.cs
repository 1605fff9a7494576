namespace UavRecon.Web.Runs;

/// <summary>Keeps a page on the newest state of one run at a time.</summary>
/// <param name="follow">The page's way to apply each item of a stream on its own thread.</param>
internal sealed class RunFollower(Action<IAsyncEnumerable<RunState>, Action<RunState>> follow)
{
    private const double SecondsBetweenDrawingsPerSite = 0.001;
    private const double MostSecondsBetweenDrawings = 2;

    private Action? stopWatching;
    private RunState? drawn;

    public RunState? Run { get; private set; }

    /// <summary>
    /// For the map and timeline. While a large plan is being improved they skip some, so that the figures never wait
    /// for them.
    /// </summary>
    public CheckedPlan? PlanToDraw => drawn?.Plan;

    /// <param name="run">As it was just read, or null to follow none.</param>
    public void Follow(RunService runs, Caller caller, RunState? run)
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
            follow(runs.Watch(caller, Run.Id, watching.Token), Take);
        }
    }

    private void Take(RunState state)
    {
        if (state.Id != Run?.Id)
        {
            return;
        }

        Run = state;
        if (IsDrawingDue(state))
        {
            drawn = state;
        }
    }

    private bool IsDrawingDue(RunState state)
    {
        if (!state.IsActive || drawn?.Plan is null)
        {
            return true;
        }

        var sites = drawn.Plan.Scenario.Sites.Count;
        var secondsBetween = Math.Min(MostSecondsBetweenDrawings, SecondsBetweenDrawingsPerSite * sites);
        return state.Seconds - drawn.Seconds >= secondsBetween;
    }
}
