using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// Finds where a route's steps are best parted by swaps, with the labels that <see cref="SwapWalk"/> uses for sites.
/// Here a step ends elsewhere than it begins, and a sortie must also fit its mission format. One instance serves one
/// thread.
/// </summary>
internal sealed class StepSwapPlacer(WorkBoard board)
{
    private const int None = SwapPlacer.None;
    private const int CentersTried = 3;

    private readonly SwapLabels labels = new(capacity: 64);
    private readonly List<(SwapLabel Label, int Landing, int TakeOff)> swaps = [];
    private readonly bool putsUrgentFirst = board.Scenario.Objective == Objective.UrgentFirst;
    private DroneKind kind = board.Points.Drones[0];
    private double battery;
    private int lastStopover;

    /// <summary>When the last urgent site of the route just placed is inspected; 0 if it has none.</summary>
    public double UrgentMinute { get; private set; }

    /// <summary>The minute of the last landing: infinite if the steps cannot be flown.</summary>
    /// <param name="spareShare">Of the battery, to be left unused.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Place(int drone, ReadOnlySpan<Step> steps, double spareShare = 0)
    {
        kind = board.Points.Drones[drone];
        battery = kind.Model.Battery * (1 - spareShare);
        labels.Clear();
        UrgentMinute = 0;
        if (steps.IsEmpty)
        {
            lastStopover = kind.IsAirborne ? NoteEnd(0, kind.IdleCenter, None) : None;
            return kind.IdleLanding;
        }

        var mostWaypoints = board.CostsOf(drone).MostWaypoints;
        var lastUrgent = LastUrgent(steps);
        Begin(steps[0]);
        for (var position = 0; position < steps.Length && labels.Count > 0; position++)
        {
            if (position > 0)
            {
                Advance(steps, position);
                DropOverfull(steps, position, mostWaypoints);
            }

            if (position == lastUrgent)
            {
                labels.MarkUrgentDone(putsUrgentFirst ? 0 : double.PositiveInfinity);
            }
        }

        return Finish(steps[^1].Exit, steps.Length);
    }

    /// <inheritdoc cref="SwapPlacer.Stopovers"/>
    public List<Stopover> Stopovers()
    {
        var chosen = new List<Stopover>();
        for (var number = lastStopover; number != None; number = chosen[^1].Previous)
        {
            chosen.Add(labels.Noted(number));
        }

        chosen.Reverse();
        return chosen;
    }

    private int LastUrgent(ReadOnlySpan<Step> steps)
    {
        var position = steps.Length - 1;
        while (position >= 0 && !board.IsUrgent(steps[position].Item))
        {
            position--;
        }

        return position;
    }

    private double MostUsedAfter(in Step step) => battery - kind.Model.LeastLanding[step.Exit];

    /// <summary>The label at the end of a step that is the first of its sortie, or of a route in the air.</summary>
    private static SwapLabel After(in Step step, double flight, in SwapLabel start) =>
        start with
        {
            Used = start.Used + flight + step.Restart + step.Battery,
            Minute = start.Minute + flight + step.Restart + step.Minutes,
        };

    private void Begin(in Step step)
    {
        var model = kind.Model;
        if (kind.IsAirborne)
        {
            var inTheAir = new SwapLabel(kind.Start.UsedMinutes, kind.Start.Minute, Urgent: 0, None);
            var label = After(step, model.Travel.Minutes(kind.Start.Place, step.Entry), inTheAir);
            if (label.Used <= MostUsedAfter(step))
            {
                labels.Add(label, position: 0, None, None);
            }
        }

        foreach (var (center, cruise) in model.TakeOffs[step.Entry])
        {
            var label = After(
                step,
                model.Climb + cruise,
                new SwapLabel(Used: 0, kind.ReadyAt[center], Urgent: 0, None)
            );
            if (label.Used <= MostUsedAfter(step) && double.IsFinite(label.Minute))
            {
                labels.Add(label, position: 0, kind.FirstCenter[center], center);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(ReadOnlySpan<Step> steps, int position)
    {
        ref readonly var step = ref steps[position];
        var mostUsed = MostUsedAfter(step);
        swaps.Clear();
        foreach (var takeOff in kind.Model.TakeOffs[step.Entry])
        {
            if (swaps.Count == CentersTried || kind.Model.Climb + takeOff.Minutes > mostUsed)
            {
                break;
            }

            var (ready, landing) = SoonestReady(steps[position - 1].Exit, takeOff.Center);
            var label = After(step, kind.Model.Climb + takeOff.Minutes, ready);
            if (label.Used <= mostUsed && double.IsFinite(label.Minute))
            {
                swaps.Add((label, landing, takeOff.Center));
            }
        }

        labels.FlyOn(step.LinkMinutes + step.Minutes, step.LinkMinutes + step.Battery, mostUsed);
        foreach (var (label, landing, takeOff) in swaps)
        {
            labels.Add(label, position, landing, takeOff);
        }
    }

    /// <summary>With a full battery at that center, after a landing there or at one that is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (SwapLabel Ready, int Landing) SoonestReady(int exit, int takeOff)
    {
        var best = (Ready: new SwapLabel(Used: 0, double.PositiveInfinity, Urgent: 0, None), Landing: None);
        var label = labels.Count - 1;
        foreach (var (center, cruise) in kind.Model.Landings[exit])
        {
            var flight = cruise + kind.Model.Descent;
            label = labels.EarliestThatCanFly(flight, battery, label);
            if (label < 0)
            {
                break;
            }

            var minute = labels[label].Minute + flight + kind.Model.Turnaround(center, takeOff);
            if (minute < best.Ready.Minute)
            {
                best = (labels[label] with { Used = 0, Minute = minute }, center);
            }

            if (center == takeOff)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// The label that has used most battery took off first. The last one stays, for the export to refuse.
    /// </summary>
    private void DropOverfull(ReadOnlySpan<Step> steps, int position, int mostWaypoints)
    {
        var soFar = steps[position].WaypointsBefore + steps[position].Waypoints;
        while (soFar > mostWaypoints && labels.Count > 1)
        {
            var takeOff = labels.Noted(labels[labels.Count - 1].Stopover);
            if (soFar - steps[takeOff.Position].WaypointsBefore <= mostWaypoints)
            {
                return;
            }

            labels.DropMostUsed();
        }
    }

    private double Finish(int exit, int position)
    {
        var soonest = double.PositiveInfinity;
        foreach (var (center, cruise) in kind.Model.Landings[exit])
        {
            var flight = cruise + kind.Model.Descent;
            var index = labels.EarliestThatCanFly(flight, battery, labels.Count - 1);
            if (index >= 0 && labels[index].Minute + flight + kind.FinishFrom[center] < soonest)
            {
                soonest = labels[index].Minute + flight + kind.FinishFrom[center];
                UrgentMinute = labels[index].Urgent;
                lastStopover = NoteEnd(position, center, labels[index].Stopover);
            }
        }

        return soonest;
    }

    private int NoteEnd(int position, int landing, int previous)
    {
        var points = board.Points;
        var end = kind.EndPlace == points.AnyCenter ? landing : kind.EndPlace - points.SiteCount;
        return labels.Note(new Stopover(position, landing, end, previous));
    }
}
