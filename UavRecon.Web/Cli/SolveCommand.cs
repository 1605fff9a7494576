using System.CommandLine;
using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Solving;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Cli;

internal static class SolveCommand
{
    public static Command Create()
    {
        var (scenario, output) = (Terminal.ScenarioArgument(), Terminal.OutOption());
        var seconds = new Option<double?>("--seconds")
        {
            Description = "Time limit. With no limit, one is chosen to suit the size",
        };
        var iterations = new Option<long?>("--iterations")
        {
            Description = "Iteration limit. With the same seed and threads it gives the same plan",
        };
        var seed = new Option<long?>("--seed") { Description = "Seed of the search (default 1)" };
        var threads = new Option<int?>("--threads") { Description = "Threads to use (default: all cores)" };
        var algorithm = new Option<string?>("--algorithm") { Description = string.Join(", ", RunRequest.Algorithms) };
        var fastest = new Option<double?>("--max-speed")
        {
            Description = "Plan as if no model flew faster than this, in km/h",
        };
        var selfCheck = new Option<bool>("--self-check")
        {
            Description = "For debugging: check each move's predicted cost against the real one",
        };
        var command = new Command("solve", "Plans a scenario and prints the plan")
        {
            scenario,
            seconds,
            iterations,
            seed,
            threads,
            algorithm,
            fastest,
            selfCheck,
            output,
        };
        var paper = PaperParameters.Settings.ToDictionary(
            setting => setting,
            setting => new Option<double?>("--" + JsonNamingPolicy.KebabCaseLower.ConvertName(setting.Name))
            {
                Description = "For the paper's algorithms (default: as published)",
            }
        );
        paper.Values.ToList().ForEach(command.Add);
        command.SetAction(
            (given, cancel) =>
            {
                var parameters = paper.Aggregate(new PaperParameters(), (all, flag) =>
                    flag.Key.Write(all, given.GetValue(flag.Value))
                );
                var request = new RunRequest(given.GetValue(seconds), given.GetValue(seed), given.GetValue(algorithm))
                {
                    Iterations = given.GetValue(iterations),
                    Paper = parameters,
                };
                var options = request.ToOptions() with
                {
                    Threads = given.GetValue(threads),
                    SelfCheck = given.GetValue(selfCheck),
                };
                Terminal.ExpectWritable(given.GetValue(output));
                var read = Terminal.ReadScenario(given.GetRequiredValue(scenario));
                return SolveAsync(
                    given,
                    given.GetValue(fastest) is { } kmh ? Exporter.SlowedTo(read, kmh) : read,
                    options,
                    given.GetValue(output),
                    cancel
                );
            }
        );
        return command;
    }

    private static async Task<int> SolveAsync(
        ParseResult given,
        Scenario scenario,
        SolveOptions options,
        string? path,
        CancellationToken cancel
    )
    {
        var line = new ProgressLine(given.InvocationConfiguration.Error);
        try
        {
            var plan = await Task.Run(
                () => Planner.Solve(scenario, options, line, cancel: cancel),
                CancellationToken.None
            );
            line.Clear();
            return given.PrintPlan(plan, path);
        }
        catch (OperationCanceledException)
        {
            given.Say(Text.StoppedBeforePlan);
            return CommandLine.PlanFallsShort;
        }
    }
}
