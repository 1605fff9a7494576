namespace UavRecon.Web.Runs;

/// <summary>A stored run without its curve and checkpoint, for lists.</summary>
/// <param name="Request">The <see cref="RunRequest"/>, as JSON.</param>
public sealed record RunSummary(
    string Id,
    int Revision,
    JobStatus Status,
    string StartedBy,
    DateTime CreatedAt,
    string Request,
    double Seconds,
    double? MakespanMinutes,
    string? PlanId
);
