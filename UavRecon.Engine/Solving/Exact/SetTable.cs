using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Every set of sites that one kind of drone could fly within a limit if swaps took no detour, as bit masks.
/// Held and Karp's recursion gives the least work for each set and last site. Sites are numbered by falling priority,
/// so the last site is one of the set's highest bits, and a set fits only if all its subsets do.
/// </summary>
internal sealed class SetTable : ISetSource
{
    private const int None = -1;
    private const double FullestSlots = 0.7;
    private const int StepsPerSetTried = 2;
    private const int StepsPerSetAdded = 8;

    private readonly LegWork legs;
    private readonly int[] sites;

    // For each site, the set of all that have its priority.
    private readonly ulong[] classOf;

    // For each set, the least work that ends at each of its possible last sites, and where those figures begin.
    private readonly ChunkedList<float> leastWork = new();
    private readonly ChunkedList<int> offsets = new();

    // Open addressing: a dictionary would take three times the memory. A slot holds a set's index plus one, or 0.
    private int[] slots = new int[1 << 10];

    public SetTable(LegWork legs, double mostWork, ProofBudget budget)
    {
        this.legs = legs;
        sites = legs.Sites;
        classOf = Array.ConvertAll(legs.Priority, ClassOf);
        ListSets(LegWork.WithMargin(mostWork), budget);
    }

    public ChunkedList<ulong> Sets { get; } = new();

    public void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit)
    {
        var order = new int[SiteSet.Count(set)];
        var limit = LegWork.WithMargin(mostWork);
        FillBackwards(set, None, 0);

        // Tries each last site of the rest, ahead of those already in the order. False once the visitor has had enough.
        bool FillBackwards(ulong rest, int next, float workAfter)
        {
            if (rest == 0)
            {
                if (visit(order) is not { } lowered)
                {
                    return false;
                }

                limit = LegWork.WithMargin(lowered);
                return limit >= 0;
            }

            var at = offsets[IndexOf(rest)];
            for (var ends = LastSitesOf(rest); ends != 0; ends = SiteSet.WithoutLowest(ends))
            {
                var last = SiteSet.Lowest(ends);
                var onward = next == None ? legs.ToEnd[last] : legs.Between(last, next);
                var after = workAfter + onward;
                order[SiteSet.Count(rest) - 1] = sites[last];
                if (leastWork[at] + after <= limit && !FillBackwards(rest ^ SiteSet.Of(last), last, after))
                {
                    return false;
                }

                at++;
            }

            return true;
        }
    }

    /// <summary>
    /// Gives up early when the growth from one size to the next shows that the rest cannot be listed.
    /// </summary>
    private static void ExpectRoomToGrow(int smallerSets, int largerSets, ProofBudget budget)
    {
        const double FastGrowth = 1.5;
        var growth = (double)largerSets / smallerSets;
        var likelyToCome = largerSets * growth * growth / 3;
        if (growth > FastGrowth && !budget.CouldList(likelyToCome))
        {
            throw new OutOfProofBudgetException();
        }
    }

    private ulong ClassOf(int priority)
    {
        var members = Enumerable.Range(0, sites.Length).Where(site => legs.Priority[site] == priority);
        return members.Aggregate(0UL, (set, site) => set | SiteSet.Of(site));
    }

    /// <summary>The sites of the set's lowest priority.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong LastSitesOf(ulong set) => set & classOf[SiteSet.Highest(set)];

    /// <summary>Lists the sets size by size, so that each finds its subsets already there.</summary>
    private void ListSets(float limit, ProofBudget budget)
    {
        for (var site = 0; site < sites.Length; site++)
        {
            TryAdd(SiteSet.Of(site), limit);
        }

        var sizeStart = 0;
        while (sizeStart < Sets.Count)
        {
            var sizeEnd = Sets.Count;
            AddOneSiteToEach(sizeStart, sizeEnd, limit, budget);
            ExpectRoomToGrow(sizeEnd - sizeStart, Sets.Count - sizeEnd, budget);
            sizeStart = sizeEnd;
        }
    }

    /// <summary>Only sites above a set's highest are added, so that each larger set is met once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOneSiteToEach(int start, int end, float limit, ProofBudget budget)
    {
        for (var index = start; index < end; index++)
        {
            var set = Sets[index];
            var countBefore = Sets.Count;
            for (var site = SiteSet.Highest(set) + 1; site < sites.Length; site++)
            {
                TryAdd(set | SiteSet.Of(site), limit);
            }

            var added = Sets.Count - countBefore;
            budget.Sets += added;
            budget.Spend(StepsPerSetTried + (StepsPerSetAdded * added));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryAdd(ulong set, float limit)
    {
        var offset = leastWork.Count;
        if (AppendLeastWork(set) > limit)
        {
            leastWork.Count = offset;
            return;
        }

        Sets.Add(set);
        offsets.Add(offset);
        if (Sets.Count > FullestSlots * slots.Length)
        {
            DoubleSlots();
        }
        else
        {
            slots[SlotOf(set)] = Sets.Count;
        }
    }

    /// <summary>
    /// Notes the least work for each last site. Returns that of a whole route; infinite if a subset does not fit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float AppendLeastWork(ulong set)
    {
        var least = float.PositiveInfinity;
        for (var ends = LastSitesOf(set); ends != 0; ends = SiteSet.WithoutLowest(ends))
        {
            var last = SiteSet.Lowest(ends);
            var rest = set ^ SiteSet.Of(last);
            var work = legs.FromStart[last];
            if (rest != 0)
            {
                var index = IndexOf(rest);
                if (index == None)
                {
                    return float.PositiveInfinity;
                }

                work = LeastWorkThrough(rest, offsets[index], last);
            }

            leastWork.Add(work);
            least = float.MinNative(least, work + legs.ToEnd[last]);
        }

        return least;
    }

    /// <summary>The least work to inspect a listed set and then one more site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LeastWorkThrough(ulong set, int offset, int next)
    {
        var least = float.PositiveInfinity;
        var at = offset;
        for (var ends = LastSitesOf(set); ends != 0; ends = SiteSet.WithoutLowest(ends))
        {
            least = float.MinNative(least, leastWork[at] + legs.Between(SiteSet.Lowest(ends), next));
            at++;
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DoubleSlots()
    {
        slots = new int[2 * slots.Length];
        for (var index = 0; index < Sets.Count; index++)
        {
            slots[SlotOf(Sets[index])] = index + 1;
        }
    }

    /// <summary><see cref="None"/> for a set that is not listed.</summary>
    private int IndexOf(ulong set) => slots[SlotOf(set)] - 1;

    /// <summary>The slot that holds the set, or the empty one where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong set)
    {
        var wrap = slots.Length - 1;
        var hash = (int)((set * 0x9E3779B97F4A7C15) >> 33);
        var slot = hash & wrap;
        while (slots[slot] != 0 && Sets[slots[slot] - 1] != set)
        {
            slot = (slot + 1) & wrap;
        }

        return slot;
    }
}
