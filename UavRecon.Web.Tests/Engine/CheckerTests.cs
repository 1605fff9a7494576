using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class CheckerTests
{
    public static TheoryData<int> Seeds => Cases.Seeds(15);

    [Fact]
    public void The_papers_Table_4_plan_takes_what_the_paper_prints()
    {
        var plan = PlanChecker.Check(Samples.Zhengzhou, Table4);
        Assert.Empty(plan.Violations);
        Assert.Equal(37.9225, plan.MakespanMinutes, 4);
    }

    [Fact]
    public void The_timeline_has_each_take_off_arrival_inspection_landing_and_battery()
    {
        var plan = PlanChecker.Check(ByHand(10, Site("p", 3, 0, 2), Site("q", 0, 4)), PlanOf("A p A q A"));

        // Out 3, inspect 1, back 3; swap 2; out 4, inspect 1, back 4.
        Assert.Equal(
            [(0, 7, 30), (9, 18, 10)],
            plan.Sorties.Select(sortie =>
                (sortie.TakeOffMinute, sortie.LandingMinute, Math.Round(sortie.BatteryLeftPercent, 9))
            )
        );
        Assert.Equal(
            [(3, 4), (7, 7), (13, 14), (18, 18)],
            plan.Routes[0].Legs.Select(leg => (leg.ArrivalMinute, leg.DoneMinute))
        );
        Assert.Equal((18, 4, 14, 1), (plan.MakespanMinutes, plan.UrgentSeenMinutes, plan.Km, plan.Swaps));
    }

    [Fact]
    public void A_sortie_may_use_its_battery_down_to_the_reserve_and_no_further()
    {
        var scenario = ByHand(10, Site("p", 3.5, 0));
        Assert.Empty(PlanChecker.Check(scenario with { ReservePercent = 20 }, PlanOf("A p A")).Violations);
        var violation = Assert.Single(
            PlanChecker.Check(scenario with { ReservePercent = 25 }, PlanOf("A p A")).Violations
        );
        Assert.Equal((ViolationKind.BatteryExceeded, 0.5), (violation.Kind, violation.MinutesOver));
    }

    [Fact]
    public void Priority_may_not_rise_across_a_swap() =>
        Assert.Equal(
            new Violation(ViolationKind.PriorityRises, "f1", "p"),
            Assert.Single(
                PlanChecker.Check(ByHand(10, Site("p", 3, 0, 2), Site("q", 0, 4)), PlanOf("A q A p A")).Violations
            )
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plan_spoilt_in_each_possible_way_is_caught(int seed)
    {
        var scenario = ScenarioGenerator.Grow(Samples.Zhengzhou, 30 + seed, seed);
        var solved = Planner.Solve(scenario, Quick with { Seed = seed });
        var victim = solved.Routes.First(route => route.Sites.DistinctBy(site => site.Priority).Count() > 1);
        var (id, routes) = (victim.Drone.Id, solved.ToPlan().Routes);
        var stops = victim.Stops.Select(stop => stop.Id).ToList();
        var sitePosition = victim.Sites.First().Position;
        var start = victim.Stops[0].Position;
        var road = new Survey("road", Priority: 0) { Line = [start, start with { X = start.X + 1 }] };
        var withRoad = scenario with { Surveys = [road] };

        (Scenario, Plan) Stops(IEnumerable<string> spoilt) =>
            (scenario, new Plan([.. routes.Select(route => route.Drone == id ? new Route(id, [.. spoilt]) : route)]));
        (Scenario, Plan) Fleet(Drone changed) =>
            (
                scenario with
                {
                    Drones = [.. scenario.Drones.Select(drone => drone.Id == id ? changed : drone)],
                },
                solved.ToPlan()
            );
        string Other(string center) => scenario.CommandCenters.First(other => other.Id != center).Id;

        Assert.Empty(solved.Violations);
        foreach (var kind in Enum.GetValues<ViolationKind>())
        {
            var (against, plan) = kind switch
            {
                ViolationKind.UnknownDrone => (scenario, new Plan([.. routes, new Route("ghost", [])])),
                ViolationKind.RepeatedDrone => (scenario, new Plan([.. routes, new Route(id, [])])),
                ViolationKind.UnknownStop => Stops([stops[0], "nowhere", .. stops[1..]]),
                ViolationKind.SiteLeftOut => Stops(stops.Where(stop => stop != victim.Sites.Last().Id)),
                ViolationKind.SiteRepeated => Stops([.. stops, victim.Sites.Last().Id, stops[^1]]),
                ViolationKind.StartNotAtCenter => Stops(stops[1..]),
                ViolationKind.EndNotAtCenter => Stops(stops[..^1]),
                ViolationKind.WrongStartCenter => Fleet(victim.Drone with { StartCenter = Other(stops[0]) }),
                ViolationKind.WrongEndCenter => Fleet(victim.Drone with { EndCenter = Other(stops[^1]) }),
                ViolationKind.PriorityRises => Stops(Enumerable.Reverse(stops)),
                ViolationKind.BatteryExceeded => (
                    scenario with
                    {
                        ReservePercent = solved.LowestBatteryPercent + 0.01,
                    },
                    solved.ToPlan()
                ),
                ViolationKind.Grounded => (
                    scenario with
                    {
                        Wind = new Wind(victim.Model.SpeedKmh, 0),
                    },
                    solved.ToPlan()
                ),
                ViolationKind.NoWayRoundZones => (
                    scenario with
                    {
                        NoFlyZones =
                        [
                            Box(
                                "z",
                                sitePosition.X - 0.1,
                                sitePosition.Y - 0.1,
                                sitePosition.X + 0.1,
                                sitePosition.Y + 0.1
                            ),
                        ],
                    },
                    solved.ToPlan()
                ),
                ViolationKind.NeverLands => (
                    Fleet(victim.Drone with { Airborne = new Airborne(sitePosition, 1) }).Item1,
                    Stops([]).Item2
                ),
                ViolationKind.ShareNotAllowed => (scenario, HalfOfEach(solved)),
                ViolationKind.SharesDoNotAddUp => (scenario with { SplitInspections = true }, HalfOfEach(solved)),
                ViolationKind.StretchWithoutPath => (withRoad, Stops([.. stops[..^1], road.StopId, stops[^1]]).Item2),
                ViolationKind.StretchInZone => (
                    withRoad with
                    {
                        NoFlyZones = [Box("z", start.X + 0.4, start.Y - 0.1, start.X + 0.6, start.Y + 0.1)],
                    },
                    new Plan([new Route(id, [stops[0], road.StopId, stops[0]]) { Stretches = [road.Corners] }])
                ),
                ViolationKind.GroundLeftOut => (withRoad, solved.ToPlan()),
                _ => throw new InvalidOperationException($"No way to spoil a plan with {kind}."),
            };
            Assert.Contains(PlanChecker.Check(against, plan).Violations, violation =>
                violation.Kind == kind && violation.Message.Length > 0
            );
        }
    }

    private static Plan HalfOfEach(CheckedPlan plan)
    {
        var routes = plan.Routes.Select(route =>
            route.ToRoute() with
            {
                Shares = [.. route.Stops.Select(stop => stop is Site ? 0.5 : 0)],
            }
        );
        return new Plan([.. routes]);
    }
}
