using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// The least work of any route of one kind of drone, from two small tables. A route's head holds its sites down to some
/// priority, and its tail the rest. Each half is a set with bits of its own, from 0.
/// </summary>
internal sealed class RouteHalves : ISetSource
{
    private readonly LegWork legs;
    private readonly int headSites;
    private readonly float limit;
    private readonly PathTable heads;
    private readonly PathTable tails;

    // For each site of the tail, the legs into it from those of the head.
    private readonly float[][] junctions;
    private readonly float[] leastOfTail;

    // The head in hand: its work up to and with each first site of a tail, and the least of those.
    private readonly float[] headWork;
    private float leastOfHead;
    private bool headFitsAlone;

    public RouteHalves(LegWork legs, int headSites, double mostWork, ProofBudget budget)
    {
        this.legs = legs;
        this.headSites = headSites;
        limit = LegWork.WithMargin(mostWork);
        var tailSites = legs.Sites.Length - headSites;
        heads = new PathTable(headSites, site => legs.FromStart[site], Onward, budget);

        // A tail grows backwards from the landing.
        tails = new PathTable(
            tailSites,
            site => legs.ToEnd[headSites + site],
            (later, earlier) => Onward(headSites + earlier, headSites + later),
            budget
        );
        junctions = [.. Enumerable.Range(headSites, tailSites).Select(LegsFromHead)];
        headWork = new float[tailSites];
        leastOfTail = [.. Enumerable.Range(0, tails.SetCount).Select(tail => tails.LeastWith(tail, headWork))];
    }

    /// <summary>Those that <see cref="TwoDroneSieve"/> has let through.</summary>
    public ChunkedList<ulong> Sets { get; } = new();

    public void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit)
    {
        var most = LegWork.WithMargin(mostWork);
        foreach (var order in Orders(set, () => most))
        {
            if (visit(order) is not { } lowered)
            {
                return;
            }

            most = LegWork.WithMargin(lowered);
        }
    }

    /// <summary>Takes up the head to which <see cref="Fits"/> applies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(int head)
    {
        headFitsAlone = head == 0 || heads.LeastWith(head, legs.ToEnd) <= limit;
        leastOfHead = float.PositiveInfinity;
        for (var site = 0; site < headWork.Length; site++)
        {
            headWork[site] = head == 0 ? legs.FromStart[headSites + site] : heads.LeastWith(head, junctions[site]);
            leastOfHead = float.MinNative(leastOfHead, headWork[site]);
        }
    }

    /// <summary>A quick test, which every tail that fits passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayFit(int tail) => leastOfHead + leastOfTail[tail] <= limit || tail == 0;

    public bool Fits(int tail) => tail == 0 ? headFitsAlone : tails.LeastWith(tail, headWork) <= limit;

    private IEnumerable<int[]> Orders(ulong set, Func<float> most)
    {
        var head = (int)(set & SiteSet.All(headSites));
        var tail = (int)(set >> headSites);
        var tailBackwards = new int[SiteSet.Count((ulong)tail)];
        if (tail == 0)
        {
            return HeadOrders(head, legs.ToEnd, most);
        }

        Begin(head);
        return tails.Paths(tail, headWork, most, tailBackwards).SelectMany(WithEachHead);

        IEnumerable<int[]> WithEachHead(float workWithBestHead)
        {
            var first = tailBackwards[^1];
            var tailWork = workWithBestHead - headWork[first];
            int[] tailOrder = [.. Enumerable.Reverse(tailBackwards).Select(site => legs.Sites[headSites + site])];
            var headOrders = HeadOrders(head, junctions[first], () => most() - tailWork);
            return headOrders.Select(headOrder => (int[])[.. headOrder, .. tailOrder]);
        }
    }

    /// <param name="step">The work of what follows each last site.</param>
    private IEnumerable<int[]> HeadOrders(int head, float[] step, Func<float> most)
    {
        if (head == 0)
        {
            return
            [
                [],
            ];
        }

        var path = new int[SiteSet.Count((ulong)head)];
        return heads.Paths(head, step, most, path).Select(_ => Array.ConvertAll(path, site => legs.Sites[site]));
    }

    private float Onward(int from, int to) =>
        legs.Priority[from] >= legs.Priority[to] ? legs.Between(from, to) : float.PositiveInfinity;

    private float[] LegsFromHead(int to) => [.. Enumerable.Range(0, headSites).Select(from => legs.Between(from, to))];
}
