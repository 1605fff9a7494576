using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace UavRecon.Web.Shell;

/// <summary>A page that reads its state again whenever something has changed, its own access included.</summary>
public abstract class LivePage : ComponentBase, IDisposable
{
    private readonly CancellationTokenSource closing = new();
    private readonly Submission submission = new();
    private int readsBegun;
    private int readShown;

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

    /// <summary>Nothing is drawn until the first read has ended.</summary>
    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (readsBegun == 0)
        {
            var changes = Notifier.Follow(UserInput.OrNull(ScenarioId), Closing);
            Follow(changes, _ => ReloadAsync());
        }

        await ReloadAsync();
        await base.SetParametersAsync(ParameterView.Empty);
    }

    /// <summary>
    /// Reads through the services, which may refuse. It runs on the store's threads and must change nothing of the page:
    /// it returns the step that does, which runs on the page's own thread.
    /// </summary>
    protected abstract Action Read();

    protected async Task ReloadAsync()
    {
        var read = ++readsBegun;
        Action? show = null;
        var refusal = await Attempt.FaultOfAsync(async () => show = await StoreThreads.RunAsync(Read));
        var isOvertaken = read < readShown;
        if (isOvertaken || closing.IsCancellationRequested)
        {
            return;
        }

        readShown = read;
        Refused = show is null ? refusal : Attempt.FaultOf(show);
    }

    /// <summary>For a page with a clock. One that was refused, perhaps by a locked store, also tries again.</summary>
    protected void TickEverySecond(Action onTick) => Follow(SecondTicks(), _ => TickAsync(onTick));

    /// <summary>Runs a user's call to the store, and says why if it is refused. Returns whether it succeeded.</summary>
    protected async Task<bool> TryAsync(Action storeCall)
    {
        var fault = await Attempt.FaultOfAsync(() => StoreThreads.RunAsync(storeCall));
        ShowRefusal(fault);
        return fault is null;
    }

    /// <summary>As <see cref="TryAsync"/>, for a call that a double click must not make twice.</summary>
    protected async Task<bool> TryOnceAsync(Action storeCall)
    {
        var isDone = await submission.RunAsync(() => StoreThreads.RunAsync(storeCall));
        ShowRefusal(submission.Fault);
        return isDone;
    }

    /// <summary>Makes something in the store, and goes to the address that the call returns.</summary>
    protected async Task MakeAndOpenAsync(Func<string> storeCall)
    {
        var address = "";
        if (await TryOnceAsync(() => address = storeCall()))
        {
            Navigation.NavigateTo(address);
        }
    }

    protected void ShowRefusal(string? refusal)
    {
        if (refusal is not null)
        {
            Snackbar.Add(refusal, Severity.Error);
        }
    }

    protected void Follow<T>(IAsyncEnumerable<T> stream, Action<T> apply) => Follow(stream, item =>
        {
            apply(item);
            return Task.CompletedTask;
        });

    /// <summary>Applies each item of a stream on the page's own thread, and draws the page again.</summary>
    protected async void Follow<T>(IAsyncEnumerable<T> stream, Func<T, Task> apply)
    {
        try
        {
            await foreach (var item in stream.WithCancellation(Closing))
            {
                await apply(item);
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

    private async Task TickAsync(Action onTick)
    {
        if (Refused is null)
        {
            onTick();
        }
        else
        {
            await ReloadAsync();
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
