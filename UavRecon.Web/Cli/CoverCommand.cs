using System.CommandLine;
using UavRecon.Engine.Coverage;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Cli;

internal sealed class CoverCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Option<int?> maxCenters = new("--max-centers")
    {
        Description = "Add no more than this, and choose those that bring in the most sites",
    };
    private readonly Option<string?> output = CommonOptions.Out();

    public CoverCommand()
        : base("cover", "Prints the scenario with as few centers added as bring every site in reach")
    {
        Add(scenarioFile);
        Add(maxCenters);
        Add(output);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var outputPath = given.GetValue(output);
        Terminal.ExpectWritable(outputPath);
        var scenario = InputFiles.ReadScenario(given.GetRequiredValue(scenarioFile));
        var options = new CoverOptions { MaxCenters = given.GetValue(maxCenters) };
        var proposal = LaunchPoints.Propose(scenario, options);
        given.Print(ScenarioFile.Write(proposal.AddTo(scenario)), outputPath);
        given.Say($"{proposal.Centers.Count} {proposal.OutOfReach.Count}");
        return proposal.OutOfReach.Count == 0 ? CommandLine.Done : CommandLine.PlanFallsShort;
    }
}
