using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>Follows one drone's track, and says what in it belongs in the mission's log.</summary>
internal sealed class DroneWatch(DroneStatus first, MissionState firstState, SiteCredits credits)
{
    private const double SecondsBetweenPositions = 30;
    private const double BatteryStepPercent = 10;
    private const double SecondsBeforeOtherSource = 10;

    // A flight that gets no further was a trial of the motors, and no sortie.
    private const double HopMetres = 60;

    // A pilot may report a take-off some time before the drone leaves the ground.
    private const double MinutesToLiftOff = 2;

    // Less says too little of how fast a battery drains.
    private const double LeastDrainSeconds = 120;
    private const double LeastDrainPercent = 5;

    private readonly Drone drone = first.Drone;
    private FlightDetector detector = new(firstState.Scenario.HeightOf(first.Drone));
    private DroneStatus status = first;
    private MissionState state = firstState;
    private Vicinity vicinity = new(firstState.EverythingKnown, firstState.Scenario.Sites);

    private FlightVisits? visits;
    private Sighting? last;
    private Sighting? lastLogged;
    private Sighting? firstBattery;
    private Position? home;

    public RealPosition? Latest { get; private set; }

    public void Update(DroneStatus nextStatus, MissionState next)
    {
        status = nextStatus;
        state = next;
        visits?.Update(next);
        if (!ReferenceEquals(vicinity.Scenario, next.EverythingKnown))
        {
            vicinity = new Vicinity(next.EverythingKnown, next.Scenario.Sites);
        }
    }

    public List<MissionEvent> Hear(Sighting point, string source)
    {
        if (!vicinity.IsInTheArea(point.Position) || !TuneTo(source, point) || point.Second <= last?.Second)
        {
            return [];
        }

        var before = last;
        last = point;
        var turn = detector.Hear(point, vicinity);
        var entries = turn switch
        {
            Turn.TookOff or Turn.FoundFlying => BeginFlight(turn, point),
            Turn.Landed => EndFlight(),
            _ when detector.IsFlying => FlyOn(before!, point),
            _ => CorrectTheClock(point),
        };
        Latest = new RealPosition(drone.Id, point.Position, point.Minute, source)
        {
            IsFlying = detector.IsUndecided ? status.State == DroneState.Airborne : detector.IsFlying,
            HeightMetres = point.HeightMetres,
            BatteryPercent = point.BatteryPercent,
            SecondsSinceLast = point.Second - before?.Second,
            PercentPerMinute = DrainUntil(point),
        };
        return entries;
    }

    /// <summary>Where a drone was last heard is where to look for it, so that is never thinned away.</summary>
    public List<MissionEvent> LastWord()
    {
        if (visits is null)
        {
            return [];
        }

        var entries = Dated(visits.TakeLanesFlown(), last!);
        return lastLogged == last ? entries : [.. entries, PositionAt(last!)];
    }

    public List<MissionEvent> EndOfLog() => detector.End(vicinity) == Turn.Landed ? EndFlight() : LastWord();

    private static List<MissionEvent> Dated(IEnumerable<MissionEvent> entries, Sighting point) =>
        [.. entries.Select(entry => entry with { Minute = point.Minute })];

    /// <summary>
    /// Two sources differ in their clocks and heights, so one is followed at a time. Returns whether it is this one.
    /// </summary>
    private bool TuneTo(string source, Sighting point)
    {
        if (Latest is null || Latest.Source == source)
        {
            return true;
        }

        var isBetter =
            source == TrackSource.Mavlink || Latest.Source == TrackSource.Positions || TrackSource.IsFile(source);
        if (!isBetter && Latest.AgeSeconds(point.Minute) < SecondsBeforeOtherSource)
        {
            return false;
        }

        detector = new FlightDetector(state.Scenario.HeightOf(drone));
        visits = null;
        last = null;
        lastLogged = null;
        return true;
    }

    private List<MissionEvent> BeginFlight(Turn turn, Sighting point)
    {
        visits = new FlightVisits(drone, state, point.Position);
        firstBattery = null;
        home = turn == Turn.TookOff ? detector.TurnedAt.Position : null;
        return turn == Turn.TookOff ? [At(new TookOff(drone.Id), detector.TurnedAt)] : [PositionAt(point)];
    }

    private List<MissionEvent> FlyOn(Sighting before, Sighting point)
    {
        firstBattery ??= point.BatteryPercent is null ? null : point;
        if (home is { } start && vicinity.Metres(start, point.Position) > HopMetres)
        {
            home = null;
        }

        if (detector.IsSettling)
        {
            return [];
        }

        var entries = Dated(visits!.FollowLanes(point), point);
        if (visits.Add(before, point, detector.Recent, vicinity) is var (site, stay))
        {
            entries.AddRange(credits.For(drone, site, stay, point.Minute));
        }

        var hasBatteryFallen = lastLogged?.BatteryPercent - point.BatteryPercent >= BatteryStepPercent;
        if (IsTimeToLog(point) || hasBatteryFallen)
        {
            entries.Add(PositionAt(point));
        }

        return entries;
    }

    private List<MissionEvent> EndFlight()
    {
        var landing = detector.TurnedAt;
        var wasOnlyHop = home is not null;
        List<MissionEvent> work = [.. visits!.TakeLanesFlown()];
        if (!wasOnlyHop)
        {
            work.AddRange(visits.Missed().Where(credits.IsStillWanted).Select(site => new SiteNotSeen(site)));
            work.AddRange(visits.LanesMissed());
        }

        visits = null;
        firstBattery = null;
        return [At(new Landed(drone.Id), landing), .. Dated(work, landing)];
    }

    /// <summary>The log may have a drone in the air that stands on the ground.</summary>
    private List<MissionEvent> CorrectTheClock(Sighting point)
    {
        var center = vicinity.CenterAt(point.Position);
        var isDownInMission = point.IsFlying != true && point.Minute > 0;
        if (status.State != DroneState.Airborne || center is null || !isDownInMission || !IsTimeToLog(point))
        {
            return [];
        }

        // Over a center, a track without the autopilot's word or a height above the take-off may be in the air.
        if (status.IsReported)
        {
            var isSurelyDown = point.IsFlying == false || point.HeightMetres is not null;
            var hasLandedUnheard = isSurelyDown && point.Minute - status.LastReportMinute > MinutesToLiftOff;
            return hasLandedUnheard ? [At(new Landed(drone.Id), point)] : [];
        }

        if (status.Sortie?.From.Id != center.Id)
        {
            return [];
        }

        return [PositionAt(point with { Position = center.Position, HeightMetres = 0 })];
    }

    private bool IsTimeToLog(Sighting point) => !(point.Second - lastLogged?.Second < SecondsBetweenPositions);

    private double? DrainUntil(Sighting point)
    {
        var seconds = point.Second - firstBattery?.Second;
        var percent = firstBattery?.BatteryPercent - point.BatteryPercent;
        return seconds >= LeastDrainSeconds && percent >= LeastDrainPercent ? 60 * percent / seconds : null;
    }

    private DronePosition PositionAt(Sighting point)
    {
        lastLogged = point;
        return new DronePosition(drone.Id, point.Position, point.BatteryPercent)
        {
            Minute = point.Minute,
            HeightMetres = point.HeightMetres is { } metres ? Math.Round(metres, 1) : null,
        };
    }

    private GroundEvent At(GroundEvent happened, Sighting point)
    {
        lastLogged = point;
        var center = vicinity.CenterAt(point.Position);
        return happened with
        {
            Minute = point.Minute,
            Center = center?.Id,
            Position = center is null ? point.Position : null,
            BatteryPercent = point.BatteryPercent,
        };
    }
}
