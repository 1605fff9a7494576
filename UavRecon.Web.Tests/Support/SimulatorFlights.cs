using System.Text.Json.Nodes;
using UavRecon.Engine.Formats.Logs;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions;
using UavRecon.Web.Review;

namespace UavRecon.Web.Tests.Support;

/// <summary>Four sorties that an autopilot's simulator flew, and what really happened in them.</summary>
internal static class SimulatorFlights
{
    public static readonly DateTimeOffset Start = new(2026, 12, 22, 2, 0, 0, TimeSpan.Zero);
    public static readonly string[] Names = ["f1-s1", "f1-s2", "f2-s1", "f2-s2"];

    public static Scenario ShortLegs { get; } = ScenarioFile.Parse(File.ReadAllBytes(PathOf("scenario.json")));

    public static Plan FlownPlan { get; } = PlanFile.Parse(File.ReadAllBytes(PathOf("plan.json")));

    public static MissionLog Log => new([new PlanInForce(PlanChecker.Check(ShortLegs, FlownPlan), 0)], []);

    public static string PathOf(string name) =>
        Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures", "flights", name);

    public static byte[] Tlog(string name) => File.ReadAllBytes(PathOf($"{name}.tlog"));

    /// <summary>Under a name that does not give its drone away.</summary>
    public static List<FlightLog> Read(byte[] file) => FlightLogFile.Read("log", file, ShortLegs);

    /// <summary>The log as if the mission had started then.</summary>
    public static byte[] TlogFrom(DateTimeOffset start, string name)
    {
        var records = MavlinkPackets.RecordsOf(Tlog(name));
        return MavlinkPackets.TlogOf(records.Select(each => (each.Second + (start - Start).TotalSeconds, each.Packet)));
    }

    /// <summary>Returns the scenario's id.</summary>
    public static string StartMission(Server server, DateTimeOffset start)
    {
        var id = server.Add(ShortLegs);
        server.Get<ReviewService>().Publish(server.Admin, server.StorePlan(id, FlownPlan));
        server.Get<MissionService>().StartAt(server.Admin, id, start);
        return id;
    }

    /// <summary>The same sites, each seen while the drone was there, and take-offs and landings within 5 s.</summary>
    public static void AssertTrue(IReadOnlyList<MissionEvent> events, params string[] names)
    {
        var truths = names.Select(name => JsonNode.Parse(File.ReadAllText(PathOf($"{name}.truth.json")))!).ToList();
        foreach (var truth in truths)
        {
            var boot = (truth["bootUtc"]!.GetValue<DateTimeOffset>() - Start).TotalSeconds;
            AssertGroundEvent<TookOff>(truth, boot + (double)truth["takeOffSecond"]!, (string)truth["tookOffFrom"]!);
            AssertGroundEvent<Landed>(truth, boot + (double)truth["landingSecond"]!, (string)truth["landedAt"]!);
            foreach (var site in truth["sitesReached"]!.AsArray())
            {
                var seen = Assert.Single(events.OfType<SiteSeen>(), each => each.Site == (string)site!["site"]!);
                Assert.InRange(
                    (60 * seen.Minute!.Value) - boot,
                    (double)site!["arrivedSecond"]!,
                    (double)site["leftSecond"]!
                );
            }
        }

        Assert.Equal(2 * names.Length, events.OfType<GroundEvent>().Count());
        Assert.Equal(truths.Sum(truth => truth["sitesReached"]!.AsArray().Count), events.OfType<SiteSeen>().Count());
        Assert.Empty(events.OfType<SiteNotSeen>());

        void AssertGroundEvent<T>(JsonNode truth, double second, string center)
            where T : GroundEvent
        {
            var own = events.OfType<T>().Where(each => each.Drone == (string)truth["drone"]!);
            var nearest = own.MinBy(each => Math.Abs((60 * each.Minute!.Value) - second))!;
            Assert.InRange(60 * nearest.Minute!.Value, second - 5, second + 5);
            Assert.Equal(center, nearest.Center);
        }
    }
}
