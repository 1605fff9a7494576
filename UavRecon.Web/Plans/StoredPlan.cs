using System.Text.Json;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Plans;

/// <summary>A plan's row, with the plan as the checker finds it.</summary>
internal sealed record StoredPlan(PlanRow Row, CheckedPlan Plan)
{
    /// <summary>Null unless this is a re-plan.</summary>
    public Resumption? Resumption { get; } =
        Row.Resumption is { } json ? JsonSerializer.Deserialize<Resumption>(json) : null;

    /// <summary>Null unless a run made it.</summary>
    public Settling? Search { get; init; }

    public string Title => Text.PlanNumber.With(Row.Number);

    /// <summary>What a re-plan's pilots must act on at once.</summary>
    public IReadOnlyList<string> Alerts => Resumption?.Alerts() ?? [];
}
