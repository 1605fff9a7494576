using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

[Index(nameof(ScenarioId))]
internal sealed class ReportRow
{
    public long Id { get; init; }

    public required string ScenarioId { get; init; }

    /// <summary>Tells one mission's reports from an earlier one's.</summary>
    public required DateTime MissionStartedAt { get; init; }

    public required string Who { get; init; }

    /// <summary>An events file with one event.</summary>
    public required string Event { get; init; }
}
