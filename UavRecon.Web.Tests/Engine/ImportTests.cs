using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Engine;

public class ImportTests
{
    internal const string Clean =
        "id,name,latitude,longitude,base_minutes,priority,trapped_people\n6,Bridge,34.7525,113.6125,2,1,6\n7,Hall,34.7625,113.6375,0.5,3,11\n";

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
            Clean.Split('\n', 2)[1],
            Clean.Replace(",", " , "),
            Clean.Replace("34.7525", "３４．７５２５").Replace("113.6375", "\"113,6375\""),
            "ID,NAME,Lat,LNG,Minutes,PRIO,People\n" + Clean.Split('\n', 2)[1],
            "编号,名称,纬度（Latitude）,经度,侦察时间,优先级,被困人数\n6,Bridge,北纬34度45分9秒,东经113度36分45秒,2分钟,低,6人\n7,Hall,34.7625,113.6375,0.5,高,11",
            "No;ADI;ENLEM;BOYLAM;Dakika;Öncelik;Kişi\n6;Bridge;34°45.15'N;E 113 36 45;2;düşük;6\n7;Hall;34° 45′ 45″;113:38:15;0,5;HIGH;11",
            "id,name,GPS,minutes,priority,people\n6,Bridge,\"34.7525, 113.6125\",2,1,6\n7,Hall,34.7625 113.6375,0.5,3,11",
            "id,name,wkt,minutes,priority,people\n6,Bridge,POINT (113.6125 34.7525),2,1,6\n7,Hall,POINT(113.6375 34.7625),0.5,3,11",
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
    public void Names_survive_their_code_page(string codePage, string name) =>
        Assert.Equal(name, Read(TextDecoder.Named(codePage).GetBytes(Clean.Replace("Bridge", name))).Records[0].Name);

    [Fact]
    public void A_stray_byte_spoils_only_its_own_letter() =>
        Assert.Equal(
            "运河桥下的路",
            Read([
                .. Encoding.UTF8.GetBytes(Clean.Replace("Bridge", "运河桥下的路") + "8,"),
                0xE9,
                .. ",34.7,113.6,1,1,1"u8,
            ])
                .Records[0]
                .Name
        );

    [Fact]
    public void A_workbook_is_known_by_its_content() =>
        Assert.Equal(Expected, Read(Workbook("Report\n" + Clean)).Records);

    [Fact]
    public void An_old_binary_workbook_is_read_too() =>
        Assert.Equal(
            Expected,
            Read(
                File.ReadAllBytes(Path.Combine(Scratch.Repository, "UavRecon.Web.Tests", "Fixtures", "sites.xls"))
            ).Records
        );

    [Fact]
    public void Every_doubtful_row_is_named_with_its_cause()
    {
        var imported = Read(
            "name,lat,lon,people\na,48.11,11.51,\nb,48.12,11.52,many\nc,11.53,48.13,1\nd,0,0,1\ne,48.11,11.51,\"1,200\"\n\nf,52.5,13.4,1\ng,5330000,690000,1\nh,north,,1\ni,48.1,11.5,1\nj,48.2,11.6,1"
        );
        Assert.Equal(
            [
                "5 It lies at (0, 0)",
                "9 \"5330000 / 690000",
                "10 \"north\" is no lat",
                "2 \"People\" is empty",
                "3 \"People\" cannot b",
                "4 Latitude and long",
                "6 It lies at the sa",
                "8 It lies 506 km fr",
            ],
            imported.Notes.Where(note => note.Row is not null).Select(note => $"{note.Row} {note.Message[..17]}")
        );
        Assert.Equal(
            (7, new Position(11.53, 48.13), 1200),
            (imported.Records.Count, ((Site)imported.Records[2]).Position, ((Site)imported.Records[3]).TrappedPeople)
        );
    }

    [Theory]
    [InlineData("a,48.1371,11.5754\nb,48.1471,11.5854", "--columns")]
    [InlineData("name,gps\na,48.1371 11.5754", "--order")]
    [InlineData("name,x,y\na,691000,5334000", "metres")]
    [InlineData("name,lat,lon\n\"a,48.1,11.5\nb,48.2,11.6\nc,48.3,11.7", "Row 2: A quotation mark")]
    [InlineData(
        """{"crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::6675"}},"features":[{"geometry":{"type":"Point","coordinates":[-18000,116000]}}]}""",
        "EPSG:6675"
    )]
    [InlineData("<!DOCTYPE kml [<!ENTITY a \"aaaa\">]><kml><Placemark><name>&a;</name></Placemark></kml>", "damaged")]
    [InlineData("<html><table/></html>", "not CSV")]
    public void What_cannot_be_read_says_which_choice_or_mend_is_needed(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Read(text)).Message);

    [Fact]
    public void An_area_becomes_a_point_inside_it_or_a_zone()
    {
        // A U shape, whose centre of gravity lies in its gap.
        const string Kml =
            "<kml><Placemark><name>U</name><description>&lt;tr>&lt;td>People&lt;/td>&lt;td>4&lt;/td>&lt;/tr></description><Polygon><LinearRing><coordinates> 1,1,0 1.3, 1 1.3,1.3 1.29,1.3 1.29,1.01 1.01,1.01 1.01,1.3 1,1.3</coordinates></LinearRing></Polygon></Placemark></kml>";
        var site = (Site)Read(Zip.Of([new ExportFile("doc.kml", Kml)])).Records.Single();
        var zone = (NoFlyZone)Read(Encoding.UTF8.GetBytes(Kml), new() { Kind = ImportKind.Zones }).Records.Single();
        Assert.Equal(("U", 4), (site.Name, site.TrappedPeople));
        Assert.Equal(0, new Obstacles([zone.Polygon], Coordinates.Wgs84).ZoneAt(site.Position));
    }

    [Theory]
    [InlineData("Gcj02", 121.531541859215, 31.17530398364597, 121.5272106, 31.1774276)]
    [InlineData("Gcj02", 113.9171764808363, 22.540796131694766, 113.912316, 22.543847)]
    [InlineData("Gcj02", 113.6314467, 34.7454175, 113.6254, 34.7466)]
    [InlineData("Bd09", 113.6378474, 34.7517231, 113.6254, 34.7466)]
    public void Amap_and_Baidu_convert_within_a_metre(
        string datum,
        double lon,
        double lat,
        double trueLon,
        double trueLat
    ) =>
        Assert.InRange(
            Earth.Km(Datums.ToWgs84(new(lon, lat), Enum.Parse<Datum>(datum)), new Position(trueLon, trueLat)),
            0,
            0.001
        );

    [Fact]
    public void The_datum_is_asked_in_China_and_not_in_Kathmandu_Chennai_or_Noto() =>
        Assert.Equal(
            [true, true, false, false, false],
            new Position[]
            {
                new(113.6, 34.7),
                new(87.6, 43.8),
                new(85.32, 27.7),
                new(80.27, 13.08),
                new(136.96, 37.04),
            }.Select(Datums.MayBeInChina)
        );

    [Fact]
    public void An_update_changes_only_the_fields_that_the_file_has_and_an_add_renames_what_clashes()
    {
        var scenario = new Scenario { Coordinates = Coordinates.Wgs84, Sites = Expected };
        var imported = Read(
            Encoding.UTF8.GetBytes("id,lat,lon,priority\n7,34.5,113.5,1\n8,34.6,113.6,2"),
            new() { OneIsMostUrgent = true }
        );
        Assert.Equal(
            [
                Expected[0],
                Expected[1] with
                {
                    Position = new(113.5, 34.5),
                    Priority = 2,
                },
                new("8", new(113.6, 34.6), 1, 1, 0),
            ],
            ImportMerge.Into(scenario, imported, ImportMode.Update).Scenario.Sites
        );
        Assert.Equal(
            ["6", "7", "s1", "8"],
            ImportMerge.Into(scenario, imported, ImportMode.Add).Scenario.Sites.Select(site => site.Id)
        );
    }

    [Fact]
    public void Centers_and_fleets_import_too()
    {
        var fleet = Read(
            Encoding.UTF8.GetBytes("Model,Count,Speed,Endurance\nDJI Air 3,2,,\nKite,1,40,25\nMystery,1,,"),
            new() { Kind = ImportKind.Fleet }
        );
        var centers = Read(
            Encoding.UTF8.GetBytes("<gpx><wpt lat='1.5' lon='2.5'><name>Base</name></wpt></gpx>"),
            new() { Kind = ImportKind.Centers }
        );
        var scenario = ImportMerge
            .Into(ImportMerge.Into(new Scenario(), fleet, ImportMode.Add).Scenario, centers, ImportMode.Add)
            .Scenario;
        Assert.Equal([75, 75, 40], scenario.Drones.Select(drone => scenario.ModelOf(drone).SpeedKmh));
        Assert.Equal(4, fleet.Notes.Single(note => note.Skipped).Row);
        Assert.Equal([new CommandCenter("c1", new(2.5, 1.5)) { Name = "Base" }], scenario.CommandCenters);
    }

    [Fact]
    public async Task The_command_prints_sites_shaped_as_in_a_scenario()
    {
        using var scratch = new Scratch();
        var (status, output, _) = await Scratch.RunAsync(
            "import",
            scratch.Write("sites.xlsx", "Hall,x,48.1371,11.5754"),
            "--columns",
            "name=1,lat=3,lon=4"
        );
        Assert.Equal(
            (
                0,
                """[{"id":"s1","name":"Hall","lat":48.1371,"lon":11.5754,"baseMinutes":1,"priority":1,"trappedPeople":0}]"""
            ),
            (status, JsonNode.Parse(output)!.ToJsonString())
        );
    }

    internal static byte[] Workbook(string csv)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell(1, 1).Value = "See the next sheet";
        workbook
            .AddWorksheet("Sites")
            .Cell(1, 1)
            .InsertData(
                csv.Trim()
                    .Split('\n')
                    .Select(line => line.Split(',').Select(cell => Cells.Number(cell) ?? (object)cell).ToArray())
            );
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static Imported Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static Imported Read(byte[] bytes, ImportOptions? options = null) =>
        new(SheetReader.Read(bytes), options ?? new ImportOptions());
}
