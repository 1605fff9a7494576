using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class ExportTests
{
    internal static readonly string[] Hostile = ["=1+1", "<b>&", "../x"];

    /// <summary>Wind, a zone and swaps, slow enough for every format, with names that must stay text.</summary>
    internal static readonly CheckedPlan Windy = Planner.Solve(
        Exporter.SlowedTo(Samples.Zhengzhou, 44) with
        {
            Wind = new Wind(10, 70),
            NoFlyZones = [Box("z", 7, 1, 8, 6)],
            Sites = [.. Samples.Zhengzhou.Sites.Select((site, i) => site with { Name = Hostile[i % 3] })],
            Drones = [.. Samples.Zhengzhou.Drones.Select((drone, i) => drone with { Name = Hostile[i % 3] })],
        },
        Quick
    );

    [Theory]
    [InlineData("Qgc")]
    [InlineData("Wpl")]
    [InlineData("DjiPilot")]
    [InlineData("DjiFly")]
    [InlineData("Litchi")]
    public void Each_sorties_time_and_ends_can_be_rebuilt_from_its_file_alone(string format)
    {
        var (files, placing) = (Export(Windy, format).Files("plan"), new Placing(Windy.Scenario));
        Assert.Equal(Windy.Sorties.Count(), files.DistinctBy(file => file.Name).Count());
        Assert.All(files.Zip(Windy.Sorties), pair =>
        {
            var (points, sortie) = (Waypoints(format, pair.First.Content), pair.Second);
            var legs = points
                .Zip(points.Skip(1), (from, to) => (Metres: 1000 * Earth.Km(from.LonLat, to.LonLat), from.Speed))
                .ToList();
            Assert.Equal(
                60 * sortie.Minutes,
                legs.Sum(leg => leg.Metres / leg.Speed) + points.Sum(point => point.HoldSeconds),
                0.5
            );
            Assert.InRange(
                Earth.Km(points[0].LonLat, placing.ToLonLat(sortie.From.Position))
                    + Earth.Km(points[^1].LonLat, placing.ToLonLat(sortie.To.Position)),
                0,
                1e-4
            );
            Assert.Matches(@"^plan_drone-\d\d-[\w-]+\.\w+$", pair.First.Name);
            Assert.True(
                format != "Litchi"
                    || (
                        points.Count <= 99
                        && legs.TrueForAll(leg => leg is { Metres: <= 1999, Speed: <= 15 })
                        && points.TrueForAll(point => point.HoldSeconds <= 60)
                    )
            );
        });
    }

    [Theory]
    [InlineData(12, 0)] // 9 km at 15 m/s is 10 minutes, and the inspection 1.
    [InlineData(10.5, 1)]
    public void A_capped_sortie_is_retimed_and_refused_if_it_no_longer_fits(double battery, int refusals)
    {
        var scenario = ByHand(battery, Site("p", 4.5, 0)) with { Origin = new Origin(48, 11) };
        var exporter = Export(PlanChecker.Check(scenario, PlanOf("A p A")), "DjiFly");
        Assert.Equal(11, exporter.Flights[0].Minutes, 9);
        Assert.Equal(
            (refusals, 1 - refusals, refusals == 0 ? null : 54),
            (exporter.Refusals.Count, exporter.Warnings.Count, exporter.PlanAgainAtKmh)
        );
    }

    [Fact]
    public void Limits_on_waypoints_and_length_are_refusals()
    {
        var scenario = ByHand(999, Site("p", 16, 0) with { BaseMinutes = 100 }) with { Origin = new Origin(48, 11) };
        var refusals = Export(PlanChecker.Check(scenario, PlanOf("A p A")), "Litchi").Refusals;
        Assert.Collection(
            refusals,
            first => Assert.Contains("holds 99", first),
            second => Assert.Contains("32.0 km", second)
        );
    }

    [Fact]
    public void Default_heights_keep_drones_apart_and_a_clash_or_an_approximate_placing_is_warned_of()
    {
        Assert.Equal([120, 110, 100, 90, 80], Export(Windy, "Qgc").Heights.Values);
        Assert.Equal([Messages.PlacingApproximate], Export(Windy, "Qgc").Warnings);
        Assert.Contains(
            "apart in height",
            new Exporter(Windy, ExportFormat.Qgc, new Dictionary<string, double> { ["f1"] = 112 }).Warnings[1]
        );
    }

    [Fact]
    public async Task A_scenario_with_no_place_on_Earth_is_refused_with_the_way_to_give_it_one()
    {
        using var scratch = new Scratch();
        var scenario = Samples.Zhengzhou with { Origin = null };
        var (status, _, error) = await Scratch.RunAsync(
            "export",
            scratch.Write(scenario),
            scratch.Write(scenario, Table4),
            "--format",
            "dji-pilot",
            "--out",
            scratch.PathOf("out")
        );
        Assert.Equal((2, false), (status, Directory.Exists(scratch.PathOf("out"))));
        Assert.Contains("\"origin\"", error);
    }

    [Fact]
    public void Every_format_is_the_same_under_a_German_locale()
    {
        List<string> All() =>
            [
                .. Enum.GetNames<ExportFormat>()
                    .SkipLast(1)
                    .SelectMany(format => Export(Windy, format).Files("plan"))
                    .Select(file => file.Name + Convert.ToBase64String(file.Content)),
            ];
        var plain = All();
        CultureInfo.CurrentCulture = new CultureInfo("de-DE")
        {
            NumberFormat = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
        };
        Assert.Equal("0,5", $"{0.5}");
        Assert.Equal(plain, All());
    }

    [Fact]
    public void Names_stay_text_in_cells_and_tags()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Export(Windy, "Xlsx").Files("plan")[0].Content));
        Assert.DoesNotContain(workbook.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
        Assert.Contains(",'=1+1,", Encoding.UTF8.GetString(Export(Windy, "Csv").Files("plan")[0].Content));
        Assert.All(["Xlsx", "Kml", "Gpx", "Geojson"], format =>
            Assert.Empty(
                Hostile.Except(
                    new Imported(
                        SheetReader.Read(Export(Windy, format).Files("plan")[0].Content),
                        new()
                    ).Records.Select(site => site.Name)
                )
            )
        );
    }

    internal static Exporter Export(CheckedPlan plan, string format) =>
        new(plan, Enum.Parse<ExportFormat>(format), new Dictionary<string, double>());

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<Waypoint> Waypoints(string format, byte[] file)
    {
        var text = Encoding.UTF8.GetString(file);
        if (format is "DjiPilot" or "DjiFly")
        {
            using var archive = new ZipArchive(new MemoryStream(file));
            static string? Value(XElement within, string name) =>
                within.Descendants().SingleOrDefault(element => element.Name.LocalName == name)?.Value;
            var wayline = XElement.Load(archive.GetEntry("wpmz/waylines.wpml")!.Open());
            Assert.Equal(
                ("autoLand", "autoLand"),
                (
                    Value(wayline, "finishAction"),
                    Value(XElement.Load(archive.GetEntry("wpmz/template.kml")!.Open()), "finishAction")
                )
            );
            return
            [
                .. wayline
                    .Descendants(XmlText.Kml + "Placemark")
                    .Select(mark => (Mark: mark, At: Value(mark, "coordinates")!.Split(',')))
                    .Select(point => new Waypoint(
                        new(Number(point.At[0]), Number(point.At[1])),
                        Number(Value(point.Mark, "hoverTime") ?? "0"),
                        Number(Value(point.Mark, "waypointSpeed")!)
                    )),
            ];
        }

        var lines = text.Trim().Split('\n').Skip(1);
        if (format == "Litchi")
        {
            var rows = lines.Select(line => line.Split(',').Select(Number).ToArray()).ToList();
            Assert.All(rows, row => Assert.Equal((46, true), (row.Length, row[8..38].Max() <= 32_000)));
            return
            [
                .. rows.Select(row => new Waypoint(
                    new(row[1], row[0]),
                    row[8..38].Chunk(2).Where(action => action[0] == 0).Sum(action => action[1]) / 1000,
                    row[39]
                )),
            ];
        }

        // Each item as its command and seven parameters.
        List<double[]> items =
            format == "Wpl"
                ? [.. lines.Skip(1).Select(line => line.Split('\t').Select(Number).ToArray()[3..11])]
                :
                [
                    .. JsonNode.Parse(text)!["mission"]!["items"]!
                        .AsArray()
                        .Select(item =>
                            (double[])
                                [
                                    (double)item!["command"]!,
                                    .. item["params"]!.AsArray().Select(value => (double?)value ?? 0),
                                ]
                        ),
                ];
        Assert.Equal((22, 21), (items[0][0], items[^1][0]));
        var points = new List<Waypoint>();
        foreach (var item in items)
        {
            points.AddRange(
                item[0] == 178
                    ? []
                    :
                    [
                        new Waypoint(
                            new(item[6], item[5]),
                            item[0] == 16 ? item[1] : 0,
                            points.LastOrDefault()?.Speed ?? 0
                        ),
                    ]
            );
            points[^1] = item[0] == 178 ? points[^1] with { Speed = item[2] } : points[^1];
        }

        return points;
    }
}
