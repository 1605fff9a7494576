using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.SignalR;

namespace UavRecon.Web.Runs;

/// <summary>Runs for other systems. Pages get the same stream over their own SignalR circuit.</summary>
internal sealed class RunsHub(RunService runs, AccessControl access, ChangeNotifier notifier) : Hub
{
    public override Task OnConnectedAsync()
    {
        _ = DropWhenAccessEndsAsync(Context);
        return Task.CompletedTask;
    }

    /// <summary>A stream: the run's present state, then its progress and each better plan, until it is over.</summary>
    public async Task<IAsyncEnumerable<RunUpdate>> Watch(string runId, CancellationToken cancel)
    {
        var caller = Caller.Of(Context.User);
        var refusal = await Attempt.FaultOfAsync(() => StoreThreads.RunAsync(() => runs.Get(caller, runId)));
        if (refusal is not null)
        {
            throw new HubException(refusal);
        }

        return Updates(caller, runId, cancel);
    }

    private async IAsyncEnumerable<RunUpdate> Updates(
        Caller caller,
        string runId,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        CheckedPlan? sent = null;
        await foreach (var state in runs.Watch(caller, runId, cancel))
        {
            yield return RunUpdate.Of(state, withPlan: !ReferenceEquals(state.Plan, sent));
            sent = state.Plan;
        }
    }

    private async Task DropWhenAccessEndsAsync(HubCallerContext connection)
    {
        await foreach (var _ in notifier.FollowNoScenario(connection.ConnectionAborted))
        {
            var caller = Caller.Of(connection.User);
            var refusal = await Attempt.FaultOfAsync(() => StoreThreads.RunAsync(() => access.RequireAny(caller)));
            if (refusal is not null)
            {
                connection.Abort();
            }
        }
    }
}
