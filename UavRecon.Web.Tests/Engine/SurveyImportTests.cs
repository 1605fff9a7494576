using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Surveys;
using static System.FormattableString;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Tests.Engine;

public class SurveyImportTests
{
    private const string Square = "(11 48, 11.01 48, 11.01 48.01, 11 48.01, 11 48)";

    private const string Table = $"""
        id;name;priority;wkt
        d;District;high;POLYGON({Square})
        r;River;low;LINESTRING(11 48, 11.02 48.005)
        """;

    private const string GeoJson = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "District", "priority": "high"}, "geometry":
            {"type": "Polygon", "coordinates": [[[11, 48], [11.01, 48], [11.01, 48.01], [11, 48.01], [11, 48]]]}},
          {"type": "Feature", "properties": {"name": "River", "priority": "low"}, "geometry":
            {"type": "LineString", "coordinates": [[11, 48], [11.02, 48.005]]}}]}
        """;

    private const string Kml = """
        <kml><Placemark><name>District</name><ExtendedData><Data name="priority"><value>high</value></Data></ExtendedData>
          <Polygon><LinearRing><coordinates>11,48 11.01,48 11.01,48.01 11,48.01 11,48</coordinates></LinearRing></Polygon>
        </Placemark><Placemark><name>River</name><LineString><coordinates>11,48 11.02,48.005</coordinates></LineString>
        </Placemark></kml>
        """;

    private static readonly ImportOptions AsSurveys = new() { Kind = ImportKind.Surveys };

    [Theory]
    [InlineData(Table)]
    [InlineData(GeoJson)]
    [InlineData(Kml)]
    public void Areas_and_lines_are_surveys_or_one_point_each_as_the_user_chooses(string file)
    {
        var imported = Lists.Read(file, AsSurveys);
        var surveys = imported.Records.Cast<Survey>().ToList();

        Assert.Equal([("District", 3), ("River", 1)], surveys.Select(survey => (survey.Name, survey.Priority)));
        Assert.Equal([new(11, 48), new(11.01, 48), new(11.01, 48.01), new Position(11, 48.01)], surveys[0].Polygon!);
        Assert.Equal([new(11, 48), new Position(11.02, 48.005)], surveys[1].Line!);
        Assert.Equal(115.2, surveys[0].LaneMetres);
        Assert.Contains(imported.Notes, note => note.Message.Contains("a height of 100 m is assumed"));
        Assert.DoesNotContain(imported.Notes, note => note.Message.Contains("one point"));
        Assert.Equal(2, Lists.Read(file).Sites().Count);
    }

    [Theory]
    [InlineData("<trk><name>Levee</name><trkseg><trkpt lat='48' lon='11'/><trkpt lat='48.1' lon='11'/></trkseg></trk>")]
    [InlineData("<rte><name>Levee</name><rtept lat='48' lon='11'/><rtept lat='48.1' lon='11'/></rte>")]
    public void A_gpx_track_or_route_is_a_line(string path)
    {
        var survey = (Survey)Assert.Single(Lists.Read($"<gpx>{path}</gpx>", AsSurveys).Records);

        Assert.Equal("Levee", survey.Name);
        Assert.Equal([new(11, 48), new Position(11, 48.1)], survey.Line!);
    }

    [Fact]
    public void Parts_holes_and_shapes_that_cannot_be_flown_are_told()
    {
        var file = $"""
            name;wkt
            Islands;MULTIPOLYGON(({Square}, (11.002 48.002, 11.004 48.002, 11.004 48.004, 11.002 48.002)), ((12 48, 12.01 48, 12 48.01, 12 48)))
            Pieces;MULTILINESTRING((11 48, 11.01 48), (11.01 48, 11.02 48.01))
            Bow;POLYGON((11 48, 11.01 48.01, 11.01 48, 11 48.01, 11 48))
            Well;POINT(11 48)
            """;

        var imported = Lists.Read(file, AsSurveys);
        var notes = string.Join('\n', imported.Notes);

        Assert.Equal(["Islands", "Islands", "Pieces"], imported.Records.Select(record => record.Name));
        Assert.Contains("2 separate parts", notes);
        Assert.Contains("Holes in it: 1", notes);
        Assert.Contains("crosses itself", notes);
        Assert.Equal([4, 5], imported.Notes.Where(note => note.Skipped).Select(note => note.Row));
    }

    [Theory]
    [InlineData(GeoJson, "[11.01, 48.01]", "[null, 48.01]")]
    [InlineData(Kml, "11.01,48.01", "n/a,48.01")]
    public void A_corner_that_cannot_be_read_is_never_lost_in_silence(string file, string corner, string damaged)
    {
        var imported = Lists.Read(file.Replace(corner, damaged), AsSurveys);

        Assert.Contains(imported.Notes, note => note.Row == 1 && note.Message.Contains("are left out: 1"));
    }

    [Fact]
    public void A_bare_shape_is_not_its_own_name() =>
        Assert.Null(Assert.Single(Lists.Read($"POLYGON({Square})", AsSurveys).Records).Name);

    [Fact]
    public void A_dense_outline_loses_no_ground_and_a_dense_river_stays_within_ten_metres()
    {
        var turns = Enumerable.Range(0, 1_000).Select(step => step * Math.Tau / 1_000).ToList();
        double Radius(double turn) => 0.01 + (0.002 * Math.Sin(9 * turn));
        var shore = turns.ConvertAll(turn => new Position(
            11 + (Radius(turn) * Math.Cos(turn)),
            48 + (Radius(turn) * Math.Sin(turn))
        ));
        var river = turns.ConvertAll(turn => new Position(11 + (turn / 100), 48 + (0.003 * Math.Sin(3 * turn))));
        static string Wkt(IEnumerable<Position> path) =>
            string.Join(", ", path.Select(at => Invariant($"{at.X} {at.Y}")));

        var imported = Lists.Read(
            $"name;wkt\nLake;POLYGON(({Wkt([.. shore, shore[0]])}))\nRiver;LINESTRING({Wkt(river)})",
            AsSurveys
        );

        var plane = new Plane(Coordinates.Wgs84, shore[0]);
        var (lake, line) = (((Survey)imported.Records[0]).Corners, ((Survey)imported.Records[1]).Corners);
        Assert.InRange(lake.Count, 3, 100);
        Assert.InRange(line.Count, 2, 50);
        Assert.True(plane.Polygon(lake).Buffer(1e-5).Covers(plane.Polygon(shore)));
        Assert.InRange(river.Max(at => plane.Line(line).Distance(new Point(plane.ToKm(at)))), 0, 0.01001);
        Assert.Equal(2, imported.Notes.Count(note => note.Message.Contains("thinned from 1000")));
    }

    [Fact]
    public void An_update_takes_the_new_shape_and_keeps_what_the_file_does_not_say()
    {
        var grid = Cases.ByHand(30) with { Origin = new Origin(48, 11) };
        var first = Lists
            .Read(Table, AsSurveys with { Overlap = Overlap.Map, Scenario = grid })
            .MergeInto(grid)
            .Scenario;

        var smaller = Lists.Read("id;wkt\nd;POLYGON((11 48, 11.01 48, 11 48.01, 11 48))", AsSurveys);
        var district = smaller.MergeInto(first, ImportMode.Update).Scenario.Surveys[0];

        // From 120 m a picture is 172.9 m wide. A hundredth of a degree east is 746 m there.
        Assert.Equal(("District", 3, 51.8), (district.Name, district.Priority, district.LaneMetres));
        Assert.Equal([new(0, 0), new(0.746, 0), new Position(0, 1.112)], district.Polygon!);
    }

    [Fact]
    public async Task The_command_takes_a_spacing_and_reads_its_own_output_back()
    {
        using var scratch = new Scratch();
        string[] import = ["import", "--kind", "surveys"];
        var table = scratch.Write("flood.csv", Table);

        var first = await Scratch.RunAsync([.. import, table, "--lane-metres", "60"]);
        var again = await Scratch.RunAsync([.. import, scratch.Write("own.json", first.Output)]);
        var zero = await Scratch.RunAsync([.. import, table, "--lane-metres", "0"]);
        var cut = await Scratch.RunAsync([.. import, table, "--within", "11.015,48,12,49"]);

        Assert.Equal(60, (double)JsonNode.Parse(first.Output)![0]!["laneMetres"]!);
        Assert.Equal(first.Output, again.Output);
        Assert.Equal(2, zero.Status);
        Assert.Contains("laneMetres: Must be from 1 to 2000", zero.Error);
        Assert.Equal("r", (string)Assert.Single(JsonNode.Parse(cut.Output)!.AsArray())!["id"]!);
    }
}
