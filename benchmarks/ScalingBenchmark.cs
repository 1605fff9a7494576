using System.CommandLine;

namespace UavRecon.Benchmarks;

/// <summary>How the solver scales with sites and with threads, on drawn cases.</summary>
internal static class ScalingBenchmark
{
    private static readonly Table Results = new(
        ("sites", 6),
        ("first s", 9),
        ("peak MB", 9),
        ("it/s, 1", 10),
        ("it/s, 2", 10),
        ("ratio", 7),
        ("makespan with 2, %", 20)
    );

    public static Command Command()
    {
        var seconds = new Option<double>("--seconds") { DefaultValueFactory = _ => 3 };
        var description = "Time and memory from 500 to 5,000 sites, and what the second thread gains";
        var command = new Command("scaling", description) { seconds };
        command.SetAction(given => Run(given.GetValue(seconds)));
        return command;
    }

    private static void Run(double seconds)
    {
        Scenario[] scenarios =
        [
            Draws.Region(sites: 500, columns: 4, rows: 3, drones: 20, seed: 1),
            Draws.Region(sites: 1_000, columns: 5, rows: 4, drones: 30, seed: 1),
            Draws.Region(sites: 2_000, columns: 6, rows: 5, drones: 50, seed: 1),
            Draws.Region(sites: 5_000, columns: 8, rows: 6, drones: 100, seed: 1),
        ];
        Results.PrintHeader();
        foreach (var scenario in scenarios)
        {
            var one = new Trial(scenario, new SolveOptions { Seconds = seconds, Threads = 1 });
            var two = new Trial(scenario, new SolveOptions { Seconds = seconds, Threads = 2 });
            var makespanChange = (two.Plan.MakespanMinutes / one.Plan.MakespanMinutes) - 1;
            Results.PrintRow(
                $"{scenario.Sites.Count}",
                $"{two.FirstPlanSeconds:F2}",
                $"{Trial.PeakMegabytes:F0}",
                $"{one.IterationsPerSecond:F0}",
                $"{two.IterationsPerSecond:F0}",
                $"{(double)two.Iterations / one.Iterations:F2}",
                $"{100 * makespanChange:F2}"
            );
        }
    }
}
