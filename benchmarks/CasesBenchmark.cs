using System.CommandLine;
using UavRecon.Engine.Solving;

namespace UavRecon.Benchmarks;

/// <summary>Solves every case in a folder over several seeds, and prints the gaps to the references.</summary>
internal static class CasesBenchmark
{
    public static Command Command()
    {
        var folder = new Argument<DirectoryInfo>("folder")
        {
            Description = "Scenario files, with optima.csv or best-known.csv",
        }.AcceptExistingOnly();
        var only = new Option<string?>("--only") { Description = "A regular expression for the case names" };
        var seconds = new Option<double?>("--seconds");
        var seeds = new Option<int>("--seeds") { DefaultValueFactory = _ => 3 };
        var threads = new Option<int>("--threads") { DefaultValueFactory = _ => 2 };
        var algorithm = new Option<Algorithm>("--algorithm") { DefaultValueFactory = _ => Algorithm.Search };
        var peers = new Option<double?>("--peers")
        {
            Description = "Also solve each case with the paper's its, and with OR-Tools for so many seconds",
        };
        var command = new Command("cases", "Gap, time to target, speed and memory on a folder of cases")
        {
            folder,
            only,
            seconds,
            seeds,
            threads,
            algorithm,
            peers,
        };
        command.SetAction(given =>
            Run(
                Case.Load(given.GetRequiredValue(folder), given.GetValue(only)),
                new SolveOptions
                {
                    Seconds = given.GetValue(seconds),
                    Threads = given.GetValue(threads),
                    Algorithm = given.GetValue(algorithm),
                },
                given.GetValue(seeds),
                given.GetValue(peers)
            )
        );
        return command;
    }

    private static void Run(List<Case> cases, SolveOptions options, int seeds, double? peerSeconds)
    {
        Console.WriteLine(
            $"{"case", -28}{"mean min", 10}{"gap %", 8}{"bound %", 8}{"reached", 8}{"proved", 7}{"target s", 9}{"first s", 8}{"run s", 7}{"it/s", 9}{"peak MB", 8}"
        );
        var (gaps, reached) = (new List<double?>(), 0);
        foreach (var entry in cases)
        {
            var trials = Enumerable
                .Range(1, seeds)
                .Select(seed => new Trial(entry.Scenario, options with { Seed = seed }))
                .ToList();
            var mean = trials.Average(trial => trial.Plan.MakespanMinutes);
            var hits = trials.Count(trial => entry.IsReachedBy(trial.Plan.MakespanMinutes));
            gaps.Add(entry.GapPercent(mean));
            reached += hits;
            Console.WriteLine(
                $"{entry.Name, -28}{mean, 10:F4}{gaps[^1], 8:F2}{entry.GapPercent(trials.Min(trial => trial.Plan.LowerBoundMinutes)), 8:F1}{hits, 8}"
                    + $"{trials.Count(trial => trial.Plan.ProvedOptimal), 7}{trials.Average(trial => trial.SecondsToReach(entry.ReferenceMinutes)), 9:F2}"
                    + $"{trials.Max(trial => trial.FirstPlanSeconds), 8:F2}{trials.Max(trial => trial.Seconds), 7:F1}"
                    + $"{trials.Average(trial => trial.Iterations / trial.Seconds), 9:F0}{Trial.PeakMegabytes, 8:F0}"
            );
            if (peerSeconds is { } limit)
            {
                var (theirs, warm) = OrToolsRouting.Solve(entry.Scenario, limit);
                var its = new Trial(entry.Scenario, new SolveOptions { Algorithm = Algorithm.Its })
                    .Plan
                    .MakespanMinutes;
                var matched = trials.Max(trial => trial.SecondsToReach(theirs) ?? double.PositiveInfinity);
                Console.WriteLine(
                    $"    its gap {entry.GapPercent(its):F2} %. "
                        + (
                            theirs is { } minutes
                                ? $"OR-Tools gap {entry.GapPercent(minutes):F2} % in {limit} s{(warm ? ", warm-started" : "")}; "
                                    + (
                                        double.IsFinite(matched)
                                            ? $"we reach that in {matched:F3} s, {limit / matched:F0} times sooner."
                                            : "we do not reach that in our time."
                                    )
                                : "OR-Tools found no valid plan."
                        )
                );
            }
        }

        Console.WriteLine(
            $"Mean gap {gaps.Average():F3} %. Reference reached in {reached} of {cases.Count * seeds} runs."
        );
    }
}
