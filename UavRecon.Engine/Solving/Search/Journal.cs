using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>An array whose changes since the last commit can be listed and taken back, without allocating.</summary>
internal sealed class Journal<T>(int length)
    where T : struct
{
    private readonly T[] before = new T[length];
    private readonly int[] changed = new int[length];
    private readonly bool[] isChanged = new bool[length];
    private int count;

    /// <summary>For reading. Write through <see cref="Edit"/>.</summary>
    public T[] Items { get; } = new T[length];

    /// <summary>The indices edited since the last commit, in the order of their first edits.</summary>
    public ReadOnlySpan<int> Changed => changed.AsSpan(0, count);

    /// <summary>The committed value of the item at this position of <see cref="Changed"/>.</summary>
    public ref readonly T Before(int position) => ref before[position];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Edit(int index)
    {
        if (!isChanged[index])
        {
            isChanged[index] = true;
            before[count] = Items[index];
            changed[count] = index;
            count++;
        }

        return ref Items[index];
    }

    public void Commit()
    {
        foreach (var index in Changed)
        {
            isChanged[index] = false;
        }

        count = 0;
    }

    public void RollBack()
    {
        for (var i = 0; i < count; i++)
        {
            Items[changed[i]] = before[i];
        }

        Commit();
    }
}
