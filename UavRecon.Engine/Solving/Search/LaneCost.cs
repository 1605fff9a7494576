using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UavRecon.Engine.Solving.Search;

/// <summary>A <see cref="TimeCost"/> for eight routes at once.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct LaneCost(in TimeCost cost)
{
    private readonly Vector256<float> weight = Vector256.Create((float)cost.Weight);
    private readonly Vector256<float> level = Vector256.Create((float)cost.Level);
    private readonly Vector256<float> halfStiffness = Vector256.Create((float)(0.5 * cost.Stiffness));
    private readonly Vector256<float> target = Vector256.Create((float)cost.Target);
    private readonly Vector256<float> penalty = Vector256.Create((float)cost.Penalty);

    /// <inheritdoc cref="TimeCost.Rise"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Rise(Vector256<float> minutes, Vector256<float> delay)
    {
        var zero = Vector256<float>.Zero;
        var pastLevel = minutes - level;
        var levelBefore = Vector256.MaxNative(pastLevel, zero);
        var levelAfter = Vector256.MaxNative(pastLevel + delay, zero);
        var squareRise = (levelAfter - levelBefore) * (levelAfter + levelBefore);
        var targetRise = Vector256.MaxNative(delay + Vector256.MinNative(minutes - target, zero), zero);
        return (weight * delay) + (halfStiffness * squareRise) + (penalty * targetRise);
    }
}
