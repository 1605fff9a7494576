using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Engine;

public class ImportTests
{
    internal const string Clean = "id,name,latitude,longitude,base_minutes,priority,trapped_people\n" + CleanRows;

    private const string CleanRows = "6,Bridge,34.7525,113.6125,2,1,6\n7,Hall,34.7625,113.6375,0.5,3,11\n";

    private const string ProjectedGeoJson = """
        {"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::6675"}},
         "features": [{"geometry": {"type": "Point", "coordinates": [-18000, 116000]}}]}
        """;

    private static readonly Site[] Expected =
    [
        new("6", new(113.6125, 34.7525), 2, 1, 6) { Name = "Bridge" },
        new("7", new(113.6375, 34.7625), 0.5, 3, 11) { Name = "Hall" },
    ];

    public static TheoryData<string> Resavings =>
        [
            Clean.Replace("\n", "\r\n"),
            Clean.Replace("\n", "\r"),
            Clean.Replace(',', '\t'),
            Clean.Replace(',', ';').Replace('.', ','),
            "sep=;\n" + Clean.Replace(',', ';'),
            "Flood sites, 20 July\n,,,\n\n" + Clean.Replace("\n7", "\n,,,,,,\n7"),
            CleanRows,
            Clean.Replace(",", " , "),
            Clean.Replace("34.7525", "３４．７５２５").Replace("113.6375", "\"113,6375\""),
            "ID,NAME,Lat,LNG,Minutes,PRIO,People\n" + CleanRows,
            """
                编号,名称,纬度（Latitude）,经度,侦察时间,优先级,被困人数
                6,Bridge,北纬34度45分9秒,东经113度36分45秒,2分钟,低,6人
                7,Hall,34.7625,113.6375,0.5,高,11
                """,
            """
                No;ADI;ENLEM;BOYLAM;Dakika;Öncelik;Kişi
                6;Bridge;34°45.15'N;E 113 36 45;2;düşük;6
                7;Hall;34° 45′ 45″;113:38:15;0,5;HIGH;11
                """,
            """
                id,name,GPS,minutes,priority,people
                6,Bridge,"34.7525, 113.6125",2,1,6
                7,Hall,34.7625 113.6375,0.5,3,11
                """,
            """
                id,name,wkt,minutes,priority,people
                6,Bridge,POINT (113.6125 34.7525),2,1,6
                7,Hall,POINT(113.6375 34.7625),0.5,3,11
                """,
        ];

    [Theory]
    [MemberData(nameof(Resavings))]
    public void A_file_as_people_save_it_gives_the_same_sites(string text) =>
        Assert.Equal(Expected, Read(text).Records);

    [Theory]
    [InlineData("utf-16", "运河桥下")]
    [InlineData("gb18030", "运河桥下")]
    [InlineData("gb18030", "北侧下穿隧道和菜市场门口以及河边小区")]
    [InlineData("euc-kr", "서울 중앙 초등학교 대피소")]
    [InlineData("shift_jis", "山王小学校")]
    [InlineData("windows-1252", "Köln Süd")]
    [InlineData("windows-1254", "Aliağa Toplanma Alanı")]
    [InlineData("windows-1250", "Łódź Bałuty")]
    [InlineData("windows-1251", "Мост через реку")]
    public void Names_survive_their_code_page(string codePage, string name)
    {
        var bytes = TextDecoder.Named(codePage).GetBytes(Clean.Replace("Bridge", name));
        Assert.Equal(name, Read(bytes).Records[0].Name);
    }

    [Fact]
    public void A_stray_byte_spoils_only_its_own_letter()
    {
        const string Name = "运河桥下的路";
        var sound = Encoding.UTF8.GetBytes(Clean.Replace("Bridge", Name));
        byte[] bytes = [.. sound, .. "8,"u8, 0xE9, .. ",34.7,113.6,1,1,1"u8];
        Assert.Equal(Name, Read(bytes).Records[0].Name);
    }

    [Fact]
    public void A_workbook_is_known_by_its_content() =>
        Assert.Equal(Expected, Read(Workbook("Report\n" + Clean)).Records);

    [Fact]
    public void An_old_binary_workbook_is_read_too()
    {
        var path = Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures", "sites.xls");
        Assert.Equal(Expected, Read(File.ReadAllBytes(path)).Records);
    }

    /// <summary>In the tests' own process, another test may have made the code pages known already.</summary>
    [Fact]
    public async Task A_workbook_can_be_the_first_file_that_a_process_reads()
    {
        var program = Path.Combine(AppContext.BaseDirectory, "uavrecon.dll");
        var workbook = Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures", "sites.xls");
        using var scratch = new Scratch();
        string[] arguments = [program, "import", workbook, "--out", scratch.PathOf("sites.json")];

        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true })!;
        var error = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, error);
    }

    [Fact]
    public void Every_doubtful_row_is_named_with_its_cause()
    {
        const string Doubtful = """
            name,lat,lon,people
            a,48.11,11.51,
            b,48.12,11.52,many
            c,11.53,48.13,1
            d,0,0,1
            e,48.11,11.51,"1,200"

            f,52.5,13.4,1
            g,5330000,690000,1
            h,north,,1
            i,48.1,11.5,1
            j,48.2,11.6,1
            """;
        string[] expectedStarts =
        [
            "5 It lies at (0, 0)",
            "9 \"5330000 / 690000",
            "10 \"north\" is no lat",
            "2 \"People\" is empty",
            "3 \"People\" cannot b",
            "4 Latitude and long",
            "6 It lies at the sa",
            "8 It lies 506 km fr",
        ];

        var imported = Read(Doubtful);

        var rowNotes = imported.Notes.Where(note => note.Row is not null);
        Assert.Equal(expectedStarts, rowNotes.Select(note => $"{note.Row} {note.Message[..17]}"));
        var sites = imported.Records.Cast<Site>().ToList();
        Assert.Equal(7, sites.Count);
        Assert.Equal(new Position(11.53, 48.13), sites[2].Position);
        Assert.Equal(1200, sites[3].TrappedPeople);
    }

    [Theory]
    [InlineData("a,48.1371,11.5754\nb,48.1471,11.5854", "--columns")]
    [InlineData("name,gps\na,48.1371 11.5754", "--order")]
    [InlineData("name,x,y\na,691000,5334000", "metres")]
    [InlineData("name,lat,lon\n\"a,48.1,11.5\nb,48.2,11.6\nc,48.3,11.7", "Row 2: A quotation mark")]
    [InlineData(ProjectedGeoJson, "EPSG:6675")]
    [InlineData("<!DOCTYPE kml [<!ENTITY a \"aaaa\">]><kml><Placemark><name>&a;</name></Placemark></kml>", "damaged")]
    [InlineData("<html><table/></html>", "not CSV")]
    public void What_cannot_be_read_says_which_choice_or_mend_is_needed(string text, string cause)
    {
        var refusal = Assert.Throws<BadInputException>(() => Read(text));
        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void An_area_becomes_a_point_inside_it_or_a_zone()
    {
        // A U shape, whose centre of gravity lies in its gap.
        const string Area = """
            <kml><Placemark>
              <name>U</name>
              <description>&lt;tr>&lt;td>People&lt;/td>&lt;td>4&lt;/td>&lt;/tr></description>
              <Polygon><LinearRing>
                <coordinates> 1,1,0 1.3, 1 1.3,1.3 1.29,1.3 1.29,1.01 1.01,1.01 1.01,1.3 1,1.3</coordinates>
              </LinearRing></Polygon>
            </Placemark></kml>
            """;
        var kmz = Zip.Of([new ExportFile("doc.kml", Area)]);

        var site = (Site)Read(kmz).Records.Single();
        var zone = (NoFlyZone)Read(Area, new() { Kind = ImportKind.Zones }).Records.Single();

        Assert.Equal("U", site.Name);
        Assert.Equal(4, site.TrappedPeople);
        Assert.Equal(0, new Obstacles([zone.Polygon], Coordinates.Wgs84).ZoneAt(site.Position));
    }

    [Theory]
    [InlineData(Datum.Gcj02, 121.531541859215, 31.17530398364597, 121.5272106, 31.1774276)]
    [InlineData(Datum.Gcj02, 113.9171764808363, 22.540796131694766, 113.912316, 22.543847)]
    [InlineData(Datum.Gcj02, 113.6314467, 34.7454175, 113.6254, 34.7466)]
    [InlineData(Datum.Bd09, 113.6378474, 34.7517231, 113.6254, 34.7466)]
    public void Amap_and_Baidu_convert_within_a_metre(Datum datum, double lon, double lat, double gpsLon, double gpsLat)
    {
        var converted = Datums.ToWgs84(new Position(lon, lat), datum);
        Assert.InRange(Earth.Km(converted, new Position(gpsLon, gpsLat)), 0, 0.001);
    }

    [Theory]
    [InlineData(113.6, 34.7, true)]
    [InlineData(87.6, 43.8, true)]
    [InlineData(85.32, 27.7, false)]
    [InlineData(80.27, 13.08, false)]
    [InlineData(136.96, 37.04, false)]
    public void The_datum_is_asked_in_China_and_not_in_Kathmandu_Chennai_or_Noto(
        double lon,
        double lat,
        bool isAsked
    ) => Assert.Equal(isAsked, Datums.MayBeInChina(new Position(lon, lat)));

    [Fact]
    public void An_update_changes_only_the_fields_that_the_file_has_and_an_add_renames_what_clashes()
    {
        var scenario = new Scenario { Coordinates = Coordinates.Wgs84, Sites = Expected };
        var imported = Read("id,lat,lon,priority\n7,34.5,113.5,1\n8,34.6,113.6,2", new() { OneIsMostUrgent = true });

        var updated = imported.MergeInto(scenario, ImportMode.Update).Scenario;
        var added = imported.MergeInto(scenario, ImportMode.Add).Scenario;

        var movedHall = Expected[1] with { Position = new(113.5, 34.5), Priority = 2 };
        Assert.Equal([Expected[0], movedHall, new Site("8", new(113.6, 34.6), 1, 1, 0)], updated.Sites);
        Assert.Equal(["6", "7", "s1", "8"], added.Sites.Select(site => site.Id));
    }

    [Fact]
    public void Centers_and_fleets_import_too()
    {
        const string Fleet = "Model,Count,Speed,Endurance\nDJI Air 3,2,,\nKite,1,40,25\nMystery,1,,";
        const string Centers = "<gpx><wpt lat='1.5' lon='2.5'><name>Base</name></wpt></gpx>";
        var fleet = Read(Fleet, new() { Kind = ImportKind.Fleet });
        var centers = Read(Centers, new() { Kind = ImportKind.Centers });

        var withFleet = fleet.MergeInto(new Scenario()).Scenario;
        var scenario = centers.MergeInto(withFleet).Scenario;

        Assert.Equal([75, 75, 40], scenario.Drones.Select(drone => scenario.ModelOf(drone).SpeedKmh));
        Assert.Equal(4, fleet.Notes.Single(note => note.Skipped).Row);
        Assert.Equal([new CommandCenter("c1", new(2.5, 1.5)) { Name = "Base" }], scenario.CommandCenters);
    }

    [Fact]
    public async Task The_command_prints_sites_shaped_as_in_a_scenario()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("sites.xlsx", "Hall,x,48.1371,11.5754");

        var run = await Scratch.RunAsync("import", file, "--columns", "name=1,lat=3,lon=4");

        Assert.Equal(0, run.Status);
        var site = Assert.Single(JsonNode.Parse(run.Output)!.AsArray());
        Assert.Equal(
            """{"id":"s1","name":"Hall","lat":48.1371,"lon":11.5754,"baseMinutes":1,"priority":1,"trappedPeople":0}""",
            site!.ToJsonString()
        );
    }

    /// <summary>The table on the second of two worksheets, with its numbers as numbers.</summary>
    internal static byte[] Workbook(string csv)
    {
        static object ValueOf(string cell) => Cells.Number(cell) ?? (object)cell;
        var rows = csv.Trim().Split('\n').Select(line => line.Split(',').Select(ValueOf).ToArray());

        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell(1, 1).Value = "See the next sheet";
        workbook.AddWorksheet("Sites").Cell(1, 1).InsertData(rows);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static ImportResult Read(string text, ImportOptions? options = null) =>
        Importer.Open(Encoding.UTF8.GetBytes(text)).Read(options);

    private static ImportResult Read(byte[] bytes) => Importer.Open(bytes).Read();
}
