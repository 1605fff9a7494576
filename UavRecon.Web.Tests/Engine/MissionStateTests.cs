using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class MissionStateTests
{
    // Over p from minute 2 to 3 and q from 5 to 6, and down at 10. Up at 12, over r from 17 to 18, and down at 23.
    private static readonly CheckedPlan TwoSorties = PlanChecker.Check(
        ByHand(20, Site("p", 2, 0, 3), Site("q", 4, 0, 2), Site("r", 0, 5)),
        PlanOf("A p q A r A")
    );

    public static TheoryData<string, double, string> Reports =>
        new()
        {
            { "", 1, "Planned Planned Planned" },
            { "", 7, "Due Due Planned" },
            { "", 99, "Due Due Due" },
            { "seen q 1", 2, "Planned Confirmed Planned" },
            { "seen p 3, notSeen p 4", 7, "Open Due Planned" },
            { "notSeen p 3, seen p 4", 7, "Confirmed Due Planned" },
            { "seen p 3, notSeen p 3", 7, "Open Due Planned" },
            { "lost f1 5.5", 99, "Due Open Open" },
            { "late f1 7", 7.5, "Due Planned Planned" },
            { "tookOff f1 6", 10, "Due Planned Planned" },
            // Sixteen minutes late, and not the second sortie four minutes late: nothing shows that the first was
            // flown.
            { "tookOff f1 16", 20, "Due Planned Planned" },
            { "seen q 6, tookOff f1 16", 22.5, "Due Confirmed Due" },
            // No one has said that it went up again.
            { "landed f1 10", 99, "Due Due Planned" },
            { "landed f1 10, landed f1 23", 99, "Due Due Due" },
            { "landed f1 10, landed f1 10.5", 99, "Due Due Planned" },
            // Back at 5, it can have seen p, and not q.
            { "landed f1 5", 6, "Due Open Planned" },
            { "landed f1 1, tookOff f1 4", 10.5, "Due Due Planned" },
            { "lost f1 4, landed f1 30", 31, "Due Open Planned" },
            { "closed A 11", 99, "Due Due Open" },
            // Up again from A at 6.5, so it was not at q at 6.
            { "tookOff f1 0, tookOff f1 6.5", 7, "Due Open Planned" },
            { "atBase f1 5", 99, "Planned Planned Planned" },
            { "tookOff f1 0, atBase f1 9.9", 11, "Due Due Planned" },
            // Two and a half minutes of battery take it to p, and no further.
            { "nearlyEmpty f1 1", 99, "Due Open Open" },
            { "zoneOver q 4", 99, "Due Open Due" },
            { "zoneOver q 7", 99, "Due Due Due" },
        };

    [Theory]
    [MemberData(nameof(Reports))]
    public void Only_a_report_confirms_and_reports_override_the_clock(string reports, double minute, string states)
    {
        var events = reports.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(Parse).ToList();

        Assert.Equal(states, StatesOf(LogOf([.. events]).StateAt(minute)));
        events.Reverse();
        Assert.Equal(states, StatesOf(LogOf([.. events]).StateAt(minute)));
    }

    [Theory]
    [InlineData(12.9, false)]
    [InlineData(13, true)]
    public void A_due_site_is_overdue_after_ten_minutes(double minute, bool isOverdue) =>
        Assert.Equal(isOverdue, LogOf().StateAt(minute).Sites[0].IsOverdue);

    [Fact]
    public void A_position_moves_the_drone_and_its_battery_reading_ages()
    {
        // From (4, 3) it is 3 minutes to q, where the plan had it at 5.
        var report = new DronePosition("f1", new Position(4, 3), BatteryPercent: 50) { Minute = 4.5 };
        var drone = LogOf(report).StateAt(5.5).Drones[0];

        Assert.Equal((DroneState.Airborne, true), (drone.State, drone.IsReported));
        Assert.Equal(4, drone.Position!.Value.X, 1e-6);
        Assert.Equal(2, drone.Position!.Value.Y, 1e-6);
        Assert.Equal(45, drone.BatteryPercent!.Value, 1e-6);
        Assert.Equal(2.5, drone.MinutesBehind, 1e-6);
    }

    [Fact]
    public void A_reading_says_nothing_of_the_next_battery()
    {
        var log = LogOf(new DroneLate("f1", 0, BatteryPercent: 50) { Minute = 2 });

        Assert.Equal(45, log.StateAt(3).Drones[0].BatteryPercent!.Value, 1e-6);
        Assert.Equal(90, log.StateAt(14).Drones[0].BatteryPercent!.Value, 1e-6);
    }

    [Theory]
    [InlineData(41, false)]
    [InlineData(39, true)]
    public void A_drone_is_raised_if_its_battery_will_not_last_the_eight_minutes_left(double percent, bool isShort)
    {
        var log = LogOf(new DroneLate("f1", 0, percent) { Minute = 2 });

        Assert.Equal(isShort, log.StateAt(3).Drones[0].IsShortOfBattery);
    }

    [Fact]
    public void A_drone_that_could_not_swap_takes_off_on_the_battery_that_it_landed_with()
    {
        var inField = new Landed("f1")
        {
            Position = new Position(3, 0),
            BatteryPercent = 15,
            Minute = 4,
        };

        Assert.Equal(15, LogOf(inField, Parse("tookOff f1 5")).StateAt(5).Drones[0].BatteryPercent!.Value, 1e-6);
    }

    [Fact]
    public void A_low_reading_on_the_ground_costs_a_swap_and_at_a_closed_center_the_sortie()
    {
        var low = new DronePosition("f1", new Position(0, 0), BatteryPercent: 10) { Minute = 1 };
        var withB = TwoSorties.Scenario with { CommandCenters = [Center("A", 0, 0), Center("B", 0, 1)] };
        var plan = PlanChecker.Check(withB, TwoSorties.ToPlan());

        Assert.Equal(3, Replanner.Replan(plan, 2, [low], Quick).Plan.Sorties.First().TakeOffMinute, 1e-6);
        var closed = Replanner.Replan(plan, 2, [Parse("closed A 0"), low], Quick).Plan;
        Assert.Equal(18, closed.Scenario.Drones[0].Airborne!.BatteryUsedMinutes, 1e-6);
        Assert.StartsWith("B ", closed.Stops()[0]);
    }

    [Fact]
    public void A_drone_down_at_no_center_gets_no_orders()
    {
        var log = LogOf(new Landed("f1") { Position = new Position(3, 0), Minute = 4 });
        var result = Replanner.Replan(log, 5, Quick);

        Assert.Equal("Due Open Open", StatesOf(log.StateAt(5)));
        Assert.Equal(["q", "r"], result.Plan.Unserved.Select(left => left.Site.Id));
        Assert.Empty(result.Alerts);
    }

    [Theory]
    [InlineData("lost f1 4", "q r")]
    [InlineData("notSeen p 3", "p")]
    // Two behind since minute 1, it had not yet reached q when it was sent home at 6.5.
    [InlineData("late f1 1", "q")]
    public void News_that_comes_after_two_replans_reopens_what_they_assumed(string report, string reopened)
    {
        var log = LogOf();
        foreach (var minute in new[] { 6.5, 11 })
        {
            var replan = Replanner.Replan(log, minute, Quick);
            Assert.Equal(["p", "q"], replan.Assumed);
            log = new MissionLog([.. log.Plans, new PlanInForce(replan.Plan, minute, IsReplan: true)], []);
        }

        var informed = log.Until(12, [Parse(report)]);
        var open = informed.StateAt(12).SitesThatAre(SiteState.Open).Select(site => site.Site.Id).ToList();
        Assert.Equal(reopened, string.Join(' ', open));
        var planned = Replanner.Replan(informed, 12, Quick).Plan.Scenario.Sites.Select(site => site.Id);
        Assert.Empty(open.Except(planned));
    }

    [Fact]
    public void Urgent_keeps_its_meaning_once_the_urgent_sites_are_done()
    {
        var rest = Replanner.Replan(LogOf(), 4, Quick).Plan;
        var state = new MissionLog([new(TwoSorties, 0), new(rest, 4, IsReplan: true)], []).StateAt(5);

        Assert.False(rest.HasUrgentSites);
        Assert.Equal(["p"], state.Sites.Where(site => state.IsUrgent(site.Site)).Select(site => site.Site.Id));
    }

    [Fact]
    public void An_old_plan_published_again_leaves_what_was_flown_and_starts_after_the_landing()
    {
        var log = new MissionLog([new(TwoSorties, 0), new(TwoSorties, 4)], [Parse("notSeen p 3.5")]);

        Assert.Equal("Planned Due Planned", StatesOf(log.StateAt(11)));
        Assert.Equal(15, log.StateAt(11).Sites[0].ExpectedMinute!.Value, 1e-6);
        Assert.Equal("Due Due Planned", StatesOf(log.StateAt(24)));
    }

    [Fact]
    public void A_take_off_in_the_minute_of_a_new_plan_is_for_that_plan()
    {
        var log = new MissionLog(
            [new(TwoSorties, 0), new(TwoSorties, 30)],
            [Parse("landed f1 10"), Parse("tookOff f1 30")]
        );

        Assert.Equal("Due Due Planned", StatesOf(log.StateAt(40)));
    }

    [Fact]
    public void A_drone_caught_in_a_new_zone_is_told_the_way_out_and_planned_from_there()
    {
        // At minute 4 it is at (3, 0), 0.2 km from the zone's south side.
        var result = Replanner.Replan(LogOf(new ZoneAdded(Box("heli", 2.5, -0.2, 3.5, 2))), 4, Quick);

        Assert.Equal(
            "f1 is inside the no-fly zone heli. Fly it out now: heading 180°, 230 m. Its new route starts there.",
            Assert.Single(result.Alerts)
        );
        Assert.Equal(-0.23, result.Plan.Scenario.Drones[0].Airborne!.Position.Y, 1e-3);
        Assert.Empty(result.Plan.Violations);
        Assert.Empty(result.Plan.Unserved);
    }

    [Fact]
    public void A_site_that_has_moved_is_flown_anew_and_one_that_is_dropped_is_not()
    {
        var state = LogOf(new SiteChanged(Site("p", 2, 1)), new SiteRemoved("r")).StateAt(7);

        Assert.Equal("Open Due", StatesOf(state));
    }

    [Fact]
    public void Every_kind_of_event_comes_back_from_its_file()
    {
        MissionEvent[] events =
        [
            new SiteSeen("p", "roof") { PeopleFound = 3 },
            new SiteNotSeen("p") { Minute = 2 },
            new TookOff("f1") { Center = "A" },
            new Landed("f1") { Position = new Position(1, 2), BatteryPercent = 40 },
            new DronePosition("f1", new Position(3, 4), 50),
            new DroneAdded(new Drone("f2", "big")) { Model = new DroneModel("big", 90, 40, 3, 1) },
            new SiteChanged(Site("p", 1, 1)),
            new SiteRemoved("q"),
            new CenterAdded(Center("B", 5, 5)),
            new ZoneRemoved("heli"),
        ];
        var zone = Box("heli", 0, 1, 2, 3);

        var file = EventsFile.Write([.. events, new ZoneAdded(zone)], Coordinates.Wgs84);
        var read = EventsFile.Parse(file, Coordinates.Wgs84).Events;

        Assert.Equal(events, read.SkipLast(1));
        Assert.Equal(zone.Polygon, Assert.IsType<ZoneAdded>(read[^1]).Zone.Polygon);
    }

    private static MissionLog LogOf(params MissionEvent[] events) => new([new PlanInForce(TwoSorties, 0)], events);

    private static string StatesOf(MissionState state) => string.Join(' ', state.Sites.Select(site => site.State));

    /// <summary>A type, an id and a minute. A late drone is two minutes behind.</summary>
    private static MissionEvent Parse(string report)
    {
        var words = report.Split(' ');
        MissionEvent happened = words[0] switch
        {
            "seen" => new SiteSeen(words[1]),
            "notSeen" => new SiteNotSeen(words[1]),
            "lost" => new DroneLost(words[1]),
            "late" => new DroneLate(words[1], 2),
            "tookOff" => new TookOff(words[1]),
            "landed" => new Landed(words[1]),
            "atBase" => new DronePosition(words[1], new Position(0, 0)),
            "nearlyEmpty" => new DroneLate(words[1], 0, BatteryPercent: 12.5),
            "zoneOver" => new ZoneAdded(Box("heli", 3.5, -1, 4.5, 1)),
            _ => new CenterClosed(words[1]),
        };
        return happened with { Minute = double.Parse(words[2], System.Globalization.CultureInfo.InvariantCulture) };
    }
}
