using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace UavRecon.Web.Widgets;

/// <summary>A component with a JavaScript object behind it. A browser that has gone away is no error.</summary>
public abstract class BrowserWidget : ComponentBase, IAsyncDisposable
{
    private DotNetObjectReference<BrowserWidget>? self;
    private IJSObjectReference? widget;
    private bool closed;
    private bool drawing;
    private bool stale;

    protected ElementReference Element { get; set; }

    protected bool IsClosed => closed;

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    public async ValueTask DisposeAsync()
    {
        closed = true;
        await ReleaseAsync();
        self?.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The JavaScript function that makes the object, and its arguments after the element and this.</summary>
    protected abstract (string Function, object?[] Arguments) Factory();

    /// <summary>Sends whatever has changed since the last call.</summary>
    protected abstract Task DrawAsync();

    /// <summary>One drawing at a time: a slow browser skips to the newest state.</summary>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        stale = true;
        if (drawing)
        {
            return;
        }

        drawing = true;
        try
        {
            if (firstRender)
            {
                await CreateAsync();
            }

            while (stale && !closed)
            {
                stale = false;
                await DrawAsync();
            }
        }
        finally
        {
            // One drawing that fails must not block all later ones.
            drawing = false;
            if (closed)
            {
                await ReleaseAsync();
            }
        }
    }

    protected Task CallAsync(string method, params object?[] arguments)
    {
        if (widget is not { } target)
        {
            return Task.CompletedTask;
        }

        return UnlessGoneAsync(() => target.InvokeVoidAsync(method, arguments).AsTask());
    }

    protected async Task<T?> AskAsync<T>(string method) =>
        widget is null ? default : await widget.InvokeAsync<T>(method);

    private Task CreateAsync()
    {
        var (function, arguments) = Factory();
        self = DotNetObjectReference.Create(this);
        return UnlessGoneAsync(async () =>
        {
            widget = await Js.InvokeAsync<IJSObjectReference>(function, [Element, self, .. arguments]);
        });
    }

    private async Task ReleaseAsync()
    {
        if (widget is not { } target)
        {
            return;
        }

        widget = null;
        await UnlessGoneAsync(() => target.InvokeVoidAsync("dispose").AsTask());
        await UnlessGoneAsync(() => target.DisposeAsync().AsTask());
    }

    private async Task UnlessGoneAsync(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            // The page lost its connection while the call was on its way.
        }
        catch (Exception error) when (closed && error is JSException or ObjectDisposedException)
        {
            // The page closed while the call was on its way.
        }
    }
}
