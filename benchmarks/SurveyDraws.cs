using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>The scenarios that surveys are measured on.</summary>
internal static class SurveyDraws
{
    public const double LaneMetres = 60;

    private static readonly DroneModel Usual = new("usual", SpeedKmh: 36, EnduranceMinutes: 22, SwapMinutes: 2, 1);

    private static readonly DroneModel[] Mixed =
    [
        Usual,
        new("fast", SpeedKmh: 54, EnduranceMinutes: 32, SwapMinutes: 3, InspectionFactor: 1),
        new("small", SpeedKmh: 29, EnduranceMinutes: 20, SwapMinutes: 1, InspectionFactor: 1),
    ];

    /// <summary>
    /// 3 km² with the center on its edge, and 7 km of river within 3 km of that center. The first is a rectangle.
    /// </summary>
    public static Scenario District(int seed)
    {
        var rng = new Rng(seed, 31);
        var area =
            seed == 1
                ? SurveyCases.Rectangle("district", 0, 0, 2, 1.5, LaneMetres)
                : SurveyCases.Blob("district", default, km2: 3, LaneMetres, rng);
        var (one, two) = (area.Corners[0], area.Corners[1]);
        var center = new Position((one.X + two.X) / 2, (one.Y + two.Y) / 2);
        return OneCenter(center, [Usual], drones: 4) with { Surveys = [area, RiverNear(center, rng)] };
    }

    /// <summary>One area of 1 to 8 km², with two to eight drones. Half have wind, and all climb and brake.</summary>
    public static Scenario Area(int seed, bool isMixed)
    {
        var rng = new Rng(seed, 32);
        var area = SurveyCases.Blob("area", default, km2: rng.Between(1, 8), LaneMetres, rng);
        var scenario = OneCenter(rng.Pick(area.Corners), isMixed ? Mixed : [Usual], drones: 2 + rng.Next(7));
        var wind = rng.Chance(0.5) ? new Wind(rng.Between(3, 9), rng.Between(0, 360)) : null;
        return AsFlown(scenario) with { Surveys = [area], Wind = wind };
    }

    /// <summary>50 km² in 20 polygons, with 500 sites, 20 drones and 6 centers, over 15 by 12 km.</summary>
    public static Scenario Region(int seed)
    {
        var rng = new Rng(seed, 33);
        var cells = Enumerable
            .Range(0, 20)
            .Select(cell => new Position(1.5 + (3 * (cell % 5)), 1.5 + (3 * (cell / 5))));
        var areas = cells.Select((middle, cell) => SurveyCases.Blob($"a{cell}", middle, km2: 2.5, LaneMetres, rng));
        var centers = Enumerable.Range(0, 6).Select(cell => new Position(2.5 + (5 * (cell % 3)), 3 + (6 * (cell / 3))));
        var sites = Enumerable.Range(0, 500).Select(site => ScenarioGenerator.RandomSite($"s{site}", Anywhere(), rng));
        return AsFlown(OneCenter(default, Mixed, drones: 20)) with
        {
            Origin = new Origin(Lat: 34.7, Lon: 113.6),
            CommandCenters = [.. centers.Select((position, center) => new CommandCenter($"c{center}", position))],
            Sites = [.. sites],
            Surveys = [.. areas.Select(area => area with { Priority = 1 + rng.Next(3) })],
        };

        Position Anywhere() => new(rng.Between(0, 15), rng.Between(0, 12));
    }

    /// <summary>With the climb, landing and braking that were measured in an autopilot's simulator.</summary>
    public static Scenario AsFlown(Scenario scenario) =>
        scenario with
        {
            Models =
            [
                .. scenario.Models.Select(model =>
                    model with
                    {
                        ClimbMps = 2.5,
                        DescentMps = 1.5,
                        LandingSeconds = 18.3,
                        AccelerationMps2 = 2.5,
                        StopSeconds = 3.2,
                    }
                ),
            ],
        };

    private static Survey RiverNear(Position center, Rng rng)
    {
        while (true)
        {
            var source = new Position(center.X + rng.Between(-3, 3), center.Y + rng.Between(-3, 3));
            var river = SurveyCases.River("river", source, rng.Between(0, Math.Tau), km: 7, rng);
            if (river.Corners.All(bend => double.Hypot(bend.X - center.X, bend.Y - center.Y) <= 3))
            {
                return river;
            }
        }
    }

    private static Scenario OneCenter(Position center, DroneModel[] models, int drones) =>
        new()
        {
            CommandCenters = [new CommandCenter("H", center)],
            Models = models,
            Drones =
            [
                .. Enumerable
                    .Range(0, drones)
                    .Select(drone => new Drone($"f{drone + 1}", models[drone % models.Length].Id)),
            ],
        };
}
