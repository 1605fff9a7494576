using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>A set of sites for a drone of one kind, with what the sites are worth at the present prices.</summary>
internal readonly record struct Workload(int Kind, ulong Set, double Worth);

/// <summary>The sets that one kind of drone can really fly by a deadline. Swaps are placed only for the few that matter.</summary>
internal sealed class Workloads
{
    private readonly DroneKind kind;
    private readonly SetTable table;
    private readonly SwapPlacer placer;
    private readonly Effort effort;
    private readonly int number;

    // For each set tried, a landing minute that some order achieves; infinite when no order meets the deadline.
    private readonly Dictionary<int, double> landings = [];

    public Workloads(Problem problem, int number, int[] sites, double deadline, Effort effort)
    {
        (this.number, this.effort, kind, placer, Deadline) = (number, effort, problem.Kinds[number], new SwapPlacer(problem), deadline);
        table = new SetTable(problem, kind, sites, kind.MostWork(deadline), effort);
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

    private static double[] PricesByByte(double[] prices) =>
        [.. Enumerable.Range(0, 256 * ((prices.Length + 7) / 8)).Select(entry => Enumerable.Range(0, 8).Sum(bit => (entry >> bit & 1) * prices.ElementAtOrDefault((8 * (entry >> 8)) + bit)))];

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

            return stopAtFirst && double.IsFinite(best.Landing) ? null : kind.MostWork(Math.Min(Deadline, best.Landing));
        });
        return best;
    }
}
