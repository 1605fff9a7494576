using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace UavRecon.Web.Tests.Browser;

/// <summary>
/// A real server and real browsers. Console errors and requests to other hosts are collected in <see cref="Faults"/>.
/// </summary>
[Collection(SharedBrowser.Collection)]
public abstract class BrowserTest : IAsyncLifetime
{
    protected const string Password = "correct horse battery";
    private const int PatienceMilliseconds = 40_000;

    private readonly List<IBrowserContext> contexts = [];
    private IBrowser browser = default!;

    internal Server Server { get; private set; } = default!;

    protected ConcurrentQueue<string> Faults { get; } = [];

    public async ValueTask InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        browser = (await TestContext.Current.GetFixture<SharedBrowser>())!.Browser;
        Server = await Server.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(contexts.Select(context => context.CloseAsync()));
        await Server.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First;

    protected static ILocator Link(IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).First;

    /// <summary>By the start of its name, which may end in a count.</summary>
    protected static ILocator Tab(IPage page, string name) => page.GetByRole(AriaRole.Tab, new() { Name = name });

    /// <summary>Opens a drop-down list, and picks the choice that stands for the value.</summary>
    protected static async Task ChooseAsync(IPage page, string label, string value)
    {
        var list = page.GetByRole(AriaRole.Combobox, new() { Name = label, Exact = true });
        await list.ClickAsync();
        await page.ClickAsync($"[role=option][data-value='{value}']");
        await Assertions.Expect(page.GetByRole(AriaRole.Option)).ToHaveCountAsync(0);
    }

    protected static async Task EnterAsync(IPage page, string label, string text)
    {
        var field = page.GetByLabel(label, new() { Exact = true }).First;
        await field.FillAsync(text);
        await field.PressAsync("Enter");
    }

    protected static async Task PlanAsync(IPage page)
    {
        await Button(page, "Plan").ClickAsync();
        await Assertions.Expect(Link(page, "Use plan")).ToBeVisibleAsync();
    }

    protected static Task<string[]> RoutesAsync(IPage page) =>
        page.Locator(".lane[data-stops]").EvaluateAllAsync<string[]>("lanes => lanes.map(lane => lane.dataset.stops)");

    /// <summary>The point is in pixels from the map's top left corner.</summary>
    protected static Task ClickMapAsync(IPage page, int x, int y)
    {
        var point = new Microsoft.Playwright.Position { X = x, Y = y };
        return page.ClickAsync(".map", new() { Position = point });
    }

    protected static Task UploadAsync(IPage page, string input, string fileName, byte[] content)
    {
        var file = new FilePayload
        {
            Name = fileName,
            MimeType = fileName.EndsWith(".csv", StringComparison.Ordinal) ? "text/csv" : "application/octet-stream",
            Buffer = content,
        };
        return page.SetInputFilesAsync(input, file);
    }

    /// <summary>Opens the address in a browser with cookies of its own.</summary>
    protected async Task<IPage> OpenAsync(string address, string locale = "en-US")
    {
        var options = new BrowserNewContextOptions
        {
            BaseURL = Server.Address,
            Locale = locale,
            ViewportSize = new() { Width = 1366, Height = 768 },
        };
        var context = await browser.NewContextAsync(options);
        contexts.Add(context);
        context.SetDefaultTimeout(PatienceMilliseconds);
        context.Console += (_, message) => NoteIfError(message);
        context.WebError += (_, error) => Faults.Enqueue(error.Error);
        context.Request += (_, request) => NoteIfToOtherHost(request.Url);

        var page = await context.NewPageAsync();
        await page.GotoAsync(address);
        return page;
    }

    /// <summary>As a new user begins: the printed link, a name and a password, then the sample's workspace.</summary>
    protected async Task<IPage> FirstAdminAsync(string locale = "en-US")
    {
        var setupPage = await OpenAsync(Server.SetupLink!, locale);
        return await SubmitAsync(setupPage, "Ada");
    }

    private protected async Task<IPage> SignInAsync(string name, Role role, string address)
    {
        Server.Accounts().Add(Server.Admin, name, Password, role);
        var signInPage = await OpenAsync(address);
        return await SubmitAsync(signInPage, name);
    }

    private static async Task<IPage> SubmitAsync(IPage page, string name)
    {
        await page.FillAsync("[name=name]", name);
        await page.FillAsync("[name=password]", Password);
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForURLAsync(new Regex("^[^?]*/scenarios/"));
        return page;
    }

    private void NoteIfError(IConsoleMessage message)
    {
        if (message.Type == "error")
        {
            Faults.Enqueue(message.Text);
        }
    }

    private void NoteIfToOtherHost(string url)
    {
        var usesNetwork = url.StartsWith("http", StringComparison.Ordinal);
        if (usesNetwork && !url.StartsWith(Server.Address, StringComparison.Ordinal))
        {
            Faults.Enqueue(url);
        }
    }
}
