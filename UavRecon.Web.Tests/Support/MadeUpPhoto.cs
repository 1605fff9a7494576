using System.Buffers.Binary;
using System.Text;
using BitMiracle.LibJpeg.Classic;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Support;

/// <summary>A JPEG with the tags that a DJI aircraft writes, laid out here byte by byte.</summary>
internal sealed record MadeUpPhoto(Position? LonLat)
{
    private const short Text = 2;
    private const short Short = 3;
    private const short Long = 4;
    private const short Fraction = 5;

    // Each list of tags has a fixed place, with room for its values behind it.
    private const int ListBytes = 128;

    public static byte[] SmallPixels { get; } = Encode(64, 48);

    public static byte[] Thumbnail { get; } = Encode(16, 12);

    public double? Metres { get; init; } = 60;

    public double? Pitch { get; init; } = -90;

    public double? Yaw { get; init; } = 0;

    public short Focal { get; init; } = 24;

    public short Orientation { get; init; } = 1;

    public DateTime TakenAt { get; init; } = DateTime.UtcNow;

    public byte[] Pixels { get; init; } = SmallPixels;

    /// <summary>From so many metres east and north of a position in the scenario.</summary>
    public static MadeUpPhoto Near(Scenario scenario, Position position, double east = 0, double north = 0)
    {
        var frame = new LocalFrame(new Placing(scenario).ToLonLat(position));
        return new MadeUpPhoto(frame.ToLonLat(new Position(east / 1000, north / 1000)));
    }

    /// <param name="grain">Noise, which makes the file as large as a real one.</param>
    /// <param name="rowsOfColour">How many rows share their colour: 2 for 4:2:0, and 1 for 4:2:2.</param>
    public static byte[] Encode(int width, int height, int grain = 0, int rowsOfColour = 2)
    {
        using var file = new MemoryStream();
        var writer = new jpeg_compress_struct
        {
            Image_width = width,
            Image_height = height,
            Input_components = 3,
            In_color_space = J_COLOR_SPACE.JCS_RGB,
        };
        writer.jpeg_stdio_dest(file);
        writer.jpeg_set_defaults();
        writer.Component_info[0].V_samp_factor = rowsOfColour;
        writer.do_fancy_downsampling = false;
        writer.jpeg_set_quality(92, force_baseline: true);
        writer.jpeg_start_compress(write_all_tables: true);
        var noise = new Random(1);
        var row = new byte[3 * width];
        for (var y = 0; y < height; y++)
        {
            for (var i = 0; i < row.Length; i++)
            {
                row[i] = (byte)((i % 3 == 0 ? 60 * i / width : 180 * y / height) + noise.Next(grain));
            }

            writer.jpeg_write_scanlines([row], 1);
        }

        writer.jpeg_finish_compress();
        return file.ToArray();
    }

    public byte[] ToBytes() => [.. Head(), .. Pixels.AsSpan(2)];

    /// <summary>What takes the place of the first two bytes of <see cref="Pixels"/>.</summary>
    public byte[] Head() => [0xFF, 0xD8, .. Segment(Exif()), .. Segment(Xmp())];

    private static byte[] Segment(byte[] content) => [0xFF, 0xE1, .. Two(content.Length + 2), .. content];

    private static byte[] Two(int value) => Four(value)[2..];

    private static byte[] Four(int value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }

    private static int PlaceOf(int list) => 8 + (list * ListBytes);

    private static byte[] List(int number, int next, params Tag[] tags)
    {
        List<byte> entries = [.. Two(tags.Length)];
        List<byte> values = [];
        var valuesAt = PlaceOf(number) + 2 + (12 * tags.Length) + 4;
        foreach (var tag in tags)
        {
            var fits = tag.Value.Length <= 4;
            byte[] field = fits ? [.. tag.Value, .. new byte[4 - tag.Value.Length]] : Four(valuesAt + values.Count);
            entries.AddRange([.. Two(tag.Id), .. Two(tag.Type), .. Four(tag.Count), .. field]);
            values.AddRange(fits ? [] : tag.Value);
        }

        byte[] list = [.. entries, .. Four(next), .. values];
        return [.. list, .. new byte[ListBytes - list.Length]];
    }

    private static Tag[] Angle(int id, double degrees, string sides)
    {
        var size = Math.Abs(degrees);
        var milliseconds = (int)Math.Round(size * 60 % 1 * 60_000);
        int[] fractions = [(int)size, 1, (int)(size * 60) % 60, 1, milliseconds, 1000];
        return
        [
            new Tag(id, Text, 2, [(byte)sides[degrees < 0 ? 1 : 0], 0]),
            new Tag(id + 1, Fraction, 3, [.. fractions.SelectMany(Four)]),
        ];
    }

    private byte[] Exif()
    {
        var time = Encoding.ASCII.GetBytes(FormattableString.Invariant($"{TakenAt:yyyy:MM:dd HH:mm:ss}\0"));
        Tag[] main =
        [
            new(0x0112, Short, 1, Two(Orientation)),
            new(0x8769, Long, 1, Four(PlaceOf(1))),
            new(0x8825, Long, 1, Four(PlaceOf(2))),
        ];
        Tag[] shot = [new(0x9003, Text, time.Length, time), new(0xA405, Short, 1, Two(Focal))];
        Tag[] gps = LonLat is { } at ? [.. Angle(1, at.Y, "NS"), .. Angle(3, at.X, "EW")] : [];
        Tag[] small = [new(0x0201, Long, 1, Four(PlaceOf(4))), new(0x0202, Long, 1, Four(Thumbnail.Length))];
        byte[] lists = [.. List(0, PlaceOf(3), main), .. List(1, 0, shot), .. List(2, 0, gps), .. List(3, 0, small)];
        return [.. "Exif\0\0MM\0*"u8, .. Four(PlaceOf(0)), .. lists, .. Thumbnail];
    }

    private byte[] Xmp()
    {
        var tags =
            Attribute("RelativeAltitude", Metres)
            + Attribute("GimbalPitchDegree", Pitch)
            + Attribute("GimbalYawDegree", Yaw);
        return Encoding.UTF8.GetBytes($"http://ns.adobe.com/xap/1.0/\0<rdf:Description{tags}/>");

        static string Attribute(string name, double? value) =>
            value is null ? "" : FormattableString.Invariant($"\n drone-dji:{name}=\"{value:+0.00;-0.00}\"");
    }

    private sealed record Tag(int Id, short Type, int Count, byte[] Value);
}
