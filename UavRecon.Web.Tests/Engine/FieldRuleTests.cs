using NetTopologySuite.Geometries;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Studies;
using static UavRecon.Web.Tests.Support.Cases;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Tests.Engine;

public class FieldRuleTests
{
    private static readonly Scenario TenOut = ByHand(30, Site("p", 10, 0));

    public static TheoryData<int> Seeds => Cases.Seeds(40);

    [Fact]
    public void Wind_speeds_the_way_out_and_slows_the_way_back()
    {
        var plan = Planner.Solve(TenOut with { Wind = new Wind(20, 270) });
        Assert.Equal([7.5, 23.5], plan.Routes[0].Legs.Select(leg => Math.Round(leg.ArrivalMinute, 9)));

        // 1200 × 60 / (60² − w²) minutes of flying reach the 29 that are left at w = 33.43.
        Assert.Equal(13.43, WindMargin.Of(plan), 0.03);
    }

    [Fact]
    public void A_grounded_model_is_named_with_the_reason() =>
        Assert.Contains(
            "m is grounded: it flies 60 km/h, and the wind blows 60 km/h.",
            Web.Plans.PlanWords.Problems(Planner.Solve(TenOut with { Wind = new Wind(60, 0) }))
        );

    [Fact]
    public void A_leg_goes_the_shortest_way_round_a_zone_and_a_site_inside_is_unserved()
    {
        var plan = Planner.Solve(
            TenOut with
            {
                NoFlyZones = [Box("z", 4, -1, 6, 1)],
                Sites = [.. TenOut.Sites, Site("in", 5, 0)],
            }
        );
        Assert.InRange(plan.MakespanMinutes, 21.5, 21.6);
        Assert.Equal(UnservedCause.InsideZone, Assert.Single(plan.Unserved).Cause);

        // The center, two corners, the site, two corners, the center.
        Assert.Equal(
            7,
            System.Text.Json.Nodes.JsonNode.Parse(PlanFile.Write(plan))!["routes"]![0]!["path"]!.AsArray().Count
        );
    }

    [Fact]
    public void A_site_that_overlapping_zones_enclose_has_no_way_there() =>
        Assert.Equal(
            UnservedCause.NoWayThere,
            Assert
                .Single(
                    Planner
                        .Solve(
                            TenOut with
                            {
                                NoFlyZones =
                                [
                                    Box("w", 8, -2, 9, 2),
                                    Box("e", 11, -2, 12, 2),
                                    Box("n", 8, 1, 12, 2),
                                    Box("s", 8, -2, 12, -1),
                                ],
                            }
                        )
                        .Unserved
                )
                .Cause
        );

    [Fact]
    public void A_drone_with_a_base_ferries_out_and_back()
    {
        var scenario = ByHand(20, Site("p", 20, 0)) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 18, 0)],
            Drones = [new Drone("f1", "m") { StartCenter = "A", EndCenter = "A" }],
        };
        Assert.Equal(("A B p B A", 45), (Planner.Solve(scenario).Stops()[0], Planner.Solve(scenario).MakespanMinutes));
        Assert.Equal(
            52,
            Planner
                .Solve(scenario with { Drones = [scenario.Drones[0] with { AvailableFromMinutes = 7 }] })
                .MakespanMinutes
        );
    }

    [Fact]
    public void Urgent_first_buys_minutes_for_urgent_sites_and_the_study_says_what_it_costs()
    {
        // One drone for both urgent sites sees them by 14 and lands at 18; the other flies 21 for q. One each sees them
        // by 5.
        var scenario = ByHand(
                99,
                Site("u", -4, 0, 2),
                Site("v", 4, 0, 2),
                Site("q", 0, Math.Sqrt(84)) with
                {
                    BaseMinutes = 21 - (2 * Math.Sqrt(84)),
                }
            )
            .WithDrones(2);
        var request = new StudyRequest(StudyKind.Urgent) { Iterations = 4_000 };
        var points = Study.Run(scenario, request, threads: 1).Select(step => step.Point).ToList();
        Assert.Equal([14, 5], points.Select(point => Math.Round(point.UrgentMinutes!.Value, 6)));
        Assert.Equal(
            "Urgent-first sees the urgent sites 9.0 min sooner, and lands the last drone 5.8 min later.",
            StudyReport.Sentence(request, points)
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_leg_comes_within_30_m_of_a_zone(int seed)
    {
        var scenario = RandomScenarios.Field(seed, 25);
        var frame =
            scenario.Coordinates == UavRecon.Engine.Scenarios.Coordinates.Wgs84
                ? new LocalFrame(scenario.Sites[0].Position)
                : null;
        Coordinate[] OnPlane(IEnumerable<Position> path) =>
            [.. path.Select(at => frame?.ToKm(at) ?? at).Select(km => new Coordinate(km.X, km.Y))];
        var zones = scenario
            .NoFlyZones.Select(zone => new Polygon(new LinearRing(OnPlane(zone.Polygon.Append(zone.Polygon[0])))))
            .ToList();
        var plan = Planner.Solve(scenario, Quick with { Iterations = 500 });

        Assert.Empty(plan.Violations);
        Assert.All(plan.Routes.SelectMany(route => route.Legs), leg =>
            Assert.All(zones, zone =>
                Assert.InRange(
                    zone.Distance(new LineString(OnPlane(leg.Track.Select(point => point.Position)))),
                    0.03,
                    99
                )
            )
        );
    }
}
