using System.Numerics;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>Sets of sites as bit masks. Within a proof, a site is known by the number of its bit.</summary>
internal static class SiteSet
{
    public static ulong Of(int site) => 1UL << site;

    /// <summary>The sites from 0 to one under the count, which must be at least 1.</summary>
    public static ulong All(int count) => ulong.MaxValue >> (Proof.MostSites - count);

    public static int Count(ulong set) => BitOperations.PopCount(set);

    public static int Lowest(ulong set) => BitOperations.TrailingZeroCount(set);

    public static int Highest(ulong set) => BitOperations.Log2(set);

    public static ulong WithoutLowest(ulong set) => set & (set - 1);
}
