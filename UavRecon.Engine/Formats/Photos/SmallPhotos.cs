using BitMiracle.LibJpeg.Classic;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>Smaller copies of a JPEG, for lists, slow links and paper. They hold no tags but which way is up.</summary>
public static class SmallPhotos
{
    private const int PreviewPixels = 1_200;
    private const int MostShrinking = 8;
    private const int Quality = 80;

    // Most files are decoded a few rows at a time. A progressive one is held whole, at up to 6 bytes a pixel.
    private const long MostPixelsHeld = 25_000_000;

    /// <summary>The camera's own, which needs no decoding. Null if there is none.</summary>
    public static byte[]? Thumbnail(Stream file)
    {
        var facts = PhotoReader.Read(file);
        return facts.Thumbnail is { } thumbnail ? Upright(thumbnail, facts.Orientation) : null;
    }

    /// <summary>
    /// A half, a quarter or an eighth as wide, and at least 1,200 pixels on its long side. Null for a file that is
    /// small already, or that cannot be decoded here.
    /// </summary>
    public static byte[]? Preview(Stream file)
    {
        var facts = PhotoReader.Read(file);
        var shrinking = 1;
        while (shrinking < MostShrinking && Math.Max(facts.Width, facts.Height) / (2 * shrinking) >= PreviewPixels)
        {
            shrinking *= 2;
        }

        if (facts.IsPng || shrinking == 1)
        {
            return null;
        }

        try
        {
            file.Position = 0;
            return Shrink(file, shrinking) is { } small ? Upright(small, facts.Orientation) : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws the plain kind on a damaged file. A browser may still show the original.
            return null;
        }
    }

    private static byte[]? Shrink(Stream file, int shrinking)
    {
        var reader = new jpeg_decompress_struct(new QuietErrors());
        reader.jpeg_stdio_src(file);
        reader.jpeg_read_header(require_image: true);
        if (reader.jpeg_has_multiple_scans() && (long)reader.Image_width * reader.Image_height > MostPixelsHeld)
        {
            return null;
        }

        // The library can scale as it decodes, but its pictures then come out nearly black.
        reader.Do_fancy_upsampling = false;
        reader.jpeg_start_decompress();

        using var small = new MemoryStream();
        var writer = StartWriting(small, reader, shrinking);
        var row = jpeg_common_struct.AllocJpegSamples(reader.Output_width * reader.Output_components, 1);
        var sums = new int[writer.Image_width * reader.Output_components];
        while (writer.Next_scanline < writer.Image_height)
        {
            Array.Clear(sums);
            for (var line = 0; line < shrinking; line++)
            {
                reader.jpeg_read_scanlines(row, 1);
                AddUp(row[0], sums, reader.Output_components, shrinking);
            }

            writer.jpeg_write_scanlines([Array.ConvertAll(sums, sum => (byte)(sum / (shrinking * shrinking)))], 1);
        }

        writer.jpeg_finish_compress();
        return small.ToArray();
    }

    /// <summary>Adds each run of so many pixels in a row to one pixel of the sums.</summary>
    private static void AddUp(byte[] row, int[] sums, int colours, int run)
    {
        var next = 0;
        for (var pixel = 0; pixel < sums.Length; pixel += colours)
        {
            for (var step = 0; step < run; step++)
            {
                for (var colour = 0; colour < colours; colour++)
                {
                    sums[pixel + colour] += row[next++];
                }
            }
        }
    }

    private static jpeg_compress_struct StartWriting(Stream target, jpeg_decompress_struct source, int shrinking)
    {
        var writer = new jpeg_compress_struct(new QuietErrors())
        {
            Image_width = source.Output_width / shrinking,
            Image_height = source.Output_height / shrinking,
            Input_components = source.Output_components,
            In_color_space = source.Out_color_space,
        };
        writer.jpeg_stdio_dest(target);
        writer.jpeg_set_defaults();
        writer.jpeg_set_quality(Quality, force_baseline: true);
        writer.jpeg_start_compress(write_all_tables: true);
        return writer;
    }

    /// <summary>Puts an EXIF segment with that one tag after the two bytes that start a JPEG.</summary>
    private static byte[] Upright(byte[] jpeg, int? orientation)
    {
        if (orientation is not (>= 2 and <= 8))
        {
            return jpeg;
        }

        byte[] segmentStart = [0xFF, 0xE1, 0, 34, .. ExifTags.Preamble];
        byte[] listOfOneTag = [.. "MM"u8, 0, 42, 0, 0, 0, 8, 0, 1];
        byte[] tag = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0];
        byte[] noNextList = [0, 0, 0, 0];
        return [.. jpeg[..2], .. segmentStart, .. listOfOneTag, .. tag, .. noNextList, .. jpeg[2..]];
    }

    /// <summary>The library would print its warnings on standard output.</summary>
    private sealed class QuietErrors : jpeg_error_mgr
    {
        public override void output_message() { }
    }
}
