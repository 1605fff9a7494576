namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// What a route costs in one stage: by its last landing, and by the minute of its last urgent site.
/// </summary>
internal readonly struct CostFunction
{
    // For each minute past a figure that the stage must not worsen.
    private const double HoldingPenalty = 30;

    // Keeps the rest of a route tidy while only the urgent sites count.
    private const double TidyingWeight = 0.05;

    // Fields, so that the hot loops read them in place.
    public readonly TimeCost Landing;
    public readonly TimeCost Urgent;

    public CostFunction(Stage stage, in Score best, in AnnealingSettings settings, double level)
    {
        switch (stage)
        {
            case Stage.Makespan:
                Landing = Lowering(best.Makespan, settings.Weight, settings, level);
                Urgent = default;
                break;
            case Stage.Urgent:
                Landing = new TimeCost(Weight: TidyingWeight);
                Urgent = Lowering(best.Urgent, weight: 1, settings, level);
                break;
            case Stage.MakespanHoldingUrgent:
                Landing = Lowering(best.Makespan, weight: 1, settings, level);
                Urgent = Holding(best.Urgent, weight: 0);
                break;
            case Stage.TieBreak or Stage.UrgentHoldingMakespan:
                Landing = Holding(best.Makespan, weight: 1);
                Urgent = Lowering(best.Urgent, weight: 0, settings, level);
                break;
            case Stage.FewerReassignments:
                Landing = Holding(best.Makespan, weight: 1);
                Urgent = Holding(best.Urgent, weight: 0);
                break;
        }

        WatchesUrgent = stage != Stage.Makespan;
        UrgentDeadline = DeadlineOf(stage, best);
    }

    public bool WatchesUrgent { get; }

    public double UrgentDeadline { get; }

    /// <summary>
    /// For <see cref="SwapPlacer"/>: where urgency comes first, a swap must not hold up an urgent site.
    /// </summary>
    public static double DeadlineOf(Stage stage, in Score best) =>
        stage switch
        {
            Stage.Urgent => 0,
            Stage.MakespanHoldingUrgent or Stage.FewerReassignments => best.Urgent + Score.Tolerance,
            Stage.UrgentHoldingMakespan => best.Urgent - Score.Tolerance,
            _ => double.PositiveInfinity,
        };

    public double Cost(double landing, double urgent) => Landing.Cost(landing) + Urgent.Cost(urgent);

    public double Cost(in Tour tour) => Cost(tour.HandicappedLanding, tour.Urgent);

    /// <summary>The measure that the stage lowers gets the level, and a target just under its best value.</summary>
    private static TimeCost Lowering(double best, double weight, in AnnealingSettings settings, double level) =>
        new(weight, level, Stiffness: 1 / settings.Softness, Target: best - settings.TargetDepth, settings.Penalty);

    private static TimeCost Holding(double limit, double weight) => new(weight, Target: limit, Penalty: HoldingPenalty);
}
