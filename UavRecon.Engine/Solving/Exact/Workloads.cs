using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>A set of sites for a drone of one kind, with what the sites are worth at the present prices.</summary>
internal readonly record struct Workload(int Kind, ulong Set, double Worth);

/// <summary>The sets that one kind of drone can really fly by a deadline. Swaps are placed only for the few that matter.</summary>
internal sealed class Workloads
{
    private readonly DroneKind kind;
    private readonly ISetSource table;
    private readonly SwapPlacer placer;
    private readonly ProofBudget effort;
    private readonly int number;

    // For each set tried, a landing minute that some order achieves; infinite when no order meets the deadline.
    private readonly Dictionary<int, double> landings = [];

    public Workloads(Problem problem, int number, ISetSource source, ProofBudget effort)
    {
        (this.number, this.effort, table, kind, placer) = (
            number,
            effort,
            source,
            problem.Kinds[number],
            new SwapPlacer(problem)
        );
        Drones = problem.Drones.Count(drone => drone == kind);
    }

    public int Drones { get; }

    /// <summary>It may only fall.</summary>
    public double Deadline { get; set; }

    /// <summary>The flyable sets worth more than a floor: all of them, or about the <paramref name="most"/> best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Workload> WorthMoreThan(double floor, double[] prices, int most = int.MaxValue)
    {
        var (byByte, sets) = (PricesByByte(prices), table.Sets);
        var found = new PriorityQueue<Workload, double>();
        for (var i = 0; i < sets.Count; i++)
        {
            var worth = 0.0;
            for (var (rest, row) = (sets[i], 0); rest != 0; rest >>= 8, row += 256)
            {
                worth += byByte[row + (int)(rest & 255)];
            }

            if (worth > floor && IsFlyable(i))
            {
                found.Enqueue(new Workload(number, sets[i], worth), worth);
                floor = found.Count > most ? found.Dequeue().Worth : floor;
            }

            if ((i & 1023) == 0)
            {
                effort.Spend(100);
            }
        }

        return [.. found.UnorderedItems.Select(item => item.Element)];
    }

    public int[] BestOrder(ulong set) => Search(set, stopAtFirst: false).Order;

    private bool IsFlyable(int index)
    {
        if (!landings.TryGetValue(index, out var landing) || (landing > Deadline && double.IsFinite(landing)))
        {
            effort.Sets++;
            landings[index] = landing = Search(table.Sets[index], stopAtFirst: true).Landing;
        }

        return landing <= Deadline;
    }

    /// <summary>For each byte of a mask, the price of every pattern of its eight sites.</summary>
    private static double[] PricesByByte(double[] prices)
    {
        var sums = new double[256 * ((prices.Length + 7) / 8)];
        for (var entry = 0; entry < sums.Length; entry++)
        {
            var site = (8 * (entry >> 8)) + int.TrailingZeroCount(entry);
            sums[entry] = (entry & 255) == 0 || site >= prices.Length ? 0 : sums[entry & (entry - 1)] + prices[site];
        }

        return sums;
    }

    private (double Landing, int[] Order) Search(ulong set, bool stopAtFirst)
    {
        (double Landing, int[] Order) best = (double.PositiveInfinity, []);
        table.ForEachOrder(set, kind.MostWork(Deadline), order =>
        {
            effort.Spend(2 * order.Length);
            if (placer.Place(kind, order) is var minute && minute <= Deadline && minute < best.Landing)
            {
                best = (minute, stopAtFirst ? [] : [.. order]);
            }

            return stopAtFirst && double.IsFinite(best.Landing)
                ? null
                : kind.MostWork(Math.Min(Deadline, best.Landing));
        });
        return best;
    }
}
