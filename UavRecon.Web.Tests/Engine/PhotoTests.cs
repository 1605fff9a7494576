using System.Text;
using System.Text.Json.Nodes;
using BitMiracle.LibJpeg;
using UavRecon.Engine.Formats.Photos;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class PhotoTests
{
    // South of the equator and west of Greenwich, so that both signs count. Site n is 200 m north of p.
    private static readonly Scenario Town = ByHand(30, Site("p", 1, 0), Site("n", 1, 0.2)) with
    {
        Origin = new Origin(Lat: -33.4, Lon: -70.6),
        Surveys =
        [
            new Survey("field", 1) { Polygon = Box("", 3, 0, 4, 1).Polygon, LaneMetres = 100 },
            new Survey("road", 1) { Line = [new(6, 0), new(6, 2)] },
        ],
    };

    [Theory]
    // Straight down from 60 m, a 24 mm lens takes in 87 m by 65 m. A site may lie 30 m outside that.
    [InlineData(0, 0, -90.0, 0.0, "p")]
    [InlineData(70, 0, -90.0, 0.0, "p")]
    [InlineData(80, 0, -90.0, 0.0, null)]
    [InlineData(70, 0, -90.0, 90.0, null)]
    // Over p, but looking 17 degrees down to the north: 60 m / tan 17 is 196 m.
    [InlineData(0, 0, -17.0, 0.0, "n")]
    [InlineData(0, 0, -17.0, 180.0, null)]
    [InlineData(100, 0, -30.0, -90.0, "p")]
    [InlineData(100, 0, -30.0, 90.0, null)]
    [InlineData(0, -600, -5.0, 0.0, null)]
    // With no gimbal, or one recorded as zeros, the nearest site within 100 m.
    [InlineData(0, 110, null, null, "n")]
    [InlineData(0, 0, 0.0, 0.0, "p")]
    [InlineData(110, 0, null, null, null)]
    [InlineData(2500, 500, -90.0, 0.0, "survey:field")]
    [InlineData(1800, 500, -17.0, 90.0, "survey:field")]
    [InlineData(1800, 500, -17.0, 270.0, null)]
    [InlineData(1800, 500, 1.0, 90.0, "survey:field")]
    [InlineData(5040, 900, -90.0, 0.0, "survey:road")]
    [InlineData(5200, 900, -90.0, 0.0, null)]
    public void A_picture_goes_to_what_it_shows(double east, double north, double? pitch, double? yaw, string? shown)
    {
        var match = Match(Town, NearP(east, north) with { Pitch = pitch, Yaw = yaw });

        Assert.Equal(shown, match.Site?.Id ?? match.Survey?.StopId);
    }

    [Fact]
    public void A_zoom_narrows_the_frame_and_the_middle_is_where_the_camera_aims()
    {
        // At 45 degrees from 60 m the middle is 60 m ahead, and p is 60 m to the side of that.
        var wide = NearP(60, -60) with { Pitch = -45 };

        Assert.Equal("p", Match(Town, wide).Site?.Id);
        Assert.Null(Match(Town, wide with { Focal = 200 }).Site);
        Assert.Equal(new Position(1.06, 0), Match(Town, wide).Middle);
    }

    [Fact]
    public void Over_terrain_the_height_is_that_above_the_site()
    {
        // The sites lie 200 m above the center. From 60 m above them, 45 degrees down is 60 m ahead and not 260.
        var hill = Town.Over((x, _) => x < 0.5 ? 100 : 300);
        var photo = MadeUpPhoto.Near(hill, new Position(1, 0), north: -60) with { Metres = 260, Pitch = -45 };

        Assert.Equal("p", Match(hill, photo).Site?.Id);
        Assert.Equal("n", Match(hill with { Terrain = null }, photo).Site?.Id);
    }

    [Fact]
    public void A_camera_with_no_fix_gives_no_position()
    {
        Assert.Null(Read(new MadeUpPhoto(new Position(0, 0)).ToBytes()).LonLat);
        Assert.Null(Read(new MadeUpPhoto(null).ToBytes()).LonLat);
    }

    [Fact]
    public void Smaller_copies_stay_upright_and_give_no_position_away()
    {
        var photo = NearP(0, 0) with { Pixels = MadeUpPhoto.Encode(2400, 64), Orientation = 6 };

        var preview = Read(SmallPhotos.Preview(new MemoryStream(photo.ToBytes()))!);
        var thumbnail = Read(SmallPhotos.Thumbnail(new MemoryStream(photo.ToBytes()))!);

        Assert.Equal((1200, 32, 6, null), (preview.Width, preview.Height, preview.Orientation, preview.LonLat));
        Assert.Equal((16, 6), (thumbnail.Width, thumbnail.Orientation));
    }

    [Theory]
    [InlineData(2400, 2)]
    [InlineData(4803, 1)]
    [InlineData(9600, 2)]
    public void A_preview_has_the_colours_of_its_original(int width, int rowsOfColour)
    {
        var original = MadeUpPhoto.Encode(width, 128, rowsOfColour: rowsOfColour);
        var preview = SmallPhotos.Preview(new MemoryStream(original))!;

        // Red runs up to 180 from left to right, and green and blue from top to bottom.
        using var image = new JpegImage(new MemoryStream(preview));
        var pixel = image.GetRow(image.Height / 2)[image.Width / 4];
        Assert.Equal(1200, image.Width);
        Assert.InRange(pixel[0], 35, 55);
        Assert.InRange(pixel[1], 80, 105);
        Assert.InRange(pixel[2], 80, 105);
    }

    [Fact]
    public void A_damaged_or_cut_file_is_read_or_refused_and_nothing_else()
    {
        var whole = NearP(0, 0).ToBytes();
        var random = new Random(19);
        var refused = 0;
        for (var round = 0; round < 1_000; round++)
        {
            var bytes = whole[..(round % 4 == 0 ? random.Next(whole.Length) : whole.Length)];
            for (var damage = 0; damage < 12 && bytes.Length > 0; damage++)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var fault = Attempt.FaultOf(() => new PhotoMatcher(Town).Match(Read(bytes)));
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 600);
    }

    [Fact]
    public async Task The_command_lists_each_picture_under_a_folder_with_its_site_or_a_reason()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("card/DCIM"));
        Write("DCIM/a.JPG", NearP(0, 0).ToBytes());
        Write("DCIM/._a.JPG", [0, 5, 22, 7]);
        Write("DCIM/b.jpg", NearP(0, -420).ToBytes());
        Write("DCIM/c.jpg", MadeUpPhoto.SmallPixels);
        Write("DCIM/d.jpg", Encoding.UTF8.GetBytes("<html>"));
        Write("DCIM/e.MP4", new byte[100]);
        Write("lane", NearP(2500, 500).ToBytes());

        var (status, output, error) = await Scratch.RunAsync("photos", scratch.Write(Town), scratch.PathOf("card"));

        const string expected = """
            [
              {"file": "DCIM/a.JPG", "site": "p"},
              {"file": "DCIM/b.jpg", "reason": "Its position matches no site. The nearest to the camera is p, at 420 m."},
              {"file": "DCIM/c.jpg", "reason": "It holds no position."},
              {"file": "DCIM/d.jpg", "reason": "This is no JPEG or PNG picture."},
              {"file": "lane", "reason": "Its position matches no site, but the survey field.", "survey": "field"}
            ]
            """;
        Assert.Equal(0, status);
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), JsonNode.Parse(output)!.ToJsonString());
        Assert.Contains("Other files: 1", error);
        Assert.Equal(2, (await Scratch.RunAsync("photos", scratch.Write(Town), scratch.PathOf("none"))).Status);

        void Write(string name, byte[] bytes) => File.WriteAllBytes(scratch.PathOf($"card/{name}"), bytes);
    }

    private static MadeUpPhoto NearP(double east, double north) =>
        MadeUpPhoto.Near(Town, new Position(1, 0), east, north);

    private static PhotoFacts Read(byte[] bytes) => PhotoReader.Read(new MemoryStream(bytes));

    private static PhotoMatch Match(Scenario scenario, MadeUpPhoto photo) =>
        new PhotoMatcher(scenario).Match(Read(photo.ToBytes()));
}
