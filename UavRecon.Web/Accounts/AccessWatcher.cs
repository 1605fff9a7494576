namespace UavRecon.Web.Accounts;

internal sealed class AccessWatcher(AccessControl access) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(2));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            // A store that does not answer now is asked again on the next tick.
            _ = Attempt.FaultOf(access.Review);
        }
    }
}
