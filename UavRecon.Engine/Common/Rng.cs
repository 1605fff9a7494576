using System.Runtime.CompilerServices;

namespace UavRecon.Engine;

/// <summary>
/// SplitMix64. Unlike <see cref="Random"/> its sequence is ours, so a seed gives the same plan on every runtime.
/// </summary>
internal sealed class Rng(long seed, int stream = 0)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = Mix((ulong)seed + Mix((ulong)stream + 1));

    /// <summary>From 0 up to, but not including, <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public double Between(double least, double most) => least + ((most - least) * NextDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => NextDouble() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[Next(items.Count)];

    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        state += Increment;
        return Mix(state);
    }
}
