using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// The cheapest tree among all edges, by Prim's method. That is slow on many sites, so it grows a little at a time,
/// and the costs must stay as they are meanwhile.
/// </summary>
internal sealed class FullTree
{
    private readonly SiteGraph graph;
    private readonly EdgeCosts costs;
    private readonly Waiting[] waiting;
    private int waitingCount;
    private int newest = SiteGraph.Root;

    public FullTree(SiteGraph graph, EdgeCosts costs)
    {
        this.graph = graph;
        this.costs = costs;
        waitingCount = graph.Sites.Length;
        var nodes = Enumerable.Range(1, waitingCount);
        waiting = [.. nodes.Select(node => new Waiting(node, SiteGraph.Root, double.PositiveInfinity))];
    }

    public List<Edge> Edges { get; } = [];

    public bool IsComplete => waitingCount == 0;

    /// <summary>Adds nodes until about so many edges are tried, and returns how many were.</summary>
    public long Grow(long edgesToTry)
    {
        var tried = 0L;
        while (!IsComplete && tried < edgesToTry)
        {
            tried += waitingCount;
            AddNearest();
        }

        return tried;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNearest()
    {
        var nearest = 0;
        for (var at = 0; at < waitingCount; at++)
        {
            ref var known = ref waiting[at];
            var cost = costs.CostOf(graph.Between(newest, known.Node));
            if (cost < known.Cost)
            {
                known = new Waiting(known.Node, newest, cost);
            }

            if (known.Cost < waiting[nearest].Cost)
            {
                nearest = at;
            }
        }

        newest = waiting[nearest].Node;
        Edges.Add(graph.Between(waiting[nearest].From, newest));
        waitingCount--;
        waiting[nearest] = waiting[waitingCount];
    }

    /// <summary>A node not yet in the tree, with its cheapest edge from there.</summary>
    private readonly record struct Waiting(int Node, int From, double Cost);
}
