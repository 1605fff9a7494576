using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Plans;

/// <summary>How a re-plan goes on from an earlier plan. One from the first release has only the first five.</summary>
/// <param name="Flown">Reaches back to the mission's start.</param>
internal sealed record Resumption(
    string EarlierPlanId,
    double Minute,
    long LastReportId,
    IReadOnlyList<Flown> Flown,
    IReadOnlyList<Stranded> Stranded
)
{
    public IReadOnlyList<InZone> InZones { get; init; } = [];

    public IReadOnlyList<string>? Assumed { get; init; }

    public IReadOnlyList<OrdersAhead>? Ahead { get; init; }

    /// <summary>The plans of the log that it was made from.</summary>
    public IReadOnlyList<PlanEntry>? LogPlans { get; init; }

    /// <summary>That log's events, as an events file.</summary>
    public string? LogEvents { get; init; }

    /// <summary>
    /// Those of them that came with the request, and so are in no mission's log until it is published.
    /// </summary>
    public string? OwnEvents { get; init; }

    public IReadOnlyList<string> Alerts() =>
        [.. Stranded.Select(drone => drone.Message), .. InZones.Select(drone => drone.Message)];

    public IReadOnlyList<string> AssumedSites() =>
        Assumed ?? [.. Flown.Where(flown => flown.Drone is not null).Select(flown => flown.Site)];
}

/// <summary>A stored plan in a mission's log, in force from that minute.</summary>
internal sealed record PlanEntry(string PlanId, double Minute);
