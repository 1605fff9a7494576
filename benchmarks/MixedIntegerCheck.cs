using System.CommandLine;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>Holds the mixed-integer model against brute force on random cases of 3 to 7 sites.</summary>
internal static class MixedIntegerCheck
{
    // The model rounds every leg and inspection to a tick.
    private const double Tolerance = 30 / MixedIntegerModel.TicksPerMinute;
    private const int MostDrawsPerCase = 100;

    public static Command Command()
    {
        var count = new Option<int>("--cases") { DefaultValueFactory = _ => 30 };
        var command = new Command("mip", "Checks the paper's mixed-integer model against brute force") { count };
        command.SetAction(given => Run(given.GetValue(count)));
        return command;
    }

    private static int Run(int count)
    {
        var oneIteration = new SolveOptions
        {
            Algorithm = Algorithm.Search,
            Iterations = 1,
            Threads = 1,
        };
        var equal = 0;
        var withSwaps = 0;
        foreach (var (scenario, optimum) in WhollyServable(MostDrawsPerCase * count).Take(count))
        {
            // The model is told only the makespan of a rough plan, with room to spare.
            var rough = Planner.Solve(scenario, oneIteration);
            var found = MixedIntegerModel.Solve(scenario, 1.1 * rough.MakespanMinutes, seconds: 120);
            if (found is not null && Math.Abs(found.Value - optimum) < Tolerance)
            {
                equal++;
            }

            if (rough.Swaps > 0)
            {
                withSwaps++;
            }

            var size = $"{scenario.Sites.Count} sites, {scenario.Drones.Count} drones, {rough.Swaps} swaps";
            Console.WriteLine($"{scenario.Name, -12}{size}: model {found:F4}, brute force {optimum:F4}");
        }

        Console.WriteLine($"Equal in {equal} of {count} cases, {withSwaps} of them with swaps.");
        return equal == count ? 0 : 1;
    }

    /// <summary>The paper's model has no way to leave a site out.</summary>
    private static IEnumerable<(Scenario Scenario, double Optimum)> WhollyServable(int draws)
    {
        for (var seed = 1; seed <= draws; seed++)
        {
            var scenario = RandomScenarios.Plain(seed, sites: 3 + (seed % 5));
            var (served, optimum) = BruteForce.Solve(scenario);
            if (served == scenario.Sites.Count)
            {
                yield return (scenario, optimum);
            }
        }
    }
}
