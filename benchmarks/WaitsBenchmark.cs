using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>The waits that a planner feels, on drawn cases.</summary>
internal static class WaitsBenchmark
{
    public static Command Command()
    {
        var command = new Command("waits", "Times an import, a re-plan, detours and a cancel");
        command.SetAction(_ =>
        {
            TimeImport();
            TimeReplan();
            TimeDetours();
            TimeCancel(Samples.Zhengzhou, afterSeconds: 0.1);
            TimeCancel(Draws.Region(sites: 5_000, columns: 8, rows: 6, drones: 100, seed: 1), afterSeconds: 1.5);
        });
        return command;
    }

    private static void TimeImport()
    {
        var csv = new StringBuilder("id,name,lat,lon,priority,people\n");
        for (var id = 1; id <= 50_000; id++)
        {
            var lat = 34 + (id % 70 / 200.0);
            var lon = 113 + (id / 120_000.0);
            var priority = 1 + (id % 3);
            csv.Append(CultureInfo.InvariantCulture, $"{id},Site {id},{lat},{lon},{priority},4\n");
        }

        var rows = Encoding.UTF8.GetBytes(csv.ToString());
        Time("Import of 50,000 rows", () => Importer.Open(rows).Read());

        var records = Enumerable
            .Range(1, 50_000)
            .Select(id => new
            {
                id,
                title = $"Site {id}",
                damage = id % 3 == 0 ? "Destroyed" : "Minor damage",
                location = new { lat = 34 + (id % 70 / 200.0), lng = 113 + (id / 120_000.0) },
            });
        var feed = JsonSerializer.SerializeToUtf8Bytes(new { data = records });
        Time("Import of 50,000 nested JSON records", () => Importer.Open(feed).Read());
    }

    private static void TimeReplan()
    {
        var scenario = Draws.Region(sites: 200, columns: 3, rows: 2, drones: 10, seed: 1);
        var plan = Planner.Solve(scenario, new SolveOptions { Seconds = 1 });
        var added = new Site("new", new Position(9, 7), BaseMinutes: 1, Priority: 3, TrappedPeople: 5);
        MissionEvent[] events = [new DroneLost("f3"), new SiteAdded(added)];
        Time("Re-plan of 200 sites, a drone lost and a site added", () => Replanner.Replan(plan, minute: 2, events));
    }

    private static void TimeDetours()
    {
        var rng = new Rng(1);
        var zones = Enumerable.Range(0, 30).Select(i => RandomScenarios.Star($"z{i}", rng, width: 35, height: 28));
        var region = Draws.Region(sites: 1_000, columns: 5, rows: 4, drones: 30, seed: 1);
        var zoned = region with { NoFlyZones = [.. zones] };
        var firstPlanOnly = new SolveOptions
        {
            Iterations = 1,
            Threads = 1,
            Algorithm = Algorithm.Search,
        };
        Time("First plan for 1,000 sites among 30 zones", () => Planner.Solve(zoned, firstPlanOnly));
    }

    private static void TimeCancel(Scenario scenario, double afterSeconds)
    {
        using var cancel = new CancellationTokenSource();
        var options = new SolveOptions { Seconds = 60, Algorithm = Algorithm.Search };
        var solving = Task.Run(() => Planner.Solve(scenario, options, cancel: cancel.Token));
        Thread.Sleep(TimeSpan.FromSeconds(afterSeconds));
        Time($"Cancel at {scenario.Sites.Count} sites", () =>
        {
            cancel.Cancel();
            return solving.Result;
        });
    }

    private static void Time(string what, Func<object> work)
    {
        var watch = Stopwatch.StartNew();
        GC.KeepAlive(work());
        Console.WriteLine($"{what, -55}{watch.Elapsed.TotalSeconds, 8:F3} s");
    }
}
