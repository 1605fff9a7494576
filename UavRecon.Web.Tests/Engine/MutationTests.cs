using System.Text;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Whatever is done to a file, its reader gives a result or a named error. Any other exception fails the test.</summary>
public class MutationTests
{
    private static readonly string[] Splinters =
    [
        "\"",
        "{",
        "}",
        "[",
        "]",
        "<",
        ">",
        ",",
        ";",
        "\n",
        "-",
        "null",
        "1e999",
        "NaN",
        "0",
        "9999999999",
        "\\ud800",
        "&#0;",
        "\0",
        "°",
        "纬度",
    ];

    [Theory]
    [InlineData("scenario")]
    [InlineData("plan")]
    [InlineData("events")]
    [InlineData("Csv")]
    [InlineData("Kml")]
    [InlineData("Gpx")]
    [InlineData("Geojson")]
    [InlineData("Xlsx")]
    public void A_mutated_file_gives_a_result_or_a_named_error(string kind)
    {
        var plan = Planner.Solve(
            RandomScenarios.OnGlobe(
                RandomScenarios.Plain(2, 3) with
                {
                    NoFlyZones = [Cases.Box("z", -3, -3, -2, -2)],
                },
                new(113, 34)
            ),
            Cases.Quick
        );
        var sound = kind switch
        {
            "scenario" => Encoding.UTF8.GetBytes(ScenarioFile.Write(plan.Scenario)),
            "plan" => Encoding.UTF8.GetBytes(PlanFile.Write(plan)),
            "events" =>
                """[{"type":"late","drone":"f1","minutes":2},{"type":"siteAdded","site":{"id":"n","lat":34,"lon":113,"baseMinutes":1,"priority":3,"trappedPeople":2}},{"type":"wind","speedKmh":9,"fromDegrees":9}]"""u8.ToArray(),
            _ => Exporter.Prepare(plan, Enum.Parse<ExportFormat>(kind)).ToSingleFile().Content,
        };
        var (rng, refused) = (new Rng(1), 0);
        for (var trial = 0; trial < 600; trial++)
        {
            var bytes = Enumerable.Range(0, 1 + rng.Next(3)).Aggregate(sound, (mutated, _) => Mutate(mutated, rng));
            try
            {
                _ = kind switch
                {
                    "scenario" => PlanFile.Write(PlanChecker.Check(ScenarioFile.Parse(bytes), plan.ToPlan())),
                    "plan" => PlanFile.Write(PlanChecker.Check(plan.Scenario, PlanFile.Parse(bytes))),
                    "events" => ScenarioFile.Write(
                        new Situation(plan, 5, EventsFile.Parse(bytes, Coordinates.Wgs84).Events).Remaining
                    ),
                    _ => ScenarioFile.Write(
                        ImportMerge
                            .Into(
                                new Scenario(),
                                new Imported(SheetReader.Read(bytes), new() { Kind = (ImportKind)(trial % 4) }),
                                ImportMode.Add
                            )
                            .Scenario
                    ),
                };
            }
            catch (BadInputException named)
            {
                refused += named.Faults.All(fault => fault.Message.Length > 0) ? 1 : 1_000;
            }
        }

        Assert.InRange(refused, 1, 600);
    }

    [Fact]
    public void Archive_bombs_and_deep_nesting_are_refused_before_they_take_memory()
    {
        byte[][] bombs =
        [
            Zip.Of([new ExportFile("doc.kml", new byte[140 << 20])]),
            Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("{\"a\":", 100_000))),
            Encoding.UTF8.GetBytes("<kml>" + string.Concat(Enumerable.Repeat("<a>", 100_000))),
        ];
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.All(bombs.Zip(["unpacks to more", "depth", "nested"]), bomb =>
            Assert.Contains(bomb.Second, Assert.Throws<BadInputException>(() => SheetReader.Read(bomb.First)).Message)
        );
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
    }

    private static byte[] Mutate(byte[] bytes, Rng rng)
    {
        var at = rng.Next(bytes.Length);
        var after = bytes[Math.Min(bytes.Length, at + rng.Next(8))..];
        return rng.Next(5) switch
        {
            0 => [.. bytes[..at], (byte)rng.Next(256), .. bytes.Skip(at + 1)],
            1 => [.. bytes[..at], .. after],
            2 => [.. bytes[..at], .. bytes.Skip(rng.Next(bytes.Length)).Take(30), .. after],
            _ => [.. bytes[..at], .. Encoding.UTF8.GetBytes(rng.Pick(Splinters)), .. after],
        };
    }
}
