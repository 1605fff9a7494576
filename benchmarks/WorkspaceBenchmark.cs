using System.CommandLine;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using UavRecon.Web.Tests.Browser;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>
/// One planner in a large scenario with a plan, on loopback. Every time is taken by the browser, and ends after the paint.
/// </summary>
internal static class WorkspaceBenchmark
{
    private const string Password = "benchmark password";
    private const int EditedRows = 8;
    private const int PauseMilliseconds = 400;

    // Runs before the page's own scripts. An open is timed from the start of the navigation.
    private const string Stopwatch = """
        const paintedWhen = (isShown) => new Promise((resolve) => {
          const look = () => isShown() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
          requestAnimationFrame(look);
        });
        const parts = ['.record-grid td input', '.map [data-place]', '.lane[data-drone]'];
        if (location.pathname.startsWith('/scenarios/')) {
          window.opened = paintedWhen(() => parts.every((part) => document.querySelector(part)));
        }

        const signs = {
          revision: () => document.querySelector('.bar [role=status]').textContent,
          pin: () => document.querySelector('.pin.selected')?.textContent,
        };
        window.timeNextPress = (key, sign) => {
          window.shown = new Promise((resolve) => document.addEventListener('keydown', function pressed(event) {
            if (event.key !== key) return;
            document.removeEventListener('keydown', pressed, true);
            const before = signs[sign]();
            resolve(paintedWhen(() => signs[sign]() !== before).then((time) => time - event.timeStamp));
          }, true));
        };
        """;

    private static readonly Table Results = new(("", -34), ("Times", 6), ("Median, ms", 12), ("95th, ms", 10));

    public static Command Command()
    {
        var sites = new Option<int>("--sites") { DefaultValueFactory = _ => 2_000 };
        var opens = new Option<int>("--opens") { DefaultValueFactory = _ => 20 };
        var edits = new Option<int>("--edits") { DefaultValueFactory = _ => 100 };
        var command = new Command("workspace", "A browser opens a large scenario and edits it") { sites, opens, edits };
        command.SetAction((given, _) => RunAsync(given.GetValue(sites), given.GetValue(opens), given.GetValue(edits)));
        return command;
    }

    private static async Task RunAsync(int sites, int opens, int edits)
    {
        await using var server = await Server.StartAsync();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        var scenarioId = server.Add(Draws.Region(sites, columns: 5, rows: 4, drones: 30, seed: 1));
        await server.FinishAsync(server.StartRun(scenarioId, new RunRequest(Seconds: 3)));
        var page = await SignInAsync(server, browser);

        Results.PrintHeader();
        Task<double> Open(int _) => OpenAsync(page, scenarioId);
        await MeasureAsync("First open since the server began", 1, Open);
        await MeasureAsync("Open", opens, Open);
        await MeasureAsync("A number, until shown as saved", edits, edit => SetPeopleAsync(page, edit));
        await MeasureAsync("A name, until shown on the map", edits, edit => RenameAsync(page, edit));
        await MeasureAsync("Undo", edits / 5, _ => PressAsync(page, "Control+z", "revision"));

        await page.GetByLabel("Select all that are listed").CheckAsync();
        await MeasureAsync("A number of every site", edits / 5, edit =>
            EnterAsync(page, "People", $"{edit}", "revision")
        );
    }

    private static async Task<IPage> SignInAsync(Server server, IBrowser browser)
    {
        server.Accounts().Add(server.Admin, "Planner", Password, Role.Planner);
        var options = new BrowserNewContextOptions
        {
            BaseURL = server.Address,
            Locale = "en-US",
            ViewportSize = new() { Width = 1366, Height = 768 },
        };
        var context = await browser.NewContextAsync(options);
        await context.AddInitScriptAsync(Stopwatch);

        var page = await context.NewPageAsync();
        await page.GotoAsync("/signin");
        await page.FillAsync("[name=name]", "Planner");
        await page.FillAsync("[name=password]", Password);
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForSelectorAsync(".bar nav, .mud-table");
        return page;
    }

    private static async Task MeasureAsync(string name, int times, Func<int, Task<double>> step)
    {
        var milliseconds = new List<double>();
        for (var done = 0; done < times; done++)
        {
            await Task.Delay(PauseMilliseconds);
            milliseconds.Add(await step(done));
        }

        milliseconds.Sort();
        string Percentile(double share) => times == 0 ? "" : $"{milliseconds[(int)Math.Ceiling(share * times) - 1]:F0}";
        Results.PrintRow(name, $"{times}", Percentile(0.5), Percentile(0.95));
    }

    private static async Task<double> OpenAsync(IPage page, string scenarioId)
    {
        await page.GotoAsync(Links.Workspace(scenarioId), new() { WaitUntil = WaitUntilState.Commit });
        return await page.EvaluateAsync<double>("window.opened");
    }

    /// <summary>Each edit gives a number of people that no site has had, so that it is a change.</summary>
    private static async Task<double> SetPeopleAsync(IPage page, int edit) =>
        await EnterAsync(page, await CellAsync(page, "People", edit), $"{100 + edit}", "revision");

    private static async Task<double> RenameAsync(IPage page, int edit) =>
        await EnterAsync(page, await CellAsync(page, "Name", edit), $"School {edit}", "pin");

    private static async Task<string> CellAsync(IPage page, string column, int edit)
    {
        var id = await page.Locator(".record-grid [data-id]").Nth(edit % EditedRows).GetAttributeAsync("data-id");
        return $"{column}, Site {id}";
    }

    private static async Task<double> EnterAsync(IPage page, string label, string text, string sign)
    {
        await page.FillAsync($"input[aria-label='{label}']", text);

        // The time that typing takes.
        await Task.Delay(PauseMilliseconds);
        return await PressAsync(page, "Enter", sign);
    }

    /// <param name="sign">What must change on the page: one of the stopwatch's signs.</param>
    private static async Task<double> PressAsync(IPage page, string keys, string sign)
    {
        await page.EvaluateAsync("([key, sign]) => timeNextPress(key, sign)", new[] { keys.Split('+')[^1], sign });
        await page.Keyboard.PressAsync(keys);
        return await page.EvaluateAsync<double>("window.shown").WaitAsync(TimeSpan.FromSeconds(30));
    }
}
