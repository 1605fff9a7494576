using System.Globalization;
using System.Text.RegularExpressions;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>Times in flight logs, as Unix seconds.</summary>
internal static partial class LogTimes
{
    // The years 2000 to 2100.
    private const double Earliest = 946_684_800;
    private const double Latest = 4_102_444_800;

    // A first or last point this far from its neighbour has a damaged time.
    private const double LongestStepAtEndSeconds = 600;

    public static bool IsPlausible(double second) => second is >= Earliest and <= Latest;

    /// <summary>
    /// A time that names no zone is UTC. Only the year may come first, since 01/02/2026 can be either of two days.
    /// </summary>
    public static double? Parse(string text)
    {
        var isTime = DateTimeOffset.TryParse(
            text,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        var second = (time - DateTimeOffset.UnixEpoch).TotalSeconds;
        return isTime && YearFirst().IsMatch(text) && IsPlausible(second) ? second : null;
    }

    /// <summary>No checksum covers a time, so one that is out of step with its neighbours is dropped.</summary>
    public static List<Sighting> InStep(IReadOnlyList<Sighting> points)
    {
        var kept = points.Where((_, index) => !IsOutOfStep(points, index));
        return [.. kept.OrderBy(point => point.Second).DistinctBy(point => point.Second)];
    }

    private static bool IsOutOfStep(IReadOnlyList<Sighting> points, int index)
    {
        if (points.Count < 3)
        {
            return false;
        }

        var second = points[index].Second;
        if (index == 0 || index == points.Count - 1)
        {
            var inwards = index == 0 ? 1 : -1;
            return IsFar(points[index + inwards]) && IsFar(points[index + (2 * inwards)]);
        }

        var before = points[index - 1].Second;
        var after = points[index + 1].Second;
        var isBetween = second >= Math.Min(before, after) && second <= Math.Max(before, after);
        return !isBetween && (before <= after || (IsFar(points[index - 1]) && IsFar(points[index + 1])));

        bool IsFar(Sighting other) => Math.Abs(other.Second - second) > LongestStepAtEndSeconds;
    }

    [GeneratedRegex(@"^\s*\d{4}\D.*\d:\d\d")]
    private static partial Regex YearFirst();
}
