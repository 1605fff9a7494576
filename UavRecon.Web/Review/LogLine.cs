using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

public sealed record LogLine(DateTime At, string Who, string What)
{
    /// <summary>One person's edits in a row show as the newest of them.</summary>
    internal static List<LogLine> Of(List<LogRow> entries) =>
        [
            .. entries
                .Where(
                    (entry, index) =>
                        index == 0
                        || !(
                            entry.Action == LogAction.Edited
                            && entries[index - 1] is { Action: LogAction.Edited } newer
                            && (newer.Who, newer.ScenarioId) == (entry.Who, entry.ScenarioId)
                        )
                )
                .Select(entry => new LogLine(entry.At, entry.Who, Display.NameOf(entry.Action).With(entry.Detail))),
        ];
}
