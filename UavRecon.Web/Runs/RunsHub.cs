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
    public IAsyncEnumerable<RunUpdate> Watch(string runId, CancellationToken cancel)
    {
        var caller = Caller.Of(Context.User);
        var refusal = Attempt.FaultOf(() => runs.Get(caller, runId));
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
            var refusal = Attempt.FaultOf(() => access.RequireAny(Caller.Of(connection.User)));
            if (refusal is not null)
            {
                connection.Abort();
            }
        }
    }
}
