using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Cli;

internal static class ReplanCommand
{
    public static Command Create()
    {
        var (scenarioFile, planFile, output) = (
            Terminal.ScenarioArgument(),
            Terminal.PlanArgument(),
            Terminal.OutOption()
        );
        var minute = new Option<double>("--minute") { Required = true, Description = "The mission clock now" };
        var eventsFile = new Option<string?>("--events") { Description = "A JSON file of what has happened" };
        var remaining = new Option<string?>("--scenario-out")
        {
            Description = "Write what is left as a scenario file, for check, export and the next replan",
        };
        var seconds = new Option<double?>("--seconds");
        var command = new Command("replan", "Keeps what has been flown, and plans the rest")
        {
            scenarioFile,
            planFile,
            minute,
            eventsFile,
            seconds,
            remaining,
            output,
        };
        command.SetAction(given =>
        {
            var scenario = Terminal.ReadScenario(given.GetRequiredValue(scenarioFile));
            var plan = PlanChecker.Check(scenario, Terminal.ReadPlan(given.GetRequiredValue(planFile)));
            var events = given.GetValue(eventsFile) is { } path
                ? Terminal.Read(path, bytes => ReplanFile.Parse(JsonText.Decode(bytes), scenario.Coordinates).Events)
                : [];
            var result = Replanner.Replan(
                plan,
                given.GetValue(minute),
                events,
                new SolveOptions { Seconds = given.GetValue(seconds) }
            );
            result
                .Stranded.Select(stranded => stranded.Message)
                .Concat(result.Changes.Select(change => $"{change.Drone.Label}: {change.Message}"))
                .ToList()
                .ForEach(given.Say);
            given.Print(ReplanFile.Write(result), given.GetValue(output));
            if (given.GetValue(remaining) is { } scenarioOut)
            {
                given.Print(ScenarioFile.Write(result.Plan.Scenario), scenarioOut);
            }

            return Math.Max(
                given.Summarise(result.Plan),
                result.Stranded.Count > 0 ? CommandLine.PlanFallsShort : CommandLine.Done
            );
        });
        return command;
    }
}
