using System.Numerics;

namespace UavRecon.Engine.Coverage;

/// <summary>A set of small numbers that can count what it has beyond another, which BitArray cannot.</summary>
internal sealed class BitSet(int capacity)
{
    private readonly ulong[] words = new ulong[(capacity + 63) / 64];

    public int Count => words.Sum(BitOperations.PopCount);

    public bool Contains(int item) => (words[item >> 6] & (1UL << item)) != 0;

    public void Add(int item) => words[item >> 6] |= 1UL << item;

    public void UnionWith(BitSet other)
    {
        for (var i = 0; i < words.Length; i++)
        {
            words[i] |= other.words[i];
        }
    }

    public int CountBeyond(BitSet other)
    {
        var count = 0;
        for (var i = 0; i < words.Length; i++)
        {
            count += BitOperations.PopCount(words[i] & ~other.words[i]);
        }

        return count;
    }

    /// <summary>Adds the items that <paramref name="other"/> lacks to the list.</summary>
    public void ListBeyond(BitSet other, List<int> items)
    {
        for (var i = 0; i < words.Length; i++)
        {
            for (var rest = words[i] & ~other.words[i]; rest != 0; rest &= rest - 1)
            {
                items.Add((i << 6) + BitOperations.TrailingZeroCount(rest));
            }
        }
    }
}
