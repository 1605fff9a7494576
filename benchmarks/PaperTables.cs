using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Studies;

namespace UavRecon.Benchmarks;

/// <summary>Tables 4 to 10 of the paper, run again: its figure, our improved tabu search and our default solver, in hours.</summary>
internal static class PaperTables
{
    private const int Seeds = 10;
    private static readonly Algorithm[] Published = [Algorithm.Its, Algorithm.Ts, Algorithm.Ga, Algorithm.Sa];

    // The paper's means by size, for its, ts, ga and sa. Table 9 is the first column; the sizes count the 5 centers too.
    private static readonly (int Places, double[] Hours)[] Table10 =
    [
        (30, [0.6512, 0.8297, 0.7030, 1.0964]),
        (40, [0.8700, 1.0934, 0.9185, 1.3806]),
        (50, [1.0416, 1.3563, 1.1096, 1.6277]),
        (60, [1.2245, 1.5863, 1.3485, 2.1483]),
        (70, [1.4234, 1.8030, 1.6159, 2.4839]),
    ];

    public static Command Command()
    {
        var command = new Command("paper", "Re-runs the paper's Tables 4 to 10");
        command.SetAction(_ =>
        {
            PrintSensitivity();
            PrintAlgorithms();
        });
        return command;
    }

    private static void PrintSensitivity()
    {
        Console.WriteLine(
            $"{"table", -6}{"row", -22}{"paper", 8}{"our its", 9}{"default", 9}  (its: the best of {Seeds} seeds, as in the paper)"
        );
        using var figures = new StreamReader(
            typeof(PaperTables).Assembly.GetManifestResourceStream("paper-figures.csv")!
        );
        var (rows, solving) = (
            figures
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(line => line.Split(','))
                .ToList(),
            new Stopwatch()
        );
        foreach (var row in rows)
        {
            var (scenario, paper) = (
                ScenarioOf(row[0], row[1].Split(' ')),
                double.Parse(row[2], CultureInfo.InvariantCulture)
            );
            solving.Start();
            var plan = new Trial(scenario, new SolveOptions()).Plan;
            solving.Stop();
            var note =
                (plan.ProvedOptimal ? "proved" : "")
                + (paper < (plan.MakespanMinutes / 60) - 5e-5 ? " (the paper's figure is lower)" : "");
            Console.WriteLine(
                $"{row[0], -6}{row[1], -22}{paper, 8:F4}{Hours(scenario, Algorithm.Its).Min(run => run.Hours), 9:F4}{plan.MakespanMinutes / 60, 9:F4}  {note}"
            );
        }

        Console.WriteLine(
            $"The default solver took {solving.Elapsed.TotalSeconds:F0} s for these {rows.Count} rows.\n"
        );
    }

    private static void PrintAlgorithms()
    {
        Console.WriteLine(
            "Table 9 (30 places) and Table 10. Past 30 the paper's points were not published, so ours are other draws."
        );
        Console.WriteLine(
            $"{"places", -8}{"algorithm", -10}{"paper mean", 11}{"our mean", 10}{"best", 8}{"worst", 8}{"s a run", 9}{"default", 9}"
        );
        foreach (var (places, paper) in Table10)
        {
            var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, places - 5, seed: 1);
            var ours = new Trial(scenario, new SolveOptions()).Plan.MakespanMinutes / 60;
            foreach (var (algorithm, mean) in Published.Zip(paper))
            {
                var runs = Hours(scenario, algorithm);
                Console.WriteLine(
                    $"{places, -8}{algorithm.ToString().ToLowerInvariant(), -10}{mean, 11:F4}{runs.Average(run => run.Hours), 10:F4}"
                        + $"{runs.Min(run => run.Hours), 8:F4}{runs.Max(run => run.Hours), 8:F4}{runs.Average(run => run.Seconds), 9:F2}{ours, 9:F4}"
                );
            }
        }
    }

    private static List<(double Hours, double Seconds)> Hours(Scenario scenario, Algorithm algorithm) =>
        [
            .. Enumerable
                .Range(1, Seeds)
                .AsParallel()
                .Select(seed => new Trial(scenario, new SolveOptions { Algorithm = algorithm, Seed = seed }))
                .Select(trial => (trial.Plan.MakespanMinutes / 60, trial.Seconds)),
        ];

    /// <summary>Each row is one point of the study that users run, so this checks the studies' scenarios too.</summary>
    private static Scenario ScenarioOf(string table, string[] row)
    {
        StudyRequest At(StudyKind kind) =>
            new(kind)
            {
                From = double.Parse(row[0], CultureInfo.InvariantCulture),
                To = double.Parse(row[0], CultureInfo.InvariantCulture),
                Step = 1,
                Model = row.ElementAtOrDefault(1),
            };
        return table == "4"
            ? Samples.Zhengzhou
            : WhatIfs
                .Of(
                    Samples.Zhengzhou,
                    table switch
                    {
                        "5" => At(StudyKind.Speed),
                        "6" => At(StudyKind.Fleet),
                        "7" => new StudyRequest(StudyKind.Mix) { Fleets = row[0] },
                        _ => At(StudyKind.Endurance),
                    }
                )[0]
                .Scenario;
    }
}
