using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Held and Karp's recursion over every set of a few sites: the least work of a path from a fixed end through the set,
/// for each site at which its open end can be.
/// </summary>
internal sealed class PathTable
{
    private const int StepsPerSet = 10;

    private readonly int count;
    private readonly float[] leastWork;

    // By destination, then origin.
    private readonly float[][] into;

    /// <param name="first">The work of a path of one site.</param>
    /// <param name="onward">The work from one site on to another; infinite where the priorities forbid it.</param>
    public PathTable(int count, Func<int, float> first, Func<int, int, float> onward, ProofBudget budget)
    {
        this.count = count;
        leastWork = new float[count << count];
        Array.Fill(leastWork, float.PositiveInfinity);

        var sites = Enumerable.Range(0, count).ToArray();
        into = [.. sites.Select(to => sites.Select(from => onward(from, to)).ToArray())];
        foreach (var site in sites)
        {
            leastWork[(count << site) + site] = first(site);
        }

        for (var set = 1; set < SetCount; set++)
        {
            if (!int.IsPow2(set))
            {
                Fill(set);
                budget.Spend(StepsPerSet);
            }
        }
    }

    public int SetCount => 1 << count;

    /// <summary>The least work of a path through the set and one more step, which is given for each site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float LeastWith(int set, ReadOnlySpan<float> step)
    {
        var work = WorkOf(set);
        var least = float.PositiveInfinity;
        for (var site = 0; site < work.Length; site++)
        {
            least = float.MinNative(least, work[site] + step[site]);
        }

        return least;
    }

    /// <summary>
    /// The work of each path through the set, with one more step, that fits a limit which may fall meanwhile.
    /// </summary>
    /// <param name="path">Holds the sites of the path just given, from its fixed end on.</param>
    public IEnumerable<float> Paths(int set, float[] step, Func<float> limit, int[] path, float workBeyond = 0)
    {
        for (var ends = (ulong)set; ends != 0; ends = SiteSet.WithoutLowest(ends))
        {
            var end = SiteSet.Lowest(ends);
            var beyond = workBeyond + step[end];
            var least = WorkOf(set)[end] + beyond;
            if (least > limit())
            {
                continue;
            }

            var rest = set ^ (1 << end);
            path[SiteSet.Count((ulong)rest)] = end;
            foreach (var work in rest == 0 ? [least] : Paths(rest, into[end], limit, path, beyond))
            {
                yield return work;
            }
        }
    }

    /// <summary>By the site at the open end; infinite for one that cannot be there.</summary>
    private ReadOnlySpan<float> WorkOf(int set) => leastWork.AsSpan(set * count, count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int set)
    {
        for (var ends = (ulong)set; ends != 0; ends = SiteSet.WithoutLowest(ends))
        {
            var end = SiteSet.Lowest(ends);
            leastWork[(set * count) + end] = LeastWith(set ^ (1 << end), into[end]);
        }
    }
}
