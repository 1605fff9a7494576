using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// Places swaps among any centers. It walks the route with labels (battery used, minute), and keeps each that no other
/// beats on both.
/// </summary>
internal sealed class SwapWalk(Problem problem, SwapLabels labels)
{
    private const int None = SwapPlacer.None;

    private readonly Swap[] swaps = new Swap[problem.CenterCount];

    /// <summary>The label of the last landing, whose minute is infinite if the drone cannot fly the sites.</summary>
    /// <param name="legs">The minutes into each site from the one before. The first is not read.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SwapLabel Land(DroneKind kind, ReadOnlySpan<int> sites, ReadOnlySpan<double> legs, double urgentDeadline)
    {
        if (sites.IsEmpty)
        {
            return LandIdle(kind);
        }

        var model = kind.Model;
        var needsSwaps = !FitsOneBattery(kind, sites, legs);
        var urgentCount = CountUrgent(sites);
        Begin(kind, sites[0]);
        Walk(model, sites[..urgentCount], legs, first: 1, needsSwaps);
        if (urgentCount > 0)
        {
            labels.MarkUrgentDone(urgentDeadline);
        }

        Walk(model, sites, legs, first: Math.Max(1, urgentCount), needsSwaps);
        if (labels.Count == 0)
        {
            return new SwapLabel(Used: 0, double.PositiveInfinity, Urgent: 0, None);
        }

        return Finish(kind, sites[^1], sites.Length);
    }

    /// <summary>Then a swap could only add time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FitsOneBattery(DroneKind kind, ReadOnlySpan<int> sites, ReadOnlySpan<double> legs)
    {
        var model = kind.Model;
        var used = kind.Start.UsedMinutes + Score.Tolerance + model.InspectionBattery(sites[0]);
        for (var position = 1; position < sites.Length; position++)
        {
            used += legs[position] + model.InspectionBattery(sites[position]);
            if (used > model.Battery)
            {
                return false;
            }
        }

        var wayOut = model.Travel.Minutes(kind.Start.Place, sites[0]);
        var wayBack = model.Travel.Minutes(sites[^1], kind.EndPlace);
        return wayOut + used + wayBack <= model.Battery;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountUrgent(ReadOnlySpan<int> sites)
    {
        var count = 0;
        while (count < sites.Length && problem.IsUrgent(sites[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>Takes the labels from the site before the first position on to the last site.</summary>
    /// <param name="needsSwaps">Only spares work: the split is quick, and tries them anyway.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(ModelTable model, ReadOnlySpan<int> sites, ReadOnlySpan<double> legs, int first, bool needsSwaps)
    {
        var position = first;
        while (position < sites.Length && labels.Count > 0)
        {
            var from = sites[position - 1];
            var to = sites[position];
            if (OneCenterSplit.Applies(model, from, to))
            {
                position = OneCenterSplit.Walk(labels, model, sites, legs, position);
            }
            else
            {
                var swapCount = needsSwaps ? FindSwaps(model, from, to) : 0;
                Advance(model, legs[position], to, position, swapCount);
                position++;
            }
        }
    }

    /// <summary>A drone with no sites stays where it is, unless it is in the air.</summary>
    private SwapLabel LandIdle(DroneKind kind)
    {
        var stopover = None;
        if (kind.IsAirborne)
        {
            stopover = labels.Note(new Stopover(0, kind.IdleCenter, EndAfter(kind, kind.IdleCenter), None));
        }

        return new SwapLabel(Used: 0, kind.IdleLanding, Urgent: 0, stopover);
    }

    /// <summary>Makes a label for each way to reach the first site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin(DroneKind kind, int site)
    {
        var model = kind.Model;
        var inspection = model.Inspection[site];
        var drain = model.InspectionBattery(site);
        if (kind.IsAirborne)
        {
            var flight = model.Travel.Minutes(kind.Start.Place, site);
            var direct = flight + inspection;
            var used = kind.Start.UsedMinutes + (flight + drain);
            if (used + model.LeastLanding[site] <= model.Battery)
            {
                labels.Add(new SwapLabel(used, kind.Start.Minute + direct, 0, None), 0, None, None);
            }
        }

        foreach (var (center, cruise) in model.TakeOffs[site])
        {
            var flight = model.Climb + cruise;
            var used = flight + drain;
            var minute = kind.ReadyAt[center] + flight + inspection;
            if (used + model.LeastLanding[site] <= model.Battery && double.IsFinite(minute))
            {
                labels.Add(new SwapLabel(used, minute, 0, None), 0, kind.FirstCenter[center], center);
            }

            // No farther center can beat one that the drone may leave at once.
            if (kind.ReadyAt[center] <= kind.Start.Minute)
            {
                break;
            }
        }
    }

    /// <summary>
    /// Lists the best swap between two sites for each center worth taking off from, and returns how many there are.
    /// A swap at the center nearest one site beats all that lie farther from the other, so both scans end there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindSwaps(ModelTable model, int from, int to)
    {
        var landings = model.Landings[from];
        var takeOffs = model.TakeOffs[to];
        var inspection = model.Inspection[to];
        var drain = inspection * model.HoverDrain;
        var mostUsed = model.Battery - model.LeastLanding[to];
        var count = 0;
        foreach (var takeOff in takeOffs)
        {
            var flight = model.Climb + takeOff.Minutes;
            var used = flight + drain;
            if (used > mostUsed)
            {
                break;
            }

            var best = BestLanding(model, landings, takeOff.Center, takeOffs[0].Center);
            if (best.Minute < double.PositiveInfinity)
            {
                var minute = best.Minute + flight + inspection;
                var label = labels[best.Label] with { Used = used, Minute = minute };
                swaps[count] = new Swap(label, best.Center, takeOff.Center);
                count++;
            }

            if (takeOff.Center == landings[0].Center)
            {
                break;
            }
        }

        return count;
    }

    /// <summary>The landing after which the drone is soonest ready at the center that it is to take off from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Landing BestLanding(ModelTable model, Hop[] landings, int takeOff, int nearestTakeOff)
    {
        var best = new Landing(double.PositiveInfinity, 0, 0);
        var label = labels.Count - 1;
        foreach (var (center, cruise) in landings)
        {
            var flight = cruise + model.Descent;
            label = labels.EarliestThatCanFly(flight, model.Battery, label);
            if (label < 0)
            {
                break;
            }

            var ready = labels[label].Minute + flight + model.Turnaround(center, takeOff);
            if (ready < best.Minute)
            {
                best = new Landing(ready, label, center);
            }

            if (center == takeOff || center == nearestTakeOff)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Flies every label on to the next site, and adds those that swapped on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(ModelTable model, double flight, int to, int position, int swapCount)
    {
        var inspection = model.Inspection[to];
        labels.FlyOn(
            flight + inspection,
            battery: flight + (inspection * model.HoverDrain),
            mostUsed: model.Battery - model.LeastLanding[to]
        );
        for (var i = 0; i < swapCount; i++)
        {
            ref readonly var swap = ref swaps[i];
            labels.Add(swap.Label, position, swap.Landing, swap.TakeOff);
        }
    }

    /// <summary>Chooses the landing after the last site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SwapLabel Finish(DroneKind kind, int site, int position)
    {
        var best = new Landing(double.PositiveInfinity, 0, 0);
        var label = labels.Count - 1;
        foreach (var (center, cruise) in kind.Model.Landings[site])
        {
            var flight = cruise + kind.Model.Descent;
            label = labels.EarliestThatCanFly(flight, kind.Model.Battery, label);
            if (label < 0)
            {
                break;
            }

            var end = labels[label].Minute + flight + kind.FinishFrom[center];
            if (end < best.Minute)
            {
                best = new Landing(end, label, center);
            }

            // No farther center can beat one where the drone may stay.
            if (kind.FinishFrom[center] == 0)
            {
                break;
            }
        }

        var winner = labels[best.Label];
        var stopover = labels.Note(new Stopover(position, best.Center, EndAfter(kind, best.Center), winner.Stopover));
        return winner with { Minute = best.Minute, Stopover = stopover };
    }

    private int EndAfter(DroneKind kind, int landing) =>
        kind.EndPlace == problem.AnyCenter ? landing : kind.EndPlace - problem.SiteCount;

    /// <summary>The label that lands, where, and the minute at which all that follows on the ground is done.</summary>
    private readonly record struct Landing(double Minute, int Label, int Center);

    /// <summary>The centers of a swap between two sites, and the label that it leads to at the second.</summary>
    private readonly record struct Swap(SwapLabel Label, int Landing, int TakeOff);
}
