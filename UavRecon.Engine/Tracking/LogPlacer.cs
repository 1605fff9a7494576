using System.Globalization;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>A log whose drone is known, and whose points are on the mission's map and clock.</summary>
internal sealed record PlacedLog(Drone Drone, string Source, List<Sighting> Points);

/// <summary>Gives each flight log its drone and its time in a mission.</summary>
internal sealed class LogPlacer
{
    // A pilot may take off just before the planner starts the clock.
    private const double MostMinutesBeforeStart = 2;
    private const double SecondsPerHour = 3_600;
    private const double WestmostHours = -12;
    private const double EastmostHours = 14;

    private readonly LogOptions options;
    private readonly Scenario world;
    private readonly Placing placing;
    private readonly List<Drone> fleet;
    private readonly LogMatcher matcher;

    public LogPlacer(MissionLog mission, LogOptions options)
    {
        this.options = options;
        world = mission.WorldAt(double.PositiveInfinity).Everything;
        placing = new Placing(world);
        fleet = [.. world.Drones.Select(WithPresentTelemetryId)];
        matcher = new LogMatcher(mission, world, fleet);
    }

    public List<string> Notes { get; } = [];

    public List<PlacedLog> Place(IReadOnlyList<FlightLog> logs)
    {
        CheckOptions();
        var owned = logs.GroupBy(log => log.Name).SelectMany(WithDrones).ToList();
        var start = options.Start?.ToUnixTimeMilliseconds() / 1000.0 ?? FirstTakeOff(owned);
        var hasOnlyLocalTimes = options.Start is null && owned.TrueForAll(each => each.Log.IsInLocalTime);
        var placed = new List<PlacedLog>();
        foreach (var (log, drone) in owned)
        {
            Notes.Add(Messages.LogRead.With(log.Name, drone.Label, log.Points.Count));
            if (log.Dropped > 0)
            {
                Notes.Add(Messages.LogDropped.With(log.Name, log.Dropped));
            }

            var hours = log.IsInLocalTime && !hasOnlyLocalTimes ? HoursAhead(log, drone, start) : 0;
            placed.Add(Place(log, drone, start, hours * SecondsPerHour));
        }

        return placed;
    }

    private static string Utc(double unixSecond) =>
        DateTime.UnixEpoch.AddSeconds(unixSecond).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private Drone WithPresentTelemetryId(Drone drone) =>
        options.Fleet.FirstOrDefault(each => each.Id == drone.Id) is { } present
            ? drone with
            {
                TelemetryId = present.TelemetryId,
            }
            : drone;

    private void CheckOptions()
    {
        var faults = new List<Fault>();
        var rules = new RecordRules(faults, "");
        rules.Between("utcOffset", options.UtcOffsetHours ?? 0, WestmostHours, EastmostHours);
        if (options.Drone is { } id && !fleet.Exists(drone => drone.Id == id))
        {
            rules.Fail("drone", Messages.NotInMission.With(id.Excerpt()));
        }

        if (!placing.IsOnEarth)
        {
            rules.Fail("origin", Messages.LogNeedsOrigin);
        }

        BadInputException.ThrowIfAny(faults);
    }

    /// <summary>A ground station's log may hold other teams' aircraft too, which is no fault.</summary>
    private List<(FlightLog Log, Drone Drone)> WithDrones(IGrouping<string, FlightLog> file)
    {
        var hasSeveralAircraft = file.DistinctBy(log => log.TelemetryId).Count() > 1;
        var chosen = hasSeveralAircraft ? null : fleet.Find(drone => drone.Id == options.Drone);
        var owned = new List<(FlightLog, Drone)>();
        foreach (var log in file)
        {
            if ((chosen ?? matcher.DroneOf(log)) is { } drone)
            {
                owned.Add((log, drone));
            }
            else if (log.TelemetryId is { } system)
            {
                Notes.Add(Messages.LogOtherSystem.With(log.Name, system));
            }
            else
            {
                throw new BadInputException(Messages.LogOfNoDrone.With(file.Key));
            }
        }

        return owned.Count > 0 ? owned : throw new BadInputException(Messages.LogOfNoDrone.With(file.Key));
    }

    /// <summary>Logs in UTC set the clock, where there are any.</summary>
    private double FirstTakeOff(List<(FlightLog Log, Drone Drone)> owned)
    {
        var inUtc = owned.FindAll(each => !each.Log.IsInLocalTime);
        return (inUtc.Count > 0 ? inUtc : owned).Min(each => TakeOffIn(each.Log, each.Drone))
            ?? owned.Min(each => each.Log.Points[0].Second);
    }

    /// <summary>Or its first point, if that is in the air. Null for a log with no flight.</summary>
    private double? TakeOffIn(FlightLog log, Drone drone)
    {
        var detector = new FlightDetector(world.HeightOf(drone));
        var vicinity = new Vicinity(world, world.Sites);
        var flies = log.Points.Any(point => detector.Hear(point.Placed(placing, 0), vicinity) != Turn.None);
        return flies ? detector.TurnedAt.Second : null;
    }

    private double HoursAhead(FlightLog log, Drone drone, double start)
    {
        if (options.UtcOffsetHours is { } given)
        {
            return given;
        }

        var sortie = matcher.SortieOf(log, drone);
        var plannedMiddle = start + (60 * (sortie?.TakeOffMinute + sortie?.LandingMinute ?? 0) / 2);
        var middle = (log.Points[0].Second + log.Points[^1].Second) / 2;
        var hours = Math.Clamp(Math.Round((middle - plannedMiddle) / SecondsPerHour), WestmostHours, EastmostHours);
        Notes.Add(Messages.LogZoneGuessed.With(log.Name, hours.Invariant("+0;-0;+0")));
        return hours;
    }

    private PlacedLog Place(FlightLog log, Drone drone, double start, double secondsAhead)
    {
        var inUtc = log.Points.Select(point => point with { Second = point.Second - secondsAhead }).ToList();
        var points = inUtc
            .Select(point => point.Placed(placing, (point.Second - start) / 60))
            .Where(point => point.Minute >= -MostMinutesBeforeStart && point.Minute <= options.UntilMinute)
            .ToList();
        if (!points.Exists(point => point.Minute >= 0))
        {
            var message = Messages.LogOfOtherTime.With(
                log.Name,
                Utc(inUtc[0].Second),
                Utc(inUtc[^1].Second),
                Utc(start)
            );
            throw new BadInputException(message);
        }

        if (!points.Exists(point => MissionArea.Holds(world, point.Position)))
        {
            var first = log.Points[0].Position;
            throw new BadInputException(Messages.LogOfOtherPlace.With(log.Name, first.Y, first.X));
        }

        if (points[^1].Second < inUtc[^1].Second)
        {
            Notes.Add(Messages.LogRunsAhead.With(log.Name, Utc(inUtc[^1].Second)));
        }

        return new PlacedLog(drone, log.Source, points);
    }
}
