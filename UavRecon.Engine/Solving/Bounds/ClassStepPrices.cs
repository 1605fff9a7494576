using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>A price for each step from one priority class to the next, which each drone takes at most once.</summary>
internal sealed class ClassStepPrices(SiteGraph graph, int drones)
{
    private readonly AdaptivePrices steps = new(graph.ClassCount);

    // For each class, the price of all steps up to it; and the edges counted that lead up from it, less those down.
    private readonly double[] levels = new double[graph.ClassCount];
    private readonly int[] upwards = new int[graph.ClassCount];

    /// <summary>The price of all steps that the drones may take.</summary>
    public double Allowance => drones * levels[^1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(in Edge edge) =>
        edge.Inner == SiteGraph.Root
            ? 0
            : Math.Abs(levels[graph.ClassOf[edge.Inner]] - levels[graph.ClassOf[edge.Outer]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(in Edge edge)
    {
        if (edge.Inner != SiteGraph.Root)
        {
            upwards[Math.Min(graph.ClassOf[edge.Inner], graph.ClassOf[edge.Outer])]++;
            upwards[Math.Max(graph.ClassOf[edge.Inner], graph.ClassOf[edge.Outer])]--;
        }
    }

    /// <summary>The steps that the edges counted take too often get dearer. Then the count starts anew.</summary>
    public void Move(double step)
    {
        var taken = 0;
        for (var rank = 1; rank < levels.Length; rank++)
        {
            taken += upwards[rank - 1];
            steps.Move(rank, taken - drones, step);
            levels[rank] = levels[rank - 1] + steps.Values[rank];
        }

        Array.Clear(upwards);
    }
}
