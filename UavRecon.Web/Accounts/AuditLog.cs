using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

internal static class AuditLog
{
    /// <summary>Adds who did what to the log, in the same transaction as the action itself.</summary>
    public static void Record(this Store store, Grant who, LogAction action, string? scenarioId, string detail = "")
    {
        var entry = new LogRow
        {
            Who = who.Name,
            Action = action,
            ScenarioId = scenarioId,
            Detail = detail,
        };
        store.Log.Add(entry);
    }
}
