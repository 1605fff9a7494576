using System.Text;
using UavRecon.Engine.Catalogue;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using static UavRecon.Web.Tests.Support.SimulatorFlights;

namespace UavRecon.Web.Tests.Engine;

/// <summary>The simulator's flights, in each kind of file.</summary>
public class FlightLogTests
{
    private static readonly LogOptions FromStart = new() { Start = Start };

    [Fact]
    public async Task The_command_prints_what_really_happened_and_replan_takes_it()
    {
        using var scratch = new Scratch();
        string[] files = [PathOf("scenario.json"), PathOf("plan.json")];
        string[] logs = [.. Names.Append(Names[0]).Select(name => PathOf($"{name}.tlog"))];

        var (status, output, error) = await Scratch.RunAsync([
            "track",
            .. files,
            .. logs,
            "--start",
            "2026-12-22T02:00Z",
        ]);
        var replan = await Scratch.RunAsync([
            "replan",
            .. files,
            "--minute",
            "16",
            "--events",
            scratch.Write("e.json", output),
        ]);

        var events = EventsFile.Parse(output, Coordinates.Wgs84).Events;
        Assert.Equal((0, 0), (status, replan.Status));
        AssertTrue(events, Names);
        Assert.All(events, entry => Assert.Equal("tlog", entry.Source));
        Assert.Equal(42, events.OfType<Landed>().First(landed => landed.Drone == "f1").BatteryPercent);
        Assert.InRange(events.OfType<DronePosition>().Count(), 45, 60);
        Assert.Contains("f1, sortie 1: planned 5:56, flown 9:16", error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_second_sortie_alone_starts_the_clock_and_misses_no_site_of_the_first()
    {
        var events = LogReading.Of(Log, Read(Tlog("f2-s2")), new LogOptions()).Events;

        Assert.Equal(0, Assert.Single(events.OfType<TookOff>()).Minute);
        Assert.Equal(["1", "16", "2", "5", "8"], events.OfType<SiteSeen>().Select(seen => seen.Site));
        Assert.Empty(events.OfType<SiteNotSeen>());
    }

    [Fact]
    public void Positions_show_the_delay_and_a_log_cut_in_the_air_shows_no_landing()
    {
        var whole = Tlog("f1-s1");
        var events = LogReading.Of(Log, Read(whole[..(whole.Length * 62 / 100)]), FromStart).Events;
        var state = new MissionLog(Log.Plans, events).StateAt(events[^1].Minute!.Value);

        // It is over site 7, which it really reached 272 s into the mission.
        var planned = state.Plan.Routes[0].Legs.First(leg => leg.To.Id == "7").ArrivalMinute;
        Assert.Equal((DroneState.Airborne, true), (state.Drones[0].State, state.Drones[0].IsReported));
        Assert.Equal((272 / 60.0) - planned, state.Drones[0].MinutesBehind, tolerance: 5 / 60.0);
        Assert.DoesNotContain(events, entry => entry is Landed or SiteNotSeen);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_drone_is_in_the_air_from_its_real_take_off_to_its_real_landing(bool modelHasFlightValues)
    {
        var model = modelHasFlightValues
            ? CautiousFlight.Fill(ShortLegs.Models[0] with { EnduranceMinutes = 20 })
            : ShortLegs.Models[0];
        PlanInForce[] plans = [new(PlanChecker.Check(ShortLegs with { Models = [model] }, FlownPlan), 0)];
        var logs = Names.SelectMany(name => Read(Tlog(name))).ToList();
        var log = new MissionLog(plans, LogReading.Of(new MissionLog(plans, []), logs, FromStart).Events);

        for (var minute = 0.1; minute < 17; minute += 0.1)
        {
            foreach (var status in log.StateAt(minute).Drones)
            {
                var last = log
                    .Events.OfType<GroundEvent>()
                    .Last(each => each.Drone == status.Drone.Id && each.Minute <= minute);
                var expected = last is TookOff ? DroneState.Airborne : DroneState.Parked;
                Assert.True(
                    status.State == expected && status.IsReported,
                    $"{status.Drone.Id} is {status.State} at {minute}"
                );
                Assert.True(
                    !modelHasFlightValues || Math.Abs(status.MinutesBehind) < 0.25,
                    $"{status.Drone.Id} is {status.MinutesBehind} behind at {minute}"
                );
            }
        }
    }

    [Fact]
    public void A_site_is_not_due_while_its_drone_is_still_in_the_first_half_of_its_stay()
    {
        // The drone is over site 9 from second 84 to 134. By the plan it has left at 76.
        var events = LogReading.Of(Log, Read(Tlog("f2-s1")), FromStart).Events;

        var state = new MissionLog(Log.Plans, events).StateAt(100 / 60.0);

        Assert.Equal(SiteState.Planned, state.Sites.Single(status => status.Site.Id == "9").State);
    }

    [Theory]
    [InlineData("gpx")]
    [InlineData("airdata")]
    [InlineData("airdata, units in cells")]
    [InlineData("srt")]
    [InlineData("srt, longitude first")]
    [InlineData("srt, latitude first")]
    [InlineData("srt, above sea level")]
    [InlineData("tlog with no landed state")]
    public void Each_kind_of_file_gives_the_same_sites_and_times(string kind)
    {
        var logs = Names.SelectMany(name => Read(Rewrite(name, kind))).ToList();

        AssertTrue(LogReading.Of(Log, logs, FromStart).Events, Names);
    }

    [Fact]
    public void A_track_with_no_heights_and_a_point_every_ten_seconds_still_shows_the_sites()
    {
        var sparse = Read(Tlog("f1-s1"))[0].Points.Where((_, index) => index % 20 == 0);
        var logs = Read(Encoding.UTF8.GetBytes(LogFiles.Gpx(sparse, hasHeights: false)));

        var events = LogReading.Of(Log, logs, FromStart).Events;

        Assert.Equal(["A", "B"], events.OfType<GroundEvent>().Select(ground => ground.Center));
        Assert.Subset(
            events.OfType<SiteSeen>().Select(seen => seen.Site).ToHashSet(),
            new HashSet<string> { "10", "11", "7", "6" }
        );
    }

    [Fact]
    public void A_guessed_time_zone_is_said_and_a_given_one_is_kept()
    {
        var inIndia = Read(Encoding.UTF8.GetBytes(LogFiles.Srt(Read(Tlog("f1-s2"))[0].Points, hoursAhead: 5.5)));

        Assert.Contains(LogReading.Of(Log, Read(Rewrite("f1-s2", "srt")), FromStart).Notes, note =>
            note.Contains("UTC+8")
        );
        AssertTrue(LogReading.Of(Log, inIndia, FromStart with { UtcOffsetHours = 5.5 }).Events, "f1-s2");
    }

    [Theory]
    [InlineData("", "This is no .tlog")]
    [InlineData("name,lat,lon\nSchool,34.7,113.6", "This is no .tlog")]
    [InlineData("<gpx><wpt lat='34.7' lon='113.6'/></gpx>", "no position with a time")]
    [InlineData("1\n00:00:00,000 --> 00:00:01,000\nGPS (113.6, 34.7, 19), H 10.2m", "no date and time")]
    [InlineData(
        "datetime(utc),latitude,longitude\n01/02/2026 10:00,34.7,113.6",
        "Row 2: the time \"01/02/2026 10:00\""
    )]
    [InlineData("datetime(utc),latitude,longitude\n2026-12-22 02:01:00,34.7,113.6", "which drone flew this")]
    [InlineData("datetime(utc),latitude,longitude\n2026-12-21 02:01:00,34.7416,113.6314", "outside the mission")]
    public void A_file_that_cannot_be_used_says_why(string text, string reason)
    {
        var refused = Assert.Throws<BadInputException>(() =>
            LogReading.Of(Log, Read(Encoding.UTF8.GetBytes(text)), FromStart)
        );

        Assert.Contains(reason, refused.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_telemetry_id_outweighs_the_route_and_the_sites_of_the_wrong_sortie_are_then_missed()
    {
        var swapped = FromStart with { Fleet = [ShortLegs.Drones[1] with { TelemetryId = "1" }] };

        var events = LogReading.Of(Log, Read(Tlog("f1-s1")), swapped).Events;

        Assert.All(events.OfType<GroundEvent>(), ground => Assert.Equal("f2", ground.Drone));
        Assert.Equal(["12", "3", "9"], events.OfType<SiteNotSeen>().Select(missed => missed.Site));
    }

    /// <summary>
    /// It starts from wrong values, since those that a bare model is given were fitted to this simulator.
    /// </summary>
    [Fact]
    public void Values_fitted_to_three_sorties_give_the_fourth_within_ten_seconds()
    {
        var wrong = ShortLegs.Models[0] with
        {
            ClimbMps = 5,
            DescentMps = 3,
            LandingSeconds = 5,
            AccelerationMps2 = 4,
            StopSeconds = 0,
        };
        var events = LogReading.Of(Log, [.. Names.SelectMany(name => Read(Tlog(name)))], FromStart).Events;
        var flown = FlownSortie.AllOf(new MissionLog(Log.Plans, events));
        Assert.Equal([1, 2, 1, 2], flown.Select(each => each.Sortie.Number));

        foreach (var (index, heldOut) in flown.Index())
        {
            var fit = Assert.Single(FlightFit.Of([wrong], [.. flown.Where(each => each != heldOut)]));
            var retimed = PlanChecker.Check(ShortLegs with { Models = [fit.Fitted] }, FlownPlan);
            var minutes = retimed.Routes.SelectMany(route => route.Sorties).ElementAt(index).Minutes;

            Assert.True(fit.SecondsOff > 80 && fit.Fitted.SpeedKmh <= wrong.SpeedKmh);
            Assert.InRange(60 * (minutes - heldOut.FlownMinutes), -10, 10);
            Assert.Empty(FlightFit.Of([fit.Fitted], flown));
        }
    }

    private static byte[] Rewrite(string name, string kind)
    {
        if (kind == "tlog with no landed state")
        {
            return MavlinkPackets.TlogOf(MavlinkPackets.RecordsOf(Tlog(name)).Where(record => record.Packet[7] != 245));
        }

        var points = Read(Tlog(name))[0].Points.Where((_, index) => index % 2 == 0).ToList();
        var text = kind switch
        {
            "gpx" => LogFiles.Gpx(points),
            "airdata" => LogFiles.AirData(points),
            "airdata, units in cells" => LogFiles.AirData(points).Replace(",0,", " feet,0,", StringComparison.Ordinal),
            "srt" => LogFiles.Srt(points, 8),
            "srt, longitude first" => LogFiles.Srt(points, -5, at =>
                $"GPS({at.Position.X},{at.Position.Y},17) BAROMETER:{at.HeightMetres}"
            ),
            "srt, latitude first" => LogFiles.Srt(points, 0, at =>
                $"GPS({at.Position.Y},{at.Position.X},0.0M) BAROMETER:{at.HeightMetres}M"
            ),
            _ => LogFiles.Srt(points, 1, at =>
                $"[latitude : {at.Position.Y}] [longtitude : {at.Position.X}] [altitude: {at.AltitudeMetres}]"
            ),
        };
        return Encoding.UTF8.GetBytes(text);
    }
}
