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
    private const int SlotBits = 17;
    private const int Slots = 1 << SlotBits;

    private readonly Problem problem;
    private readonly int[] siteOfBit;
    private readonly int[] bitOfSite;
    private readonly Entry[] entries = new Entry[Slots];

    // For each slot, room for the bits of all sites in the order flown.
    private readonly byte[] orders;

    public RoutePool(Problem problem)
    {
        this.problem = problem;
        siteOfBit = problem.Servable;
        bitOfSite = [.. Enumerable.Range(0, problem.SiteCount).Select(site => Array.IndexOf(siteOfBit, site))];
        orders = new byte[Slots * siteOfBit.Length];
    }

    /// <summary>A slot keeps the newest set that hashes to it, in that set's fastest order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WorkingPlan plan, int drone)
    {
        var visits = plan.Visits.Items;
        ref readonly var tour = ref plan.Tours.Items[drone];
        var set = 0UL;
        for (var site = tour.First; site != WorkingPlan.None; site = visits[site].Next)
        {
            set |= 1UL << bitOfSite[site];
        }

        var kind = problem.KindOf[drone];
        var slot = SlotOf(set, kind);
        ref var entry = ref entries[slot];
        if (entry.Set == set && entry.Kind == kind && entry.Landing <= tour.Landing)
        {
            return;
        }

        entry = new Entry(set, kind, tour.Landing);
        var at = slot * siteOfBit.Length;
        for (var site = tour.First; site != WorkingPlan.None; site = visits[site].Next)
        {
            orders[at] = (byte)bitOfSite[site];
            at++;
        }
    }

    /// <summary>The best plan that the pool's routes make up, or the given one if they make no better.</summary>
    public Solution Recombine(Solution best, Incumbent incumbent, ProofBudget budget)
    {
        ISetSource RoutesOf(int kind, double deadline) => new RoutesOfKind(this, kind, deadline);
        return Proof.Descend(problem, siteOfBit.Length, best, incumbent, budget, RoutesOf).Best;
    }

    /// <summary>The top bits of a product with large odd numbers.</summary>
    private static int SlotOf(ulong set, int kind)
    {
        var key = set ^ ((ulong)kind * 0xD6E8FEB86659FD93);
        return (int)((key * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
    }

    private int[] OrderOf(ulong set, int kind)
    {
        var first = SlotOf(set, kind) * siteOfBit.Length;
        var sites = new int[BitOperations.PopCount(set)];
        for (var i = 0; i < sites.Length; i++)
        {
            sites[i] = siteOfBit[orders[first + i]];
        }

        return sites;
    }

    private readonly record struct Entry(ulong Set, int Kind, double Landing);

    /// <summary>The pool's routes for one kind of drone that land by a deadline.</summary>
    private sealed class RoutesOfKind : ISetSource
    {
        private readonly RoutePool pool;
        private readonly int kind;

        public RoutesOfKind(RoutePool pool, int kind, double deadline)
        {
            this.pool = pool;
            this.kind = kind;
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
            visit(pool.OrderOf(set, kind));
    }
}
