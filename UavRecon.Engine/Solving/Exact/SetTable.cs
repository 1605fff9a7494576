using System.Numerics;
using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Every set of sites that one kind of drone could fly within a limit if swaps took no detour, as bit masks.
/// Held and Karp's recursion gives the least work for each set and last site. Sites are numbered by falling priority,
/// so the last site is one of the set's highest bits, and a set fits only if all its subsets do.
/// </summary>
internal sealed class SetTable : ISetSource
{
    private readonly int[] sites;
    private readonly ulong[] classOf;
    private readonly float[] step,
        first,
        last;
    private readonly ChunkedList<int> offsets = new();
    private readonly ChunkedList<float> values = new();
    private int[] slots = new int[1 << 10];

    public SetTable(Problem problem, DroneKind kind, int[] sites, double mostWork, ProofBudget effort)
    {
        this.sites = sites;
        var model = kind.Model;
        float Arrive(int from, int site) =>
            kind.CanServe[site]
                ? (float)(model.Travel.Minutes(from, site) + model.Inspection[site])
                : float.PositiveInfinity;
        classOf =
        [
            .. sites.Select(site =>
                sites
                    .Index()
                    .Where(other => problem.Priority[other.Item] == problem.Priority[site])
                    .Aggregate(0UL, (mask, other) => mask | (1UL << other.Index))
            ),
        ];
        step = [.. sites.SelectMany(to => sites.Select(from => Arrive(from, to)))];
        first = [.. sites.Select(site => Arrive(kind.Start.Place, site))];
        last = [.. sites.Select(site => (float)model.Travel.Minutes(site, kind.EndPlace))];
        List(WithMargin(mostWork), effort);
    }

    public ChunkedList<ulong> Sets { get; } = new();

    public void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit)
    {
        var order = new int[BitOperations.PopCount(set)];
        var limit = WithMargin(mostWork);
        Prepend(set, -1, 0);

        bool Prepend(ulong rest, int next, float workAfter)
        {
            if (rest == 0)
            {
                return visit(order) is { } lowered && (limit = WithMargin(lowered)) >= 0;
            }

            var at = offsets[IndexOf(rest)];
            for (var ends = Ends(rest); ends != 0; ends &= ends - 1, at++)
            {
                var end = BitOperations.TrailingZeroCount(ends);
                var after = workAfter + (next < 0 ? last[end] : step[(next * sites.Length) + end]);
                order[BitOperations.PopCount(rest) - 1] = sites[end];
                if (values[at] + after <= limit && !Prepend(rest ^ (1UL << end), end, after))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>Single precision halves the memory. The margin keeps its rounding from ruling out a set that fits.</summary>
    private static float WithMargin(double work) => (float)((work * (1 + 1e-5)) + 1e-6);

    private ulong Ends(ulong set) => set & classOf[63 - BitOperations.LeadingZeroCount(set)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void List(float limit, ProofBudget effort)
    {
        for (var site = 0; site < sites.Length; site++)
        {
            TryAdd(1UL << site, limit);
        }

        for (int from = 0, to = Sets.Count; from < to; (from, to) = (to, Sets.Count))
        {
            for (var i = from; i < to; i++)
            {
                var before = Sets.Count;
                for (var site = 64 - BitOperations.LeadingZeroCount(Sets[i]); site < sites.Length; site++)
                {
                    TryAdd(Sets[i] | (1UL << site), limit);
                }

                effort.Sets += Sets.Count - before;
                effort.Spend(2 + (8 * (Sets.Count - before)));
            }

            // Give up early when the growth from one size to the next shows that the rest cannot be listed.
            var (layer, growth) = (Sets.Count - to, (double)(Sets.Count - to) / (to - from));
            if (growth > 1.5 && !effort.CouldList(layer * growth * growth / 3))
            {
                throw new OutOfProofBudgetException();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryAdd(ulong set, float limit)
    {
        var (offset, least) = (values.Count, float.PositiveInfinity);
        for (var ends = Ends(set); ends != 0; ends &= ends - 1)
        {
            var end = BitOperations.TrailingZeroCount(ends);
            var rest = set ^ (1UL << end);
            var (work, index) = rest == 0 ? (first[end], 0) : (float.PositiveInfinity, IndexOf(rest));
            if (index < 0)
            {
                least = float.PositiveInfinity;
                break;
            }

            var at = rest == 0 ? 0 : offsets[index];
            for (var before = rest == 0 ? 0 : Ends(rest); before != 0; before &= before - 1)
            {
                work = float.MinNative(
                    work,
                    values[at++] + step[(end * sites.Length) + BitOperations.TrailingZeroCount(before)]
                );
            }

            values.Add(work);
            least = float.MinNative(least, work + last[end]);
        }

        if (least > limit)
        {
            values.Count = offset;
            return;
        }

        Sets.Add(set);
        offsets.Add(offset);
        var regrow = Sets.Count > 0.7 * slots.Length;
        slots = regrow ? new int[2 * slots.Length] : slots;
        for (var i = regrow ? 0 : Sets.Count - 1; i < Sets.Count; i++)
        {
            slots[SlotOf(Sets[i])] = i + 1;
        }
    }

    private int IndexOf(ulong set) => slots[SlotOf(set)] - 1;

    /// <summary>Open addressing: a dictionary would take three times the memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong set)
    {
        var slot = (int)((set * 0x9E3779B97F4A7C15) >> 33) & (slots.Length - 1);
        while (slots[slot] != 0 && Sets[slots[slot] - 1] != set)
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }
}
