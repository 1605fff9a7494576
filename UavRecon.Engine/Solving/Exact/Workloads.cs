using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>A set of sites for a drone of one kind, with what the sites are worth at the present prices.</summary>
internal readonly record struct Workload(int Kind, ulong Set, double Worth);

/// <summary>
/// The sets that one kind of drone can really fly by a deadline. Swaps are placed only for the few that matter.
/// </summary>
internal sealed class Workloads
{
    private const int SitesPerByte = 8;
    private const int PatternsPerByte = 1 << SitesPerByte;
    private const int SetsPerBatch = 1_024;
    private const int StepsPerBatch = 100;
    private const int StepsPerSitePlaced = 2;

    private readonly int kindNumber;
    private readonly DroneKind kind;
    private readonly ISetSource source;
    private readonly SwapPlacer placer;
    private readonly ProofBudget budget;

    // For each set tried, a landing minute that some order achieves; infinite when no order meets the deadline.
    private readonly Dictionary<int, double> landings = [];

    public Workloads(Problem problem, int kindNumber, ISetSource source, ProofBudget budget)
    {
        this.kindNumber = kindNumber;
        this.source = source;
        this.budget = budget;
        kind = problem.Kinds[kindNumber];
        placer = new SwapPlacer(problem);
        Drones = problem.Drones.Count(drone => drone == kind);
    }

    /// <summary>How many drones are of this kind.</summary>
    public int Drones { get; }

    /// <summary>It may only fall.</summary>
    public double Deadline { get; set; }

    /// <summary>
    /// The flyable sets worth more than a floor: all of them, or about the <paramref name="most"/> best.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Workload> WorthMoreThan(double floor, double[] prices, int most = int.MaxValue)
    {
        var patternPrices = PricesOfPatterns(prices);
        var sets = source.Sets;
        var found = new PriorityQueue<Workload, double>();
        for (var index = 0; index < sets.Count; index++)
        {
            var worth = WorthOf(sets[index], patternPrices);
            if (worth > floor && IsFlyable(index))
            {
                found.Enqueue(new Workload(kindNumber, sets[index], worth), worth);
                if (found.Count > most)
                {
                    floor = found.Dequeue().Worth;
                }
            }

            if (index % SetsPerBatch == 0)
            {
                budget.Spend(StepsPerBatch);
            }
        }

        return [.. found.UnorderedItems.Select(item => item.Element)];
    }

    /// <summary>The sites of a flyable set, in the order that lands earliest.</summary>
    public int[] BestOrder(ulong set)
    {
        int[] best = [];
        var earliest = double.PositiveInfinity;
        source.ForEachOrder(set, kind.MostWork(Deadline), order =>
        {
            var landing = LandingOf(order);
            if (landing <= Deadline && landing < earliest)
            {
                earliest = landing;
                best = [.. order];
            }

            return kind.MostWork(Math.Min(Deadline, earliest));
        });
        return best;
    }

    /// <summary>For each byte of a mask, the price of every pattern of its eight sites.</summary>
    private static double[] PricesOfPatterns(double[] prices)
    {
        var bytes = (prices.Length + SitesPerByte - 1) / SitesPerByte;
        var sums = new double[bytes * PatternsPerByte];
        for (var place = 0; place < bytes; place++)
        {
            var row = sums.AsSpan(place * PatternsPerByte, PatternsPerByte);
            for (var pattern = 1u; pattern < PatternsPerByte; pattern++)
            {
                var site = (place * SitesPerByte) + SiteSet.Lowest(pattern);
                if (site < prices.Length)
                {
                    row[(int)pattern] = row[(int)SiteSet.WithoutLowest(pattern)] + prices[site];
                }
            }
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WorthOf(ulong set, double[] patternPrices)
    {
        var worth = 0.0;
        var row = 0;
        for (var rest = set; rest != 0; rest >>= SitesPerByte)
        {
            worth += patternPrices[row + (byte)rest];
            row += PatternsPerByte;
        }

        return worth;
    }

    private bool IsFlyable(int index)
    {
        var isKnown = landings.TryGetValue(index, out var landing);

        // The order found before is too slow for a deadline that has fallen since, but another may do.
        var isStale = landing > Deadline && double.IsFinite(landing);
        if (!isKnown || isStale)
        {
            budget.Sets++;
            landing = FirstLandingInTime(source.Sets[index]);
            landings[index] = landing;
        }

        return landing <= Deadline;
    }

    /// <summary>That of the first order found to meet the deadline; infinite if none does.</summary>
    private double FirstLandingInTime(ulong set)
    {
        var found = double.PositiveInfinity;
        var mostWork = kind.MostWork(Deadline);
        source.ForEachOrder(set, mostWork, order =>
        {
            var landing = LandingOf(order);
            if (landing > Deadline)
            {
                return mostWork;
            }

            found = landing;
            return null;
        });
        return found;
    }

    private double LandingOf(int[] order)
    {
        budget.Spend(StepsPerSitePlaced * order.Length);
        return placer.Place(kind, order);
    }
}
