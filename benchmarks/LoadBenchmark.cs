using System.CommandLine;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using UavRecon.Web.Sharing;
using UavRecon.Web.Tests.Browser;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>
/// Viewers of a live run, on loopback. Server, solver, clients and browsers all share this machine's cores.
/// </summary>
internal static class LoadBenchmark
{
    private const int MemoryReports = 4;

    public static Command Command()
    {
        var clients = new Option<int[]>("--clients")
        {
            DefaultValueFactory = _ => [200],
            AllowMultipleArgumentsPerToken = true,
        };
        var browsers = new Option<int>("--browsers") { DefaultValueFactory = _ => 5 };
        var repeats = new Option<int>("--repeats")
        {
            DefaultValueFactory = _ => 200,
            Description = "Runs and pages for the memory check",
        };
        var command = new Command("load", "Hub clients and browsers watch a 1,000-site run while a planner edits")
        {
            clients,
            browsers,
            repeats,
        };
        command.SetAction(
            (given, _) => RunAsync(given.GetRequiredValue(clients), given.GetValue(browsers), given.GetValue(repeats))
        );
        return command;
    }

    private static async Task RunAsync(int[] clientCounts, int browsers, int repeats)
    {
        await using var server = await Server.StartAsync();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        var scenarioId = server.Add(Draws.Region(sites: 1_000, columns: 5, rows: 4, drones: 30, seed: 1));

        var context = await browser.NewContextAsync(new() { BaseURL = server.Address });
        var keys = server.Get<KeyService>();
        var secret = keys.CreateShareLink(server.Admin, scenarioId, "Load", Role.Viewer, TimeSpan.FromDays(1));
        await context.APIRequest.GetAsync($"/share/{secret}");

        var pages = await Task.WhenAll(Enumerable.Range(0, browsers).Select(_ => OpenAsync(context, scenarioId)));
        foreach (var clients in clientCounts)
        {
            await new WatchedRun(server, scenarioId, pages).MeasureAsync(clients);
        }

        await Task.WhenAll(pages.Select(page => page.CloseAsync()));
        await CheckMemoryAsync(server, context, scenarioId, repeats);
    }

    private static async Task<IPage> OpenAsync(IBrowserContext context, string scenarioId)
    {
        var page = await context.NewPageAsync();
        await page.GotoAsync(Links.Workspace(scenarioId));
        await page.WaitForSelectorAsync(
            "[data-place]",
            new() { State = WaitForSelectorState.Attached, Timeout = 90_000 }
        );
        return page;
    }

    private static async Task CheckMemoryAsync(Server server, IBrowserContext context, string scenarioId, int repeats)
    {
        var page = await OpenAsync(context, scenarioId);
        var shortRun = new RunRequest { Iterations = 200, Algorithm = "search" };
        var reportEvery = Math.Max(1, repeats / MemoryReports);
        for (var done = 1; done <= repeats; done++)
        {
            await server.FinishAsync(server.StartRun(server.SampleId, shortRun));
            await page.GotoAsync(Links.Plans(scenarioId));
            await page.WaitForSelectorAsync(".card");
            if (done % reportEvery == 0)
            {
                var megabytes = GC.GetTotalMemory(forceFullCollection: true) / 1e6;
                var viewers = server.Get<ChangeNotifier>().ListenerCount;
                Console.WriteLine($"After {done} runs and pages: {megabytes:F0} MB of heap, {viewers} viewers.");
            }
        }
    }
}
