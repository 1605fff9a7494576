using System.CommandLine;
using UavRecon.Engine.Coverage;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Geography;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Cli;

internal sealed class CoverCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Option<int?> maxCenters = new("--max-centers")
    {
        Description = "Add no more than this, and choose those that bring in the most sites",
    };
    private readonly Option<string?> candidatesFile = new("--candidates")
    {
        Description = "A list of places to choose from, in any format that import reads (default: the sites' own)",
    };
    private readonly Option<Datum?> datum = new("--datum") { Description = "That of the candidates (default wgs84)" };
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();

    public CoverCommand()
        : base("cover", "Prints the scenario with as few centers added as bring every site and survey in reach")
    {
        Add(scenarioFile);
        Add(maxCenters);
        Add(candidatesFile);
        Add(datum);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var outputPath = given.GetValue(output);
        Terminal.ExpectWritable(outputPath);
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        var options = new CoverOptions
        {
            MaxCenters = given.GetValue(maxCenters),
            Candidates = ReadCandidates(given, scenario),
        };
        var proposal = LaunchPoints.Propose(scenario, options);
        given.Print(ScenarioFile.Write(proposal.AddTo(scenario)), outputPath);
        given.Say(TerrainWords.Cautions(scenario));
        given.Say(CoverWords.Verdict(proposal, scenario));
        return CoverWords.ReachesAll(proposal) ? CommandLine.Done : CommandLine.PlanFallsShort;
    }

    private IReadOnlyList<CommandCenter>? ReadCandidates(ParseResult given, Scenario scenario)
    {
        if (given.GetValue(candidatesFile) is not { } path)
        {
            return null;
        }

        var candidates = InputFiles.Read(path, content => CandidateFile.Read(content, scenario, given.GetValue(datum)));
        given.Say(candidates.Notes);
        if (candidates.AsksDatum && given.GetValue(datum) is null)
        {
            given.Say(Text.CliAssumedWgs84);
        }

        return candidates.Centers;
    }
}
