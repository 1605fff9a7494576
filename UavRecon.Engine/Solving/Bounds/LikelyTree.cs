using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>The cheapest tree of likely edges, by Borůvka's method: each part takes its cheapest way out.</summary>
internal sealed class LikelyTree(SiteGraph graph, EdgeCosts costs)
{
    private const int None = -1;

    // For each node, one nearer to the head of its part; and for each head, the cheapest link out of its part.
    private readonly int[] towardsHead = new int[graph.NodeCount];
    private readonly int[] cheapestOut = new int[graph.NodeCount];
    private Link[] links = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Edge> Find()
    {
        var count = graph.Likely.Count;
        if (links.Length < count)
        {
            links = new Link[2 * count];
        }

        for (var number = 0; number < count; number++)
        {
            var edge = graph.Likely[number];
            links[number] = new Link(edge.Inner, edge.Outer, number, (float)costs.CostOf(edge));
        }

        for (var node = 0; node < towardsHead.Length; node++)
        {
            towardsHead[node] = node;
        }

        var tree = new List<Edge>(graph.NodeCount);
        while (count > 0)
        {
            FindCheapestOut(count);
            JoinParts(tree);
            count = KeepLinksBetweenParts(count);
        }

        return tree;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindCheapestOut(int count)
    {
        Array.Fill(cheapestOut, None);
        for (var at = 0; at < count; at++)
        {
            Offer(links[at].OnePart, at);
            Offer(links[at].OtherPart, at);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int part, int at)
    {
        ref var cheapest = ref cheapestOut[part];
        if (cheapest == None || links[at].Cost < links[cheapest].Cost)
        {
            cheapest = at;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinParts(List<Edge> tree)
    {
        foreach (var at in cheapestOut)
        {
            if (at == None)
            {
                continue;
            }

            var one = HeadOf(links[at].OnePart);
            var other = HeadOf(links[at].OtherPart);
            if (one != other)
            {
                towardsHead[Math.Max(one, other)] = Math.Min(one, other);
                tree.Add(graph.Likely[links[at].Edge]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepLinksBetweenParts(int count)
    {
        // A head has the lowest number in its part, so one pass upwards points every node straight at it.
        for (var node = 0; node < towardsHead.Length; node++)
        {
            towardsHead[node] = towardsHead[towardsHead[node]];
        }

        var kept = 0;
        for (var at = 0; at < count; at++)
        {
            var link = links[at];
            var one = towardsHead[link.OnePart];
            var other = towardsHead[link.OtherPart];
            links[kept] = link with { OnePart = one, OtherPart = other };
            kept += one == other ? 0 : 1;
        }

        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HeadOf(int node)
    {
        var at = node;
        while (towardsHead[at] != at)
        {
            towardsHead[at] = towardsHead[towardsHead[at]];
            at = towardsHead[at];
        }

        return at;
    }

    /// <summary>A likely edge, by its number, with the heads of the parts that it links.</summary>
    private readonly record struct Link(int OnePart, int OtherPart, int Edge, float Cost);
}
