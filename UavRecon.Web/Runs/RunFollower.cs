namespace UavRecon.Web.Runs;

/// <summary>Keeps a page on the newest state of one run at a time.</summary>
internal sealed class RunFollower(Action<IAsyncEnumerable<RunState>, Action<RunState>> follow)
{
    private const double SecondsBetweenDrawingsPerSite = 0.001,
        MostSecondsBetweenDrawings = 2;

    private Action? leave;
    private RunState? drawn;

    public RunState? Run { get; private set; }

    /// <summary>For the map and timeline. While a large plan is being improved they skip some, so that the figures never wait for them.</summary>
    public CheckedPlan? PlanToDraw => drawn?.Plan;

    public void Follow(RunService runs, Caller caller, string? runId)
    {
        if (runId == Run?.Id)
        {
            return;
        }

        leave?.Invoke();
        drawn = Run = runId is null ? null : runs.Get(caller, runId);
        if (Run is { IsActive: true })
        {
            var leaving = new CancellationTokenSource();
            leave = leaving.Cancel;
            follow(runs.Watch(caller, Run.Id, leaving.Token), Take);
        }
    }

    private void Take(RunState state)
    {
        if (state.Id != Run?.Id)
        {
            return;
        }

        Run = state;
        var isDue =
            !state.IsActive
            || drawn?.Plan is not { } plan
            || state.Seconds - drawn.Seconds
                >= Math.Min(MostSecondsBetweenDrawings, SecondsBetweenDrawingsPerSite * plan.Scenario.Sites.Count);
        drawn = isDue ? state : drawn;
    }
}
