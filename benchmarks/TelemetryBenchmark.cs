using System.CommandLine;
using Microsoft.Playwright;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Sharing;
using UavRecon.Web.Tests.Browser;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>
/// A fleet sends MAVLink to a mission that a wall shows, while a search runs. Sender, server, solver and browser all
/// share this machine's cores.
/// </summary>
internal static class TelemetryBenchmark
{
    private const int Reports = 5;
    private const int WarmUpSeconds = 10;

    // Lists each position that the wall shows, with the Unix millisecond after its paint.
    private const string NotePositions = """
        () => {
          window.shown = [];
          new MutationObserver((changes) => {
            const marks = changes.map(({ target }) => [target.dataset.real, target.dataset.lat]);
            requestAnimationFrame(() => setTimeout(() => {
              const now = String(Date.now());
              marks.forEach((mark) => window.shown.push([...mark, now]));
            }));
          }).observe(document.querySelector('.map'), { subtree: true, attributeFilter: ['data-lat'] });
        }
        """;

    private static readonly Table Results = new(("Second", 7), ("Packets", 9), ("Entries", 9), ("Heap, MB", 10));

    public static Command Command()
    {
        var drones = new Option<int>("--drones") { DefaultValueFactory = _ => 100 };
        var seconds = new Option<int>("--seconds") { DefaultValueFactory = _ => 100 };
        var before = new Option<int>("--minutes-before")
        {
            Description = "How long the fleet has been flying and filling the log already",
        };
        var command = new Command("telemetry", "Drones send positions at 5 Hz to a wall, while a search runs")
        {
            drones,
            seconds,
            before,
        };
        command.SetAction(
            (given, _) => RunAsync(given.GetValue(drones), given.GetValue(seconds), given.GetValue(before))
        );
        return command;
    }

    private static async Task RunAsync(int drones, int seconds, int minutesBefore)
    {
        await using var server = await Server.StartAsync();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        var (scenarioId, plan) = Publish(server, drones);
        var wall = await OpenWallAsync(server, browser, scenarioId);

        server.Get<MissionService>().Start(server.Admin, scenarioId, minutesBefore);
        var listener = server.Get<MavlinkListener>();
        listener.Start("0");
        var live = server.Get<LiveTracks>().Follow(server.Get<MissionLogs>().Open(scenarioId));
        using var fleet = new SimulatedFleet(plan, live);
        fleet.FlyUntilNow(() => server.Get<LiveTracks>().WriteDue(live));
        fleet.StartSending(listener.Address!);
        var runId = server.StartRun(scenarioId, new RunRequest(seconds + 60) { Algorithm = "search" });
        await Task.Delay(TimeSpan.FromSeconds(WarmUpSeconds));

        await wall.EvaluateAsync(NotePositions);
        var from = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        Results.PrintHeader();
        for (var report = 1; report <= Reports; report++)
        {
            await Task.Delay(TimeSpan.FromSeconds((double)seconds / Reports));
            var entries = server.Get<MissionLogs>().Open(scenarioId).Reports.Count;
            var megabytes = GC.GetTotalMemory(forceFullCollection: true) / 1e6;
            Results.PrintRow(
                $"{report * seconds / Reports}",
                $"{listener.Counts.Taken}",
                $"{entries}",
                $"{megabytes:F1}"
            );
        }

        var until = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        await Task.Delay(TimeSpan.FromSeconds(3));
        PrintDelays(fleet.DelaysTo(await wall.EvaluateAsync<string[][]>("window.shown"), from, until));
        var state = server.Get<MissionLogs>().Open(scenarioId).StateAt(TimeProvider.System)!;
        Console.WriteLine(
            $"{fleet.Sent} packets sent; {listener.Counts}. {state.SitesThatAre(SiteState.Confirmed).Count()} sites confirmed. "
                + $"The search is {server.Run(runId).Status} after {server.Run(runId).Iterations} iterations."
        );
    }

    private static (string ScenarioId, CheckedPlan Plan) Publish(Server server, int drones)
    {
        var drawn = Draws.Region(sites: 10 * drones, columns: 5, rows: 4, drones, seed: 1);
        var fleet = drawn.Drones.Select((drone, index) => drone with { TelemetryId = $"{index + 1}" });
        var scenario = drawn with { Origin = new Origin(34.74, 113.63), Drones = [.. fleet] };
        var plan = Planner.Solve(scenario, new SolveOptions { Seconds = 2 });
        var scenarioId = server.Add(scenario);
        server.Get<ReviewService>().Publish(server.Admin, server.StorePlan(scenarioId, plan.ToPlan()));
        return (scenarioId, plan);
    }

    private static async Task<IPage> OpenWallAsync(Server server, IBrowser browser, string scenarioId)
    {
        var screen = new ViewportSize { Width = 1920, Height = 1080 };
        var context = await browser.NewContextAsync(new() { BaseURL = server.Address, ViewportSize = screen });
        var secret = server
            .Get<KeyService>()
            .CreateShareLink(server.Admin, scenarioId, "Wall", Role.Viewer, TimeSpan.FromDays(1));
        await context.APIRequest.GetAsync($"/share/{secret}");

        var page = await context.NewPageAsync();
        await page.GotoAsync(Links.Wall(scenarioId));
        await page.WaitForSelectorAsync(
            "[data-place]",
            new() { State = WaitForSelectorState.Attached, Timeout = 90_000 }
        );
        return page;
    }

    private static void PrintDelays(List<double> milliseconds)
    {
        milliseconds.Sort();
        Console.WriteLine(
            $"From sending to the wall, of {milliseconds.Count} positions: median {milliseconds[milliseconds.Count / 2]:F0} ms, "
                + $"95th percentile {milliseconds[milliseconds.Count * 95 / 100]:F0} ms, most {milliseconds[^1]:F0} ms."
        );
    }
}
