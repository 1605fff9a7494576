using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace UavRecon.Web.Shell;

/// <summary>A page that reads its state again whenever something has changed, its own access included.</summary>
public abstract class LivePage : ComponentBase, IDisposable
{
    private readonly CancellationTokenSource closing = new();

    /// <summary>Why the page cannot be shown, if it cannot.</summary>
    public string? Refused { get; private set; }

    /// <summary>The scenario in the page's address, if any.</summary>
    [Parameter]
    public string ScenarioId { get; set; } = "";

    public string? ScenarioName { get; protected set; }

    [Inject]
    internal CurrentUser CurrentUser { get; set; } = default!;

    [Inject]
    internal ISnackbar Snackbar { get; set; } = default!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = default!;

    internal Caller Caller => CurrentUser.Caller;

    internal bool CanPlan => CurrentUser.Is(Role.Planner);

    protected CancellationToken Closing => closing.Token;

    [Inject]
    private protected TimeProvider Clock { get; set; } = default!;

    [Inject]
    private ChangeNotifier Notifier { get; set; } = default!;

    public void Dispose()
    {
        closing.Cancel();
        GC.SuppressFinalize(this);
    }

    /// <summary>Reads through the services, which may refuse.</summary>
    protected abstract void Load();

    protected override void OnInitialized()
    {
        var changes = Notifier.Follow(UserInput.OrNull(ScenarioId), Closing);
        Follow(changes, _ => Reload());
    }

    protected override void OnParametersSet() => Reload();

    protected void Reload() => Refused = Attempt.FaultOf(Load);

    /// <summary>For a page with a clock. One that was refused, perhaps by a locked store, also tries again.</summary>
    protected void TickEverySecond(Action onTick) => Follow(SecondTicks(), _ => Tick(onTick));

    /// <summary>Runs a user's action, and says why if it is refused. Returns whether it succeeded.</summary>
    protected bool Try(Action action)
    {
        var fault = Attempt.FaultOf(action);
        if (fault is null)
        {
            return true;
        }

        Snackbar.Add(fault, Severity.Error);
        return false;
    }

    /// <summary>Applies each item of a stream on the page's own thread, and draws the page again.</summary>
    protected async void Follow<T>(IAsyncEnumerable<T> stream, Action<T> apply)
    {
        try
        {
            await foreach (var item in stream.WithCancellation(Closing))
            {
                apply(item);
                StateHasChanged();
            }
        }
        catch (Exception ended) when (ended is OperationCanceledException or RefusedException)
        {
            // The page has closed, or the notifier is about to tell it that its access has.
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    private void Tick(Action onTick)
    {
        if (Refused is null)
        {
            onTick();
        }
        else
        {
            Reload();
        }
    }

    protected async IAsyncEnumerable<bool> SecondTicks()
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1), Clock);
        while (await timer.WaitForNextTickAsync(Closing))
        {
            yield return true;
        }
    }
}
