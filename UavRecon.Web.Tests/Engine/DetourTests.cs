using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Which way a leg takes round the zones, and what bounds may take from that.</summary>
public class DetourTests
{
    // From A, the way to s1 round the wall's south end is the shorter, and that round its north end the quicker.
    private static readonly Scenario WallInAGale = ByHand(
        300,
        Site("s1", 10, 0) with
        {
            BaseMinutes = 0,
        },
        Site("s2", 4.25, 5.2) with
        {
            BaseMinutes = 0,
        }
    ) with
    {
        CommandCenters = [Center("A", 0, 0), Center("B", 10, 0.5)],
        Drones =
        [
            new Drone("f1", "m") { StartCenter = "A", EndCenter = "B" },
            new Drone("f2", "m") { StartCenter = "A", EndCenter = "B" },
        ],
        Wind = new Wind(50, 315),
        NoFlyZones = [new NoFlyZone("z", [new(4, 5), new(8, -4), new(8.5, -4), new(4.5, 5)])],
    };

    [Fact]
    public void No_bound_is_above_a_plan_that_passes_a_zone_by_way_of_a_site()
    {
        var byWayOfS2 = PlanChecker.Check(WallInAGale, PlanOf("A s2 s1 B"));
        var direct = Planner.Assess(WallInAGale, PlanOf("A s1 B", "A s2 B"));
        var solved = Planner.Solve(WallInAGale, new SolveOptions { Algorithm = Algorithm.Exact, Threads = 1 });

        Assert.Equal(20.74, byWayOfS2.MakespanMinutes, 0.005);
        Assert.InRange(direct.MakespanMinutes, direct.LowerBoundMinutes - 1e-9, byWayOfS2.MakespanMinutes);
        Assert.Equal(BruteForce.Solve(WallInAGale).Makespan, solved.MakespanMinutes, 1e-9);
        Assert.True(solved.ProvedOptimal);
    }

    [Fact]
    public void Models_of_different_speeds_pass_a_zone_on_different_sides()
    {
        var scenario = WallInAGale with
        {
            Models = [WallInAGale.Models[0], WallInAGale.Models[0] with { Id = "fast", SpeedKmh = 300 }],
            Drones = [new Drone("f1", "m"), new Drone("f2", "fast")],
        };

        foreach (var flown in new[] { scenario, scenario.Over(Hills.Rolling(seed: 1)) })
        {
            var plan = PlanChecker.Check(flown, PlanOf("A s1 B", "A s1 B"));
            var legs = plan.Routes.Select(route => route.Legs.First()).ToList();
            var flights = flown.Drones.Select(drone => SortieModel.Of(flown, drone));

            Assert.Contains(legs[0].Waypoints, point => point.Position.Y > 5);
            Assert.Contains(legs[1].Waypoints, point => point.Position.Y < -4);
            Assert.Equal(
                legs.Select(leg => Math.Round(leg.Track[^1].Minute, 9)),
                flights.Select(flight => Math.Round(flight.Leg(flown.CommandCenters[0], flown.Sites[0]).Minutes, 9))
            );
        }
    }

    [Theory]
    [InlineData(null, 1, true)]
    [InlineData(MissionFileFormat.DjiPilot, 1, false)]
    [InlineData(MissionFileFormat.DjiPilot, 0, true)]
    public void In_wind_a_drone_that_stops_at_corners_avoids_them(
        MissionFileFormat? format,
        double windKmh,
        bool goesNorth
    )
    {
        // The zone's north side is a flat arc of many corners, and its south side one corner that lies further out.
        var arc = Enumerable.Range(-4, 9).Select(i => new Position(5 + (i / 2.0), 1 - (i * i / 100.0)));
        var scenario = ByHand(100, Site("s", 10, 0)) with
        {
            Wind = new Wind(windKmh, 0),
            NoFlyZones = [new NoFlyZone("z", [.. arc, new Position(5, -1.5)])],
        };
        scenario = scenario with { Models = [scenario.Models[0] with { StopSeconds = 10, MissionFormat = format }] };

        var path = SortieModel.Of(scenario, scenario.Drones[0]).Path(new Position(0, 0), new Position(10, 0))!;

        Assert.Equal(goesNorth, path[1].Y > 0);
    }

    [Theory]
    [MemberData(nameof(Draws))]
    public void No_way_over_the_corners_is_quicker_than_the_one_taken(int seed, Realism realism)
    {
        var scenario = AmongZones(seed, realism, sites: 8);
        var flight = SortieModel.Of(scenario, scenario.Drones[0]).OverFlatGround().WithoutBraking();
        var obstacles = flight.Airspace.Detours!.Obstacles;
        var sites = scenario.Sites.Select(site => site.Position).Where(at => obstacles.ZoneAt(at) is null).ToList();
        List<Position> points = [.. sites, .. obstacles.Corners.Select(corner => obstacles.FromPlane(corner.At))];

        var quickest = QuickestOverCorners(flight, points, firstCorner: sites.Count);

        for (var from = 0; from < sites.Count; from++)
        {
            for (var to = 0; to < sites.Count; to++)
            {
                Assert.Equal(quickest[from][to], flight.CruiseMinutes(sites[from], sites[to]), 1e-4);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Draws))]
    public void A_relaxed_drone_is_no_slower_and_no_stop_saves_it_time(int seed, Realism realism)
    {
        var scenario = AmongZones(seed, realism, sites: 9);
        var flight = SortieModel.Of(scenario, scenario.Drones[0]);
        var relaxed = flight.Relaxed();
        var real = AllLegs(flight, scenario);
        var least = AllLegs(relaxed, scenario);

        Assert.True(relaxed.ObeysTriangleInequality);
        Assert.True(NoStopSavesTime(least));
        Assert.True(!flight.ObeysTriangleInequality || NoStopSavesTime(real));
        Assert.All(least.SelectMany(row => row).Zip(real.SelectMany(row => row)), leg =>
            Assert.True(leg.First <= leg.Second + 1e-4)
        );
    }

    [Theory]
    [InlineData(40, 0)]
    [InlineData(40, 20)]
    [InlineData(1_600, 0)]
    [InlineData(1_600, 20)]
    public void The_solvers_legs_are_the_checkers_with_a_table_and_without(int sites, double windKmh)
    {
        var scenario = AmongZones(seed: 3, Realism.Paper, sites) with { Wind = new Wind(windKmh, 40) };
        var problem = new Problem(scenario);
        var rng = new Rng(1);
        for (var i = 0; i < 300; i++)
        {
            var drone = rng.Next(scenario.Drones.Count);
            var (from, to) = (rng.Next(30), rng.Next(30));
            var travel = problem.Drones[drone].Model.Travel;
            var flown = SortieModel.Of(scenario, scenario.Drones[drone]).Leg(scenario.Sites[from], scenario.Sites[to]);

            Assert.Equal(flown.Minutes, travel.MinutesInto(from, to), 1e-9);
            Assert.Equal(flown.Minutes, travel.Minutes(from, to), 1e-9);
            Assert.True(travel.LeastMinutes(from, to) <= flown.Minutes + 1e-9);
        }
    }

    public static TheoryData<int, Realism> Draws() => RealismDraws.Seeds(paper: 6, flight: 10, terrain: 2);

    private static Scenario AmongZones(int seed, Realism realism, int sites)
    {
        var rng = new Rng(seed, 2);
        var scenario = RandomScenarios.Plain(seed, sites) with
        {
            Wind = new Wind(rng.Between(5, 42), rng.Between(0, 360)),
            NoFlyZones = [.. Enumerable.Range(0, 6).Select(i => RandomScenarios.Star($"z{i}", rng))],
        };
        var placed = seed % 3 == 0 ? RandomScenarios.OnGlobe(scenario, new Position(113.6, 34.7)) : scenario;
        return placed.With(realism, seed);
    }

    /// <summary>Floyd and Warshall's method over every clear line, whether or not it skims its corners.</summary>
    private static double[][] QuickestOverCorners(SortieModel flight, List<Position> points, int firstCorner)
    {
        var obstacles = flight.Airspace.Detours!.Obstacles;
        var minutes = points.Select(from => points.Select(to => Straight(from, to)).ToArray()).ToArray();
        for (var via = firstCorner; via < points.Count; via++)
        {
            foreach (var row in minutes)
            {
                for (var to = 0; to < points.Count; to++)
                {
                    row[to] = Math.Min(row[to], row[via] + minutes[via][to]);
                }
            }
        }

        return minutes;

        double Straight(Position from, Position to) =>
            obstacles.IsClear(obstacles.ToPlane(from), obstacles.ToPlane(to))
                ? flight.CruiseMinutes([from, to])
                : double.PositiveInfinity;
    }

    private static double[][] AllLegs(SortieModel flight, Scenario scenario) =>
        [.. scenario.Sites.Select(from => scenario.Sites.Select(to => flight.Leg(from, to).Minutes).ToArray())];

    private static bool NoStopSavesTime(double[][] minutes)
    {
        var places = Enumerable.Range(0, minutes.Length).ToList();
        return minutes.All(from =>
            places.All(via => places.All(to => from[to] <= from[via] + minutes[via][to] + 1e-4))
        );
    }
}
