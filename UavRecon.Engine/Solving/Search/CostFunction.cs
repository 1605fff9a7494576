using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>What one stage of the search works on.</summary>
internal enum Stage
{
    /// <summary>The last landing.</summary>
    Makespan,

    /// <summary>The top-priority sites, whatever it does to the last landing.</summary>
    Urgent,

    /// <summary>The last landing, without seeing the top-priority sites any later.</summary>
    MakespanHoldingUrgent,

    /// <summary>The top-priority sites and then the flying, without landing any later.</summary>
    TieBreak,

    /// <summary>Keeping sites with their earlier drones, within limits on both the last landing and the top-priority sites.</summary>
    Steady,
}

/// <summary>
/// The cost of one route's time. A maximum is flat and guides nothing, so the search lowers a sum of these. Each minute
/// costs <paramref name="Weight"/>; past <paramref name="Level"/> it grows steadily dearer, which evens the routes out;
/// past <paramref name="Target"/> it costs <paramref name="Penalty"/> more.
/// </summary>
internal readonly record struct TimeCost(double Weight, double Level, double Stiffness, double Target, double Penalty)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(double minutes)
    {
        var above = double.MaxNative(minutes - Level, 0);
        return (Weight * minutes)
            + (0.5 * Stiffness * above * above)
            + (Penalty * double.MaxNative(minutes - Target, 0));
    }

    /// <summary>No more than the cost of one more minute.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Slope(double minutes) => Weight + (Stiffness * double.MaxNative(minutes - Level, 0));
}

/// <summary>The tariffs of one stage, on each route's last landing and on the minute of its last top-priority site.</summary>
internal readonly struct CostFunction
{
    private const double Holding = 30;

    public readonly TimeCost Landing,
        Urgent;

    /// <summary>The measure that the stage lowers gets the level, and a target just under its best value.</summary>
    public CostFunction(Stage stage, in Score best, AnnealingSettings heat, double level)
    {
        TimeCost Lowering(double weight, double value) =>
            new(weight, level, 1 / heat.Softness, value - heat.TargetDepth, heat.Penalty);
        (Landing, Urgent) = stage switch
        {
            Stage.Makespan => (Lowering(1, best.Makespan), default),
            Stage.Urgent => (new TimeCost(0.05, 0, 0, 0, 0), Lowering(1, best.Urgent)),
            Stage.MakespanHoldingUrgent => (Lowering(1, best.Makespan), new TimeCost(0, 0, 0, best.Urgent, Holding)),
            Stage.Steady => (
                new TimeCost(1, 0, 0, best.Makespan, Holding),
                new TimeCost(0, 0, 0, best.Urgent, Holding)
            ),
            _ => (new TimeCost(1, 0, 0, best.Makespan, Holding), Lowering(0, best.Urgent)),
        };
        WatchesUrgent = stage != Stage.Makespan;
        UrgentDeadline = DeadlineOf(stage, best);
    }

    public bool WatchesUrgent { get; }

    public double UrgentDeadline { get; }

    /// <summary>For <see cref="SwapPlacer"/>: where urgency comes first, a swap must not hold up an urgent site.</summary>
    public static double DeadlineOf(Stage stage, in Score best) =>
        stage switch
        {
            Stage.Urgent => 0,
            Stage.MakespanHoldingUrgent or Stage.Steady => best.Urgent + Score.Tolerance,
            _ => double.PositiveInfinity,
        };

    public double Cost(double landing, double urgent) => Landing.Cost(landing) + Urgent.Cost(urgent);

    public double Cost(in Tour tour) => Cost(tour.BiasedLanding, tour.Urgent);
}
