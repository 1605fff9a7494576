using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Exports;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Plans;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Pilots;

/// <summary>All that the holder of a pilot's link may do. Each call checks the link.</summary>
internal sealed class PilotService(
    Database database,
    PilotTokens tokens,
    MissionLogs logs,
    ReportService reports,
    PhotoIntake photos,
    PlanService plans,
    TimeProvider clock
)
{
    // A pilot may take off just before the planner presses Start. An older press was a trial of the buttons.
    private const double MostMinutesBeforeStart = 2;
    private const double MinutesBetweenPresses = 0.001;

    public PilotOrders Orders(string token, string? formatName)
    {
        var pilot = Open(FindLink(token));
        var format = MissionFormats.Parse(formatName, pilot);
        return new OrdersReader(pilot, plans, clock).Read(Links.Pilot(token), format);
    }

    public ExportFile MissionFile(string token, string planId, int sortieNumber, string? formatName)
    {
        var pilot = Open(FindLink(token));
        if (pilot.Mission.Plan is not { } inForce || inForce.Row.Id != planId)
        {
            throw new RefusedException(Refusal.Conflict, Text.PilotFileIsStale);
        }

        var sortie = pilot.Route?.Sorties.FirstOrDefault(each => each.Number == sortieNumber);
        if (sortie is null)
        {
            throw RefusedException.NotFound();
        }

        var format = MissionFormats.Parse(formatName, pilot);
        var export = ExportService.Prepare(inForce, pilot.Mission.Row, pilot.Mission.Scenario, format);
        return export.ToFile(sortie) ?? throw RefusedException.NotFound();
    }

    public void Take(string token, Press press)
    {
        var link = FindLink(token);
        press.ExpectWellFormed();

        // Only the answer was lost. The phone must hear that it counts, even if the link has stopped since.
        if (ReportIdOf(link, press.Id) is not null)
        {
            return;
        }

        var pilot = Open(link);
        var events = press.ToEvents(pilot, clock);
        ExpectOwnSite(pilot, press.Site);
        var minute = MinuteOf(press, link, pilot.Mission);
        var dated = events.ConvertAll(happened => Placed(happened, pilot.Mission) with { Minute = minute });
        reports.Add(GrantOf(pilot), link.ScenarioId, dated, StoredId(link, press.Id));
    }

    /// <inheritdoc cref="PhotoIntake.Expect"/>
    public PhotoRow? ExpectPhoto(string token, string? sha256, long bytes) =>
        photos.Expect(Open(FindLink(token)).Mission, sha256, bytes);

    public Task<TakenPhoto> TakePhotoAsync(string token, PhotoUpload upload)
    {
        var pilot = Open(FindLink(token));
        ExpectOwnSite(pilot, upload.Site);
        return photos.TakeAsync(GrantOf(pilot), pilot.Mission, upload);
    }

    private static Grant GrantOf(Pilot pilot) =>
        new(Text.PilotOf.With(pilot.DroneLabel), Role.Viewer, pilot.Mission.Row.Id);

    private static void ExpectOwnSite(Pilot pilot, string? site)
    {
        if (site is not null && !pilot.OwnSites().Contains(site))
        {
            throw new RefusedException(Refusal.Forbidden, Text.PilotNotYourSite);
        }
    }

    private static MissionEvent Placed(MissionEvent happened, Mission mission)
    {
        if (happened is not DronePosition inDegrees)
        {
            return happened;
        }

        var scenario = mission.RunningLog().Plans[0].Plan.Scenario;
        var placing = new Placing(scenario);
        if (!placing.IsOnEarth)
        {
            throw new RefusedException(Refusal.Conflict, Text.TrackNeedsOrigin);
        }

        // A slip of the thumb, or the two numbers swapped, would have the plan fly the drone back from there.
        var position = placing.FromLonLat(inDegrees.Position);
        if (!MissionArea.Holds(scenario, position))
        {
            throw new BadInputException(Text.PilotPositionFar);
        }

        return inDegrees with
        {
            Position = position,
        };
    }

    /// <summary>With the link's id in it, one pilot's press can never stand in for another's.</summary>
    private static string StoredId(PilotLinkRow link, string? pressId) => $"{link.Id}:{pressId}";

    private long? ReportIdOf(PilotLinkRow link, string? pressId)
    {
        var storedId = StoredId(link, pressId);
        return database.Read(store => store.Reports.FirstOrDefault(row => row.PressId == storedId))?.Id;
    }

    private double MinuteOf(Press press, PilotLinkRow link, Mission mission)
    {
        var minute = mission.MinuteAt(clock) - (press.AgeSeconds / 60);
        if (minute is null or < -MostMinutesBeforeStart)
        {
            throw new RefusedException(Refusal.Conflict, Text.PilotPressedBeforeStart);
        }

        // A slow request makes its press look later than it was, which must not put the next one before it.
        var earlierId = ReportIdOf(link, press.After);
        var earlier = mission.Reports.FirstOrDefault(report => report.Id == earlierId);
        var soonest = (earlier?.Event.Minute + MinutesBetweenPresses) ?? 0;
        return Math.Max(minute.Value, soonest);
    }

    private PilotLinkRow FindLink(string token)
    {
        var link = tokens.LinkIdOf(token) is { } id ? database.Read(store => store.PilotLinks.Find(id)) : null;
        return link ?? throw new RefusedException(Refusal.NotFound, Text.PilotLinkUnknown);
    }

    private Pilot Open(PilotLinkRow link)
    {
        if (link.RevokedAt is not null)
        {
            throw new RefusedException(Refusal.Gone, Text.PilotLinkRevoked);
        }

        var mission = logs.Open(link.ScenarioId);

        // Read again: the mission may have started, and taken the link for its own, since the link was read.
        var start = link.MissionStartedAt ?? database.Read(store => store.PilotLinks.Find(link.Id))!.MissionStartedAt;
        if (start != mission.Row.MissionStartedAt)
        {
            throw new RefusedException(Refusal.Gone, Text.PilotMissionEnded);
        }

        return new Pilot(link.Drone, mission);
    }
}
