using UavRecon.Engine.Tracking;
using static System.FormattableString;

namespace UavRecon.Web.Tests.Support;

/// <summary>A track as other makers' logs would have it.</summary>
internal static class LogFiles
{
    public static string Gpx(IEnumerable<Sighting> points, bool hasHeights = true)
    {
        var lines = points.Select(point =>
            Invariant($"<trkpt lat=\"{point.Position.Y}\" lon=\"{point.Position.X}\">")
            + (hasHeights ? Invariant($"<ele>{point.AltitudeMetres}</ele>") : "")
            + Invariant($"<time>{TimeOf(point):o}</time></trkpt>\n")
        );
        return $"<gpx xmlns=\"http://www.topografix.com/GPX/1/1\"><trk><trkseg>\n{string.Concat(lines)}</trkseg></trk></gpx>";
    }

    public static string AirData(IReadOnlyList<Sighting> points)
    {
        var rows = points.Select(point =>
            Invariant($"{1000 * (point.Second - points[0].Second):0},{TimeOf(point):yyyy-MM-dd HH:mm:ss},")
            + Invariant(
                $"{point.Position.Y},{point.Position.X},{point.HeightMetres / 0.3048:0.0},0,{point.BatteryPercent}\n"
            )
        );
        return "time(millisecond),datetime(utc),latitude,longitude,height_above_takeoff(feet), xSpeed(mph),battery_percent\n"
            + string.Concat(rows);
    }

    /// <param name="place">The cue's last line; by default as newer aircraft write it.</param>
    public static string Srt(
        IReadOnlyList<Sighting> points,
        double hoursAhead,
        Func<Sighting, FormattableString>? place = null
    )
    {
        place ??= point =>
            $"[iso: 100] [latitude: {point.Position.Y}] [longitude: {point.Position.X}] [rel_alt: {point.HeightMetres} abs_alt: {point.AltitudeMetres}]";
        return string.Concat(points.Select(Cue));

        string Cue(Sighting point, int index)
        {
            var elapsed = TimeSpan.FromSeconds(point.Second - points[0].Second);
            var date = TimeOf(point).AddHours(hoursAhead);
            return Invariant($"{index + 1}\r\n{elapsed:hh\\:mm\\:ss\\,fff} --> {elapsed:hh\\:mm\\:ss\\,fff}\r\n")
                + Invariant($"<font size=\"28\">FrameCnt: {index + 1}\r\n{date:yyyy-MM-dd HH:mm:ss.fff}\r\n")
                + $"{Invariant(place(point))} </font>\r\n\r\n";
        }
    }

    private static DateTime TimeOf(Sighting point) => DateTime.UnixEpoch.AddSeconds(point.Second);
}
