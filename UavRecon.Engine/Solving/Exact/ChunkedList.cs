using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// A list that grows without copying. One that doubled would need three times the memory at its peak.
/// </summary>
internal sealed class ChunkedList<T>
{
    private const int ChunkBits = 15;
    private const int ChunkLength = 1 << ChunkBits;
    private const int WithinChunk = ChunkLength - 1;
    private const int MostItems = 1 << 30;

    private readonly T[][] chunks = new T[MostItems / ChunkLength][];

    /// <summary>Lowering it drops the last items.</summary>
    public int Count { get; set; }

    public T this[int index] => chunks[index >> ChunkBits][index & WithinChunk];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        ref var chunk = ref chunks[Count >> ChunkBits];
        chunk ??= new T[ChunkLength];
        chunk[Count & WithinChunk] = item;
        Count++;
    }
}
