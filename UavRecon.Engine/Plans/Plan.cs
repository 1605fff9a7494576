using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// Which drone stops where, by id. It says nothing of being valid until <see cref="PlanChecker"/> has seen it.
/// </summary>
public sealed record Plan(IReadOnlyList<Route> Routes);

/// <summary>
/// Centers, sites and stretches in flying order. A center inside the route is a battery swap; an unused drone has no
/// stops.
/// </summary>
public sealed record Route(string Drone, IReadOnlyList<string> Stops)
{
    /// <summary>
    /// For each stop, the share of its inspection done there, and 0 at a center. Null where nothing is split.
    /// </summary>
    public IReadOnlyList<double>? Shares { get; init; }

    /// <summary>
    /// The path of each stop that is a <see cref="Survey.StopId"/>, in their order. Null where there is none.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Position>>? Stretches { get; init; }
}
