using System.Buffers.Binary;
using System.Text;
using MetadataExtractor;
using MetadataExtractor.Formats.Jpeg;
using MetadataExtractor.IO;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>Reads the head of a JPEG or PNG file, and none of its pixels.</summary>
public static class PhotoReader
{
    private const int PngHeadBytes = 24;

    // Baseline, extended and progressive: the kinds of JPEG that browsers show.
    private static readonly JpegSegmentType[] Frames =
    [
        JpegSegmentType.Sof0,
        JpegSegmentType.Sof1,
        JpegSegmentType.Sof2,
    ];

    private static readonly byte[] JpegStart = [0xFF, 0xD8, 0xFF];

    private static readonly byte[] PngStart = [0x89, .. "PNG\r\n\u001a\n\0\0\0\rIHDR"u8];

    /// <summary>Goes by the content, whatever the file is called. Damaged tags are left out.</summary>
    /// <param name="file">It must be able to seek.</param>
    /// <exception cref="BadInputException">It is no such picture.</exception>
    public static PhotoFacts Read(Stream file)
    {
        var head = new byte[PngHeadBytes];
        var count = file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        file.Position = 0;
        if (count == head.Length && head.AsSpan().StartsWith(PngStart))
        {
            return WithSize(ReadPng(head));
        }

        if (head.AsSpan().StartsWith(JpegStart))
        {
            return WithSize(ReadJpeg(file));
        }

        throw new BadInputException(Messages.NotAPicture);
    }

    private static PhotoFacts WithSize(PhotoFacts facts) =>
        facts is { Width: > 0, Height: > 0 } ? facts : throw new BadInputException(Messages.PictureDamaged);

    private static PhotoFacts ReadPng(ReadOnlySpan<byte> head)
    {
        var width = BinaryPrimitives.ReadInt32BigEndian(head[16..]);
        var height = BinaryPrimitives.ReadInt32BigEndian(head[20..]);
        return new PhotoFacts(width, height) { IsPng = true };
    }

    private static PhotoFacts ReadJpeg(Stream file)
    {
        byte[]? exif = null;
        string? xmp = null;
        try
        {
            var segments = JpegSegmentReader.ReadSegments(
                new SequentialStreamReader(file),
                [JpegSegmentType.App1, .. Frames]
            );
            foreach (var segment in segments)
            {
                if (segment.Type != JpegSegmentType.App1)
                {
                    return DjiTags.AddTo(ExifTags.AddTo(ReadFrame(segment.Bytes), exif), xmp);
                }

                if (segment.Bytes.AsSpan().StartsWith(ExifTags.Preamble))
                {
                    exif ??= segment.Bytes;
                }
                else if (segment.Bytes.AsSpan().StartsWith(DjiTags.Preamble))
                {
                    xmp ??= Encoding.UTF8.GetString(segment.Bytes);
                }
            }
        }
        catch (Exception error) when (error is ImageProcessingException or IOException or ArgumentException)
        {
            // The file ends before its picture begins.
        }

        throw new BadInputException(Messages.PictureDamaged);
    }

    /// <summary>A frame's head is the bits of a sample, then the height and the width.</summary>
    private static PhotoFacts ReadFrame(ReadOnlySpan<byte> frame)
    {
        var height = BinaryPrimitives.ReadUInt16BigEndian(frame[1..]);
        var width = BinaryPrimitives.ReadUInt16BigEndian(frame[3..]);
        return new PhotoFacts(width, height);
    }
}
