using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Components;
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
        browser
            .Services.AddMudServices()
            .AddSingleton(new CurrentUser(new SignedIn(Server.As(role)), Server.Get<AccessControl>()));
        browser.Services.AddFallbackServiceProvider(Server.Services);
        return browser.Render<T>(builder =>
        {
            builder.Add(page => page.ScenarioId, scenarioId ?? Server.SampleId);
            parameters?.Invoke(builder);
        });
    }

    private sealed class SignedIn(Caller caller) : AuthenticationStateProvider
    {
        public override Task<AuthenticationState> GetAuthenticationStateAsync() =>
            Task.FromResult(new AuthenticationState(Caller.ForKey(caller.KeyId!, "test")));
    }
}

internal static class PageActions
{
    public static IElement Labelled<T>(this IRenderedComponent<T> page, string label)
        where T : IComponent => page.Find($"[aria-label='{label}']");

    public static Task PressAsync<T>(this IRenderedComponent<T> page, string text)
        where T : IComponent =>
        page.InvokeAsync(() =>
            page.FindAll("button")
                .First(button =>
                    button.TextContent.Trim().StartsWith(text, StringComparison.Ordinal)
                    || button.GetAttribute("aria-label") == text
                )
                .Click()
        );

    public static Task EnterAsync<T>(this IRenderedComponent<T> page, string label, string text)
        where T : IComponent =>
        page.InvokeAsync(() =>
        {
            if (page.Labelled(label).TagName == "INPUT")
            {
                page.Labelled(label).Input(text);
            }

            page.Labelled(label).Change(text);
        });
}
