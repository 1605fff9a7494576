namespace UavRecon.Web.Runs;

/// <summary>Keeps a page on the newest state of one run at a time.</summary>
internal sealed class RunFollower(Action<IAsyncEnumerable<RunState>, Action<RunState>> follow)
{
    private Action? leave;

    public RunState? Run { get; private set; }

    public void Follow(RunService runs, Caller caller, string? runId)
    {
        if (runId == Run?.Id)
        {
            return;
        }

        leave?.Invoke();
        Run = runId is null ? null : runs.Get(caller, runId);
        if (Run is { IsActive: true })
        {
            var leaving = new CancellationTokenSource();
            leave = leaving.Cancel;
            follow(runs.Watch(caller, Run.Id, leaving.Token), state => Run = state.Id == Run?.Id ? state : Run);
        }
    }
}
