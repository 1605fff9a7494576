using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// The quick part of a <see cref="SwapWalk"/>, after Vidal's split. Between two sites with the same nearest center, no
/// swap elsewhere can beat one there. It holds only where no stop saves time.
/// </summary>
internal static class OneCenterSplit
{
    /// <summary>Whether it can take the labels from one site to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Applies(ModelTable model, int from, int to) =>
        model.ObeysTriangleInequality && model.NearestHops[from].Landing.Center == model.NearestHops[to].TakeOff.Center;

    /// <summary>Takes the labels on for as long as it applies, and returns the first position not reached.</summary>
    /// <param name="legs">The minutes into each site from the one before.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Walk(
        SwapLabels labels,
        ModelTable model,
        ReadOnlySpan<int> sites,
        ReadOnlySpan<double> legs,
        int position
    )
    {
        labels.Queue.MakeRoom(sites.Length - position);
        var notes = labels.SpaceForNotes(sites.Length - position, out var firstNumber);
        var noted = 0;
        var queue = labels.Queue;
        var landing = model.NearestHops[sites[position - 1]].Landing;
        for (; position < sites.Length && queue.Oldest < queue.End; position++)
        {
            var site = sites[position];
            ref readonly var hops = ref model.NearestHops[site];
            if (hops.TakeOff.Center != landing.Center)
            {
                break;
            }

            // The oldest label is the earliest, and can still land.
            var landed = queue.Items[queue.Oldest];
            var wayOut = model.Climb + hops.TakeOff.Minutes;
            var lost = landing.Minutes + model.Descent + model.Swap + wayOut - legs[position];
            var minute = landed.Minute + lost;

            // Of two that are as early, the newer has more battery left.
            var beatenFrom = minute - SwapLabels.LeastGain;
            while (queue.Items[queue.End - 1].Minute >= beatenFrom && queue.End - 1 > queue.Oldest)
            {
                queue.End--;
            }

            queue.SharedBattery += legs[position];
            notes[noted] = new Stopover(position, landing.Center, landing.Center, landed.Stopover);
            queue.Items[queue.End] = new(wayOut - queue.SharedBattery, minute, landed.Urgent, firstNumber + noted);
            queue.End++;
            noted++;

            var inspection = model.Inspection[site];
            queue.SharedMinutes += legs[position] + inspection;
            queue.SharedBattery += inspection * model.HoverDrain;
            landing = hops.Landing;
            var mostUsed = model.Battery - (landing.Minutes + model.Descent) - queue.SharedBattery;
            while (queue.Oldest < queue.End && queue.Items[queue.Oldest].Used > mostUsed)
            {
                queue.Oldest++;
            }
        }

        labels.Queue = queue;
        labels.GiveBack(notes.Length - noted);
        return position;
    }
}
