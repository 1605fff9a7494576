using System.Globalization;
using System.Text.RegularExpressions;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>The .SRT file that a DJI camera writes beside a video. It covers only the time of the recording.</summary>
internal static partial class DjiSubtitles
{
    private const string Number = @"(-?\d+(?:\.\d+)?)";

    // A cue for each frame of the video is far more than a track needs.
    private const double LeastSecondsApart = 0.2;

    public static bool IsOne(string text) => CueStart().IsMatch(text);

    /// <param name="near">Longitude and latitude of the mission.</param>
    public static FlightLog Read(string name, string text, Position near)
    {
        var points = new List<Sighting>();
        var dropped = 0;
        double? videoStart = null;
        double? lastCue = null;
        for (var cue = CueStart().Match(text); cue.Success; cue = cue.NextMatch())
        {
            var elapsed = ElapsedAt(cue);
            if (elapsed - lastCue is >= 0 and < LeastSecondsApart)
            {
                continue;
            }

            // The date is often cut to the second, so it only sets the video's start, unless files were joined.
            var body = text[
                (cue.Index + cue.Length)..(cue.NextMatch() is { Success: true } next ? next.Index : text.Length)
            ];
            if (videoStart is null || elapsed < lastCue)
            {
                videoStart = DateIn(body) - elapsed;
            }

            lastCue = elapsed;
            if (videoStart is null || PlaceIn(body, near) is not { } place)
            {
                dropped++;
            }
            else if (ReadPoint(body, videoStart.Value + elapsed, place) is { } point)
            {
                points.Add(point);
            }
        }

        if (videoStart is null && points.Count == 0)
        {
            throw new BadInputException(Messages.LogHasNoDate);
        }

        return new FlightLog(name, TrackSource.Srt, points) { IsInLocalTime = true, Dropped = dropped };
    }

    private static double ElapsedAt(Match cue)
    {
        var parts = cue
            .Groups.Values.Skip(1)
            .Select(part => int.Parse(part.Value, CultureInfo.InvariantCulture))
            .ToList();
        return (3_600 * parts[0]) + (60 * parts[1]) + parts[2] + (parts[3] / 1000.0);
    }

    private static double? DateIn(string body)
    {
        var parts = Date().Match(body).Groups;
        return LogTimes.Parse($"{parts[1]}-{parts[2]}-{parts[3]} {parts[4]}") + (ValueOf(parts[5]) ?? 0) / 1000;
    }

    private static Sighting? ReadPoint(string body, double second, Position place)
    {
        var point = new Sighting(second, place)
        {
            HeightMetres = ValueOf(Height().Match(body).Groups[1]),
            AltitudeMetres = ValueOf(Altitude().Match(body).Groups[1]),
        };
        return point.IfPlausible();
    }

    private static Position? PlaceIn(string body, Position near)
    {
        if (
            ValueOf(Latitude().Match(body).Groups[1]) is { } lat
            && ValueOf(Longitude().Match(body).Groups[1]) is { } lon
        )
        {
            return new Position(lon, lat);
        }

        var pair = Pair().Match(body).Groups;
        if (ValueOf(pair[1]) is not { } first || ValueOf(pair[2]) is not { } second)
        {
            return null;
        }

        // Some aircraft write the longitude first and some the latitude, and nothing in the file says which.
        Position[] readings = [new(first, second), new(second, first)];
        return readings.MinBy(reading => double.Hypot(reading.X - near.X, reading.Y - near.Y));
    }

    private static double? ValueOf(Group group) => Cells.Number(group.Value);

    [GeneratedRegex(@"([0-9]{2}):([0-9]{2}):([0-9]{2})[,.]([0-9]{3}) *-->")]
    private static partial Regex CueStart();

    [GeneratedRegex(@"(\d{4})[-./](\d\d?)[-./](\d\d?)[ T]+(\d\d?:\d\d:\d\d)(?:[,.](\d{3}))?")]
    private static partial Regex Date();

    [GeneratedRegex(@"latitude *: *" + Number, RegexOptions.IgnoreCase)]
    private static partial Regex Latitude();

    /// <summary>Several aircraft spell it "longtitude".</summary>
    [GeneratedRegex(@"longt?itude *: *" + Number, RegexOptions.IgnoreCase)]
    private static partial Regex Longitude();

    [GeneratedRegex(@"(?:GPS|RTK) *\( *" + Number + " *, *" + Number)]
    private static partial Regex Pair();

    [GeneratedRegex(@"(?:rel_alt *: *|BAROMETER *[:(] *|\bH )" + Number)]
    private static partial Regex Height();

    [GeneratedRegex(@"(?:abs_alt|altitude) *: *" + Number)]
    private static partial Regex Altitude();
}
