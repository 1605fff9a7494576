using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Places the swaps of one route of a <see cref="WorkingPlan"/> exactly, and writes the sorties that this changes.
/// It takes the legs that the route keeps from its visits, since few of them are new.
/// </summary>
internal sealed class RouteWriter(Problem problem, WorkingPlan plan)
{
    private const int None = WorkingPlan.None;

    private readonly SwapPlacer placer = new(problem);
    private readonly Visit[] visits = plan.Visits.Items;
    private readonly int[] siteBuffer = new int[problem.SiteCount];

    // The minutes into each site of the route in hand from the site before, by position.
    private readonly double[] legs = new double[problem.SiteCount];

    /// <summary>For these sites in place of the drone's own. False if it cannot fly them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Write(int drone, ReadOnlySpan<int> sites, double urgentDeadline)
    {
        var travel = problem.Drones[drone].Model.Travel;
        for (var position = 1; position < sites.Length; position++)
        {
            var from = sites[position - 1];
            ref readonly var visit = ref visits[sites[position]];
            var keepsLeg = visit.Drone == drone && visit.From == from;
            legs[position] = keepsLeg ? visit.InMinutes : travel.Minutes(from, sites[position]);
        }

        return Settle(drone, sites, urgentDeadline);
    }

    /// <summary>For the drone's sites as they stand. False if it cannot fly them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Rewrite(int drone, double urgentDeadline)
    {
        var travel = problem.Drones[drone].Model.Travel;
        var count = 0;
        var site = plan.Tours.Items[drone].First;
        while (site != None)
        {
            ref readonly var visit = ref visits[site];
            var followsSwap = visit.From != visit.Previous && count > 0;
            siteBuffer[count] = site;
            legs[count] = followsSwap ? travel.Minutes(visit.Previous, site) : visit.InMinutes;
            count++;
            site = visit.Next;
        }

        return Settle(drone, siteBuffer.AsSpan(0, count), urgentDeadline);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasSwaps(DroneKind kind, ReadOnlySpan<Stopover> stopovers)
    {
        var start = stopovers[0];
        var end = stopovers[^1];
        var landsFirst = kind.IsAirborne && start.TakeOff != SwapPlacer.None;
        var ferries = start.Landing != start.TakeOff || end.Landing != end.TakeOff;
        return stopovers.Length > 2 || landsFirst || ferries;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Settle(int drone, ReadOnlySpan<int> sites, double urgentDeadline)
    {
        var kind = problem.Drones[drone];
        ref var tour = ref plan.Tours.Edit(drone);
        tour.Landing = placer.Place(kind, sites, legs, urgentDeadline);
        tour.Urgent = placer.UrgentMinute;
        if (sites.IsEmpty)
        {
            return true;
        }

        if (double.IsInfinity(tour.Landing))
        {
            return false;
        }

        var stopovers = placer.Stopovers();
        tour.First = sites[0];
        tour.Last = sites[^1];
        tour.HasSwaps = HasSwaps(kind, stopovers);
        for (var i = 1; i < stopovers.Length; i++)
        {
            var frame = FrameOf(drone, sites, stopovers[i - 1], stopovers[i]);
            var positions = stopovers[i - 1].Position..stopovers[i].Position;
            if (!IsWritten(frame, sites[positions]))
            {
                WriteSortie(frame, sites[positions], legs.AsSpan(positions));
            }
        }

        return true;
    }

    /// <summary>That of the sortie between two stopovers of a route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Frame FrameOf(int drone, ReadOnlySpan<int> sites, Stopover start, Stopover end)
    {
        var kind = problem.Drones[drone];
        var isFirst = start.Position == 0;
        var isLast = end.Position == sites.Length;
        var fliesOn = start.TakeOff == SwapPlacer.None;

        // A free start or end stays "any center", so that it follows the sites as they come and go.
        var startsFreely = isFirst && kind.Start.Place == problem.AnyCenter;
        var endsFreely = isLast && kind.EndPlace == problem.AnyCenter;
        return new Frame(
            drone,
            Sortie: isFirst ? plan.FirstSortieOf(drone) : sites[start.Position],
            Previous: isFirst ? None : sites[start.Position - 1],
            Next: isLast ? None : sites[end.Position],
            From: fliesOn || startsFreely ? kind.Start.Place : problem.SiteCount + start.TakeOff,
            To: endsFreely ? problem.AnyCenter : problem.SiteCount + end.Landing,
            UsedAtStart: fliesOn ? kind.Start.UsedMinutes : 0
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWritten(in Frame frame, ReadOnlySpan<int> sites)
    {
        ref readonly var first = ref visits[sites[0]];
        ref readonly var last = ref visits[sites[^1]];
        var hasOwner = first.Drone == frame.Drone && first.Sortie == frame.Sortie;
        var hasStart = first.From == frame.From && first.Previous == frame.Previous;
        var hasEnd = last.To == frame.To && last.Next == frame.Next;
        if (!hasOwner || !hasStart || !hasEnd)
        {
            return false;
        }

        // A ruin that has passed over a leg that cannot be flown leaves the running sum spoilt.
        if (!double.IsFinite(plan.BatteryUsed.Items[frame.Sortie]))
        {
            return false;
        }

        for (var i = 1; i < sites.Length; i++)
        {
            if (visits[sites[i - 1]].To != sites[i])
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteSortie(in Frame frame, ReadOnlySpan<int> sites, ReadOnlySpan<double> legInto)
    {
        var model = problem.Drones[frame.Drone].Model;
        var wayOut = model.Travel.Minutes(frame.From, sites[0]);
        var wayBack = model.Travel.Minutes(sites[^1], frame.To);
        var used = frame.UsedAtStart + wayOut;
        for (var i = 0; i < sites.Length; i++)
        {
            var isFirst = i == 0;
            var isLast = i == sites.Length - 1;
            ref var visit = ref plan.Visits.Edit(sites[i]);
            visit.Drone = frame.Drone;
            visit.Sortie = frame.Sortie;
            visit.Previous = isFirst ? frame.Previous : sites[i - 1];
            visit.From = isFirst ? frame.From : sites[i - 1];
            visit.InMinutes = isFirst ? wayOut : legInto[i];
            visit.Next = isLast ? frame.Next : sites[i + 1];
            visit.To = isLast ? frame.To : sites[i + 1];
            visit.OutMinutes = isLast ? wayBack : legInto[i + 1];
            used += model.InspectionBattery(sites[i]) + visit.OutMinutes;
        }

        plan.BatteryUsed.Edit(frame.Sortie) = used;
    }

    /// <summary>What lies round a sortie's sites, named as in a <see cref="Visit"/>.</summary>
    private readonly record struct Frame(
        int Drone,
        int Sortie,
        int Previous,
        int Next,
        int From,
        int To,
        double UsedAtStart
    );
}
