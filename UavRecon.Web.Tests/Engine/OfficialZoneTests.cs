using System.Text;
using System.Text.Json;
using NetTopologySuite.Geometries;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Tests.Engine;

public class OfficialZoneTests
{
    private static readonly ImportOptions AsZones = new() { Kind = ImportKind.Zones };
    private static readonly LocalFrame Frame = new(new Position(8, 47));

    [Theory]
    [InlineData("zones-ed269.json", "High airway", 3.14, 4.0)]
    [InlineData("zones-openair.txt", "Upper sector", 10.78)]
    public void Zones_have_their_areas_and_high_ones_are_left_out(string name, string high, params double[] km2)
    {
        var read = Importer.Open(GisFiles.Bytes(name)).Read(AsZones);

        var areas = Zones(read).Select(zone => OnPlane(zone, new LocalFrame(zone.Polygon[0])).Area).ToList();
        Assert.Equal(km2.Length, areas.Count);
        Assert.All(km2.Zip(areas), pair => Assert.InRange(pair.Second / pair.First, 0.995, 1.02));
        Assert.StartsWith(high, Assert.Single(read.Notes, note => note.Skipped).Message);
    }

    [Fact]
    public void Holes_heights_hours_and_ends_of_ED_318_count()
    {
        var read = Importer.Open(GisFiles.Bytes("zones-ed318.json")).Read(AsZones);
        var scenario = read.MergeInto(new Scenario()).Scenario;

        Assert.Equal([("RING", "Ring"), ("DAY", "Stadium")], Zones(read).Select(zone => (zone.Id, zone.Name)));
        Assert.Null(scenario.ZoneAt(new Position(8.03, 47.02)));
        var airspace = scenario.Airspace();
        Assert.Null(airspace.Path(new Position(8.03, 47.02), new Position(7.9, 47), airspace.ByLength));
        Assert.InRange(OnPlane(Zones(read)[1], Frame).Area, 0.785, 0.8);
        Assert.Contains(read.Notes, note => note is { Row: 2, Skipped: false } && note.Message.Contains("always on"));
        Assert.Equal(
            ["FREE: It does not restrict flight.", "PAST: It ended on 2020-05-01."],
            read.Notes.Where(note => note.Skipped).Select(note => note.Message)
        );
    }

    [Fact]
    public void Arcs_are_covered_whether_they_bulge_out_or_bite_in()
    {
        var area = OnPlane(Zones(Importer.Open(GisFiles.Bytes("zones-arcs.txt")).Read(AsZones)).Single(), Frame);

        foreach (var bearing in Enumerable.Range(-88, 177).Select(degrees => double.DegreesToRadians(degrees)))
        {
            Assert.All([1.8525, 5.5555], km =>
                Assert.True(area.Covers(new Point(km * Math.Sin(bearing), km * Math.Cos(bearing))))
            );
        }

        Assert.InRange(area.Area / (4 * Math.PI * 1.852 * 1.852), 1, 1.01);
    }

    [Theory]
    [InlineData("500ft AGL", 120, null, false, false)]
    [InlineData("500ft AGL", 200, null, true, false)]
    [InlineData("300 ft AMSL", 120, null, true, false)]
    [InlineData("4500ft AMSL", 120, null, true, true)]
    [InlineData("4500ft AMSL", 120, 1000, false, false)]
    [InlineData("1400m", 120, 1300, true, false)]
    [InlineData("FL 35", 120, null, true, true)]
    [InlineData("FL65", 120, null, false, true)]
    [InlineData("FL65", 120, 1700, true, false)]
    [InlineData("FL65 or 100ft AGL", 120, null, true, false)]
    public void A_floor_is_judged_by_the_ceiling_and_the_ground(
        string floor,
        int ceiling,
        int? ground,
        bool isKept,
        bool asks
    )
    {
        var options = AsZones with
        {
            Scenario = Around() with { CeilingMetres = ceiling },
            HighestGroundMetres = ground,
        };

        var read = Open(Circle("GND") + Circle(floor)).Read(options);

        Assert.Equal(isKept ? 2 : 1, read.Records.Count);
        Assert.Equal(asks, read.OpenQuestions.Contains(ImportQuestion.GroundHeight));
    }

    [Theory]
    [InlineData(
        "DP 47:00:00N 008:00:00E\nDP 47:01:00N 008:00:00E\nDP 47:71:00N 008:01:00E\nDP 47:00:00N 008:01:00E",
        "47:71"
    )]
    [InlineData("DP 47:00:00N 008:00:00E\nDP 47:01:00N 008:00:00E", "no area")]
    [InlineData("DC 2", "DC 2")]
    public void A_zone_that_cannot_be_read_is_never_skipped(string outline, string cause)
    {
        var file = Open(Circle("GND") + "AC P\nAN Bad\nAL GND\n" + outline);

        Assert.Contains(cause, Assert.Throws<BadInputException>(() => file.Read(AsZones)).Message);
    }

    [Theory]
    [InlineData(500, 1)]
    [InlineData(1300, 2)]
    public void Terrain_settles_a_floor_above_the_sea(int groundMetres, int kept)
    {
        var options = AsZones with { Scenario = Around().Over((_, _) => groundMetres) };

        var read = Open(Circle("GND") + Circle("4500ft AMSL")).Read(options);

        Assert.Equal(kept, read.Records.Count);
        Assert.Empty(read.Questions);
    }

    [Fact]
    public void A_zone_across_the_180th_meridian_stays_small()
    {
        var zone = Zones(Open("AC P\nAL SFC\nV X=16:48:00S 179:59:50W\nDC 1").Read(AsZones)).Single();

        Assert.InRange(OnPlane(zone, new LocalFrame(zone.Polygon[0])).Area, 10.77, 10.9);
    }

    /// <summary>
    /// Spread over 600 km, most lie out of reach. Over 50 km, there is no room for all that lie within it.
    /// </summary>
    [Theory]
    [InlineData(600, Coordinates.Wgs84, false)]
    [InlineData(600, Coordinates.LocalKm, false)]
    [InlineData(50, Coordinates.Wgs84, true)]
    public void A_country_is_cut_to_the_surroundings_and_can_be_planned_with(
        int widthKm,
        Coordinates coordinates,
        bool isFenced
    )
    {
        var random = new Random(widthKm);
        double Anywhere() => widthKm * (random.NextDouble() - 0.5);
        var centres = Enumerable.Range(0, 1000).Select(_ => new Position(Anywhere(), Anywhere()));
        var small = centres
            .Where(at => Math.Abs(at.Y) > 1 || Math.Abs(at.X) > 6)
            .Select(at => Jagged(at, 0.3, 30, random));

        // A huge zone, with a ragged border, reaches in between the center and the site.
        var huge = Jagged(new Position(0, 250.2), 250, 9000, random);
        huge[9000 * 3 / 4] = new Position(0, -0.5);
        List<Position[]> rings = [.. small, huge];
        var before = Around(coordinates);

        var read = Open(Ed269(rings)).Read(AsZones with { Scenario = before });
        var scenario = read.MergeInto(before).Scenario;

        Assert.Equal(isFenced, scenario.NoFlyZones.Any(zone => zone.Id == "import-edge"));
        var drawn = Zones(read).ConvertAll(zone => OnPlane(zone, Frame));
        var near = rings.SelectMany(ring => ring).Where(km => double.Hypot(km.X, km.Y) < (isFenced ? 5 : 30)).ToList();
        Assert.NotEmpty(near);
        Assert.All(near, km => Assert.Contains(drawn, area => area.IsWithinDistance(new Point(km.X, km.Y), 0.005)));
        var airspace = scenario.Airspace();
        var path = airspace.Path(scenario.CommandCenters[0].Position, scenario.Sites[0].Position, airspace.ByLength);
        Assert.InRange(airspace.Km(path), 10.01, 12);
    }

    [Fact]
    public void Zones_that_were_read_for_no_scenario_take_only_the_room_that_one_has()
    {
        var random = new Random(1);
        Position[] LonLats(Position[] ring) => Array.ConvertAll(ring, Frame.ToLonLat);
        var before = Around() with
        {
            NoFlyZones = [new NoFlyZone("own", LonLats(Jagged(new Position(0, -9), 2, 1900, random)))],
        };
        var read = Open(Ed269([Jagged(new Position(0, 9), 2, 500, random), Jagged(new Position(0, 90), 2, 9, random)]))
            .Read(AsZones);

        var zones = read.MergeInto(before).Scenario.NoFlyZones;

        Assert.Equal(["own", "Z0"], zones.Select(zone => zone.Id));
        Assert.True(OnPlane(zones[1], Frame).Buffer(0.001).Covers(OnPlane(Zones(read)[0], Frame)));
    }

    [Fact]
    public void Circles_cannot_fill_the_memory()
    {
        var circles = Circle("GND") + string.Concat(Enumerable.Repeat("DC 500\n", 3000));

        Assert.Contains("1,000,000 corners", Assert.Throws<BadInputException>(() => Open(circles)).Message);
    }

    [Fact]
    public async Task The_command_cuts_to_the_scenario_that_it_is_given()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("zones.txt", Circle("GND") + Circle("GND").Replace("47:", "49:"));

        var (_, output, error) = await Scratch.RunAsync(
            "import",
            file,
            "--kind",
            "zones",
            "--scenario",
            scratch.Write(Around())
        );

        Assert.Equal(1, JsonElement.Parse(output).GetArrayLength());
        Assert.Contains("Zones left out: 1", error);
    }

    [Theory]
    [InlineData("zones-ed269.json")]
    [InlineData("zones-ed318.json")]
    [InlineData("zones-arcs.txt")]
    public void A_mutated_file_ends_in_zones_or_a_clear_error(string name)
    {
        var random = new Random(15);
        var valid = GisFiles.Bytes(name);
        ImportOptions[] options = [AsZones, AsZones with { Scenario = Around() }];

        var outcomes = Enumerable
            .Range(0, 300)
            .Select(i => GisFiles.GivesRecords(GisFiles.Mutated(valid, random), options[i % 2]));

        Assert.Equal([false, true], outcomes.Distinct().Order());
    }

    private static ImportFile Open(string text) => Importer.Open(Encoding.UTF8.GetBytes(text));

    private static List<NoFlyZone> Zones(ImportResult read) => [.. read.Records.Cast<NoFlyZone>()];

    private static string Circle(string floor) =>
        $"AC P\nAN Works\nAL {floor}\nAH UNL\nV X=47:05:00N 008:00:00E\nDC 1\n";

    /// <summary>A center and a site, 5 km west and east of the frame's origin.</summary>
    private static Scenario Around(Coordinates coordinates = Coordinates.Wgs84)
    {
        Position At(double east) => coordinates == Coordinates.Wgs84 ? Frame.ToLonLat(new(east, 0)) : new(east, 0);
        return new Scenario
        {
            Coordinates = coordinates,
            Origin = coordinates == Coordinates.Wgs84 ? null : new Origin(Lat: 47, Lon: 8, Approximate: false),
            CommandCenters = [new CommandCenter("A", At(-5))],
            Sites = [new Site("1", At(5), 1, 1, 0)],
        };
    }

    /// <summary>In km.</summary>
    private static Position[] Jagged(Position centre, double radiusKm, int corners, Random random)
    {
        Position Corner(int index)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * index / corners);
            var km = radiusKm - (0.1 * random.NextDouble());
            return new Position(centre.X + (km * cos), centre.Y + (km * sin));
        }

        return [.. Enumerable.Range(0, corners).Select(Corner)];
    }

    private static string Ed269(List<Position[]> ringsKm)
    {
        static object Zone(Position[] ring, int index)
        {
            var corners = ring.Select(Frame.ToLonLat).Select(corner => new[] { corner.X, corner.Y });
            var horizontalProjection = new { type = "Polygon", coordinates = new[] { corners } };
            return new
            {
                identifier = $"Z{index}",
                restriction = "PROHIBITED",
                geometry = new[] { new { horizontalProjection } },
            };
        }

        return JsonSerializer.Serialize(new { UASZoneList = ringsKm.Select(Zone) });
    }

    private static Polygon OnPlane(NoFlyZone zone, LocalFrame frame)
    {
        var ring = zone.Polygon.Append(zone.Polygon[0]).Select(frame.ToKm);
        return new Polygon(new LinearRing([.. ring.Select(km => new Coordinate(km.X, km.Y))]));
    }
}
