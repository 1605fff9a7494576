using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Looks for one workload a drone that together hold every site. At given prices no drone carries more than its kind's
/// best workload, so the amounts by which the chosen ones fall short must fit the fleet's slack. That leaves few to try.
/// </summary>
internal sealed class Partition
{
    private const int MostRemembered = 4_000_000;

    private readonly ProofBudget effort;
    private readonly int[] idle;
    private readonly double[] bestWorth;
    private readonly List<Workload> chosen = [];
    private readonly HashSet<(ulong Left, ulong Fleet)> failed = [];

    private Partition(Workloads[] kinds, double[] prices, ProofBudget effort)
    {
        this.effort = effort;
        idle = [.. kinds.Select(kind => kind.Drones)];
        bestWorth =
        [
            .. kinds.Select(kind =>
                kind.WorthMoreThan(0, prices, 1).Select(workload => workload.Worth).DefaultIfEmpty().Max()
            ),
        ];
    }

    /// <summary>Null when there is none, which proves that no plan meets the workloads' deadline.</summary>
    public static List<Workload>? Find(Workloads[] kinds, int sites, ProofBudget effort)
    {
        var prices = SitePrices.Find(kinds, sites, effort);
        var search = new Partition(kinds, prices, effort);
        var slack =
            kinds.Select((kind, k) => kind.Drones * search.bestWorth[k]).Sum()
            - prices.Sum()
            + (1e-9 * (1 + prices.Sum()));
        if (slack < 0)
        {
            return null;
        }

        var candidates = kinds
            .SelectMany((kind, k) => kind.WorthMoreThan(search.bestWorth[k] - slack, prices))
            .OrderBy(search.Shortfall)
            .ThenByDescending(workload => BitOperations.PopCount(workload.Set))
            .ToArray();
        return search.Cover(ulong.MaxValue >> (64 - sites), 0, slack, candidates) ? search.chosen : null;
    }

    private double Shortfall(Workload workload) => bestWorth[workload.Kind] - workload.Worth;

    /// <summary>Branches on the site that the fewest candidates hold. <paramref name="fleet"/> encodes which drones are taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Cover(ulong left, ulong fleet, double slack, ReadOnlySpan<Workload> candidates)
    {
        if (left == 0)
        {
            return true;
        }

        var site = 1UL << Scarcest(left, candidates);
        var fitting = new List<Workload>();
        foreach (var workload in candidates)
        {
            var (rest, taken, slackLeft) = (
                left ^ workload.Set,
                fleet + Place(workload.Kind),
                slack - Shortfall(workload)
            );
            if ((workload.Set & site) == 0 || failed.Contains((rest, taken)))
            {
                continue;
            }

            idle[workload.Kind]--;
            fitting.Clear();
            var looked = 0;
            for (; looked < candidates.Length && Shortfall(candidates[looked]) <= slackLeft; looked++)
            {
                if ((candidates[looked].Set & workload.Set) == 0 && idle[candidates[looked].Kind] > 0)
                {
                    fitting.Add(candidates[looked]);
                }
            }

            effort.Spend(5 + (looked / 16));
            if (Cover(rest, taken, slackLeft, CollectionsMarshal.AsSpan(fitting)))
            {
                chosen.Add(workload);
                return true;
            }

            idle[workload.Kind]++;
            if (failed.Count < MostRemembered && idle.Length <= 9)
            {
                failed.Add((rest, taken));
            }
        }

        return false;
    }

    /// <summary>Seven bits count the drones taken of each kind, so up to nine kinds can be told apart.</summary>
    private static ulong Place(int kind) => 1UL << (7 * kind);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Scarcest(ulong left, ReadOnlySpan<Workload> candidates)
    {
        Span<int> holders = stackalloc int[64];
        foreach (var workload in candidates)
        {
            for (var rest = workload.Set; rest != 0; rest &= rest - 1)
            {
                holders[BitOperations.TrailingZeroCount(rest)]++;
            }
        }

        var scarcest = BitOperations.TrailingZeroCount(left);
        for (var rest = left; rest != 0; rest &= rest - 1)
        {
            scarcest =
                holders[BitOperations.TrailingZeroCount(rest)] < holders[scarcest]
                    ? BitOperations.TrailingZeroCount(rest)
                    : scarcest;
        }

        return scarcest;
    }
}
