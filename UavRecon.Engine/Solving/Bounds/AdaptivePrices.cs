using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// Prices that climb by Kingma and Ba's Adam: each step is the recent mean of its slope over the slope's recent size.
/// </summary>
internal sealed class AdaptivePrices(int count)
{
    // Keeps a slope that has always been 0 from dividing by 0.
    private const double LeastSquare = 1e-9;

    private readonly double[] meanSlope = new double[count];
    private readonly double[] meanSquare = new double[count];

    public double[] Values { get; } = new double[count];

    /// <summary>None falls below this.</summary>
    public double Least { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int index, double slope, double step)
    {
        meanSlope[index] = (0.7 * meanSlope[index]) + (0.3 * slope);
        meanSquare[index] = (0.9 * meanSquare[index]) + (0.1 * slope * slope);
        var change = step * meanSlope[index] / Math.Sqrt(meanSquare[index] + LeastSquare);
        Values[index] = Math.Max(Least, Values[index] + change);
    }
}
