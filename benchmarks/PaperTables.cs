using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using UavRecon.Engine.Studies;

namespace UavRecon.Benchmarks;

/// <summary>
/// Tables 4 to 10 of the paper, run again: its figure, our improved tabu search and our default solver, in hours.
/// </summary>
internal static class PaperTables
{
    private const int Seeds = 10;

    // The paper rounds its hours to four decimals.
    private const double PaperRounding = 5e-5;

    private static readonly Algorithm[] Published = [Algorithm.Its, Algorithm.Ts, Algorithm.Ga, Algorithm.Sa];

    // The paper's means by size, for its, ts, ga and sa. Table 9 is the first size. The sizes count the centers too.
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
        var table = new Table(
            ("table", -6),
            ("row", -22),
            ("paper", 8),
            ("our its", 9),
            ("default", 9),
            ($"  (its: the best of {Seeds} seeds, as in the paper)", 0)
        );
        table.PrintHeader();
        var figures = ReadFigures();
        var solving = new Stopwatch();
        foreach (var figure in figures)
        {
            var scenario = ScenarioOf(figure);
            solving.Start();
            var ours = new Trial(scenario, new SolveOptions());
            solving.Stop();

            var its = TrialsOf(scenario, Algorithm.Its).Min(Hours);
            var proved = ours.Plan.ProvedOptimal ? "proved" : "";
            var lower = figure.Hours < Hours(ours) - PaperRounding ? " (the paper's figure is lower)" : "";
            var note = $"  {proved}{lower}";
            table.PrintRow(figure.Table, figure.Row, $"{figure.Hours:F4}", $"{its:F4}", $"{Hours(ours):F4}", note);
        }

        var seconds = solving.Elapsed.TotalSeconds;
        Console.WriteLine($"The default solver took {seconds:F0} s for these {figures.Count} rows.\n");
    }

    private static void PrintAlgorithms()
    {
        Console.WriteLine(
            "Table 9 (30 places) and Table 10. Past 30 the paper's points were not published, so ours are other draws."
        );
        var table = new Table(
            ("places", -8),
            ("algorithm", -10),
            ("paper mean", 11),
            ("our mean", 10),
            ("best", 8),
            ("worst", 8),
            ("s a run", 9),
            ("default", 9)
        );
        table.PrintHeader();
        foreach (var (places, paperMeans) in Table10)
        {
            var sites = places - Samples.Zhengzhou.CommandCenters.Count;
            var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, sites, seed: 1);
            var ours = new Trial(scenario, new SolveOptions());
            foreach (var (algorithm, paperMean) in Published.Zip(paperMeans))
            {
                var trials = TrialsOf(scenario, algorithm);
                table.PrintRow(
                    $"{places}",
                    algorithm.ToString().ToLowerInvariant(),
                    $"{paperMean:F4}",
                    $"{trials.Average(Hours):F4}",
                    $"{trials.Min(Hours):F4}",
                    $"{trials.Max(Hours):F4}",
                    $"{trials.Average(trial => trial.Seconds):F2}",
                    $"{Hours(ours):F4}"
                );
            }
        }
    }

    private static double Hours(Trial trial) => trial.Plan.MakespanMinutes / 60;

    private static List<Trial> TrialsOf(Scenario scenario, Algorithm algorithm)
    {
        var seeds = Enumerable.Range(1, Seeds).AsParallel();
        return [.. seeds.Select(seed => new Trial(scenario, new SolveOptions { Algorithm = algorithm, Seed = seed }))];
    }

    private static List<Figure> ReadFigures()
    {
        using var reader = new StreamReader(
            typeof(PaperTables).Assembly.GetManifestResourceStream("paper-figures.csv")!
        );
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Skip(1).Select(line => line.Split(','));
        return [.. rows.Select(cells => new Figure(cells[0], cells[1], Number(cells[2])))];
    }

    /// <summary>Each row is one point of the study that users run, so this checks the studies' scenarios too.</summary>
    private static Scenario ScenarioOf(Figure figure)
    {
        if (figure.Table == "4")
        {
            return Samples.Zhengzhou;
        }

        var words = figure.Row.Split(' ');
        var request = figure.Table switch
        {
            "5" => OnePoint(StudyKind.Speed, words),
            "6" => OnePoint(StudyKind.Fleet, words),
            "7" => new StudyRequest(StudyKind.Mix) { Fleets = words[0] },
            _ => OnePoint(StudyKind.Endurance, words),
        };
        return WhatIfs.Of(Samples.Zhengzhou, request)[0].Scenario;
    }

    /// <param name="words">The value, and then perhaps a model.</param>
    private static StudyRequest OnePoint(StudyKind kind, string[] words) =>
        new(kind)
        {
            From = Number(words[0]),
            To = Number(words[0]),
            Step = 1,
            Model = words.ElementAtOrDefault(1),
        };

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A makespan that the paper gives in one row of a table.</summary>
    private sealed record Figure(string Table, string Row, double Hours);
}
