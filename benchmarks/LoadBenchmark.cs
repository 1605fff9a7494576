using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Sharing;
using UavRecon.Web.Tests.Browser;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>Viewers of a live run, on loopback. Server, solver, clients and browsers all share this machine's cores.</summary>
internal static class LoadBenchmark
{
    private const string NoteFigures = """
        () => {
          const read = () => document.querySelector('[data-figure=makespan]')?.textContent;
          let last = read();
          window.figures = [];
          window.noting?.disconnect();
          window.noting = new MutationObserver(() => read() !== last && (last = read()) && window.figures.push([last, String(Date.now() / 1000)]));
          window.noting.observe(document.querySelector('.plan-bar'), { subtree: true, childList: true, characterData: true });
        }
        """;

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
            async (given, _) =>
            {
                await using var server = await Server.StartAsync();
                using var playwright = await Playwright.CreateAsync();
                await using var browser = await Chromium.LaunchAsync(playwright);
                var id = server.Add(Draws.Region(1_000, 5, 4, 30, 1));
                var context = await browser.NewContextAsync(new() { BaseURL = server.Address });
                await context.APIRequest.GetAsync(
                    $"/share/{server.Get<KeyService>().CreateShareLink(server.Admin, id, "Load", Role.Viewer, TimeSpan.FromDays(1))}"
                );
                var pages = await Task.WhenAll(
                    Enumerable.Range(0, given.GetValue(browsers)).Select(_ => OpenAsync(context, id))
                );
                foreach (var count in given.GetRequiredValue(clients))
                {
                    await WatchAsync(server, id, count, pages);
                }

                await Task.WhenAll(pages.Select(page => page.CloseAsync()));
                await CheckMemoryAsync(server, context, id, given.GetValue(repeats));
            }
        );
        return command;
    }

    private static async Task<IPage> OpenAsync(IBrowserContext context, string id)
    {
        var page = await context.NewPageAsync();
        await page.GotoAsync(Links.Workspace(id));
        await page.WaitForSelectorAsync(
            "[data-place]",
            new() { State = WaitForSelectorState.Attached, Timeout = 90_000 }
        );
        return page;
    }

    private static async Task WatchAsync(Server server, string id, int count, IPage[] pages)
    {
        var token = server.Token(Role.Viewer);
        var hubs = Enumerable.Range(0, count).Select(_ => server.Hub(token)).ToList();
        await Parallel.ForEachAsync(hubs, async (hub, cancel) => await hub.StartAsync(cancel));

        // One more client stops reading its socket for the whole run.
        var (over, clock, arrivals) = (
            new TaskCompletionSource(),
            Stopwatch.StartNew(),
            new ConcurrentBag<(double Minutes, double At)>()
        );
        var clockBegan = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;
        await Task.WhenAll(pages.Select(page => page.EvaluateAsync(NoteFigures)));
        var run = server.StartRun(id, new RunRequest(15));
        using var stalled = await StalledClient.ConnectAsync(server.Address, token, run);
        var (foundAt, started) = (new Dictionary<double, double>(), double.MaxValue);
        var watching = hubs.Select(async hub =>
            {
                var (last, first) = (default(double?), true);
                await foreach (var update in hub.StreamAsync<Seen>("Watch", run))
                {
                    if (update.MakespanMinutes != last && !first && update.MakespanMinutes is { } minutes)
                    {
                        arrivals.Add((minutes, clock.Elapsed.TotalSeconds));
                    }

                    (last, first) = (update.MakespanMinutes, false);
                }

                return last;
            })
            .ToList();
        var editing = EditAsync(server, id, over.Task);
        await foreach (
            var state in server
                .Get<RunService>()
                .Watch(server.Admin, run, default)
                .Where(state => state.Curve.Count > 0)
        )
        {
            started = Math.Min(started, clock.Elapsed.TotalSeconds - state.Seconds);
            foundAt.TryAdd(state.Plan!.MakespanMinutes, state.Curve[^1].Seconds);
        }

        var finals = await Task.WhenAll(watching);
        over.SetResult();
        var delays = arrivals
            .Where(arrival => foundAt.ContainsKey(arrival.Minutes))
            .Select(arrival => 1000 * (arrival.At - started - foundAt[arrival.Minutes]));
        var final = server.Run(run).Plan!.MakespanMinutes;
        await Task.WhenAll(
            pages.Select(page =>
                Assertions
                    .Expect(page.Locator("[data-figure=makespan]"))
                    .ToHaveTextAsync(Display.Minutes(final), new() { Timeout = 60_000 })
            )
        );

        // A page shows tenths of a minute, so its figure changes with the first plan that reads so.
        var firstShowing = foundAt.ToLookup(plan => Display.Minutes(plan.Key), plan => plan.Value);
        var shown = (await Task.WhenAll(pages.Select(page => page.EvaluateAsync<string[][]>("window.figures"))))
            .SelectMany(figures => figures)
            .Where(figure => firstShowing.Contains(figure[0]))
            .Select(figure =>
                1000 * (UserInput.ParseNumber(figure[1]) - clockBegan - started - firstShowing[figure[0]].Min())
            );
        Console.WriteLine(
            $"{count} clients, {pages.Length} browsers, {await editing} edits. From a new plan to a client: {Spread(delays)}. To a page's figure: {Spread(shown)}. "
                + $"{finals.Count(last => last == final)} clients and every browser have the final plan. The solver did {server.Run(run).Iterations} iterations."
        );
        await Task.WhenAll(hubs.Select(hub => hub.DisposeAsync().AsTask()));
    }

    private static string Spread(IEnumerable<double> milliseconds) =>
        milliseconds.Order().ToList() is { Count: > 0 } sorted
            ? $"median {sorted[sorted.Count / 2]:F0} ms, 95th percentile {sorted[sorted.Count * 95 / 100]:F0} ms"
            : "none";

    private static async Task<int> EditAsync(Server server, string id, Task until)
    {
        var edits = 0;
        for (; await Task.WhenAny(until, Task.Delay(1_000)) != until; edits++)
        {
            var scenario = server.Scenario(id);
            server
                .Get<ScenarioService>()
                .Save(server.Admin, id, scenario, scenario.Replace(scenario.Sites[edits] with { TrappedPeople = 1 }));
        }

        return edits;
    }

    private static async Task CheckMemoryAsync(Server server, IBrowserContext context, string id, int repeats)
    {
        var page = await OpenAsync(context, id);
        for (var done = 1; done <= repeats; done++)
        {
            await server.FinishAsync(
                server.StartRun(server.SampleId, new RunRequest { Iterations = 200, Algorithm = "search" })
            );
            await page.GotoAsync(Links.Plans(id));
            await page.WaitForSelectorAsync(".card");
            if (done % Math.Max(1, repeats / 4) == 0)
            {
                Console.WriteLine(
                    $"After {done} runs and pages: {GC.GetTotalMemory(forceFullCollection: true) / 1e6:F0} MB of heap, {server.Get<ChangeNotifier>().ListenerCount} viewers."
                );
            }
        }
    }

    /// <summary>Reads past the plan without keeping it, as the clients here share the server's cores.</summary>
    private sealed record Seen(double? MakespanMinutes);

    private static class StalledClient
    {
        public static async Task<IDisposable> ConnectAsync(string address, string token, string runId)
        {
            var socket = new System.Net.WebSockets.ClientWebSocket();
            socket.Options.SetRequestHeader("Authorization", $"Bearer {token}");
            await socket.ConnectAsync(new Uri($"ws{address[4..]}/hubs/runs"), default);
            var opening =
                $$"""{"protocol":"json","version":1}{{'\u001E'}}{"type":4,"invocationId":"1","target":"Watch","arguments":["{{runId}}"]}{{'\u001E'}}""";
            await socket.SendAsync(
                System.Text.Encoding.UTF8.GetBytes(opening),
                System.Net.WebSockets.WebSocketMessageType.Text,
                true,
                default
            );
            return socket;
        }
    }
}
