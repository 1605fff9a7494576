using Bunit;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.Extensions.DependencyInjection;
using MudBlazor.Services;
using UavRecon.Web.Shell;

namespace UavRecon.Web.Tests.Components;

/// <summary>Renders pages with bUnit over the services of a real server.</summary>
public abstract class PageTest : IAsyncLifetime
{
    protected static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly List<BunitContext> browsers = [];

    internal Server Server { get; private set; } = default!;

    public async ValueTask InitializeAsync() => Server = await Server.StartAsync();

    public async ValueTask DisposeAsync()
    {
        foreach (var browser in browsers)
        {
            await browser.DisposeAsync();
        }

        await Server.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    internal IRenderedComponent<T> Open<T>(
        Role role = Role.Planner,
        string? scenarioId = null,
        Action<ComponentParameterCollectionBuilder<T>>? parameters = null
    )
        where T : LivePage
    {
        var browser = new BunitContext { JSInterop = { Mode = JSRuntimeMode.Loose } };
        browsers.Add(browser);
        var user = new CurrentUser(new SignedIn(Server.As(role)), Server.Get<AccessControl>());
        browser.Services.AddMudServices(mud => mud.PopoverOptions.CheckForPopoverProvider = false).AddSingleton(user);
        browser.Services.AddFallbackServiceProvider(Server.Services);
        var opened = browser.Render<T>(builder =>
        {
            builder.Add(page => page.ScenarioId, scenarioId ?? Server.SampleId);
            parameters?.Invoke(builder);
        });
        opened.WaitForState(() => opened.Markup.Length > 0, Patience);

        // A grid draws its rows straight after the page, before anything else gets the page's thread.
        opened.InvokeAsync(() => { }).Wait(Patience);
        return opened;
    }

    private sealed class SignedIn(Caller caller) : AuthenticationStateProvider
    {
        public override Task<AuthenticationState> GetAuthenticationStateAsync() =>
            Task.FromResult(new AuthenticationState(Caller.ForKey(caller.KeyId!, "test")));
    }
}
