using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Situation;

namespace UavRecon.Web.Cli;

internal sealed class ReportCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Argument<string> planFile = CommonOptions.PlanFile();
    private readonly Option<double> minute = new("--minute") { Required = true, Description = "The report's moment" };
    private readonly Option<string?> eventsFile = new("--events") { Description = "A JSON file of what has happened" };
    private readonly Option<string> output = new("--out")
    {
        Required = true,
        Description = "The file to write. Its ending gives the format: .xlsx, .geojson or .kmz",
    };
    private readonly TerrainOption terrain = new();

    public ReportCommand()
        : base("report", "Writes the situation report for one minute of a mission")
    {
        Add(scenarioFile);
        Add(planFile);
        Add(minute);
        Add(eventsFile);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var path = given.GetRequiredValue(output);
        Terminal.ExpectWritable(path);
        var now = given.GetValue(minute);
        var log = ReadLog(given, now);
        var state = log.StateAt(now);
        var lines = log
            .Events.Where(MissionLine.IsWorthALine)
            .Select(happened => new MissionLine(
                happened.Minute ?? now,
                ReportWords.Of(happened, state.EverythingKnown)
            ));
        var report = new SituationReport(state.Scenario.Name, new Album(state, []), lines);
        var format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        File.WriteAllBytes(path, SituationFile.Of(report, format, _ => null).Content);

        given.Say(Text.ConfirmedSites.With(report.SitesThatAre(SiteState.Confirmed), state.Sites.Count));
        given.Say(SituationWords.PeopleFound(report));
        given.Say(SituationWords.Cautions(report));
        return CommandLine.Done;
    }

    /// <summary>Events after that minute are left out, so one file serves for every moment.</summary>
    private MissionLog ReadLog(ParseResult given, double now)
    {
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        var planPath = given.GetRequiredValue(planFile);
        var plan = PlanChecker.Check(scenario, InputFiles.ReadPlan(planPath));
        TerrainOption.WarnOfOtherGround(given, planPath, plan);
        var events = given.GetValue(eventsFile) is { } path
            ? InputFiles.Read(path, bytes => EventsFile.Parse(bytes, scenario.Coordinates)).Events
            : [];
        var soFar = InputFiles.Read(planPath, bytes => ReplanFile.ReadLog(bytes, plan));
        var log = soFar.Until(now, [.. events.Where(happened => !(happened.Minute > now))]);
        log.Validate(now);
        return log;
    }
}
