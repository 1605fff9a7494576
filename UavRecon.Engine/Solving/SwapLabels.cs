using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// A landing and the take-off that follows it, perhaps after ferry flights. Centers count from 0 here.
/// </summary>
/// <param name="Position">How many of the route's sites come before it.</param>
/// <param name="Previous">The number of the stopover before it. See <see cref="SwapLabels.Note"/>.</param>
internal readonly record struct Stopover(int Position, int Landing, int TakeOff, int Previous);

/// <summary>One way to have flown a route as far as some site, with that site inspected.</summary>
/// <param name="Used">The minutes gone from the present battery.</param>
/// <param name="Urgent">When the last urgent site was inspected; 0 until then.</param>
/// <param name="Stopover">The number of the last stopover made.</param>
internal record struct SwapLabel(double Used, double Minute, double Urgent, int Stopover);

/// <summary>
/// The labels at one site that no other beats on both battery and time. They stay sorted: battery used rises, and so
/// the minute falls.
/// </summary>
internal sealed class SwapLabels(int capacity)
{
    // A label that uses more battery must be earlier by this much to be worth keeping.
    public const double LeastGain = Score.Tolerance / 1000;

    private SwapLabel[] labels = new SwapLabel[capacity];
    private Stopover[] stopovers = new Stopover[256];
    private int stopoverCount;

    public int Count { get; private set; }

    public ref readonly SwapLabel this[int index] => ref labels[index];

    public void Clear()
    {
        Count = 0;
        stopoverCount = 0;
    }

    /// <summary>
    /// The earliest label, from <paramref name="first"/> downwards, with battery left for a flight; -1 if none has.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestThatCanFly(double minutes, double battery, int first)
    {
        var index = first;
        while (index >= 0 && labels[index].Used + minutes > battery)
        {
            index--;
        }

        return index;
    }

    /// <summary>
    /// Adds the minutes and battery to every label, and drops those that would then have used too much.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FlyOn(double minutes, double battery, double mostUsed)
    {
        var kept = 0;
        while (kept < Count && labels[kept].Used + battery <= mostUsed)
        {
            labels[kept].Used += battery;
            labels[kept].Minute += minutes;
            kept++;
        }

        Count = kept;
    }

    public void DropMostUsed() => Count--;

    /// <summary>
    /// At the last urgent site: drops the labels that miss the deadline, but never the earliest.
    /// </summary>
    public void MarkUrgentDone(double deadline)
    {
        var late = 0;
        while (late < Count - 1 && labels[late].Minute > deadline)
        {
            late++;
        }

        Count -= late;
        for (var i = 0; i < Count; i++)
        {
            var label = labels[i + late];
            labels[i] = label with { Urgent = label.Minute };
        }
    }

    /// <summary>Adds a label that has just made a stopover, unless another beats it. Those that it beats go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(SwapLabel label, int position, int landing, int takeOff)
    {
        var at = 0;
        while (at < Count && labels[at].Used <= label.Used)
        {
            if (labels[at].Minute <= label.Minute)
            {
                return;
            }

            at++;
        }

        var firstUnbeaten = at;
        while (firstUnbeaten < Count && labels[firstUnbeaten].Minute >= label.Minute - LeastGain)
        {
            firstUnbeaten++;
        }

        if (firstUnbeaten == at)
        {
            OpenGap(at);
        }
        else
        {
            CloseGap(at + 1, firstUnbeaten);
        }

        var stopover = Note(new Stopover(position, landing, takeOff, label.Stopover));
        labels[at] = label with { Stopover = stopover };
    }

    /// <summary>Keeps a stopover until the next <see cref="Clear"/>, and returns its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Note(Stopover stopover)
    {
        var number = stopoverCount;
        if (number == stopovers.Length)
        {
            Array.Resize(ref stopovers, 2 * number);
        }

        stopovers[number] = stopover;
        stopoverCount++;
        return number;
    }

    public Stopover Noted(int number) => stopovers[number];

    // There are only a few labels, so these two loops beat a call to copy them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenGap(int at)
    {
        if (Count == labels.Length)
        {
            Array.Resize(ref labels, 2 * Count);
        }

        for (var i = Count; i > at; i--)
        {
            labels[i] = labels[i - 1];
        }

        Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseGap(int start, int end)
    {
        var width = end - start;
        for (var i = end; i < Count; i++)
        {
            labels[i - width] = labels[i];
        }

        Count -= width;
    }
}
