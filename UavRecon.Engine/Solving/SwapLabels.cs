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
/// The labels at one site that are worth keeping. From the first to the last, the minute falls and battery used rises.
/// <see cref="OneCenterSplit"/> may keep a few that the last one beats, which does no harm.
/// </summary>
internal sealed class SwapLabels(int capacity)
{
    // A label that uses more battery must be earlier by this much to be worth keeping.
    public const double LeastGain = Score.Tolerance / 1000;

    private LabelQueue queue = new() { Items = new SwapLabel[capacity] };
    private Stopover[] stopovers = new Stopover[256];
    private int stopoverCount;

    public int Count => queue.End - queue.Oldest;

    /// <summary>For <see cref="OneCenterSplit"/>, which works on a copy that fits in registers.</summary>
    public ref LabelQueue Queue => ref queue;

    public SwapLabel this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly var kept = ref queue.Items[queue.End - 1 - index];
            return kept with { Used = kept.Used + queue.SharedBattery, Minute = kept.Minute + queue.SharedMinutes };
        }
    }

    public void Clear()
    {
        queue = new LabelQueue { Items = queue.Items };
        stopoverCount = 0;
    }

    /// <summary>
    /// The earliest label, from <paramref name="first"/> downwards, with battery left for a flight; -1 if none has.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestThatCanFly(double minutes, double battery, int first)
    {
        var index = first;
        while (index >= 0 && queue.Items[queue.End - 1 - index].Used + queue.SharedBattery + minutes > battery)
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
        // Such a leg may be infinite, which must stay out of the shared sums.
        if (battery > mostUsed)
        {
            queue.Oldest = queue.End;
            return;
        }

        queue.SharedMinutes += minutes;
        queue.SharedBattery += battery;
        while (queue.Oldest < queue.End && queue.Items[queue.Oldest].Used + queue.SharedBattery > mostUsed)
        {
            queue.Oldest++;
        }
    }

    public void DropMostUsed() => queue.Oldest++;

    /// <summary>
    /// At the last urgent site: drops the labels that miss the deadline, but never one as early as any.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkUrgentDone(double deadline)
    {
        if (Count == 0)
        {
            return;
        }

        var latest = Math.Max(deadline, this[Count - 1].Minute + LeastGain);
        while (Count > 1 && this[0].Minute > latest)
        {
            queue.End--;
        }

        for (var i = queue.Oldest; i < queue.End; i++)
        {
            queue.Items[i].Urgent = queue.Items[i].Minute + queue.SharedMinutes;
        }
    }

    /// <summary>Adds a label that has just made a stopover, unless another beats it. Those that it beats go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(SwapLabel label, int position, int landing, int takeOff)
    {
        var used = label.Used - queue.SharedBattery;
        var minute = label.Minute - queue.SharedMinutes;
        var firstFresher = queue.End;
        while (firstFresher > queue.Oldest && queue.Items[firstFresher - 1].Used <= used)
        {
            if (queue.Items[firstFresher - 1].Minute <= minute)
            {
                return;
            }

            firstFresher--;
        }

        var at = firstFresher;
        while (at > queue.Oldest && queue.Items[at - 1].Minute >= minute - LeastGain)
        {
            at--;
        }

        queue.MakeRoom(1);
        if (firstFresher < queue.End)
        {
            Array.Copy(queue.Items, firstFresher, queue.Items, at + 1, queue.End - firstFresher);
        }

        queue.End += at + 1 - firstFresher;
        var stopover = Note(new Stopover(position, landing, takeOff, label.Stopover));
        queue.Items[at] = new SwapLabel(used, minute, label.Urgent, stopover);
    }

    /// <summary>Keeps a stopover until the next <see cref="Clear"/>, and returns its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Note(Stopover stopover)
    {
        SpaceForNotes(1, out var number)[0] = stopover;
        return number;
    }

    /// <summary>Sets so many numbers aside, for stopovers that the caller writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Stopover> SpaceForNotes(int count, out int firstNumber)
    {
        firstNumber = stopoverCount;
        stopoverCount += count;
        if (stopoverCount > stopovers.Length)
        {
            Array.Resize(ref stopovers, 2 * stopoverCount);
        }

        return stopovers.AsSpan(firstNumber, count);
    }

    /// <summary>Frees the last numbers that were set aside.</summary>
    public void GiveBack(int count) => stopoverCount -= count;

    public Stopover Noted(int number) => stopovers[number];
}
