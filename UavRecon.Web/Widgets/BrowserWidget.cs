using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace UavRecon.Web.Widgets;

/// <summary>A component with a JavaScript object behind it. A browser that has gone away is no error.</summary>
public abstract class BrowserWidget : ComponentBase, IAsyncDisposable
{
    private DotNetObjectReference<BrowserWidget>? self;
    private IJSObjectReference? widget;
    private bool closed,
        drawing,
        stale;

    protected ElementReference Element { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    public async ValueTask DisposeAsync()
    {
        closed = true;
        await ReleaseAsync();
        self?.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The JavaScript function that makes the object, and what it takes after the element and this component.</summary>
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
        if (firstRender)
        {
            var (function, arguments) = Factory();
            self = DotNetObjectReference.Create(this);
            await Guard(async () =>
                widget = await Js.InvokeAsync<IJSObjectReference>(function, [Element, self, .. arguments])
            );
        }

        while (stale && !closed)
        {
            stale = false;
            await DrawAsync();
        }

        drawing = false;
        if (closed)
        {
            await ReleaseAsync();
        }
    }

    protected Task CallAsync(string method, params object?[] arguments) =>
        widget is { } target ? Guard(() => target.InvokeVoidAsync(method, arguments).AsTask()) : Task.CompletedTask;

    protected async Task<T?> AskAsync<T>(string method) =>
        widget is null ? default : await widget.InvokeAsync<T>(method);

    private async Task ReleaseAsync()
    {
        if (widget is { } target)
        {
            widget = null;
            await Guard(() => target.InvokeVoidAsync("dispose").AsTask());
            await Guard(() => target.DisposeAsync().AsTask());
        }
    }

    private async Task Guard(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception gone)
            when (gone is JSDisconnectedException or OperationCanceledException
                || (closed && gone is JSException or ObjectDisposedException)
            )
        {
            // The page closed, or lost its connection, while the call was on its way.
        }
    }
}
