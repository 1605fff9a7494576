using System.CommandLine;

namespace UavRecon.Benchmarks;

/// <summary>Solves every case in a folder over several seeds, and prints the gaps to the references.</summary>
internal static class CasesBenchmark
{
    private static readonly Table Results = new(
        ("case", -28),
        ("mean min", 10),
        ("gap %", 8),
        ("spread %", 9),
        ("bound %", 8),
        ("reached", 8),
        ("proved", 7),
        ("target s", 9),
        ("first s", 8),
        ("run s", 7),
        ("it/s", 9),
        ("peak MB", 8)
    );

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
            Description =
                "Also solve each case with the paper's its, and with OR-Tools for so many seconds from each start",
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
        {
            var cases = Case.Load(given.GetRequiredValue(folder), given.GetValue(only));
            var options = new SolveOptions
            {
                Seconds = given.GetValue(seconds),
                Threads = given.GetValue(threads),
                Algorithm = given.GetValue(algorithm),
            };
            Run(cases, options, given.GetValue(seeds), given.GetValue(peers));
        });
        return command;
    }

    private static void Run(List<Case> cases, SolveOptions options, int seeds, double? peerSeconds)
    {
        Results.PrintHeader();
        var gaps = new List<double?>();
        var reached = 0;
        foreach (var entry in cases)
        {
            var trials = new List<Trial>();
            for (var seed = 1; seed <= seeds; seed++)
            {
                trials.Add(new Trial(entry.Scenario, options with { Seed = seed }));
            }

            gaps.Add(entry.GapPercent(MeanMinutes(trials)));
            reached += TimesReached(entry, trials);
            PrintCase(entry, trials);
            if (peerSeconds is { } limit)
            {
                var its = new Trial(entry.Scenario, new SolveOptions { Algorithm = Algorithm.Its });
                Console.WriteLine($"    its gap {entry.GapPercent(its.Plan.MakespanMinutes):F2} %.");
                foreach (var start in Enum.GetValues<PeerStart>())
                {
                    Console.WriteLine($"    {CompareWithOrTools(entry, trials, limit, start)}");
                }
            }
        }

        var runs = cases.Count * seeds;
        Console.WriteLine($"Mean gap {gaps.Average():F3} %. Reference reached in {reached} of {runs} runs.");
    }

    private static double MeanMinutes(List<Trial> trials) => trials.Average(trial => trial.Plan.MakespanMinutes);

    /// <summary>From the best seed to the worst.</summary>
    private static double SpreadPercent(List<Trial> trials)
    {
        var minutes = trials.ConvertAll(trial => trial.Plan.MakespanMinutes);
        return 100 * ((minutes.Max() / minutes.Min()) - 1);
    }

    private static int TimesReached(Case entry, List<Trial> trials) =>
        trials.Count(trial => entry.IsReachedBy(trial.Plan.MakespanMinutes));

    private static void PrintCase(Case entry, List<Trial> trials)
    {
        var mean = MeanMinutes(trials);
        var weakestBound = trials.Min(trial => trial.Plan.LowerBoundMinutes);
        Results.PrintRow(
            entry.Name,
            $"{mean:F4}",
            $"{entry.GapPercent(mean):F2}",
            $"{SpreadPercent(trials):F2}",
            $"{entry.GapPercent(weakestBound):F1}",
            $"{TimesReached(entry, trials)}",
            $"{trials.Count(trial => trial.Plan.ProvedOptimal)}",
            $"{trials.Average(trial => trial.SecondsToReach(entry.ReferenceMinutes)):F2}",
            $"{trials.Max(trial => trial.FirstPlanSeconds):F2}",
            $"{trials.Max(trial => trial.Seconds):F1}",
            $"{trials.Average(trial => trial.IterationsPerSecond):F0}",
            $"{Trial.PeakMegabytes:F0}"
        );
    }

    private static string CompareWithOrTools(Case entry, List<Trial> trials, double seconds, PeerStart start)
    {
        var peer = start == PeerStart.Own ? "OR-Tools from its own start" : "OR-Tools from our first plan";
        var minutes = OrToolsRouting.Solve(entry.Scenario, seconds, start);
        if (minutes is null)
        {
            return $"{peer}: no valid plan in {seconds} s.";
        }

        var theirs = $"{peer}: gap {entry.GapPercent(minutes.Value):F2} % in {seconds} s";
        var ourSeconds = trials.Max(trial => trial.SecondsToReach(minutes) ?? double.PositiveInfinity);
        if (!double.IsFinite(ourSeconds))
        {
            return $"{theirs}; we do not reach that in our time.";
        }

        return $"{theirs}; we reach that in {ourSeconds:F3} s, {seconds / ourSeconds:F0} times sooner.";
    }
}
