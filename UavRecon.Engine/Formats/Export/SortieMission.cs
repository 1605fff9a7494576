using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary><paramref name="Speed"/> is over the ground in m/s, on the leg that follows.</summary>
internal sealed record Waypoint(Position LonLat, double HoldSeconds, double Speed);

/// <summary>One sortie as an autopilot flies it: waypoints from above its take-off to above its landing.</summary>
internal sealed class SortieMission
{
    // Controllers refuse waypoints closer than 0.6 m.
    private const double SameSpotKm = 0.001;

    public SortieMission(Scenario scenario, RouteTimeline route, Sortie sortie, double heightMetres, double speedCap)
    {
        (Route, Sortie, HeightMetres) = (route, sortie, heightMetres);
        var (placing, airspace) = (new Placing(scenario), scenario.Airspace());
        Waypoints.Add(
            new Waypoint(placing.ToLonLat(sortie.From.Position), 0, Math.Min(speedCap, route.Model.SpeedKmh / 3.6))
        );
        foreach (var leg in sortie.Legs)
        {
            foreach (var (from, to) in leg.Track.Zip(leg.Track.Skip(1)))
            {
                var km = airspace.StraightKm(airspace.Locate(from.Position), airspace.Locate(to.Position));
                if (km >= SameSpotKm)
                {
                    var speed = Math.Min(speedCap, km * 1000 / ((to.Minute - from.Minute) * 60));
                    Waypoints[^1] = Waypoints[^1] with { Speed = speed };
                    Waypoints.Add(new Waypoint(placing.ToLonLat(to.Position), 0, speed));
                    Minutes += km * 1000 / speed / 60;
                }
            }

            Waypoints[^1] = Waypoints[^1] with
            {
                HoldSeconds = Waypoints[^1].HoldSeconds + (60 * (leg.DoneMinute - leg.ArrivalMinute)),
            };
            Minutes += leg.DoneMinute - leg.ArrivalMinute;
        }

        // A mission needs two waypoints, even for a site right at the center: the second lies a metre north.
        Waypoints.AddRange(
            Waypoints is [var only]
                ? [only with { LonLat = only.LonLat with { Y = only.LonLat.Y + 1e-5 }, HoldSeconds = 0 }]
                : []
        );
        Name = "drone-{0:00}-{1}_sortie-{2:00}-of-{3:00}_{4}-to-{5}".With(
            scenario.NumberOf(route.Drone.Id),
            Short(route.Drone.Label),
            sortie.Number,
            route.Sorties.Count,
            Short(sortie.From.Id),
            Short(sortie.To.Id)
        );
    }

    public RouteTimeline Route { get; }

    public Sortie Sortie { get; }

    public double HeightMetres { get; }

    public List<Waypoint> Waypoints { get; } = [];

    /// <summary>As flown under the speed cap.</summary>
    public double Minutes { get; }

    /// <summary>The drone's number in the fleet keeps it unique, whatever the names are.</summary>
    public string Name { get; }

    private static string Short(string name) => FileNames.Safe(name, "x").Cut(16);
}
