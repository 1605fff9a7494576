using System.Diagnostics;
using System.Text.Json.Nodes;
using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using static UavRecon.Web.Tests.Support.MavlinkPackets;

namespace UavRecon.Web.Tests.Engine;

public class MavlinkTests
{
    private static readonly Position Somewhere = new(113.63, 34.74);

    public static TheoryData<int> FuzzSeeds =>
        Cases.Seeds(int.TryParse(Environment.GetEnvironmentVariable("TRACK_SEEDS"), out var count) ? count : 4);

    [Fact]
    public async Task What_node_mavlink_writes_is_read_in_both_versions_signed_or_not()
    {
        var feed = new MavlinkFeed();
        var samples = await AskPeerAsync("write");
        foreach (var sample in samples)
        {
            var (system, read) = Assert.Single(feed.Read(Convert.FromHexString((string)sample!["hex"]!), second: 1));

            Assert.Equal((int)sample["system"]!, system);
            Assert.Equal(new Position((double)sample["lon"]! / 1e7, (double)sample["lat"]! / 1e7), read.Position);
            Assert.Equal((double)sample["alt"]! / 1e3, read.AltitudeMetres);
            Assert.Equal((double)sample["relativeAlt"]! / 1e3, read.HeightMetres);
            Assert.Equal((double)sample["battery"]!, read.BatteryPercent);
            Assert.Equal((bool)sample["isFlying"]!, read.IsFlying);
        }

        Assert.Equal(new PacketCounts(Taken: 5 * 240, 0, 0, 0), feed.Counts);
    }

    [Fact]
    public async Task An_autopilots_log_has_the_positions_that_node_mavlink_finds_in_it()
    {
        // It gets the packets without their times, in whose bytes it would find false starts.
        using var scratch = new Scratch();
        var packets = RecordsOf(SimulatorFlights.Tlog("f1-s2")).SelectMany(record => record.Packet);
        await File.WriteAllBytesAsync(scratch.PathOf("packets"), packets.ToArray());
        var theirs = await AskPeerAsync("read", scratch.PathOf("packets"));
        var withFix = theirs.Where(each => (int)each!["lat"]! != 0);
        var expected = withFix.Select(each => new Position((double)each!["lon"]! / 1e7, (double)each["lat"]! / 1e7));

        var ours = Assert.Single(SimulatorFlights.Read(SimulatorFlights.Tlog("f1-s2")));

        Assert.Equal(expected, ours.Points.Select(point => point.Position));
        Assert.Equal(0, ours.Dropped);
    }

    [Fact]
    public void Damaged_and_cut_packets_are_counted_and_those_after_them_are_read()
    {
        var feed = new MavlinkFeed();
        var damaged = Position(1, 1, Somewhere, 50);
        damaged[15] ^= 1;

        var read = feed.Read([.. damaged, .. Position(1, 2, Somewhere, 60), .. Position(1, 3, Somewhere, 70)[..20]], 1);

        Assert.Equal(60, Assert.Single(read).Sighting.HeightMetres);
        Assert.Equal(new PacketCounts(Taken: 1, Damaged: 1, Cut: 1, Flooding: 0), feed.Counts);
    }

    [Fact]
    public void A_system_that_floods_is_held_back_and_no_other_is()
    {
        var feed = new MavlinkFeed();
        var flood = Position(1, 1, Somewhere, 50);
        var taken = Enumerable.Range(0, 10_000).Sum(_ => feed.Read(flood, second: 1).Count);

        Assert.Equal((2_000, 8_000), (taken, feed.Counts.Flooding));
        Assert.Single(feed.Read(Position(2, 1, Somewhere, 50), second: 1));
        Assert.Single(feed.Read(flood, second: 2));
    }

    [Fact]
    public void Time_goes_by_the_aircrafts_clock_through_a_burst_a_packet_out_of_turn_and_a_restart()
    {
        var feed = new MavlinkFeed();
        (double SinceBoot, double Arrived)[] packets =
        [
            (100, 10),
            (101, 12),
            (102, 12),
            (101.5, 12.1),
            (3, 70),
            (4, 70),
        ];

        var read = packets.SelectMany(each => feed.Read(Position(1, each.SinceBoot, Somewhere, 50), each.Arrived));

        Assert.Equal([10, 11, 12, 70, 71], read.Select(each => each.Sighting.Second));
    }

    [Theory]
    [MemberData(nameof(FuzzSeeds))]
    public void Spoilt_datagrams_give_no_position_that_was_not_sent_and_cost_no_sound_one(int seed)
    {
        var random = new Random(seed);
        var tlog = SimulatorFlights.Tlog("f1-s2");
        var sent = SimulatorFlights.Read(tlog)[0].Points.Select(point => point.Position).ToHashSet();
        var (clean, spoilt) = (new MavlinkFeed(), new MavlinkFeed());
        foreach (var (second, packet) in RecordsOf(tlog))
        {
            var positions = clean.Read(packet, second).Count;
            var isSpoilt = random.Next(3) == 0;
            var read = spoilt.Read(isSpoilt ? Spoil(packet, random, faults: 1) : packet, second);

            Assert.All(read, each => Assert.Contains(each.Sighting.Position, sent));
            Assert.True(isSpoilt || read.Count == positions);
        }

        Assert.True(spoilt.Counts is { Damaged: > 100, Cut: > 100 }, spoilt.Counts.ToString());
    }

    [Theory]
    [MemberData(nameof(FuzzSeeds))]
    public void A_log_with_fifty_faults_still_shows_its_flight_and_says_that_it_is_damaged(int seed)
    {
        var logs = SimulatorFlights.Read(Spoil(SimulatorFlights.Tlog("f1-s2"), new Random(seed), faults: 50));

        var reading = LogReading.Of(SimulatorFlights.Log, logs, new LogOptions { Start = SimulatorFlights.Start });

        SimulatorFlights.AssertTrue(reading.Events, "f1-s2");
        Assert.InRange(logs[0].Dropped, 10, 100);
    }

    [Theory]
    [MemberData(nameof(FuzzSeeds))]
    public void A_spoilt_log_of_any_kind_is_refused_or_gives_entries_that_a_mission_takes(int seed)
    {
        var random = new Random(seed);
        var points = SimulatorFlights
            .Read(SimulatorFlights.Tlog("f1-s2"))[0]
            .Points.Where((_, at) => at % 8 == 0)
            .ToList();
        string[] files = [LogFiles.Gpx(points), LogFiles.AirData(points), LogFiles.Srt(points, hoursAhead: 8)];
        var read = 0;
        foreach (var file in files.SelectMany(file => Enumerable.Repeat(file, 8)))
        {
            try
            {
                var logs = SimulatorFlights.Read(
                    Spoil(System.Text.Encoding.UTF8.GetBytes(file), random, random.Next(1, 9))
                );
                var log = new MissionLog(
                    SimulatorFlights.Log.Plans,
                    LogReading.Of(SimulatorFlights.Log, logs, new()).Events
                );
                read++;
                Assert.Null(Record.Exception(() => log.Validate(Limits.Minutes)));
                Assert.Equal(16, log.StateAt(Limits.Minutes).Sites.Count);
            }
            catch (BadInputException refused)
            {
                Assert.NotEmpty(refused.Message);
            }
        }

        Assert.True(read > 0);
    }

    /// <summary>Each fault flips a bit, cuts some bytes out, or puts some in.</summary>
    private static byte[] Spoil(byte[] sound, Random random, int faults)
    {
        var bytes = sound.ToList();
        for (var fault = 0; fault < faults; fault++)
        {
            var at = random.Next(bytes.Count);
            var noise = new byte[random.Next(1, 40)];
            random.NextBytes(noise);
            switch (random.Next(3))
            {
                case 0:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                case 1:
                    bytes.RemoveRange(at, Math.Min(noise.Length, bytes.Count - at));
                    break;
                default:
                    bytes.InsertRange(at, noise);
                    break;
            }
        }

        return [.. bytes];
    }

    private static async Task<JsonArray> AskPeerAsync(params string[] arguments)
    {
        var script = Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures", "mavlink-peer.cjs");
        using var node = Process.Start(
            new ProcessStartInfo("node", [script, .. arguments]) { RedirectStandardOutput = true }
        )!;
        return JsonNode.Parse(await node.StandardOutput.ReadToEndAsync())!.AsArray();
    }
}
