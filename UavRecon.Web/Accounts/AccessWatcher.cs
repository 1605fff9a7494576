namespace UavRecon.Web.Accounts;

/// <summary>Looks for changes of access that no call announces, so that open pages hear of them too.</summary>
internal sealed class AccessWatcher(AccessControl access) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            // A store that does not answer now is asked again on the next tick.
            await Attempt.FaultOfAsync(() => StoreThreads.RunAsync(access.RecheckGrants));
        }
    }
}
