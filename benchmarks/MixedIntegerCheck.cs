using System.CommandLine;
using UavRecon.Engine.Solving;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>Holds the mixed-integer model against brute force on random cases of 3 to 7 sites.</summary>
internal static class MixedIntegerCheck
{
    public static Command Command()
    {
        var count = new Option<int>("--cases") { DefaultValueFactory = _ => 30 };
        var command = new Command("mip", "Checks the paper's mixed-integer model against brute force") { count };
        command.SetAction(given => Run(given.GetValue(count)));
        return command;
    }

    private static int Run(int count)
    {
        var (equal, withSwaps) = (0, 0);
        var cases = Enumerable
            .Range(1, 100 * count)
            .Select(seed => RandomScenarios.Plain(seed, 3 + (seed % 5)))
            .Select(scenario => (Scenario: scenario, Optimum: BruteForce.Solve(scenario)))
            .Where(entry => entry.Optimum.Served == entry.Scenario.Sites.Count);
        foreach (var (scenario, (_, optimum)) in cases.Take(count))
        {
            // The model is told only the makespan of a rough plan, with room to spare.
            var rough = Planner.Solve(
                scenario,
                new SolveOptions
                {
                    Algorithm = Algorithm.Search,
                    Iterations = 1,
                    Threads = 1,
                }
            );
            var found = MixedIntegerModel.Solve(scenario, 1.1 * rough.MakespanMinutes, seconds: 120);
            equal += Math.Abs(found - optimum ?? 1) < 30 / MixedIntegerModel.TicksPerMinute ? 1 : 0;
            withSwaps += rough.Swaps > 0 ? 1 : 0;
            Console.WriteLine(
                $"{scenario.Name, -12}{scenario.Sites.Count} sites, {scenario.Drones.Count} drones, {rough.Swaps} swaps: model {found:F4}, brute force {optimum:F4}"
            );
        }

        Console.WriteLine($"Equal in {equal} of {count} cases, {withSwaps} of them with swaps.");
        return equal == count ? 0 : 1;
    }
}
