using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions.Flights;

/// <summary>Planned against flown times of a mission, and the flight values that fit them better.</summary>
internal sealed record FlightReview(Mission Mission, List<FlownSortie> Flown, List<FlightFit> Fits);

/// <param name="Added">How many entries the mission's log did not have yet.</param>
internal sealed record LoadedLogs(int Added, int AlreadyKnown, IReadOnlyList<string> Notes);

/// <summary>
/// Flight logs and flown times, for those who may. Logs often come in after a mission has ended, so all here is of
/// the mission under way or else the last one.
/// </summary>
internal sealed class FlightService(
    MissionLogs logs,
    ReportService reports,
    ScenarioService scenarios,
    AccessControl access
)
{
    public FlightReview Review(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        var (mission, _) = logs.OpenLatest(scenarioId);
        var flown = mission.Log is { } log ? FlownSortie.AllOf(log) : [];
        return new FlightReview(mission, flown, FlightFit.Of(mission.Scenario.Models, flown));
    }

    /// <summary>It changes the workspace's model, and so the next plan. No plan that is made already changes.</summary>
    public void Apply(Caller caller, string scenarioId, FlightFit fit) =>
        scenarios.Change(caller, scenarioId, present => present.Scenario.Change(fit.Model, fit.ApplyTo));

    /// <summary>Reads one file, so that its bytes need not be kept while the next arrives.</summary>
    public List<FlightLog> Read(Caller caller, string scenarioId, string name, byte[] bytes)
    {
        access.Require(caller, Role.Planner, scenarioId);
        var scenario = logs.OpenLatest(scenarioId).Mission.RunningLog().Plans[0].Plan.Scenario;
        try
        {
            return FlightLogFile.Read(name, bytes, scenario);
        }
        catch (BadInputException bad)
        {
            throw new BadInputException($"{name}: {bad.Message}");
        }
    }

    /// <summary>Takes all of them or none.</summary>
    public LoadedLogs Load(Caller caller, string scenarioId, List<FlightLog> flights, string? drone, double? utcOffset)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        var (mission, endMinute) = logs.OpenLatest(scenarioId);
        var log = mission.RunningLog();
        var startedAt = mission.Row.MissionStartedAt!.Value;
        var options = new LogOptions
        {
            Start = DateTime.SpecifyKind(startedAt, DateTimeKind.Utc),
            UntilMinute = Math.Min(endMinute ?? logs.MinuteOf(mission), Limits.Minutes),
            Drone = drone,
            UtcOffsetHours = utcOffset,
            Fleet = mission.Scenario.Drones,
        };
        var reading = LogReading.Of(log, flights, options);

        // What is new is decided inside the write, so that two uploads of one log at once add it once.
        var added = reports.AddFromTracks(scenarioId, startedAt, grant, present =>
            reading.NewBeside(present.Reports.Select(report => report.Event))
        );
        return new LoadedLogs(added, reading.Events.Count - added, reading.Notes);
    }
}
