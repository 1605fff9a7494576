using System.CommandLine;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Cli;

internal static class ExportCommand
{
    public static Command Create()
    {
        var (scenarioFile, planFile) = (Terminal.ScenarioArgument(), Terminal.PlanArgument());
        var format = new Option<string>("--format") { Required = true }.AcceptOnlyFromAmong([.. Exporter.FormatNames]);
        var folder = new Option<string>("--out") { Required = true, Description = "The folder to write into" };
        var heights = new Option<string?>("--heights")
        {
            Description = "Metres above take-off by drone, such as f1=60,f2=80",
        };
        var command = new Command("export", "Writes a plan as mission files, a map file or a table")
        {
            scenarioFile,
            planFile,
            format,
            folder,
            heights,
        };
        command.SetAction(given =>
        {
            var scenario = Terminal.ReadScenario(given.GetRequiredValue(scenarioFile));
            var plan = PlanChecker.Check(scenario, Terminal.ReadPlan(given.GetRequiredValue(planFile)));
            var set = Terminal.Pairs(given.GetValue(heights), "--heights").DistinctBy(pair => pair.Name).ToDictionary();
            BadInputException.ThrowIfAny([
                .. set
                    .Keys.Except(scenario.Drones.Select(drone => drone.Id))
                    .Select(id => new Fault("", "--heights", Messages.ViolationUnknownDrone.With(id))),
            ]);
            return Write(
                given,
                plan,
                new Exporter(plan, Exporter.FormatNamed(given.GetRequiredValue(format)), set),
                UserInput.Required(given.GetRequiredValue(folder), 4_000)
            );
        });
        return command;
    }

    private static int Write(ParseResult given, CheckedPlan plan, Exporter exporter, string folder)
    {
        Plans
            .PlanWords.Problems(plan)
            .Concat(exporter.Refusals.Count > 0 ? exporter.Refusals : exporter.Warnings)
            .ToList()
            .ForEach(given.Say);
        if (exporter.Refusals.Count > 0)
        {
            given.Say(exporter.PlanAgainAtKmh is { } kmh ? Text.CliPlanAgainAt.With(kmh) : Text.CliNothingWritten);
            return plan.IsValid ? CommandLine.BadInput : CommandLine.PlanFallsShort;
        }

        foreach (var file in exporter.Files("plan"))
        {
            var path = Path.Combine(Directory.CreateDirectory(folder).FullName, file.Name);
            File.WriteAllBytes(path, file.Content);
            given.Print(path + "\n", null);
        }

        if (exporter.IsMission)
        {
            given.Say($"{Messages.NotFlown} {exporter.ByHand}");
        }

        return CommandLine.StatusOf(plan);
    }
}
