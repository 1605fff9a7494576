using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>A landing before the site at <paramref name="Position"/>, and the take-off that follows it, perhaps after ferry flights.</summary>
internal readonly record struct Stopover(int Position, int Landing, int TakeOff, int Previous);

/// <summary>
/// Given a drone's sites in order, finds the centers and swaps that land it earliest. It walks the route with labels
/// (battery used, minute), and keeps each that no other beats on both. One instance serves one thread.
/// </summary>
internal sealed class SwapPlacer(Problem problem)
{
    /// <summary>As a stopover's centers: a drone in the air flies straight on to its first site.</summary>
    public const int None = -1;

    private Label[] labels = new Label[problem.CenterCount + 16];
    private Stopover[] trail = new Stopover[256];
    private readonly Label[] takeOffs = new Label[problem.CenterCount];
    private readonly int[] landedAt = new int[problem.CenterCount];
    private readonly Stopover[] chosen = new Stopover[problem.SiteCount + 2];
    private int labelCount,
        trailCount,
        lastStopover;

    /// <summary>When the last top-priority site of the route just placed is inspected; 0 if it has none.</summary>
    public double UrgentMinute { get; private set; }

    /// <summary>
    /// The minute of the last landing: infinite if the order cannot be flown. Placements that inspect
    /// the top-priority sites by <paramref name="urgentDeadline"/> come first; if none does, the nearest miss.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Place(DroneKind kind, ReadOnlySpan<int> sites, double urgentDeadline = double.PositiveInfinity)
    {
        (labelCount, trailCount, lastStopover, UrgentMinute) = (0, 0, None, 0);
        if (sites.IsEmpty)
        {
            lastStopover = kind.IsAirborne
                ? Note(new Stopover(0, kind.IdleCenter, EndAfter(kind, kind.IdleCenter), None))
                : None;
            return kind.IdleLanding;
        }

        var (model, priority, top) = (kind.Model, problem.Priority, problem.TopPriority);
        var needsSwaps = !FitsOneBattery(kind, sites);
        Begin(kind, sites[0]);
        for (var i = 0; labelCount > 0; i++)
        {
            var isLast = i == sites.Length - 1;
            if (priority[sites[i]] == top && (isLast || priority[sites[i + 1]] != top))
            {
                MarkUrgentDone(urgentDeadline);
            }

            if (isLast)
            {
                return Finish(kind, sites[i], sites.Length);
            }

            var swaps = needsSwaps ? FindTakeOffs(model, sites[i], sites[i + 1]) : 0;
            Advance(model, sites[i], sites[i + 1], i + 1, swaps);
        }

        return double.PositiveInfinity;
    }

    /// <summary>The stopovers of the route just placed, in order: the first take-off, each swap, and the last landing.</summary>
    public ReadOnlySpan<Stopover> Stopovers()
    {
        var first = chosen.Length;
        for (var at = lastStopover; at != None; at = trail[at].Previous)
        {
            chosen[--first] = trail[at];
        }

        return chosen.AsSpan(first);
    }

    /// <summary>Every stop of the fastest way to fly the sites, as places; null if there is none.</summary>
    public int[]? Stops(DroneKind kind, ReadOnlySpan<int> sites, double urgentDeadline = double.PositiveInfinity)
    {
        if (double.IsInfinity(Place(kind, sites, urgentDeadline)))
        {
            return null;
        }

        var stops = new List<int>(sites.Length + 8);
        var done = 0;
        foreach (var stopover in Stopovers())
        {
            stops.AddRange(sites[done..stopover.Position]);
            done = stopover.Position;
            for (
                var center = stopover.Landing;
                center != stopover.TakeOff;
                center = kind.Model.NextFerryStop(center, stopover.TakeOff)
            )
            {
                stops.Add(problem.SiteCount + center);
            }

            stops.AddRange(stopover.TakeOff == None ? [] : [problem.SiteCount + stopover.TakeOff]);
        }

        return [.. stops];
    }

    /// <summary>Adds the centers and swaps to each drone's sites, which it must be able to fly.</summary>
    public Solution Complete(int[][] routes, double urgentDeadline) =>
        Solution.Of(
            problem,
            [
                .. routes.Select(
                    (sites, drone) =>
                        Stops(problem.Drones[drone], sites, urgentDeadline)
                        ?? throw new InvalidOperationException("A route cannot be flown.")
                ),
            ]
        );

    /// <summary>Then a swap could only add time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FitsOneBattery(DroneKind kind, ReadOnlySpan<int> sites)
    {
        var (model, used, from) = (kind.Model, kind.Start.UsedMinutes + Score.Tolerance, kind.Start.Place);
        for (var i = 0; i < sites.Length && used <= model.Battery; from = sites[i++])
        {
            used += model.Travel.Minutes(from, sites[i]) + model.Inspection[sites[i]];
        }

        return used + model.Travel.Minutes(from, kind.EndPlace) <= model.Battery;
    }

    private void Begin(DroneKind kind, int site)
    {
        var (model, inspection) = (kind.Model, kind.Model.Inspection[site]);
        if (
            kind.IsAirborne
            && model.Travel.Minutes(kind.Start.Place, site) + inspection is var direct
            && kind.Start.UsedMinutes + direct + model.NearestLanding[site] <= model.Battery
        )
        {
            Add(new Label(kind.Start.UsedMinutes + direct, kind.Start.Minute + direct, 0, None), 0, None, None);
        }

        foreach (var (center, minutes) in model.TakeOffs[site])
        {
            var label = new Label(minutes + inspection, kind.ReadyAt[center] + minutes + inspection, 0, None);
            if (label.Used + model.NearestLanding[site] <= model.Battery && double.IsFinite(label.Minute))
            {
                Add(label, 0, kind.FirstCenter[center], center);
            }

            if (kind.ReadyAt[center] <= kind.Start.Minute)
            {
                break;
            }
        }
    }

    /// <summary>The best way to swap between two sites, for each center worth taking off from. Returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindTakeOffs(ModelTable model, int from, int to)
    {
        Hop[] landings = model.Landings[from],
            starts = model.TakeOffs[to];
        double inspection = model.Inspection[to],
            room = model.Battery - model.NearestLanding[to];

        // A swap at the center nearest one site beats all that lie farther from the other, so both scans end there.
        var count = 0;
        foreach (var start in starts)
        {
            if (start.Minutes + inspection > room)
            {
                break;
            }

            var (earliest, source, landing, fit) = (double.PositiveInfinity, 0, 0, labelCount - 1);
            foreach (var hop in landings)
            {
                while (fit >= 0 && labels[fit].Used + hop.Minutes > model.Battery)
                {
                    fit--;
                }

                if (fit < 0)
                {
                    break;
                }

                var ready = labels[fit].Minute + hop.Minutes + model.Turnaround(hop.Center, start.Center);
                if (ready < earliest)
                {
                    (earliest, source, landing) = (ready, fit, hop.Center);
                }

                if (hop.Center == start.Center || hop.Center == starts[0].Center)
                {
                    break;
                }
            }

            landedAt[count] = landing;
            takeOffs[count++] = labels[source] with
            {
                Used = start.Minutes + inspection,
                Minute = earliest + start.Minutes + inspection,
            };
            if (start.Center == landings[0].Center)
            {
                break;
            }
        }

        return count;
    }

    /// <summary>Flies every label on to the next site, and adds those that swapped on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(ModelTable model, int from, int to, int position, int swaps)
    {
        double step = model.Travel.Minutes(from, to) + model.Inspection[to],
            room = model.Battery - model.NearestLanding[to];
        var kept = 0;
        for (; kept < labelCount && labels[kept].Used + step <= room; kept++)
        {
            labels[kept].Used += step;
            labels[kept].Minute += step;
        }

        labelCount = kept;
        for (var i = 0; i < swaps; i++)
        {
            if (takeOffs[i].Minute < double.PositiveInfinity)
            {
                Add(takeOffs[i], position, landedAt[i], model.TakeOffs[to][i].Center);
            }
        }
    }

    private double Finish(DroneKind kind, int site, int position)
    {
        var (earliest, source, landing, fit) = (double.PositiveInfinity, 0, 0, labelCount - 1);
        foreach (var (center, minutes) in kind.Model.Landings[site])
        {
            while (fit >= 0 && labels[fit].Used + minutes > kind.Model.Battery)
            {
                fit--;
            }

            if (fit >= 0 && labels[fit].Minute + minutes + kind.FinishFrom[center] < earliest)
            {
                (earliest, source, landing) = (labels[fit].Minute + minutes + kind.FinishFrom[center], fit, center);
            }

            if (fit < 0 || kind.FinishFrom[center] == 0)
            {
                break;
            }
        }

        UrgentMinute = labels[source].Urgent;
        lastStopover = Note(new Stopover(position, landing, EndAfter(kind, landing), labels[source].Stopover));
        return earliest;
    }

    private int EndAfter(DroneKind kind, int landing) =>
        kind.EndPlace == problem.AnyCenter ? landing : kind.EndPlace - problem.SiteCount;

    private void MarkUrgentDone(double deadline)
    {
        var late = 0;
        while (late < labelCount - 1 && labels[late].Minute > deadline)
        {
            late++;
        }

        labelCount -= late;
        for (var i = 0; i < labelCount; i++)
        {
            labels[i] = labels[i + late] with { Urgent = labels[i + late].Minute };
        }
    }

    /// <summary>Labels stay sorted: battery used rises, and so the minute falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Label label, int position, int landing, int takeOff)
    {
        var at = 0;
        for (; at < labelCount && labels[at].Used <= label.Used; at++)
        {
            if (labels[at].Minute <= label.Minute)
            {
                return;
            }
        }

        var beaten = at;
        while (beaten < labelCount && labels[beaten].Minute >= label.Minute - (Score.Tolerance / 1000))
        {
            beaten++;
        }

        if (beaten == at)
        {
            if (labelCount == labels.Length)
            {
                Array.Resize(ref labels, 2 * labelCount);
            }

            for (var i = labelCount; i > at; i--)
            {
                labels[i] = labels[i - 1];
            }
        }
        else
        {
            for (var i = beaten; i < labelCount; i++)
            {
                labels[at + 1 + i - beaten] = labels[i];
            }
        }

        labelCount += 1 - (beaten - at);
        labels[at] = label with { Stopover = Note(new Stopover(position, landing, takeOff, label.Stopover)) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Note(Stopover stopover)
    {
        if (trailCount == trail.Length)
        {
            Array.Resize(ref trail, 2 * trailCount);
        }

        trail[trailCount] = stopover;
        return trailCount++;
    }

    private record struct Label(double Used, double Minute, double Urgent, int Stopover);
}
