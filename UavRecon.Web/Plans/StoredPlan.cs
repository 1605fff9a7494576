using System.Text.Json;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Plans;

/// <summary>How a re-plan goes on from an earlier plan.</summary>
/// <param name="Flown">Reaches back to the mission's start.</param>
internal sealed record Resumption(
    string EarlierPlanId,
    double Minute,
    long LastReportId,
    IReadOnlyList<Flown> Flown,
    IReadOnlyList<Stranded> Stranded
);

/// <summary>A plan's row, with the plan as the checker finds it.</summary>
internal sealed record StoredPlan(PlanRow Row, CheckedPlan Plan)
{
    /// <summary>Null unless this is a re-plan.</summary>
    public Resumption? Resumption { get; } =
        Row.Resumption is { } json ? JsonSerializer.Deserialize<Resumption>(json) : null;

    public string Title => Text.PlanNumber.With(Row.Number);

    /// <summary>One for each drone that a re-plan could not bring to a center.</summary>
    public IReadOnlyList<string> StrandedMessages => [.. (Resumption?.Stranded ?? []).Select(drone => drone.Message)];
}
