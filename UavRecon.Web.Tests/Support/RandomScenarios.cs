using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Support;

/// <summary>
/// Seeded scenarios with short batteries, so that swaps, ferry flights and sites out of range all occur.
/// </summary>
internal static class RandomScenarios
{
    private const double WidthKm = 14;
    private const double HeightKm = 9;

    // Zhengzhou, across the date line, the southern hemisphere, and the Arctic.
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
        var models = Many(2, i => Model($"m{i}", rng));
        return new Scenario
        {
            Name = $"Random {seed}",
            CommandCenters = Many(1 + rng.Next(3), i => new CommandCenter($"c{i}", Anywhere(rng))),
            Sites = Many(sites, i => ScenarioGenerator.RandomSite($"s{i}", Anywhere(rng), rng)),
            Models = models,
            Drones = Many(1 + rng.Next(3), i => new Drone($"f{i + 1}", rng.Pick(models).Id)),
        };
    }

    /// <summary>
    /// Adds a mix of reserve, bases, late drones, wind and zones, and puts half of them on the globe.
    /// </summary>
    public static Scenario Field(int seed, int sites, bool zones = true)
    {
        var rng = new Rng(seed, 1);
        var plain = Plain(seed, sites);
        var scenario = plain with
        {
            ReservePercent = rng.Next(3) * 10,
            Wind = rng.Chance(0.6) ? new Wind(rng.Between(0, 30), rng.Between(0, 360)) : null,
            Drones = [.. plain.Drones.Select(drone => WithBases(drone, plain.CommandCenters, rng))],
            NoFlyZones = zones ? Many(rng.Next(4), i => Star($"z{i}", rng)) : [],
        };
        return rng.Chance(0.5) ? OnGlobe(scenario, rng.Pick(Origins)) : scenario;
    }

    public static Scenario OnGlobe(Scenario scenario, Position origin)
    {
        var frame = new LocalFrame(origin);
        var centers = scenario.CommandCenters.Select(center =>
            center with
            {
                Position = frame.ToLonLat(center.Position),
            }
        );
        var sites = scenario.Sites.Select(site => site with { Position = frame.ToLonLat(site.Position) });
        var zones = scenario.NoFlyZones.Select(zone =>
            zone with
            {
                Polygon = [.. zone.Polygon.Select(frame.ToLonLat)],
            }
        );
        return scenario with
        {
            Coordinates = Coordinates.Wgs84,
            Origin = null,
            CommandCenters = [.. centers],
            Sites = [.. sites],
            NoFlyZones = [.. zones],
        };
    }

    /// <summary>Corners at uneven distances round a point: mostly concave, and never crossing itself.</summary>
    public static NoFlyZone Star(string id, Rng rng, double width = WidthKm, double height = HeightKm)
    {
        var x = rng.Between(0, width);
        var y = rng.Between(0, height);
        var corners = new Position[4 + rng.Next(6)];
        for (var i = 0; i < corners.Length; i++)
        {
            var angle = Math.Tau * i / corners.Length;
            var km = rng.Between(0.4, 1.8);
            corners[i] = new Position(x + (km * Math.Cos(angle)), y + (km * Math.Sin(angle)));
        }

        return new NoFlyZone(id, corners);
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private static Position Anywhere(Rng rng) => new(rng.Between(0, WidthKm), rng.Between(0, HeightKm));

    private static DroneModel Model(string id, Rng rng) =>
        new(
            id,
            SpeedKmh: rng.Between(45, 80),
            EnduranceMinutes: rng.Between(14, 32),
            SwapMinutes: rng.Between(0, 3),
            InspectionFactor: rng.Between(0.5, 1.5)
        );

    private static Drone WithBases(Drone drone, IReadOnlyList<CommandCenter> centers, Rng rng)
    {
        string? Base() => rng.Chance(0.4) ? rng.Pick(centers).Id : null;
        return drone with
        {
            StartCenter = Base(),
            EndCenter = Base(),
            AvailableFromMinutes = rng.Chance(0.3) ? rng.Next(15) : 0,
        };
    }
}
