using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Pilots;

/// <summary>
/// Positions from a tracker on one drone. Its address lives and ends with that drone's pilot's link, but has a token
/// of its own, which can do nothing else: a tracker may be lost with its drone.
/// </summary>
internal sealed class TrackerService(
    Database database,
    PilotTokens tokens,
    PilotLinkService pilotLinks,
    MissionLogs logs,
    LiveTracks tracks,
    AccessControl access,
    TimeProvider clock
)
{
    private const string TrackerMark = ".tracker";

    // A tracker whose clock is further ahead has not been set.
    private static readonly TimeSpan MostAhead = TimeSpan.FromMinutes(1);

    /// <summary>The path of the tracker's address that goes with a pilot's link.</summary>
    public string PathFor(string pilotPath) =>
        Links.Tracker(tokens.Of(tokens.LinkIdOf(pilotPath[Links.Pilot("").Length..]) + TrackerMark));

    /// <summary>Makes the drone's pilot's link too, unless it has one that works.</summary>
    public string Make(Caller caller, string scenarioId, string droneId)
    {
        access.Require(caller, Role.Planner);
        if (!MavlinkSources.FleetOf(logs.Open(scenarioId), clock).Any(drone => drone.Id == droneId))
        {
            throw RefusedException.NotFound();
        }

        pilotLinks.Make(caller, scenarioId, droneId);
        return PathFor(pilotLinks.Find(caller, scenarioId, droneId) ?? throw RefusedException.NotFound());
    }

    /// <summary>
    /// A position from before the mission, or with no fix, is passed over and not refused. An app sends a refused one
    /// again for ever, and holds back all that follow.
    /// </summary>
    /// <param name="read">Called only once the token is known to work, since it may find faults.</param>
    public void Take(string token, Func<OsmAndReport> read)
    {
        var (link, mission) = Open(token);
        var report = read();
        if (mission.Log is null)
        {
            return;
        }

        ExpectOwnDevice(report, link, mission);
        var live = tracks.Follow(mission);
        if (!live.Placing.IsOnEarth)
        {
            throw new RefusedException(Refusal.Conflict, Text.TrackNeedsOrigin);
        }

        var now = clock.GetUtcNow();
        var time = report.Time <= now + MostAhead ? report.Time.Value : now;
        var minute = live.MinuteAt(time < now ? time : now);
        if (minute >= 0 && report.ToSighting(time) is { } sighting)
        {
            live.Hear(link.Drone, sighting.Placed(live.Placing, minute), TrackSource.OsmAnd);
        }
    }

    /// <summary>Two trackers whose addresses were mixed up would each show the other's drone.</summary>
    private static void ExpectOwnDevice(OsmAndReport report, PilotLinkRow link, Mission mission)
    {
        var owner = mission.Scenario.Drones.FirstOrDefault(drone =>
            drone.TelemetryId is { } id && id == report.DeviceId
        );
        if (owner is not null && owner.Id != link.Drone)
        {
            throw new RefusedException(Refusal.Forbidden, Text.TrackerOfOtherDrone);
        }
    }

    private (PilotLinkRow Link, Mission Mission) Open(string token)
    {
        var linkId =
            tokens.LinkIdOf(token) is { } id && id.EndsWith(TrackerMark, StringComparison.Ordinal)
                ? id[..^TrackerMark.Length]
                : "";
        var link = database.Read(store => store.PilotLinks.Find(linkId))
            ?? throw new RefusedException(Refusal.NotFound, Text.PilotLinkUnknown);
        if (link.RevokedAt is not null)
        {
            throw new RefusedException(Refusal.Gone, Text.PilotLinkRevoked);
        }

        var mission = logs.Open(link.ScenarioId);
        var hasEnded = link.MissionStartedAt is { } start && start != mission.Row.MissionStartedAt;
        return hasEnded ? throw new RefusedException(Refusal.Gone, Text.PilotMissionEnded) : (link, mission);
    }
}
