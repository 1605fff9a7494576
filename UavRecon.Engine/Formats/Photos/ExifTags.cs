using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using MetadataExtractor.IO;
using UavRecon.Engine.Scenarios;
using TagList = MetadataExtractor.Directory;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>The position, time, lens and thumbnail that any camera may write.</summary>
internal static class ExifTags
{
    public static ReadOnlySpan<byte> Preamble => "Exif\0\0"u8;

    public static PhotoFacts AddTo(PhotoFacts facts, byte[]? segment)
    {
        if (segment is null)
        {
            return facts;
        }

        try
        {
            return Read(facts, segment[Preamble.Length..]);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library fails in many ways on damaged tags. The picture is still worth having.
            return facts;
        }
    }

    private static PhotoFacts Read(PhotoFacts facts, byte[] tiff)
    {
        var lists = new ExifReader().Extract(new ByteArrayReader(tiff));
        var main = lists.OfType<ExifIfd0Directory>().FirstOrDefault();
        var shot = lists.OfType<ExifSubIfdDirectory>().FirstOrDefault();
        var gps = lists.OfType<GpsDirectory>().FirstOrDefault();
        return facts with
        {
            LonLat = PositionIn(gps),
            TakenAt = TimeIn(shot),
            FocalMillimetres = PositiveIn(shot, ExifDirectoryBase.Tag35MMFilmEquivFocalLength),
            Orientation = PositiveIn(main, ExifDirectoryBase.TagOrientation),
            Thumbnail = ThumbnailIn(lists.OfType<ExifThumbnailDirectory>().FirstOrDefault(), tiff),
        };
    }

    /// <summary>A camera with no fix writes zeros, or marks the position as void.</summary>
    private static Position? PositionIn(GpsDirectory? gps)
    {
        if (gps?.GetGeoLocation() is not { IsZero: false } at || gps.GetString(GpsDirectory.TagStatus) == "V")
        {
            return null;
        }

        var isOnEarth = Math.Abs(at.Latitude) <= 90 && Math.Abs(at.Longitude) <= 180;
        return isOnEarth ? new Position(at.Longitude, at.Latitude) : null;
    }

    private static DateTime? TimeIn(TagList? tags) =>
        tags is not null && tags.TryGetDateTime(ExifDirectoryBase.TagDateTimeOriginal, out var time) ? time : null;

    private static int? PositiveIn(TagList? tags, int tag) =>
        tags is not null && tags.TryGetInt32(tag, out var value) && value > 0 ? value : null;

    private static byte[]? ThumbnailIn(TagList? tags, byte[] tiff)
    {
        var offset = PositiveIn(tags, ExifThumbnailDirectory.TagThumbnailOffset);
        var length = PositiveIn(tags, ExifThumbnailDirectory.TagThumbnailLength);
        if (offset is null || length is null || length > tiff.Length - offset)
        {
            return null;
        }

        var thumbnail = tiff.AsSpan(offset.Value, length.Value);
        return thumbnail is [0xFF, 0xD8, ..] ? thumbnail.ToArray() : null;
    }
}
