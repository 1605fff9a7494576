using System.Numerics;
using System.Runtime.CompilerServices;
using UavRecon.Engine.Solving.Exact;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Every fast route that one thread has priced, in moves that it kept or not. On a small case the routes of a
/// better plan all turn up long before they turn up together, and a partition of the pool finds them.
/// </summary>
internal sealed class RoutePool
{
    private const int Slots = 1 << 17;

    private readonly Problem problem;
    private readonly int[] sites,
        bitOf,
        kindOf;
    private readonly Entry[] entries = new Entry[Slots];
    private readonly byte[] orders;

    public RoutePool(Problem problem)
    {
        (this.problem, sites) = (problem, problem.Servable);
        bitOf = [.. Enumerable.Range(0, problem.SiteCount).Select(site => Array.IndexOf(sites, site))];
        kindOf = problem.KindOf;
        orders = new byte[Slots * sites.Length];
    }

    /// <summary>A slot keeps the newest set that hashes to it, in that set's fastest order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WorkingPlan draft, int drone)
    {
        var (visits, tour, set) = (draft.Visits.Items, draft.Tours.Items[drone], 0UL);
        for (var site = tour.First; site != WorkingPlan.None; site = visits[site].Next)
        {
            set |= 1UL << bitOf[site];
        }

        var slot = SlotOf(set, kindOf[drone]);
        if (entries[slot].Set != set || entries[slot].Kind != kindOf[drone] || tour.Landing < entries[slot].Landing)
        {
            entries[slot] = new Entry(set, kindOf[drone], tour.Landing);
            for (int site = tour.First, at = slot * sites.Length; site != WorkingPlan.None; site = visits[site].Next)
            {
                orders[at++] = (byte)bitOf[site];
            }
        }
    }

    public Solution Recombine(Solution best, Incumbent incumbent, ProofBudget effort) =>
        Proof.Descend(problem, sites, best, incumbent, effort, (kind, deadline) => new View(this, kind, deadline)).Best;

    private static int SlotOf(ulong set, int kind) =>
        (int)(((set ^ ((ulong)kind * 0xD6E8FEB86659FD93)) * 0x9E3779B97F4A7C15) >> 47);

    private readonly record struct Entry(ulong Set, int Kind, double Landing);

    private sealed class View : ISetSource
    {
        private readonly RoutePool pool;
        private readonly int kind;

        public View(RoutePool pool, int kind, double deadline)
        {
            (this.pool, this.kind) = (pool, kind);
            foreach (var entry in pool.entries)
            {
                if (entry.Set != 0 && entry.Kind == kind && entry.Landing <= deadline)
                {
                    Sets.Add(entry.Set);
                }
            }
        }

        public ChunkedList<ulong> Sets { get; } = new();

        public void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit) =>
            visit([
                .. new ArraySegment<byte>(
                    pool.orders,
                    SlotOf(set, kind) * pool.sites.Length,
                    BitOperations.PopCount(set)
                ).Select(bit => pool.sites[bit]),
            ]);
    }
}
