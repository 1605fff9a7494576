namespace UavRecon.Engine.Solving.Search;

/// <summary>The annealing's settings at one moment. <see cref="TimeCost"/> and <see cref="KindBalancer"/> say what they do.</summary>
internal readonly record struct AnnealingSettings(
    double Temperature,
    double Softness,
    double TargetDepth,
    double Penalty,
    double BiasRate = 0
);

/// <summary>
/// The search's values, tuned on drawn cases at two extremes: pure flying, where long routes want heat and large ruins,
/// and mostly inspecting, where the balance between drones decides. A problem gets a blend by its share of inspecting.
/// Temperatures and depths are in legs: the flight between neighbouring sites.
/// </summary>
internal sealed class Tuning
{
    private const int SmallBelowSites = 32;

    private readonly double inspecting;
    private readonly int sites;

    public Tuning(Problem problem)
    {
        var flight =
            problem.FastestPace.Average()
            * problem.Servable.Select(problem.Neighbours.LegKm).DefaultIfEmpty().Average();
        var inspection = problem
            .Servable.Select(site => problem.Drones[0].Model.Inspection[site])
            .DefaultIfEmpty()
            .Average();
        (Leg, sites) = (Math.Max(flight, Math.Max(0.05 * inspection, 1e-6)), Math.Max(problem.Servable.Length, 8));
        inspecting = Math.Min(1, inspection / (inspection + Leg) / 0.5);
        (MostRuined, LongestString) = (
            (int)Math.Min(Blend(24, 10.5), 4 + (sites / 4)),
            (int)Blend(14, IsSmall ? 6.5 : 5.5)
        );
        (SameStretchAgain, ExchangeChance, NeighboursTried) = (
            Blend(0.14, IsSmall ? 0.1 : 0.04),
            Blend(0.08, IsSmall ? 0.06 : 0.23),
            (int)Blend(16, 13.5)
        );
        (HopedSaving, MostMended, WildChance) = (
            IsSmall ? 0.7 : 0.42,
            IsSmall ? double.PositiveInfinity : 18 * Leg,
            sites < 100 ? 0.8 / sites : 0
        );
    }

    public double Leg { get; }

    public int MostRuined { get; }

    public int LongestString { get; }

    /// <summary>The chance of a second string from the same priority class of the same route.</summary>
    public double SameStretchAgain { get; }

    public double ExchangeChance { get; }

    /// <summary>The most that a ruin is likely to win back after an exchange. A worse exchange is dropped at once.</summary>
    public double MostMended { get; }

    public int NeighboursTried { get; }

    /// <summary>How much of a swap's cost better placing might save. A move that needs more is dropped unpriced.</summary>
    public double HopedSaving { get; }

    /// <summary>The chance of an iteration that passes over many gaps. Small cases need it to reach what the estimate misjudges.</summary>
    public double WildChance { get; }

    /// <summary>The iterations of one annealing from hot to cold, if the budget allows so many.</summary>
    public long RoundLength => (long)(Blend(100, 14) * sites * sites);

    /// <summary>With a few sites a drone, the makespan turns on single sites, and the tariff must hold each route firmly.</summary>
    private bool IsSmall => sites < SmallBelowSites;

    /// <summary>Odd rounds go on from the best plan, and so start cooler. Without handicaps, every second pair presses harder on the longest route.</summary>
    public AnnealingSettings At(Stage stage, int round, double progress)
    {
        double Fall(double from, double to) => Leg * from * Math.Pow(to / from, progress);
        if (stage == Stage.Makespan && !IsSmall)
        {
            return new AnnealingSettings(
                Fall(round % 2 == 1 ? Blend(4, 2.5) : Blend(70, 3.9), Blend(0.11, 0.55)),
                Fall(Blend(0.5, 33), Blend(0.2, 0.9)),
                Fall(Blend(0.2, 0.15), Blend(0.01, 0.03)),
                Blend(8, 0.1 + (0.07 * progress)),
                BiasRate: 0.01 * inspecting
            );
        }

        var cold = Blend(0.11, 0.25);
        var hot =
            stage == Stage.TieBreak ? cold
            : stage == Stage.Steady || round % 2 == 1 ? Blend(4, 2.5)
            : Blend(70, 5);
        var firm = round % 4 >= 2 || IsSmall;
        return new AnnealingSettings(
            Fall(hot, firm ? 0.1 : cold),
            Fall(Blend(0.5, firm ? 2 : 5), Blend(0.2, 0.5)),
            Fall(Blend(0.2, firm ? 0.4 : 0.15), Blend(0.01, 0.03)),
            Blend(8, firm ? 3 : 0.6)
        );
    }

    private double Blend(double flying, double inspected) => flying * Math.Pow(inspected / flying, inspecting);
}
