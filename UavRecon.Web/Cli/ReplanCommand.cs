using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Cli;

internal sealed class ReplanCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Argument<string> planFile = CommonOptions.PlanFile();
    private readonly Option<double> minute = new("--minute") { Required = true, Description = "The mission clock now" };
    private readonly Option<string?> eventsFile = new("--events") { Description = "A JSON file of what has happened" };
    private readonly Option<double?> seconds = new("--seconds");
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();
    private readonly Option<string?> scenarioOutput = new("--scenario-out")
    {
        Description = "Write what is left as a scenario file, for check, export and the next replan",
    };

    public ReplanCommand()
        : base("replan", "Keeps what has been flown, and plans the rest")
    {
        Add(scenarioFile);
        Add(planFile);
        Add(minute);
        Add(eventsFile);
        Add(seconds);
        Add(scenarioOutput);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        var plan = PlanChecker.Check(scenario, InputFiles.ReadPlan(given.GetRequiredValue(planFile)));
        var lacksItsTerrain = TerrainOption.WarnOfOtherGround(given, given.GetRequiredValue(planFile), plan);
        if (lacksItsTerrain)
        {
            throw new BadInputException(Text.CliReplanNeedsTerrain);
        }

        var events = ReadEvents(given, scenario.Coordinates);
        var options = new SolveOptions { Seconds = given.GetValue(seconds) };
        var now = given.GetValue(minute);
        var soFar = InputFiles.Read(given.GetRequiredValue(planFile), bytes => ReplanFile.ReadLog(bytes, plan));
        var log = soFar.Until(now, events);
        var result = Replanner.Replan(log, now, options);

        given.Say(result.Alerts);
        if (result.Assumed.Count > 0)
        {
            given.Say([Text.AssumedFlownInCommand.With(result.Assumed.Count)]);
        }
        if (log.StateAt(now).Surveys.Sum(status => status.KmThatIs(SiteState.Due)) is > 0 and var dueKm)
        {
            given.Say($"{Text.AssumedSurveyed.With(GroundSize.LengthWords(dueKm))} {Text.CliDenyStretches}");
        }

        given.Say(result.Changes.Select(change => $"{change.Drone.Label}: {change.Message}"));
        given.Print(ReplanFile.WriteWithLog(result, log), given.GetValue(output));
        if (given.GetValue(scenarioOutput) is { } scenarioPath)
        {
            given.Print(ScenarioFile.Write(result.Plan.Scenario), scenarioPath);
        }

        given.Summarise(result.Plan);
        return result.Stranded.Count > 0 ? CommandLine.PlanFallsShort : CommandLine.StatusOf(result.Plan);
    }

    private IReadOnlyList<MissionEvent> ReadEvents(ParseResult given, Coordinates coordinates)
    {
        if (given.GetValue(eventsFile) is not { } path)
        {
            return [];
        }

        return InputFiles.Read(path, bytes => EventsFile.Parse(bytes, coordinates)).Events;
    }
}
