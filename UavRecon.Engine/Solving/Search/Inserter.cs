using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Puts a site where it looks cheapest: beside a near neighbour, or at a route's end. Swaps are only estimated here.</summary>
internal sealed class Inserter
{
    private const double UsualBlink = 0.012,
        WildBlink = 0.4;

    private readonly int neighboursTried;
    private readonly Problem problem;
    private readonly WorkingPlan draft;
    private readonly Rng rng;
    private readonly Visit[] visits;
    private readonly Tour[] tours;
    private readonly int[] priority,
        kindOf;
    private readonly double[] pace;

    // By site, then kind of drone; infinite where that kind cannot serve the site.
    private readonly double[] inspection;
    private CostFunction goal;
    private double bestCost,
        blink;
    private int bestBeside,
        bestIdleDrone;
    private bool bestAfter;

    public Inserter(Problem problem, WorkingPlan draft, Rng rng, int neighboursTried)
    {
        (this.problem, this.draft, this.rng, this.neighboursTried) = (problem, draft, rng, neighboursTried);
        (visits, tours, priority, pace) = (
            draft.Visits.Items,
            draft.Tours.Items,
            problem.Priority,
            problem.FastestPace
        );
        Drones = [.. Enumerable.Range(0, problem.Drones.Length)];
        kindOf = problem.KindOf;
        inspection =
        [
            .. priority.SelectMany(
                (_, site) =>
                    problem.Kinds.Select(kind =>
                        kind.CanServe[site] ? kind.Model.Inspection[site] : double.PositiveInfinity
                    )
            ),
        ];
    }

    /// <summary>The drones that may be given sites.</summary>
    public int[] Drones { get; set; }

    /// <summary>How much of a new swap's cost to charge for overfilling a sortie. Moving the other swaps often absorbs it.</summary>
    public double OverfillShare { get; set; } = 1;

    public ReassignmentCost? ReassignmentCost { get; set; }

    /// <summary>Passes over many gaps, so that those which the estimate misjudges get their turn too.</summary>
    public bool IsWild { get; set; }

    /// <summary>False if no drone can take the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Insert(int site, in CostFunction aim)
    {
        (goal, bestCost, bestBeside, bestIdleDrone) = (
            aim,
            double.PositiveInfinity,
            WorkingPlan.None,
            WorkingPlan.None
        );
        blink = IsWild ? WildBlink : UsualBlink;
        TryNeighbours(site, problem.Neighbours.OwnClass[site], neighboursTried);
        TryNeighbours(
            site,
            problem.Neighbours.OtherClasses[site],
            problem.SiteCount < 100 ? neighboursTried : neighboursTried / 2
        );
        TryEnds(site, Drones[rng.Next(Drones.Length)]);

        // A route that this move has emptied has no site left to be anyone's neighbour.
        foreach (var drone in draft.Tours.Changed)
        {
            if (tours[drone].Count == 0)
            {
                TryEnds(site, drone);
            }
        }

        if (bestCost == double.PositiveInfinity)
        {
            blink = 0;
            TryEverywhere(site);
        }

        if (bestBeside != WorkingPlan.None)
        {
            draft.Insert(site, bestBeside, bestAfter);
            return true;
        }

        return bestIdleDrone != WorkingPlan.None && draft.SetRoute(bestIdleDrone, [site], goal.UrgentDeadline);
    }

    /// <summary>
    /// Most neighbours are ruled out without reading a travel time. A gap is met first from its nearer end,
    /// so the way to its other end is at least as long, unless that end is a center.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryNeighbours(int site, Neighbour[] neighbours, int most)
    {
        var inspections = inspection.AsSpan(site * problem.Kinds.Length, problem.Kinds.Length);
        var (centerKm, own) = (problem.Neighbours.CenterKm[site], priority[site]);
        foreach (var (near, km) in neighbours)
        {
            ref readonly var visit = ref visits[near];
            if (visit.Drone == WorkingPlan.None)
            {
                continue;
            }

            var detour =
                ((km + double.MinNative(km, centerKm)) * pace[visit.Drone])
                - double.MaxNative(visit.InMinutes, visit.OutMinutes);
            var least =
                (double.MaxNative(detour, 0) + inspections[kindOf[visit.Drone]])
                * goal.Landing.Slope(tours[visit.Drone].BiasedLanding);
            if (least < bestCost)
            {
                TryBeside(site, own, near);
            }

            if (--most == 0)
            {
                break;
            }
        }
    }

    /// <summary>Tries every gap of every route, for a site whose neighbours offer none.</summary>
    private void TryEverywhere(int site)
    {
        foreach (var drone in Drones)
        {
            TryEnds(site, drone);
            for (
                var beside = tours[drone].First;
                beside != WorkingPlan.None
                    && priority[beside] >= priority[site]
                    && problem.Drones[drone].CanServe[site];
                beside = visits[beside].Next
            )
            {
                TryBeside(site, priority[site], beside);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryEnds(int site, int drone)
    {
        var kind = problem.Drones[drone];
        if (!kind.CanServe[site])
        {
            return;
        }

        if (tours[drone].Count > 0)
        {
            TryBeside(site, priority[site], tours[drone].First);
            TryBeside(site, priority[site], tours[drone].Last);
            return;
        }

        var seen = kind.Start.Minute + kind.Model.Travel.Minutes(kind.Start.Place, site) + kind.Model.Inspection[site];
        var rated = seen + kind.Model.Travel.Minutes(site, kind.EndPlace) + tours[drone].LandingBias;
        var cost =
            goal.Cost(rated, draft.IsUrgent(site) ? seen : 0)
            - goal.Cost(tours[drone].BiasedLanding, 0)
            + (ReassignmentCost?.Cost(site, drone) ?? 0);
        if (cost < bestCost && !rng.Chance(blink))
        {
            (bestCost, bestBeside, bestIdleDrone) = (cost, WorkingPlan.None, drone);
        }
    }

    /// <summary>Prices the gaps on both sides of a visit, as far as the priorities allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryBeside(int site, int own, int beside)
    {
        ref readonly var visit = ref visits[beside];
        var theirs = priority[beside];
        var fitsAfter =
            own == theirs || (own < theirs && (visit.Next == WorkingPlan.None || priority[visit.Next] <= own));
        var fitsBefore =
            own == theirs || (own > theirs && (visit.Previous == WorkingPlan.None || priority[visit.Previous] >= own));
        if (!(fitsAfter || fitsBefore))
        {
            return;
        }

        var model = problem.Drones[visit.Drone].Model;
        var inAfter = fitsAfter ? model.Travel.MinutesInto(beside, site) : double.PositiveInfinity;
        var inBefore = fitsBefore ? model.Travel.MinutesInto(visit.From, site) : double.PositiveInfinity;
        var detourAfter = inAfter + model.Travel.Minutes(site, visit.To) - visit.OutMinutes;
        var detourBefore = inBefore + model.Travel.Minutes(site, beside) - visit.InMinutes;
        var after = (detourAfter <= detourBefore) != (IsWild && fitsAfter && fitsBefore && rng.Chance(blink));
        var delay = (after ? detourAfter : detourBefore) + model.Inspection[site];
        delay +=
            draft.BatteryUsed.Items[visit.Sortie] + delay > model.Battery
                ? OverfillShare * (model.Swap + model.NearestLanding[site])
                : 0;

        ref readonly var tour = ref tours[visit.Drone];
        var cost =
            goal.Landing.Cost(tour.BiasedLanding + delay)
            - goal.Landing.Cost(tour.BiasedLanding)
            + (ReassignmentCost?.Cost(site, visit.Drone) ?? 0);
        if (goal.WatchesUrgent && draft.IsUrgent(site))
        {
            var urgentDelay = draft.IsUrgent(after ? visit.Next : beside)
                ? delay
                : (after ? inAfter : inBefore) + model.Inspection[site];
            cost += goal.Urgent.Cost(tour.Urgent + urgentDelay) - goal.Urgent.Cost(tour.Urgent);
        }

        // Now and then a blink passes over the best gap, so that the greedy order does not always rebuild the same routes.
        if (cost < bestCost && !rng.Chance(blink))
        {
            (bestCost, bestBeside, bestAfter) = (cost, beside, after);
        }
    }
}
