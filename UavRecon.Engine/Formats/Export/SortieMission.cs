using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary><paramref name="Speed"/> is over the ground in m/s, on the leg that follows.</summary>
internal sealed record Waypoint(Position LonLat, double HoldSeconds, double Speed)
{
    /// <summary>To a millimetre a second, as every format writes it.</summary>
    public double RoundedSpeed => Math.Round(Speed, 3);
}

/// <summary>One sortie as an autopilot flies it: waypoints from above its take-off to above its landing.</summary>
internal sealed class SortieMission
{
    public const double KmhPerMetreASecond = 3.6;

    // Controllers refuse waypoints closer than 0.6 m.
    private const double SameSpotKm = 0.001;
    private const double MetreOfLatitude = 1e-5;
    private const int LongestNamePart = 16;

    private readonly List<Waypoint> waypoints = [];
    private readonly Placing placing;
    private readonly Airspace airspace;
    private readonly double speedCap;

    /// <param name="speedCap">Over the ground, in m/s.</param>
    public SortieMission(Scenario scenario, RouteTimeline route, Sortie sortie, double heightMetres, double speedCap)
    {
        placing = new Placing(scenario);
        airspace = scenario.Airspace();
        this.speedCap = speedCap;
        Drone = route.Drone;
        Model = route.Model;
        Sortie = sortie;
        HeightMetres = heightMetres;
        Name = NameOf(scenario, route, sortie);

        waypoints.Add(new Waypoint(placing.ToLonLat(sortie.From.Position), HoldSeconds: 0, CruisingSpeed()));
        foreach (var leg in sortie.Legs)
        {
            foreach (var (from, to) in leg.Track.Zip(leg.Track.Skip(1)))
            {
                FlyStraight(from, to);
            }

            Hold(HoldMinutes(leg));
        }

        EnsureTwoWaypoints();
    }

    public Drone Drone { get; }

    public DroneModel Model { get; }

    public Sortie Sortie { get; }

    public double HeightMetres { get; }

    public IReadOnlyList<Waypoint> Waypoints => waypoints;

    /// <summary>As flown under the speed cap.</summary>
    public double Minutes { get; private set; }

    /// <summary>The drone's number in the fleet keeps it unique, whatever the names are.</summary>
    public string Name { get; }

    private static string NameOf(Scenario scenario, RouteTimeline route, Sortie sortie)
    {
        var drone = "drone-{0:00}-{1}".With(scenario.NumberOf(route.Drone.Id), NamePart(route.Drone.Label));
        var number = "sortie-{0:00}-of-{1:00}".With(sortie.Number, route.Sorties.Count);
        var ends = $"{NamePart(sortie.From.Id)}-to-{NamePart(sortie.To.Id)}";
        return $"{drone}_{number}_{ends}";
    }

    private static string NamePart(string name) => FileNames.Safe(name, "x").Cut(LongestNamePart);

    private static double HoldMinutes(Leg leg) => leg.DoneMinute - leg.ArrivalMinute;

    private static double FlyingMinutes(double km, double speed) => km * 1000 / speed / 60;

    /// <summary>In m/s. It stands only in a sortie that never leaves its spot.</summary>
    private double CruisingSpeed() => Math.Min(speedCap, Model.SpeedKmh / KmhPerMetreASecond);

    /// <summary>In m/s. It comes from the plan's own minutes, so it includes the wind.</summary>
    private double GroundSpeed(double km, double plannedMinutes) =>
        Math.Min(speedCap, km * 1000 / (plannedMinutes * 60));

    private void FlyStraight(TrackPoint from, TrackPoint to)
    {
        var km = airspace.StraightKm(airspace.Locate(from.Position), airspace.Locate(to.Position));
        if (km < SameSpotKm)
        {
            return;
        }

        var speed = GroundSpeed(km, to.Minute - from.Minute);
        waypoints[^1] = waypoints[^1] with { Speed = speed };
        waypoints.Add(new Waypoint(placing.ToLonLat(to.Position), HoldSeconds: 0, speed));
        Minutes += FlyingMinutes(km, speed);
    }

    private void Hold(double minutes)
    {
        var here = waypoints[^1];
        waypoints[^1] = here with { HoldSeconds = here.HoldSeconds + (60 * minutes) };
        Minutes += minutes;
    }

    /// <summary>A mission needs two, even for a site right at the center: the second lies a metre north.</summary>
    private void EnsureTwoWaypoints()
    {
        if (waypoints is [var only])
        {
            var north = only.LonLat with { Y = only.LonLat.Y + MetreOfLatitude };
            waypoints.Add(only with { LonLat = north, HoldSeconds = 0 });
        }
    }
}
