using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Playwright;
using UavRecon.Web.Runs;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>
/// One run of the load benchmark. It times each new plan's way to the hub's clients and to the pages.
/// </summary>
internal sealed class WatchedRun(Server server, string scenarioId, IPage[] pages)
{
    private const int RunSeconds = 15;

    // Makes a page list each makespan that it shows, with the Unix second.
    private const string NoteFigures = """
        () => {
          const read = () => document.querySelector('[data-figure=makespan]')?.textContent;
          let last = read();
          window.figures = [];
          window.noting?.disconnect();
          window.noting = new MutationObserver(() => {
            const shown = read();
            if (shown && shown !== last) {
              window.figures.push([shown, String(Date.now() / 1000)]);
            }
            last = shown;
          });
          const changes = { subtree: true, childList: true, characterData: true };
          window.noting.observe(document.querySelector('.plan-bar'), changes);
        }
        """;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly double clockStartUnixSeconds = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;
    private readonly ConcurrentBag<(double Makespan, double Second)> arrivals = [];

    // For each makespan, the second of the solver's own time at which it was found.
    private readonly Dictionary<double, double> foundAt = [];
    private double solverStartSecond = double.MaxValue;

    public async Task MeasureAsync(int clients)
    {
        var token = server.Token(Role.Viewer);
        var hubs = Enumerable.Range(0, clients).Select(_ => server.Hub(token)).ToList();
        await Parallel.ForEachAsync(hubs, async (hub, cancel) => await hub.StartAsync(cancel));
        await Task.WhenAll(pages.Select(page => page.EvaluateAsync(NoteFigures)));

        var runId = server.StartRun(scenarioId, new RunRequest(RunSeconds));
        using var stalled = await ConnectStalledClientAsync(token, runId);
        var watching = Task.WhenAll(hubs.Select(hub => WatchAsync(hub, runId)));
        var editing = EditAsync(until: watching);
        await FollowSolverAsync(runId);
        var lastSeen = await watching;

        var run = server.Run(runId);
        var final = run.Plan!.MakespanMinutes;
        await Task.WhenAll(pages.Select(page => ExpectFigureAsync(page, final)));
        var pageDelays = await PageDelaysAsync();
        Console.WriteLine(
            $"{clients} clients, {pages.Length} browsers, {await editing} edits. "
                + $"From a new plan to a client: {Spread(ClientDelays())}. To a page's figure: {Spread(pageDelays)}. "
                + $"{lastSeen.Count(last => last == final)} clients and every browser have the final plan. "
                + $"The solver did {run.Iterations} iterations."
        );
        await Task.WhenAll(hubs.Select(hub => hub.DisposeAsync().AsTask()));
    }

    private static Task ExpectFigureAsync(IPage page, double minutes)
    {
        var figure = page.Locator("[data-figure=makespan]");
        return Assertions.Expect(figure).ToHaveTextAsync(Display.Minutes(minutes), new() { Timeout = 60_000 });
    }

    private static string Spread(IEnumerable<double> seconds)
    {
        var milliseconds = seconds.Select(delay => 1000 * delay).Order().ToList();
        if (milliseconds.Count == 0)
        {
            return "none";
        }

        var median = milliseconds[milliseconds.Count / 2];
        var high = milliseconds[milliseconds.Count * 95 / 100];
        return $"median {median:F0} ms, 95th percentile {high:F0} ms";
    }

    /// <summary>One more client asks to watch, and then does not read its socket for the whole run.</summary>
    private async Task<ClientWebSocket> ConnectStalledClientAsync(string token, string runId)
    {
        const char EndOfMessage = '\u001E';
        var socket = new ClientWebSocket();
        socket.Options.SetRequestHeader("Authorization", $"Bearer {token}");
        var hub = new UriBuilder(server.Address) { Scheme = "ws", Path = "/hubs/runs" };
        await socket.ConnectAsync(hub.Uri, CancellationToken.None);

        var handshake = """{"protocol":"json","version":1}""";
        var watch = $$"""{"type":4,"invocationId":"1","target":"Watch","arguments":["{{runId}}"]}""";
        var opening = Encoding.UTF8.GetBytes(handshake + EndOfMessage + watch + EndOfMessage);
        await socket.SendAsync(opening, WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None);
        return socket;
    }

    /// <summary>Notes when each new plan reaches one client. Returns the last makespan that it saw.</summary>
    private async Task<double?> WatchAsync(HubConnection hub, string runId)
    {
        double? last = null;
        var isFirst = true;
        await foreach (var update in hub.StreamAsync<Update>("Watch", runId))
        {
            // The first update is the state on joining, which may be of any age.
            if (!isFirst && update.MakespanMinutes is { } minutes && minutes != last)
            {
                arrivals.Add((minutes, clock.Elapsed.TotalSeconds));
            }

            last = update.MakespanMinutes;
            isFirst = false;
        }

        return last;
    }

    /// <summary>Notes, from inside the server, when the solver began and when it found each plan.</summary>
    private async Task FollowSolverAsync(string runId)
    {
        await foreach (var state in server.Get<RunService>().Watch(server.Admin, runId, CancellationToken.None))
        {
            if (state.Curve.Count > 0)
            {
                solverStartSecond = Math.Min(solverStartSecond, clock.Elapsed.TotalSeconds - state.Seconds);
                foundAt.TryAdd(state.Plan!.MakespanMinutes, state.Curve[^1].Seconds);
            }
        }
    }

    /// <summary>Saves a change to one more site every second. Returns how many it saved.</summary>
    private async Task<int> EditAsync(Task until)
    {
        var edits = 0;
        while (true)
        {
            await Task.WhenAny(until, Task.Delay(1_000));
            if (until.IsCompleted)
            {
                return edits;
            }

            var scenario = server.Scenario(scenarioId);
            var edited = scenario.Replace(scenario.Sites[edits] with { TrappedPeople = 1 });
            server.Get<ScenarioService>().Save(server.Admin, scenarioId, scenario, edited);
            edits++;
        }
    }

    private IEnumerable<double> ClientDelays()
    {
        foreach (var (makespan, arrived) in arrivals)
        {
            if (foundAt.TryGetValue(makespan, out var found))
            {
                yield return arrived - solverStartSecond - found;
            }
        }
    }

    private async Task<List<double>> PageDelaysAsync()
    {
        // A page shows tenths of a minute, so its figure changes with the first plan that reads so.
        var foundAtByFigure = foundAt.ToLookup(plan => Display.Minutes(plan.Key), plan => plan.Value);
        var delays = new List<double>();
        foreach (var page in pages)
        {
            foreach (var noted in await page.EvaluateAsync<string[][]>("window.figures"))
            {
                var figure = noted[0];
                var shown = UserInput.ParseNumber(noted[1]) - clockStartUnixSeconds;
                if (foundAtByFigure.Contains(figure))
                {
                    delays.Add(shown - solverStartSecond - foundAtByFigure[figure].Min());
                }
            }
        }

        return delays;
    }

    /// <summary>Reads past the plan without keeping it, as the clients here share the server's cores.</summary>
    private sealed record Update(double? MakespanMinutes);
}
