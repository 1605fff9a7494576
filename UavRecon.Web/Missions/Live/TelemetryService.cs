using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions.Live;

/// <summary>What is known of the MAVLink listener.</summary>
/// <param name="Listening">Its address; null while it is off.</param>
internal sealed record MavlinkStatus(string? Listening, PacketCounts Packets, List<HeardSource> Unknown);

/// <summary>Takes in events from other systems, and matches MAVLink systems to drones, for those who may.</summary>
internal sealed class TelemetryService(
    MissionLogs logs,
    ReportService reports,
    ScenarioService scenarios,
    LiveTracks tracks,
    MavlinkListener listener,
    MavlinkSources sources,
    AccessControl access
)
{
    /// <summary>
    /// Null for a share link, and for anyone below a planner: the listener hears every scenario's aircraft.
    /// </summary>
    public MavlinkStatus? Status(Caller caller, Scenario scenario)
    {
        if (access.Find(caller) is not { Role: >= Role.Planner, ScenarioId: null })
        {
            return null;
        }

        return new MavlinkStatus(listener.Address?.ToString(), listener.Counts, sources.UnknownTo(scenario));
    }

    /// <summary>Gives the id to that drone, and takes it from any other.</summary>
    public void Match(Caller caller, string scenarioId, string telemetryId, string droneId)
    {
        scenarios.Change(caller, scenarioId, present =>
        {
            var drones = present.Scenario.Drones;
            if (!drones.Any(drone => drone.Id == droneId))
            {
                throw RefusedException.NotFound();
            }

            return present.Scenario with
            {
                Drones = [.. drones.Select(Matched)],
            };
        });
        if (listener.Address is not null)
        {
            sources.FindOwners();
        }

        Drone Matched(Drone drone)
        {
            var kept = drone.TelemetryId == telemetryId ? null : drone.TelemetryId;
            return drone with { TelemetryId = drone.Id == droneId ? telemetryId : kept };
        }
    }

    /// <summary>
    /// Takes all of them or none. A list of nothing but positions is also a track. If they name their source, they are
    /// only that, and the log gets what the track shows; otherwise they are reports, and it gets each of them.
    /// </summary>
    public void Report(Caller caller, string scenarioId, IReadOnlyList<MissionEvent> events)
    {
        access.Require(caller, Role.Planner, scenarioId);
        var isTrack = events.Count > 0 && events.All(happened => happened is DronePosition);
        if (!isTrack)
        {
            reports.Report(caller, scenarioId, events);
            return;
        }

        var mission = logs.Open(scenarioId);
        var dated = reports.DatedIfValid(mission, events);
        if (dated.Exists(position => position.Source is null or TrackSource.Positions))
        {
            reports.Report(caller, scenarioId, dated);
            dated = dated.ConvertAll(position => position with { Source = TrackSource.Positions });
        }

        var live = tracks.Follow(mission);
        foreach (var position in dated.Cast<DronePosition>().OrderBy(position => position.Minute))
        {
            live.Hear(position.Drone, SightingOf(position), position.Source!);
        }

        tracks.WriteDue(live);
    }

    private static Sighting SightingOf(DronePosition position) =>
        new(60 * position.Minute!.Value, position.Position)
        {
            Minute = position.Minute.Value,
            HeightMetres = position.HeightMetres,
            BatteryPercent = position.BatteryPercent,
        };
}
