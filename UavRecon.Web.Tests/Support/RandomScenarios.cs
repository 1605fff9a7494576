using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Support;

/// <summary>Seeded scenarios with short batteries, so that swaps, ferry flights and sites out of range all occur.</summary>
internal static class RandomScenarios
{
    private static readonly Position[] Origins =
    [
        new(113.6, 34.7),
        new(179.95, -16.8),
        new(-70.6, -33.4),
        new(18.9, 69.6),
    ];

    /// <summary>Only the paper's rules, with one to three drones and centers.</summary>
    public static Scenario Plain(int seed, int sites)
    {
        var rng = new Rng(seed);
        Position Anywhere() => new(rng.Between(0, 14), rng.Between(0, 9));
        DroneModel[] models =
        [
            .. Enumerable
                .Range(0, 2)
                .Select(i => new DroneModel(
                    $"m{i}",
                    rng.Between(45, 80),
                    rng.Between(14, 32),
                    rng.Between(0, 3),
                    rng.Between(0.5, 1.5)
                )),
        ];
        return new Scenario
        {
            Name = $"Random {seed}",
            CommandCenters =
            [
                .. Enumerable.Range(0, 1 + rng.Next(3)).Select(i => new CommandCenter($"c{i}", Anywhere())),
            ],
            Sites = [.. Enumerable.Range(0, sites).Select(i => ScenarioGenerator.RandomSite($"s{i}", Anywhere(), rng))],
            Models = models,
            Drones = [.. Enumerable.Range(1, 1 + rng.Next(3)).Select(i => new Drone($"f{i}", rng.Pick(models).Id))],
        };
    }

    /// <summary>Adds a mix of reserve, bases, late drones, wind and zones, and puts half of them on the globe.</summary>
    public static Scenario Field(int seed, int sites, bool zones = true)
    {
        var (rng, scenario) = (new Rng(seed, 1), Plain(seed, sites));
        string? Base() => rng.Chance(0.4) ? rng.Pick(scenario.CommandCenters).Id : null;
        scenario = scenario with
        {
            ReservePercent = rng.Next(3) * 10,
            Wind = rng.Chance(0.6) ? new Wind(rng.Between(0, 30), rng.Between(0, 360)) : null,
            Drones =
            [
                .. scenario.Drones.Select(drone =>
                    drone with
                    {
                        StartCenter = Base(),
                        EndCenter = Base(),
                        AvailableFromMinutes = rng.Chance(0.3) ? rng.Next(15) : 0,
                    }
                ),
            ],
            NoFlyZones = [.. Enumerable.Range(0, zones ? rng.Next(4) : 0).Select(i => Star($"z{i}", rng))],
        };
        return rng.Chance(0.5) ? OnGlobe(scenario, rng.Pick(Origins)) : scenario;
    }

    public static Scenario OnGlobe(Scenario scenario, Position origin)
    {
        var frame = new LocalFrame(origin);
        return scenario with
        {
            Coordinates = Coordinates.Wgs84,
            Origin = null,
            CommandCenters =
            [
                .. scenario.CommandCenters.Select(center => center with { Position = frame.ToLonLat(center.Position) }),
            ],
            Sites = [.. scenario.Sites.Select(site => site with { Position = frame.ToLonLat(site.Position) })],
            NoFlyZones =
            [
                .. scenario.NoFlyZones.Select(zone => zone with { Polygon = [.. zone.Polygon.Select(frame.ToLonLat)] }),
            ],
        };
    }

    /// <summary>Corners at uneven distances round a point: mostly concave, and never crossing itself.</summary>
    public static NoFlyZone Star(string id, Rng rng, double width = 14, double height = 9)
    {
        var (x, y, corners) = (rng.Between(0, width), rng.Between(0, height), 4 + rng.Next(6));
        return new NoFlyZone(
            id,
            [
                .. Enumerable
                    .Range(0, corners)
                    .Select(i => (Angle: Math.Tau * i / corners, Km: rng.Between(0.4, 1.8)))
                    .Select(corner => new Position(
                        x + (corner.Km * Math.Cos(corner.Angle)),
                        y + (corner.Km * Math.Sin(corner.Angle))
                    )),
            ]
        );
    }
}
