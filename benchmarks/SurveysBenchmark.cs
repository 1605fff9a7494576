using System.CommandLine;
using System.Diagnostics;

namespace UavRecon.Benchmarks;

/// <summary>Surveys against their bare lane time and against equal strips, and a large one's first plan.</summary>
internal static class SurveysBenchmark
{
    private const double MostOverBareTime = 1.5;
    private const double MostOfStripsWhenMixed = 0.9;
    private const double MostFirstPlanSeconds = 1;
    private const double MostMegabytes = 1_000;
    private const double RegionSeconds = 10;

    private static readonly Table Ratios = new(("work", -44), ("cases", 6), ("mean", 7), ("worst", 7), ("met", 5));

    public static Command Command()
    {
        var seconds = new Option<double>("--seconds") { DefaultValueFactory = _ => 1 };
        var draws = new Option<int>("--draws") { DefaultValueFactory = _ => 10 };
        var command = new Command("surveys", "Plans areas and lines, beside their bare lane time and equal strips")
        {
            seconds,
            draws,
        };
        command.SetAction(given =>
        {
            var options = new SolveOptions
            {
                Seconds = given.GetValue(seconds),
                Threads = 2,
                SelfCheck = true,
            };
            int[] seeds = [.. Enumerable.Range(1, given.GetValue(draws))];

            // The region comes first, so that its first plan is timed in a process that has compiled nothing yet.
            var regionIsMet = Region(options);
            Ratios.PrintHeader();
            bool[] met = [regionIsMet, Districts(seeds, options), Strips(seeds, options)];
            return met.All(isMet => isMet) ? 0 : 1;
        });
        return command;
    }

    /// <summary>
    /// The aim is for drones without climbing, braking or reserve. The other rows show what those cost.
    /// </summary>
    private static bool Districts(int[] seeds, SolveOptions options)
    {
        var plain = OverBareTime(scenario => scenario);
        var isMet = plain.Max() <= MostOverBareTime;
        Print("district / bare lane time", plain, isMet);
        Print("  with a 20% reserve", OverBareTime(scenario => scenario with { ReservePercent = 20 }), isMet: null);
        Print("  with climbing and braking", OverBareTime(SurveyDraws.AsFlown), isMet: null);
        return isMet;

        double[] OverBareTime(Func<Scenario, Scenario> change) =>
            [
                .. seeds
                    .Select(SurveyDraws.District)
                    .Select(change)
                    .Select(each => Makespan(each, options) / BareMinutes(each)),
            ];
    }

    /// <summary>The area over the lane spacing, and the line, shared evenly.</summary>
    private static double BareMinutes(Scenario scenario)
    {
        var surveys = PlanChecker.Check(scenario, new Plan([])).Surveys;
        var km = surveys.Sum(each => each.Size / (each.Survey.LaneMetres / 1000 ?? 1));
        return 60 * km / scenario.Drones.Sum(drone => scenario.ModelOf(drone).SpeedKmh);
    }

    private static bool Strips(int[] seeds, SolveOptions options)
    {
        var alike = OfStrips(isMixed: false);
        var alikeIsMet = alike.Max() <= 1;
        Print("one model / equal strips", alike, alikeIsMet);

        var mixed = OfStrips(isMixed: true);
        var mixedIsMet = mixed.Max() <= 1 && mixed.Average() <= MostOfStripsWhenMixed;
        Print("mixed fleet / equal strips", mixed, mixedIsMet);
        return alikeIsMet && mixedIsMet;

        // Where a drone cannot reach its strip, there is nothing to compare with.
        double[] OfStrips(bool isMixed) =>
            [
                .. seeds
                    .Select(seed => EqualStrips.Of(SurveyDraws.Area(seed, isMixed)))
                    .OfType<CheckedPlan>()
                    .Select(strips => Makespan(strips.Scenario, options) / Complete(strips).MakespanMinutes),
            ];
    }

    private static bool Region(SolveOptions options)
    {
        var scenario = SurveyDraws.Region(seed: 1);
        var first = new FirstChecked();
        var plan = Complete(Planner.Solve(scenario, options with { Seconds = RegionSeconds }, first));
        Console.WriteLine(
            $"region: {first.Minutes:F1} min after {first.Seconds:F2} s, {plan.MakespanMinutes:F1} min after {RegionSeconds} s"
        );

        var warm = new FirstChecked();
        Planner.Solve(scenario, new SolveOptions { Iterations = 1 }, warm);
        Console.WriteLine($"  the first plan again: {warm.Seconds:F2} s");

        var folder = Directory.CreateTempSubdirectory("uavrecon-surveys-");
        var file = Path.Combine(folder.FullName, "region.json");
        File.WriteAllText(file, ScenarioFile.Write(scenario));
        string[] solve = ["solve", file, "--threads=2", "--out", file + ".plan"];
        var atOnce = ProgramRun.Of([.. solve, "--iterations=1"]);
        var whole = ProgramRun.Of([.. solve, $"--seconds={RegionSeconds}"]);
        folder.Delete(recursive: true);
        Console.WriteLine(
            $"  a new process: {atOnce.Seconds:F2} s to a file, and {whole.Megabytes:F0} MB in a whole run"
        );
        return Math.Max(first.Seconds, warm.Seconds) <= MostFirstPlanSeconds
            && whole.Megabytes < MostMegabytes
            && whole.ExitCode == 0;
    }

    private static double Makespan(Scenario scenario, SolveOptions options) =>
        Complete(Planner.Solve(scenario, options)).MakespanMinutes;

    private static CheckedPlan Complete(CheckedPlan plan) =>
        plan is { IsValid: true, IsComplete: true }
            ? plan
            : throw new InvalidOperationException("A plan breaks a rule, or leaves ground uncovered.");

    private static void Print(string work, double[] ratios, bool? isMet)
    {
        var verdict = isMet switch
        {
            true => "yes",
            false => "no",
            null => "",
        };
        Ratios.PrintRow(work, $"{ratios.Length}", $"{ratios.Average():F3}", $"{ratios.Max():F3}", verdict);
    }

    /// <summary>A plan counts once it has been through the checker, as it must before anyone sees it.</summary>
    private sealed class FirstChecked : IProgress<SolveProgress>
    {
        private readonly Stopwatch watch = Stopwatch.StartNew();

        public double? Minutes { get; private set; }

        public double Seconds { get; private set; }

        public void Report(SolveProgress value)
        {
            if (Minutes is null)
            {
                Minutes = Complete(value.Best).MakespanMinutes;
                Seconds = watch.Elapsed.TotalSeconds;
            }
        }
    }
}
