using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>What a track means. Site 1 is 1 km east of center A, and its inspection takes 60 s.</summary>
public class TrackTests
{
    private static readonly Scenario OneSite = ByHand(30, Site("1", 1, 0)) with { Origin = MadeUpTrack.Origin };
    private static readonly Position[] Road = [new(1, 0), new(1, 1), new(2, 1)];

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(25, 0, false)]
    [InlineData(45, 0, true)]
    [InlineData(45, 0.03, true)]
    [InlineData(90, 0.07, false)]
    public void A_site_is_seen_only_after_a_stay_over_it_for_most_of_its_inspection(
        int seconds,
        double kmOff,
        bool isSeen
    )
    {
        var track = new MadeUpTrack().TakeOff().FlyTo(1, kmOff).Stay(seconds).FlyTo(0, 0).Land();

        Assert.Equal(isSeen ? "seen 1" : "notSeen 1", SiteWords(Read(LogOf(OneSite, "A 1 A"), track)));
    }

    [Fact]
    public void Flying_slowly_past_a_short_inspection_does_not_count_and_circling_does()
    {
        var log = LogOf(OneSite with { Sites = [Site("1", 1, 0) with { BaseMinutes = 0.25 }] }, "A 1 A");
        var past = new MadeUpTrack().TakeOff().FlyTo(0.9, 0).FlyTo(1.1, 0, mps: 3).FlyTo(0.9, 0, mps: 3);
        var round = new MadeUpTrack().TakeOff().FlyTo(1.03, 0);
        for (var step = 1; step <= 50; step++)
        {
            round.FlyTo(1 + (0.03 * Math.Cos(step / 6.0)), 0.03 * Math.Sin(step / 6.0), mps: 6);
        }

        Assert.Equal("notSeen 1", SiteWords(Read(log, past.FlyTo(0, 0).Land())));
        Assert.Equal("seen 1", SiteWords(Read(log, round.FlyTo(0, 0).Land())));
    }

    [Theory]
    [InlineData(62, "seen 1, notSeen 2")]
    [InlineData(120, "seen 1, seen 2")]
    public void Two_sites_at_one_place_each_need_their_own_time(int seconds, string expected)
    {
        var log = LogOf(OneSite with { Sites = [Site("1", 1, 0), Site("2", 1.01, 0)] }, "A 1 2 A");

        Assert.Equal(expected, SiteWords(Read(log, Visit(seconds))));
    }

    [Fact]
    public void Climbing_and_landing_at_a_launch_point_do_not_inspect_the_site_that_it_is_on()
    {
        var onCenter = Site("0", 0, 0) with { BaseMinutes = 0.25 };
        var log = LogOf(OneSite with { Sites = [onCenter, Site("1", 1, 0)] }, "A 0 1 A");
        var held = new MadeUpTrack().TakeOff().Stay(17).FlyTo(1, 0).Stay(60).FlyTo(0, 0).Land();

        Assert.Equal("seen 1, notSeen 0", SiteWords(Read(log, Visit(60))));
        Assert.Equal("seen 0, seen 1", SiteWords(Read(log, held)));
    }

    [Fact]
    public void A_landing_is_found_at_a_higher_center_and_in_a_field_and_a_hop_misses_nothing()
    {
        var log = LogOf(OneSite with { CommandCenters = [Center("A", 0, 0), Center("B", 2, 0)] }, "A 1 B");
        var high = log.Plans[0].Plan.Scenario.HeightOf(OneSite.Drones[0]);
        var uphill = new MadeUpTrack().TakeOff().FlyTo(1, 0).Stay(60).Land(40 + high).FlyTo(2, 0).Land(40);

        Assert.Equal("B", Assert.Single(Read(log, uphill).OfType<Landed>()).Center);
        Assert.Equal(
            new Position(0.5, 0),
            Read(log, new MadeUpTrack().TakeOff().FlyTo(0.5, 0).Land()).OfType<Landed>().Single().Position
        );
        Assert.Equal("", SiteWords(Read(log, new MadeUpTrack().TakeOff().Land())));
    }

    [Fact]
    public void A_shared_site_is_seen_when_its_last_share_is_done_in_whatever_order_the_logs_come()
    {
        var scenario = OneSite.WithDrones(2) with { SplitInspections = true };
        var routes = PlanOf("A 1 A", "A 1 A").Routes;
        var log = LogOf(
            scenario,
            new Plan([routes[0] with { Shares = [0, 0.7, 0] }, routes[1] with { Shares = [0, 0.3, 0] }])
        );

        var later = Read(log, Visit(18, minute: 5), "f2");
        var earlier = Read(new MissionLog(log.Plans, later), Visit(42));

        Assert.Equal("inspected 1", SiteWords(Read(log, Visit(42))));
        Assert.Equal("inspected 1, seen 1", SiteWords(Read(log, Visit(62))));
        Assert.Equal("notSeen 1", SiteWords(Read(log, Visit(5), "f2")));
        Assert.Equal(later.OfType<ShareInspected>().Single().Minute, earlier.OfType<SiteSeen>().Single().Minute);
    }

    [Fact]
    public void A_persons_report_overrules_a_track_whichever_came_first()
    {
        var log = LogOf(OneSite, "A 1 A");
        var (seen, missed) = (Read(log, Visit(60)), Read(log, Visit(0)));
        var report = new SiteSeen("1", "two on the roof") { Minute = 1 };

        Assert.Equal(SiteState.Confirmed, StateWith(seen).Sites[0].State);
        Assert.Equal(SiteState.Open, StateWith(missed).Sites[0].State);
        Assert.Equal(report, StateWith([.. seen, report]).Sites[0].Report);
        Assert.Equal(report, StateWith([.. missed, report]).Sites[0].Report);
        Assert.Equal(SiteState.Open, StateWith([.. seen, new SiteNotSeen("1") { Minute = 1 }]).Sites[0].State);
        Assert.Equal(SiteState.Open, StateWith([.. seen, new SiteNotSeen("1") { Minute = 9 }]).Sites[0].State);
        Assert.Equal(DroneState.Lost, StateWith([.. seen, new DroneLost("f1") { Minute = 1 }]).Drones[0].State);

        var inField = new Landed("f1") { Minute = 3.5, Position = new Position(0.2, 0) };
        Assert.Equal(
            inField.Position,
            StateWith([.. seen.Where(entry => entry is not DronePosition), inField]).Drones[0].Position
        );

        MissionState StateWith(IReadOnlyList<MissionEvent> events) => new MissionLog(log.Plans, events).StateAt(10);
    }

    [Fact]
    public void A_site_that_a_person_denied_is_confirmed_by_the_flight_of_a_new_plan()
    {
        var first = LogOf(OneSite, "A 1 A");
        List<MissionEvent> events = [.. Read(first, Visit(60)), new SiteNotSeen("1") { Minute = 5 }];
        var replan = Replanner.Replan(new MissionLog(first.Plans, events), 10, Quick);
        PlanInForce[] plans = [first.Plans[0], new(replan.Plan, 10, IsReplan: true)];

        events.AddRange(Read(new MissionLog(plans, events), Visit(60, minute: 11)));

        Assert.InRange(new MissionLog(plans, events).StateAt(20).Sites[0].Report!.Minute!.Value, 11, 14);
    }

    [Theory]
    [InlineData(1.02, SiteState.Confirmed)]
    [InlineData(1.5, SiteState.Open)]
    public void A_track_does_not_confirm_a_site_that_turns_out_to_be_elsewhere(double x, SiteState state)
    {
        var log = LogOf(OneSite, "A 1 A");
        MissionEvent[] events = [.. Read(log, Visit(60)), new SiteChanged(Site("1", x, 0)) { Minute = 8 }];

        Assert.Equal(state, new MissionLog(log.Plans, events).StateAt(10).Sites[0].State);
    }

    [Theory]
    [InlineData(0, SiteState.Open)]
    [InlineData(60, SiteState.Confirmed)]
    public void A_second_look_in_the_same_flight_needs_a_stay_of_its_own(int seconds, SiteState state)
    {
        var first = LogOf(OneSite with { Sites = [Site("1", 1, 0), Site("2", 3, 0)] }, "A 1 2 A");
        MissionEvent[] denial = [new SiteNotSeen("1") { Minute = 3 }];
        var replan = Replanner.Replan(new MissionLog(first.Plans, denial), 4.5, Quick).Plan;
        var log = new MissionLog([first.Plans[0], new(replan, 4.5, IsReplan: true)], denial);
        var outward = new MadeUpTrack().TakeOff().FlyTo(1, 0).Stay(60).FlyTo(3, 0).Stay(60);

        var events = Read(log, outward.FlyTo(1, 0).Stay(seconds).FlyTo(0, 0).Land());

        var sites = new MissionLog(log.Plans, [.. denial, .. events]).StateAt(20).Sites;
        Assert.Equal([state, SiteState.Confirmed], sites.Select(site => site.State));
    }

    [Fact]
    public void A_track_is_no_second_look_at_a_spot_until_a_new_plan_is_in_force()
    {
        var first = RoadLog();
        var finding = new Finding("survey:road")
        {
            Position = new Position(1, 0.5),
            LookAgain = true,
            Minute = 2,
        };
        var replan = Replanner.Replan(new MissionLog(first.Plans, [finding]), 10, Quick).Plan;
        var flown = new Surveyed("road") { Path = Road, Source = "mavlink" };

        Assert.True(NeedsAnotherLookAfter(flown with { Minute = 3 }));
        Assert.False(NeedsAnotherLookAfter(flown with { Minute = 12 }));

        bool NeedsAnotherLookAfter(Surveyed report) =>
            new MissionLog([first.Plans[0], new(replan, 10, IsReplan: true)], [finding, report])
                .StateAt(20)
                .SpotsIn("road")[0]
                .Found.NeedsAnotherLook;
    }

    [Fact]
    public void A_track_in_wind_round_a_zone_and_down_a_valley_confirms_its_plan_and_raises_no_alert()
    {
        static double Ground(double x, double y) => 600 - (80 * x);
        var flat = OneSite with
        {
            Wind = new Wind(15, 250),
            NoFlyZones = [Box("z", 0.4, -0.4, 0.6, 0.4)],
            Surveys = [SurveyCases.Rectangle("field", 1.2, 0, 1.8, 0.3)],
        };
        var plan = Planner.Solve(flat.Over(Ground), Quick);
        var log = new MissionLog([new PlanInForce(plan, 0)], []);
        var track = new MadeUpTrack().TakeOff();
        foreach (var leg in plan.Routes[0].Legs)
        {
            foreach (var point in leg.Track)
            {
                track.FlyTo(point.Position.X, point.Position.Y);
            }

            track.Stay(60 * leg.HoverMinutes);
        }

        var watch = new MissionWatch(log, log.StateAt(0));
        var events = new List<MissionEvent>();
        foreach (var point in track.Land().Points)
        {
            var metres = point.HeightMetres + Ground(point.Position.X, point.Position.Y) - Ground(0, 0);
            events.AddRange(watch.Hear("f1", point with { HeightMetres = metres }, "mavlink"));
            if (point.Second % 20 == 0)
            {
                Assert.Empty(TrackAlert.Of(new MissionLog(log.Plans, events).StateAt(point.Minute), watch.Positions));
            }
        }

        var end = new MissionLog(log.Plans, events).StateAt(30);
        Assert.Equal("A", Assert.Single(events.OfType<Landed>()).Center);
        Assert.Equal((SiteState.Confirmed, SiteState.Confirmed), (end.Sites[0].State, end.Surveys[0].State));
    }

    [Fact]
    public void A_site_that_a_replan_takes_from_a_drone_in_the_air_is_not_missed_by_it()
    {
        var scenario = OneSite.WithDrones(2) with { Sites = [Site("1", 1, 0), Site("2", -5, 0)] };
        var first = LogOf(scenario, "A 1 2 A", "");
        var replan = Replanner.Replan(first, 0.5, Quick).Plan;
        var log = new MissionLog([first.Plans[0], new(replan, 0.5, IsReplan: true)], []);

        Assert.Equal(["1 A", "A 2 A"], replan.Stops());
        Assert.Equal("seen 1", SiteWords(Read(log, Visit(60))));
    }

    [Theory]
    [InlineData(0.01, 2, 2, SiteState.Confirmed)]
    [InlineData(0.01, 1.4, 1.4, SiteState.Open)]
    [InlineData(0.06, 2, 0, SiteState.Open)]
    public void A_line_is_surveyed_as_far_as_the_drone_followed_it(double kmOff, double toX, double km, SiteState state)
    {
        var log = RoadLog();
        var track = new MadeUpTrack().TakeOff().FlyTo(1 + kmOff, 0).FlyTo(1 + kmOff, 1 + kmOff).FlyTo(toX, 1 + kmOff);

        var events = Read(log, track.FlyTo(0, 0).Land());
        var status = new MissionLog(log.Plans, events).StateAt(20).Surveys[0];

        Assert.Equal(km, status.KmThatIs(SiteState.Confirmed), tolerance: 0.02);
        Assert.Equal(2 - km, status.KmThatIs(SiteState.Open), tolerance: 0.02);
        Assert.Equal(state, status.State);
        Assert.Empty(new LogReading(Read(new MissionLog(log.Plans, events), track), []).NewBeside(events));
    }

    [Theory]
    [InlineData(0.2, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.015, 1)]
    public void Crossing_a_stretch_at_a_slant_surveys_none_of_it(double kmOff, double km)
    {
        var log = RoadLog();
        var track = new MadeUpTrack().TakeOff().FlyTo(1 - kmOff, 0).FlyTo(1 + kmOff, 1).FlyTo(0, 0.9).Land();

        var status = new MissionLog(log.Plans, Read(log, track)).StateAt(20).Surveys[0];

        Assert.Equal(km, status.KmThatIs(SiteState.Confirmed), tolerance: 0.02);
    }

    [Fact]
    public void Lanes_are_surveyed_by_a_drone_that_rounds_its_turns_and_whose_positions_scatter()
    {
        Position[][] lanes =
        [
            [new(1, 0), new(1, 0.12)],
            [new(1.06, 0.12), new(1.06, 0)],
        ];
        var scenario = OneSite with { Sites = [], Surveys = [SurveyCases.Rectangle("field", 0.97, 0, 1.09, 0.12, 60)] };
        var route = new Route("f1", ["A", "survey:field", "survey:field", "A"]) { Stretches = lanes };
        var log = LogOf(scenario, new Plan([route]));
        var up = new MadeUpTrack().TakeOff().FlyTo(0.985, 0).FlyTo(1, 0.02, mps: 8).FlyTo(1, 0.1, mps: 8);
        var down = up.FlyTo(1.03, 0.12, mps: 8).FlyTo(1.06, 0.1, mps: 8).FlyTo(1.06, 0.02, mps: 8).FlyTo(1.045, 0);
        var watch = new MissionWatch(log, log.StateAt(0));
        var rng = new Rng(1, 1);

        var events = down.FlyTo(0, 0).Points.SelectMany(point => watch.Hear("f1", Scattered(point), "mavlink"));

        Assert.Equal(SiteState.Confirmed, new MissionLog(log.Plans, [.. events]).StateAt(20).Surveys[0].State);

        Sighting Scattered(Sighting point) =>
            point with
            {
                Position = point.Position with { X = point.Position.X + rng.Between(-0.002, 0.002) },
            };
    }

    [Fact]
    public void A_persons_report_on_a_survey_overrules_a_track()
    {
        var log = RoadLog();
        var flown = Read(log, new MadeUpTrack().TakeOff().FlyTo(1, 0).FlyTo(1, 1).FlyTo(2, 1).FlyTo(0, 0).Land());

        Assert.Equal(SiteState.Open, StateWith([.. flown, new NotSurveyed("road") { Minute = 1 }]));
        Assert.Equal(SiteState.Confirmed, StateWith([.. Read(log, Visit(0)), new Surveyed("road") { Minute = 1 }]));

        SiteState StateWith(IReadOnlyList<MissionEvent> events) =>
            new MissionLog(log.Plans, events).StateAt(20).Surveys[0].State;
    }

    [Theory]
    [InlineData(0, 80, 1, null)]
    [InlineData(0, 80, 20, TrackAlertKind.Silent)]
    [InlineData(0.2, 80, 1, TrackAlertKind.OffRoute)]
    [InlineData(-0.08, 80, 1, null)]
    [InlineData(-0.11, 80, 1, TrackAlertKind.InZone)]
    [InlineData(0, 12, 1, null)]
    [InlineData(0, 6, 1, TrackAlertKind.Battery)]
    public void Each_alert_is_raised_for_its_own_cause_alone(
        double y,
        double battery,
        int secondsLater,
        TrackAlertKind? kind
    )
    {
        // From half way out, 2.5 of the battery's 30 minutes are still to fly: 8.3%.
        var log = LogOf(OneSite with { NoFlyZones = [Box("z", 0.4, -0.3, 0.6, -0.1)] }, "A 1 A");
        var watch = new MissionWatch(log, log.StateAt(0));
        var points = new MadeUpTrack().TakeOff().FlyTo(0.5, y).Points;
        var events = points
            .SelectMany(point => watch.Hear("f1", point with { BatteryPercent = battery }, "mavlink"))
            .ToList();
        var state = new MissionLog(log.Plans, events).StateAt(points[^1].Minute + (secondsLater / 60.0));

        var alerts = TrackAlert.Of(state, RealPosition.Of(state, watch.Positions));

        Assert.Equal(kind, alerts.SingleOrDefault()?.Kind);
    }

    [Fact]
    public void A_battery_that_drains_faster_than_its_model_is_raised_while_the_model_still_has_it_home()
    {
        // It loses 12% a minute, and has 64% left with more than 8 minutes to fly. The model needs under 30%.
        var log = LogOf(OneSite with { Sites = [Site("1", 5, 0)] }, "A 1 A");
        var watch = new MissionWatch(log, log.StateAt(0));
        var points = new MadeUpTrack()
            .TakeOff()
            .FlyTo(2.7, 0)
            .Points.ConvertAll(point => point with { BatteryPercent = 100 - (12 * point.Minute) });
        var state = new MissionLog(
            log.Plans,
            [.. points.SelectMany(point => watch.Hear("f1", point, "mavlink"))]
        ).StateAt(points[^1].Minute);

        Assert.False(state.Drones[0].IsShortOfBattery);
        Assert.Equal(TrackAlertKind.Battery, Assert.Single(TrackAlert.Of(state, watch.Positions)).Kind);
    }

    [Theory]
    [InlineData(98, false)]
    [InlineData(96, true)]
    public void A_tracked_sortie_that_fills_its_battery_is_short_only_once_it_eats_well_into_the_reserve(
        int percent,
        bool isShort
    )
    {
        var full = ByHand(3.75, Site("1", 1, 0)) with { ReservePercent = 20 };
        var tookOff = new TookOff("f1")
        {
            Minute = 0,
            BatteryPercent = percent,
            Source = "mavlink",
        };

        Assert.Equal(
            isShort,
            new MissionLog(LogOf(full, "A 1 A").Plans, [tookOff]).StateAt(0.1).Drones[0].IsShortOfBattery
        );
    }

    [Fact]
    public void A_drone_that_is_heard_on_its_pad_is_not_taken_to_have_left_by_the_clock()
    {
        var log = LogOf(OneSite, "A 1 A");
        var watch = new MissionWatch(log, log.StateAt(0.2));
        var events = new MadeUpTrack(0.012, 0, minute: 0.2)
            .Stay(10)
            .Points.SelectMany(point => watch.Hear("f1", point, "mavlink"));

        var state = new MissionLog(log.Plans, [.. events]).StateAt(10);

        Assert.Equal((DroneState.Parked, SiteState.Planned), (state.Drones[0].State, state.Sites[0].State));
    }

    [Fact]
    public void A_trackers_first_position_is_in_the_air_if_the_mission_has_the_drone_there()
    {
        var log = LogOf(OneSite, "A 1 A");
        var state = log.StateAt(0.5);
        var watch = new MissionWatch(log, state);

        watch.Hear("f1", new Sighting(30, new Position(0.5, 0.3)) { Minute = 0.5 }, "osmand");

        Assert.Equal(TrackAlertKind.OffRoute, Assert.Single(TrackAlert.Of(state, watch.Positions)).Kind);
    }

    [Fact]
    public void Two_aircraft_with_one_id_do_not_fill_the_log_with_take_offs_and_landings()
    {
        var log = LogOf(OneSite, "A 1 A");
        var watch = new MissionWatch(log, log.StateAt(0));
        var points = new MadeUpTrack()
            .Stay(25)
            .Points.Select((point, index) => point with { IsFlying = index % 2 == 0 });

        var events = points.SelectMany(point => watch.Hear("f1", point, "mavlink")).ToList();

        Assert.IsType<DronePosition>(Assert.Single(events));
    }

    [Fact]
    public void A_log_that_grows_by_a_track_keeps_its_world_and_one_that_gains_a_site_does_not()
    {
        var log = LogOf(OneSite, "A 1 A");
        var before = log.StateAt(9).Scenario;

        Assert.Same(before, new MissionLog(log.Plans, Read(log, Visit(60))).StateAt(9).Scenario);
        Assert.Equal(2, new MissionLog(log.Plans, [new SiteAdded(Site("2", 2, 0))]).StateAt(9).Sites.Count);
    }

    private static MadeUpTrack Visit(int seconds, double minute = 0) =>
        new MadeUpTrack(minute: minute).TakeOff().FlyTo(1, 0).Stay(seconds).FlyTo(0, 0).Land();

    private static MissionLog RoadLog()
    {
        var scenario = OneSite with { Sites = [], Surveys = [new Survey("road", 1) { Line = Road }] };
        var route = new Route("f1", ["A", "survey:road", "A"]) { Stretches = [Road] };
        return LogOf(scenario, new Plan([route]));
    }

    private static MissionLog LogOf(Scenario scenario, params string[] routes) => LogOf(scenario, PlanOf(routes));

    private static MissionLog LogOf(Scenario scenario, Plan plan) =>
        new([new PlanInForce(PlanChecker.Check(scenario, plan), 0)], []);

    private static List<MissionEvent> Read(MissionLog log, MadeUpTrack track, string drone = "f1") =>
        [
            .. LogReading
                .Of(log, [track.AsLog(drone)], new LogOptions { Start = SimulatorFlights.Start, Drone = drone })
                .Events,
        ];

    private static string SiteWords(IEnumerable<MissionEvent> events)
    {
        var words = events.Select(entry =>
            entry switch
            {
                SiteSeen seen => $"seen {seen.Site}",
                SiteNotSeen missed => $"notSeen {missed.Site}",
                ShareInspected share => $"inspected {share.Site}",
                _ => null,
            }
        );
        return string.Join(", ", words.OfType<string>());
    }
}
