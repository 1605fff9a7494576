using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// How <see cref="SwapLabels"/> are kept. A new label nearly always has the most battery left, and the oldest is the
/// first to run out. Each is kept less the flying that all have shared, so flying on touches none of them.
/// </summary>
internal struct LabelQueue
{
    public SwapLabel[] Items;
    public int Oldest;

    /// <summary>Just past the newest.</summary>
    public int End;

    public double SharedMinutes;
    public double SharedBattery;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeRoom(int more)
    {
        if (End + more > Items.Length)
        {
            Array.Resize(ref Items, 2 * (End + more));
        }
    }
}
