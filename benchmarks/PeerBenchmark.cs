using System.CommandLine;
using System.Diagnostics;

namespace UavRecon.Benchmarks;

/// <summary>OR-Tools alone on a folder of cases, on one thread.</summary>
internal static class PeerBenchmark
{
    private static readonly Table Results = new(("case", -28), ("start", 6), ("min", 12), ("gap %", 9), ("run s", 8));

    public static Command Command()
    {
        var folder = new Argument<DirectoryInfo>("folder").AcceptExistingOnly();
        var only = new Option<string?>("--only") { Description = "A regular expression for the case names" };
        var seconds = new Option<double>("--seconds") { DefaultValueFactory = _ => 30 };
        var start = new Option<PeerStart?>("--start") { Description = "Whose first plan it gets; by default each" };
        var command = new Command("peer", "OR-Tools' gap on a folder of cases, from its own start and from ours")
        {
            folder,
            only,
            seconds,
            start,
        };
        command.SetAction(given =>
        {
            var starts = given.GetValue(start) is { } chosen ? [chosen] : Enum.GetValues<PeerStart>();
            Results.PrintHeader();
            foreach (var entry in Case.Load(given.GetRequiredValue(folder), given.GetValue(only)))
            {
                Array.ForEach(starts, each => Run(entry, given.GetValue(seconds), each));
            }
        });
        return command;
    }

    private static void Run(Case entry, double seconds, PeerStart start)
    {
        var watch = Stopwatch.StartNew();
        var minutes = OrToolsRouting.Solve(entry.Scenario, seconds, start);
        Results.PrintRow(
            entry.Name,
            $"{start}",
            minutes is null ? "no plan" : $"{minutes:F4}",
            minutes is null ? "" : $"{entry.GapPercent(minutes.Value):F2}",
            $"{watch.Elapsed.TotalSeconds:F1}"
        );
    }
}
