using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Eight gaps of a <see cref="GapScreen"/>. Each of their figures is a row that fills one vector.</summary>
internal struct GapBlock
{
    public const int Width = 8;

    // The ends of the leg, in km: the site that the gap is beside, and the other.
    public InlineArray8<float> NearX;
    public InlineArray8<float> NearY;
    public InlineArray8<float> FarX;
    public InlineArray8<float> FarY;
    public InlineArray8<float> LegMinutes;

    // The priorities that fit between the sites before and after it.
    public InlineArray8<int> HighestPriority;
    public InlineArray8<int> LowestPriority;

    public InlineArray8<int> Sortie;
    public InlineArray8<float> BatteryLeft;

    public InlineArray8<int> Drone;
    public InlineArray8<int> Band;
    public InlineArray8<float> Pace;
    public InlineArray8<float> Landing;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<T> Row<T>(in InlineArray8<T> lanes) => Vector256.Create<T>(lanes);
}
