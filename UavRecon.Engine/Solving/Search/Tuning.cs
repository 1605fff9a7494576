namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// The search's values, tuned on drawn cases at two extremes: pure flying, where long routes want heat and large ruins,
/// and mostly inspecting, where the balance between drones decides. Each value is written as a blend of the two, in
/// that order. Temperatures and depths are in legs: the flight between neighbouring sites.
/// </summary>
internal sealed class Tuning
{
    private const int SmallBelowSites = 32;
    private const int WildBelowSites = 100;
    private const int FewestSites = 8;

    // From this share of the time at a site, a case counts as wholly at the inspecting extreme.
    private const double MostlyInspecting = 0.5;

    /// <summary>Where the case lies between the extremes, from 0 to 1.</summary>
    private readonly double inspecting;
    private readonly int sites;
    private readonly bool isClustered;

    /// <summary>
    /// The minutes from a center to a typical site. To open or close a sortie costs that, which in a cluster is many legs.
    /// </summary>
    private readonly double trip;

    public Tuning(Problem problem)
    {
        var pace = problem.FastestPace.Average();
        var inspection = MeanOverSites(problem, site => problem.Drones[0].Model.Inspection[site]);
        var flight = pace * MeanOverSites(problem, problem.Neighbours.LegKm);

        // Sites that all lie in one spot must still have a temperature.
        var shortestLeg = Math.Max(0.05 * inspection, 1e-6);
        Leg = Math.Max(flight, shortestLeg);
        sites = Math.Max(problem.Servable.Length, FewestSites);
        isClustered = Clustering.IsMarked(problem);
        inspecting = Math.Min(1, inspection / (inspection + Leg) / MostlyInspecting);
        trip = inspecting * pace * MeanOverSites(problem, site => problem.Neighbours.CenterKm[site]);

        MostRuined = (int)Math.Min(Blend(GapScreen.MostInserted, IsSmall ? 10.5 : 12), 4 + (sites / 4));
        LongestString = (int)Blend(14, 6.5);
        SameStretchChance = Blend(0.14, 0.1);
        ExchangeChance = Blend(0.08, IsSmall ? 0.06 : 0.33);
        MostMended = IsSmall ? double.PositiveInfinity : Math.Max(18 * Leg, 1.5 * trip);
        LikelySwapSaving = IsSmall ? 0.7 : 0.42;
        OneClassChance = IsSmall ? 0 : 0.35 * inspecting;
        BlinkChance = IsSmall ? Inserter.LowBlinkChance : Blend(Inserter.LowBlinkChance, 0.02);
        WildChance = sites < WildBelowSites ? 0.8 / sites : 0;
    }

    public Origin Origin { get; init; } = Origin.EarlierPlan;

    /// <summary>The exact fit of groups says little, so it ends warmer and presses less on the target.</summary>
    public bool IsCoarse { get; init; }

    /// <summary>The chance that an exchange between drones that swap batteries stays within two sorties.</summary>
    public double SortieTradeChance => IsSmall ? 0 : 0.4;

    /// <summary>The chance that a drone that swaps batteries tries one of the <see cref="CenterTrades"/>.</summary>
    public double CenterTradeChance => IsSmall ? 0 : 0.2;

    /// <summary>The minutes of a typical flight between neighbouring sites.</summary>
    public double Leg { get; }

    /// <summary>The most sites that one ruin takes off their routes.</summary>
    public int MostRuined { get; }

    public int LongestString { get; }

    /// <summary>The chance of a second string from the same priority class of the same route.</summary>
    public double SameStretchChance { get; }

    /// <summary>
    /// The chance that a ruin stays in its first site's priority class. Sites of different classes seldom trade gaps.
    /// </summary>
    public double OneClassChance { get; }

    /// <inheritdoc cref="Inserter.UsualBlinkChance"/>
    public double BlinkChance { get; }

    public double ExchangeChance { get; }

    /// <summary>The most of a new swap's cost that is charged for overfilling a sortie.</summary>
    public double MostOverfillShare => IsSmall ? 1.6 : 0.8;

    /// <summary>
    /// The most that a ruin is likely to win back after an exchange. A worse exchange is dropped at once.
    /// </summary>
    public double MostMended { get; }

    /// <summary>The chance that the sites go back among the swaps that the shortened routes would make.</summary>
    public double EarlySwapsChance => IsSmall ? 0.35 : 0.08;

    /// <summary>
    /// The share of a swap's cost that better placing might save. A move that needs more is dropped unpriced.
    /// </summary>
    public double LikelySwapSaving { get; }

    /// <summary>
    /// The chance of an iteration that passes over many gaps. Small cases need it to reach what the estimate misjudges.
    /// </summary>
    public double WildChance { get; }

    /// <summary>The iterations of one annealing from hot to cold, if the budget allows so many.</summary>
    public long RoundLength => (long)(Blend(100, 14) * sites * sites);

    /// <summary>
    /// With a few sites a drone, the makespan turns on single sites, and the cost must hold each route firmly.
    /// </summary>
    private bool IsSmall => sites < SmallBelowSites;

    /// <summary>Odd rounds go on from the best plan, and so start cooler.</summary>
    private double WarmStart => Blend(4, 2.5);

    /// <summary>Evenly spread sites have no remote routes, and quick handicaps only unsettle them.</summary>
    private double HandicapRate => IsCoarse || isClustered ? 0.08 : 0.015;

    /// <param name="progress">Through the round, from 0 to 1.</param>
    public AnnealingSettings At(Stage stage, int round, double progress) =>
        stage == Stage.Makespan && !IsSmall ? Soft(round, progress) : Stiff(stage, round, progress);

    private static double Geometric(double from, double to, double share) => from * Math.Pow(to / from, share);

    private static double MeanOverSites(Problem problem, Func<int, double> measure) =>
        problem.Servable.Length == 0 ? 0 : problem.Servable.Average(measure);

    /// <summary>Sites move freely between routes, and <see cref="Handicaps"/> keep the fleet level.</summary>
    private AnnealingSettings Soft(int round, double progress) =>
        new(
            Temperature: Fall(HotLegs(round), Blend(0.11, IsCoarse ? 0.7 : 0.35), progress),
            Softness: Fall(Blend(0.5, 32), Blend(0.2, IsCoarse ? 1 : 1.4), progress),
            TargetDepth: Fall(Blend(0.2, 0.15), Blend(0.01, 0.03), progress),
            Penalty: Blend(8, IsCoarse ? 0.35 : 0.5 + (0.35 * progress)) + LastPressure(progress),
            HandicapRate: HandicapRate * inspecting,
            Weight: Blend(1, Geometric(0.7, IsCoarse ? 0.45 : 0.25, progress))
        );

    /// <summary>Near the end, the longest routes must give up their last minutes.</summary>
    private double LastPressure(double progress) => 1.5 * inspecting * Math.Pow(progress, 6);

    /// <summary>Hot enough to move sites, and to open or close sorties unless they are to be kept.</summary>
    private double HotLegs(int round)
    {
        var goesOn = round % 2 == 1 || (round == 0 && Origin == Origin.CoarserLevel);
        var keepsSorties = goesOn || Origin == Origin.EarlierPlan;
        var forSites = goesOn ? WarmStart : Blend(70, 3.9);
        var forSorties = (keepsSorties ? 0.3 : 3) * trip / Leg;
        return Math.Max(forSites, forSorties);
    }

    /// <summary>
    /// The cost alone keeps the fleet level. Every second pair of rounds presses harder on the longest route.
    /// </summary>
    private AnnealingSettings Stiff(Stage stage, int round, double progress)
    {
        var cold = Blend(0.11, 0.25);
        var hot = stage switch
        {
            Stage.TieBreak => cold,
            Stage.FewerReassignments or Stage.UrgentHoldingMakespan => WarmStart,
            _ => round % 2 == 1 ? WarmStart : Blend(70, 5),
        };
        var firm = round % 4 >= 2 || IsSmall;
        return new AnnealingSettings(
            Temperature: Fall(hot, firm ? 0.1 : cold, progress),
            Softness: Fall(Blend(0.5, firm ? 2 : 5), Blend(0.2, 0.5), progress),
            TargetDepth: Fall(Blend(0.2, firm ? 0.4 : 0.15), Blend(0.01, 0.03), progress),
            Penalty: Blend(8, firm ? 3 : 0.6)
        );
    }

    /// <summary>The minutes on a geometric way from one number of legs to another.</summary>
    private double Fall(double from, double to, double progress) => Leg * Geometric(from, to, progress);

    private double Blend(double whenFlying, double whenInspecting) => Geometric(whenFlying, whenInspecting, inspecting);
}
