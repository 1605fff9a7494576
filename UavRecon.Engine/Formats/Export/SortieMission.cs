using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>One sortie as an autopilot flies it: waypoints from above its take-off to above its landing.</summary>
internal sealed class SortieMission
{
    public const double KmhPerMetreASecond = 3.6;

    // Controllers refuse waypoints closer than 0.6 m.
    private const double SameSpotMetres = 1;
    private const double MetreOfLatitude = 1e-5;
    private const double ShortestVideoSeconds = 2;
    private const int LongestNamePart = 16;

    private readonly List<Waypoint> waypoints = [];
    private readonly Placing placing;
    private readonly Lazy<NoReturn?> noReturn;
    private TrackPoint lastPoint;

    /// <param name="scenario">With the heights and the formats that it is exported at.</param>
    /// <param name="padAt">The drone's pad at a center.</param>
    public SortieMission(Scenario scenario, RouteTimeline route, Sortie sortie, Func<CommandCenter, Pad> padAt)
    {
        placing = new Placing(scenario);
        noReturn = new Lazy<NoReturn?>(() => LostLink.PointOfNoReturn(this));
        Scenario = scenario;
        Flight = SortieModel.Of(scenario, route.Drone);
        Format = MissionFormat.Of(route.Model.MissionFormat!.Value);
        Drone = route.Drone;
        Sortie = sortie;
        PadAt = padAt;
        Name = NameOf(scenario, route, sortie);

        Add(sortie.Legs[0].Waypoints[0], CruisingSpeed());
        foreach (var leg in sortie.Legs)
        {
            var firstAlong = leg.Waypoints.Count - leg.StretchTrack.Count + 1;
            for (var index = 1; index < leg.Waypoints.Count; index++)
            {
                FlyStraightTo(leg.Waypoints[index], index >= firstAlong ? (leg.To as Stretch)?.Survey : null);
            }

            Hold(leg);
        }

        EnsureTwoWaypoints();
        MarkEndsOfStretches();
    }

    public Scenario Scenario { get; }

    public SortieModel Flight { get; }

    public MissionFormat Format { get; }

    public Drone Drone { get; }

    public DroneModel Model => Flight.Model;

    /// <summary>As the file flies it: its centers lie at the drone's pads.</summary>
    public Sortie Sortie { get; }

    public Func<CommandCenter, Pad> PadAt { get; }

    /// <summary>The drone's number in the fleet keeps it unique, whatever the names are.</summary>
    public string Name { get; }

    public IReadOnlyList<Waypoint> Waypoints => waypoints;

    public bool IsOverTerrain => Flight.Airspace.Ground is not null;

    /// <summary>The ground at the landing, above that at the take-off.</summary>
    public double LandingMetres => AboveTakeOff(Sortie.To.Position);

    /// <summary>For the autopilot's own return: that of the highest waypoint, and at least the drone's own.</summary>
    public double ReturnHeightMetres =>
        Math.Max(Flight.HeightMetres, waypoints.Max(waypoint => waypoint.RoundedHeight));

    /// <summary>Null if it can always turn back. Otherwise it is to fly on when its link is lost.</summary>
    public NoReturn? NoReturn => noReturn.Value;

    public static string NameOf(Scenario scenario, RouteTimeline route, Sortie sortie)
    {
        var drone = "drone-{0:00}-{1}".With(scenario.NumberOf(route.Drone.Id), NamePart(route.Drone.Label));
        var number = "sortie-{0:00}-of-{1:00}".With(sortie.Number, route.Sorties.Count);
        var ends = $"{NamePart(sortie.From.Id)}-to-{NamePart(sortie.To.Id)}";
        return $"{drone}_{number}_{ends}";
    }

    public static string NamePart(string name) => FileNames.Safe(name, "x").Cut(LongestNamePart);

    public Position LonLatOf(Position position) => placing.ToLonLat(position);

    /// <summary>The ground at a position, above that at the take-off.</summary>
    public double AboveTakeOff(Position position) =>
        Waypoint.Rounded(Flight.Airspace.GroundMetres(position) - Sortie.HomeMetres);

    /// <summary>Null away from a site. A hold too short for a video gets a picture.</summary>
    public Capture? CaptureAt(Waypoint waypoint)
    {
        if (waypoint.Site is null)
        {
            return null;
        }

        return waypoint.HoldSeconds < ShortestVideoSeconds ? Capture.Photos : Scenario.Capture;
    }

    /// <summary>In m/s. It stands only in a sortie that never leaves its spot.</summary>
    private double CruisingSpeed() =>
        Math.Min(MissionLimits.Of(Model).SpeedCapMps, Model.SpeedKmh / KmhPerMetreASecond);

    private void Add(TrackPoint point, double speed)
    {
        var height = point.AltitudeMetres - Sortie.HomeMetres;
        waypoints.Add(new Waypoint(LonLatOf(point.Position), HoldSeconds: 0, speed) { HeightMetres = height });
        lastPoint = point;
    }

    private void FlyStraightTo(TrackPoint point, Survey? along)
    {
        var across = 1000 * Flight.Airspace.StraightKm(lastPoint.Position, point.Position);
        if (double.Hypot(across, point.AltitudeMetres - lastPoint.AltitudeMetres) < SameSpotMetres)
        {
            return;
        }

        // On a slope so steep, the aircraft's own rate of climb holds it back.
        var speed = Math.Max(point.SpeedMps, Format.LeastSpeedMps);
        waypoints[^1] = waypoints[^1] with { Speed = speed, Survey = along };
        Add(point, speed);
    }

    private void Hold(Leg leg)
    {
        if (leg.To is Site site)
        {
            var here = waypoints[^1];
            waypoints[^1] = here with { HoldSeconds = here.HoldSeconds + (60 * leg.HoverMinutes), Site = site };
        }
    }

    private void MarkEndsOfStretches()
    {
        Survey? before = null;
        for (var index = 0; index < waypoints.Count; index++)
        {
            var waypoint = waypoints[index];
            waypoints[index] = waypoint with { IsEndOfStretch = waypoint.Survey?.Id != before?.Id };
            before = waypoint.Survey;
        }
    }

    /// <summary>A mission needs two, even for a site right at the center: the second lies a metre north.</summary>
    private void EnsureTwoWaypoints()
    {
        if (waypoints is [var only])
        {
            var north = only.LonLat with { Y = only.LonLat.Y + MetreOfLatitude };
            waypoints.Add(only with { LonLat = north, HoldSeconds = 0, Site = null });
        }
    }
}
