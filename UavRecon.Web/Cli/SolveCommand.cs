using System.CommandLine;
using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Option<double?> seconds = new("--seconds")
    {
        Description = "Time limit. With no limit, one is chosen to suit the size",
    };
    private readonly Option<long?> iterations = new("--iterations")
    {
        Description = "Iteration limit. With the same seed and threads it gives the same plan",
    };
    private readonly Option<long?> seed = new("--seed") { Description = "Seed of the search (default 1)" };
    private readonly Option<int?> threads = new("--threads") { Description = "Threads to use (default: all cores)" };
    private readonly Option<string?> algorithm = new("--algorithm")
    {
        Description = string.Join(", ", RunRequest.Algorithms),
    };
    private readonly Option<double?> maxSpeed = new("--max-speed")
    {
        Description = "Plan as if no model flew faster than this, in km/h",
    };
    private readonly Option<bool> selfCheck = new("--self-check")
    {
        Description =
            "For debugging: check each move's predicted cost against the real one, and each bound against the plan",
    };
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();
    private readonly Dictionary<PaperParameters.Setting, Option<double?>> paperFlags = [];

    public SolveCommand()
        : base("solve", "Plans a scenario and prints the plan")
    {
        Add(scenarioFile);
        Add(seconds);
        Add(iterations);
        Add(seed);
        Add(threads);
        Add(algorithm);
        Add(maxSpeed);
        Add(selfCheck);
        Add(terrain);
        Add(output);
        foreach (var setting in PaperParameters.Settings)
        {
            var name = "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(setting.Name);
            var flag = new Option<double?>(name) { Description = "For the paper's algorithms (default: as published)" };
            paperFlags.Add(setting, flag);
            Add(flag);
        }

        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken cancel)
    {
        var options = ReadOptions(given);
        var outputPath = given.GetValue(output);
        Terminal.ExpectWritable(outputPath);
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        if (given.GetValue(maxSpeed) is { } kmh)
        {
            scenario = Exporter.SlowedTo(scenario, kmh);
        }

        var progress = new ProgressLine(given.InvocationConfiguration.Error);
        try
        {
            // A cancel goes to the solver, which answers it with its best plan so far.
            CheckedPlan Solve() => Planner.Solve(scenario, options, progress, cancel: cancel);
            var plan = await Task.Run(Solve, CancellationToken.None);
            progress.Clear();
            var search = Settling.Of(progress.Convergence, ranToItsEnd: !cancel.IsCancellationRequested);
            return given.PrintPlan(plan, outputPath, search);
        }
        catch (OperationCanceledException)
        {
            given.Say(Text.StoppedBeforePlan);
            return CommandLine.PlanFallsShort;
        }
    }

    private SolveOptions ReadOptions(ParseResult given)
    {
        var paper = new PaperParameters();
        foreach (var (setting, flag) in paperFlags)
        {
            paper = setting.Write(paper, given.GetValue(flag));
        }

        var request = new RunRequest(given.GetValue(seconds), given.GetValue(seed), given.GetValue(algorithm))
        {
            Iterations = given.GetValue(iterations),
            Paper = paper,
        };
        return request.ToOptions() with { Threads = given.GetValue(threads), SelfCheck = given.GetValue(selfCheck) };
    }
}
