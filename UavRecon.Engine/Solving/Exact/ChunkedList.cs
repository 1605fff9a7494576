using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>A list that grows without copying. One that doubled would need three times the memory at its peak.</summary>
internal sealed class ChunkedList<T>
{
    private const int Bits = 15;

    private readonly T[][] chunks = new T[1 << (30 - Bits)][];

    /// <summary>Lowering it drops the last items.</summary>
    public int Count { get; set; }

    public T this[int index] => chunks[index >> Bits][index & ((1 << Bits) - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item) => (chunks[Count >> Bits] ??= new T[1 << Bits])[Count++ & ((1 << Bits) - 1)] = item;
}
