using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// The cost of one route's time. A maximum is flat and guides nothing, so the search lowers a sum of these.
/// </summary>
/// <param name="Weight">What every minute costs.</param>
/// <param name="Level">Past it minutes grow steadily dearer, which evens the routes out.</param>
/// <param name="Stiffness">How fast they grow dearer.</param>
/// <param name="Target">Past it each minute costs <paramref name="Penalty"/> more.</param>
internal readonly record struct TimeCost(
    double Weight = 0,
    double Level = 0,
    double Stiffness = 0,
    double Target = 0,
    double Penalty = 0
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(double minutes)
    {
        var pastLevel = double.MaxNative(minutes - Level, 0);
        var pastTarget = double.MaxNative(minutes - Target, 0);
        return (Weight * minutes) + (0.5 * Stiffness * pastLevel * pastLevel) + (Penalty * pastTarget);
    }

    /// <summary>What it costs to make a route of so many minutes later by the delay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(double minutes, double delay) => Cost(minutes + delay) - Cost(minutes);
}
