using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>An entry of the log, in words.</summary>
public sealed record LogLine(DateTime At, string Who, string What)
{
    /// <summary>One person's edits in a row show as the newest of them.</summary>
    internal static List<LogLine> Of(List<LogRow> newestFirst)
    {
        var lines = new List<LogLine>();
        LogRow? newer = null;
        foreach (var entry in newestFirst)
        {
            if (newer is null || !AreEditsOfOneSitting(entry, newer))
            {
                var what = Display.NameOf(entry.Action).With(entry.Detail);
                lines.Add(new LogLine(entry.At, entry.Who, what));
            }

            newer = entry;
        }

        return lines;
    }

    private static bool AreEditsOfOneSitting(LogRow a, LogRow b)
    {
        var bothAreEdits = a.Action == LogAction.Edited && b.Action == LogAction.Edited;
        return bothAreEdits && a.Who == b.Who && a.ScenarioId == b.ScenarioId;
    }
}
