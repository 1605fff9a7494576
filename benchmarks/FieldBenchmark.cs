using System.CommandLine;
using System.Diagnostics;
using System.Text;
using UavRecon.Engine;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>The waits that a planner feels, and how the solver scales, on drawn cases.</summary>
internal static class FieldBenchmark
{
    public static Command Waits()
    {
        var command = new Command("waits", "Times an import, a re-plan, detours and a cancel");
        command.SetAction(_ =>
        {
            var rows = Encoding.UTF8.GetBytes(
                "id,name,lat,lon,priority,people\n"
                    + string.Concat(
                        Enumerable
                            .Range(1, 5_000)
                            .Select(i =>
                                "{0},Site {0},{1},{2},{3},4\n".With(
                                    i,
                                    34 + (i % 70 / 200.0),
                                    113 + (i / 12_000.0),
                                    1 + (i % 3)
                                )
                            )
                    )
            );
            Time("Import of 5,000 rows", () => Importer.Open(rows).Read().MergeInto(new Scenario()));

            var plan = Planner.Solve(Draws.Region(200, 3, 2, 10, 1), new SolveOptions { Seconds = 1 });
            Time("Re-plan of 200 sites, a drone lost and a site added", () =>
                Replanner.Replan(
                    plan,
                    2,
                    [new DroneLost("f3"), new SiteAdded(new Site("new", new Position(9, 7), 1, 3, 5))]
                )
            );

            var rng = new Rng(1);
            var zoned = Draws.Region(1_000, 5, 4, 30, 1) with
            {
                NoFlyZones = [.. Enumerable.Range(0, 30).Select(i => RandomScenarios.Star($"z{i}", rng, 35, 28))],
            };
            Time("Detours for 1,000 sites among 30 zones", () => new Problem(zoned));

            foreach (
                var (scenario, after) in new[] { (Samples.Zhengzhou, 0.1), (Draws.Region(5_000, 8, 6, 100, 1), 1.5) }
            )
            {
                using var cancel = new CancellationTokenSource();
                var solving = Task.Run(() =>
                    Planner.Solve(
                        scenario,
                        new SolveOptions { Seconds = 60, Algorithm = Algorithm.Search },
                        cancel: cancel.Token
                    )
                );
                Thread.Sleep(TimeSpan.FromSeconds(after));
                Time($"Cancel at {scenario.Sites.Count} sites", () =>
                {
                    cancel.Cancel();
                    return solving.Result;
                });
            }
        });
        return command;
    }

    public static Command Scaling()
    {
        var seconds = new Option<double>("--seconds") { DefaultValueFactory = _ => 3 };
        var command = new Command(
            "scaling",
            "Time and memory from 500 to 5,000 sites, and what the second thread gains"
        )
        {
            seconds,
        };
        command.SetAction(given =>
        {
            Console.WriteLine(
                $"{"sites", 6}{"first s", 9}{"peak MB", 9}{"it/s, 1", 10}{"it/s, 2", 10}{"ratio", 7}{"makespan with 2, %", 20}"
            );
            foreach (
                var scenario in new[]
                {
                    Draws.Region(500, 4, 3, 20, 1),
                    Draws.Region(1_000, 5, 4, 30, 1),
                    Draws.Region(2_000, 6, 5, 50, 1),
                    Draws.Region(5_000, 8, 6, 100, 1),
                }
            )
            {
                Trial With(int threads) =>
                    new(scenario, new SolveOptions { Seconds = given.GetValue(seconds), Threads = threads });
                var (one, two) = (With(1), With(2));
                Console.WriteLine(
                    $"{scenario.Sites.Count, 6}{two.FirstPlanSeconds, 9:F2}{Trial.PeakMegabytes, 9:F0}{one.Iterations / one.Seconds, 10:F0}{two.Iterations / two.Seconds, 10:F0}"
                        + $"{(double)two.Iterations / one.Iterations, 7:F2}{100 * ((two.Plan.MakespanMinutes / one.Plan.MakespanMinutes) - 1), 20:F2}"
                );
            }
        });
        return command;
    }

    private static void Time(string what, Func<object> work)
    {
        var watch = Stopwatch.StartNew();
        GC.KeepAlive(work());
        Console.WriteLine($"{what, -55}{watch.Elapsed.TotalSeconds, 8:F3} s");
    }
}
