using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A price for each node, blended from prices at the corners of <see cref="Grids"/>. So a whole cluster can get dearer
/// at once, by far more than the short legs within it would let its sites move one by one.
/// </summary>
internal sealed class SmoothPrices(Grids grids, int nodeCount)
{
    private readonly AdaptivePrices corners = new(grids.CellKm.Length) { Least = double.NegativeInfinity };
    private readonly double[] cornerSlopes = new double[grids.CellKm.Length];

    public double[] Values { get; } = new double[nodeCount];

    /// <param name="slopes">By node.</param>
    /// <param name="stepPerKm">A corner's step is this times the width of its cells.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(double[] slopes, double stepPerKm)
    {
        Array.Clear(cornerSlopes);
        foreach (var (node, corner, share) in grids.Nearnesses)
        {
            cornerSlopes[corner] += share * slopes[node];
        }

        for (var corner = 0; corner < cornerSlopes.Length; corner++)
        {
            corners.Move(corner, cornerSlopes[corner], stepPerKm * grids.CellKm[corner]);
        }

        Array.Clear(Values);
        foreach (var (node, corner, share) in grids.Nearnesses)
        {
            Values[node] += share * corners.Values[corner];
        }
    }
}
