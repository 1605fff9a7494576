using System.CommandLine;
using System.Globalization;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions.Flights;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Cli;

internal sealed class TrackCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Argument<string> planFile = CommonOptions.PlanFile();
    private readonly Argument<string[]> logFiles = new("log")
    {
        Description = "Flight logs: .tlog, GPX, AirData CSV or DJI .SRT",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> start = new("--start")
    {
        Description = "The UTC time of minute 0 (default: the first take-off)",
    };
    private readonly Option<string?> drone = new("--drone")
    {
        Description = "The drone that flew these logs (default: by telemetryId, route or file name)",
    };
    private readonly Option<double?> utcOffset = new("--utc-offset")
    {
        Description = "Hours by which an .SRT's clock is ahead of UTC (default: the whole hour that fits the plan)",
    };
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();

    public TrackCommand()
        : base("track", "Prints the events that flight logs show")
    {
        Add(scenarioFile);
        Add(planFile);
        Add(logFiles);
        Add(start);
        Add(drone);
        Add(utcOffset);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    private static List<FlightLog> ReadLog(string path, Scenario scenario) =>
        InputFiles.Read(path, bytes => FlightLogFile.Read(Path.GetFileName(path), bytes, scenario));

    private static void SayPlannedAgainstFlown(ParseResult given, Scenario scenario, MissionLog log)
    {
        var flown = FlownSortie.AllOf(log);
        given.Say(flown.Select(FlightWords.Line));
        foreach (var fit in FlightFit.Of(scenario.Models, flown))
        {
            given.Say(FlightWords.Offer(fit));
            given.Say($"  {FlightWords.ValuesOf(fit).ToJsonString()}");
        }
    }

    private int Run(ParseResult given)
    {
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        var plan = PlanChecker.Check(scenario, InputFiles.ReadPlan(given.GetRequiredValue(planFile)));
        var logs = given.GetRequiredValue(logFiles).SelectMany(path => ReadLog(path, scenario)).ToList();
        var options = new LogOptions
        {
            Start = ReadStart(given),
            Drone = given.GetValue(drone),
            UtcOffsetHours = given.GetValue(utcOffset),
        };
        var mission = InputFiles.Read(given.GetRequiredValue(planFile), bytes => ReplanFile.ReadLog(bytes, plan));
        var reading = LogReading.Of(mission, logs, options);

        given.Say(reading.Notes);
        given.Say(PlanWords.Problems(plan));
        SayPlannedAgainstFlown(given, scenario, new MissionLog(mission.Plans, reading.Events));
        given.Print(EventsFile.WriteLines(reading.Events, scenario.Coordinates), given.GetValue(output));
        return plan.IsValid ? CommandLine.Done : CommandLine.PlanFallsShort;
    }

    /// <summary>A time that names no zone is UTC.</summary>
    private DateTimeOffset? ReadStart(ParseResult given)
    {
        if (given.GetValue(start) is not { } text)
        {
            return null;
        }

        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : throw new BadInputException([new Fault("", "--start", Text.CliStartShape)]);
    }
}
