using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Puts sites where they look cheapest: beside near neighbours, or at a route's end. Swaps are only estimated here.
/// </summary>
internal sealed class Inserter
{
    public const double LowBlinkChance = 0.012;
    private const double WildBlinkChance = 0.4;

    private const int DronesTriedAtTheirEnds = 2;

    private readonly Problem problem;
    private readonly WorkingPlan plan;
    private readonly Rng rng;
    private readonly NearbySites nearby;
    private readonly GapScreen screen;

    // The plan's own arrays, held here to save a step.
    private readonly Visit[] visits;
    private readonly Tour[] tours;

    // The insertion in hand. The best place is a gap if there is one, and else on an idle drone.
    private CostFunction costs;
    private double blinkChance;
    private double bestCost;
    private Gap bestGap;
    private int bestLane;
    private int bestIdleDrone;

    public Inserter(Problem problem, WorkingPlan plan, Rng rng)
    {
        this.problem = problem;
        this.plan = plan;
        this.rng = rng;
        nearby = new NearbySites(problem, plan);
        screen = new GapScreen(problem, plan);
        visits = plan.Visits.Items;
        tours = plan.Tours.Items;
        Drones = [.. Enumerable.Range(0, problem.Drones.Length)];
    }

    /// <summary>
    /// Now and then a "blink" passes over the best gap, so that the greedy order does not rebuild the same routes.
    /// </summary>
    public double UsualBlinkChance { get; init; } = LowBlinkChance;

    /// <summary>The drones that may be given sites.</summary>
    public int[] Drones { get; set; }

    /// <summary>
    /// How much of a new swap's cost to charge for overfilling a sortie. Moving the other swaps often absorbs it.
    /// </summary>
    public double OverfillShare { get; set; } = 1;

    public ReassignmentCost? Reassignment { get; set; }

    /// <summary>Passes over many gaps, so that those which the estimate misjudges get their turn too.</summary>
    public bool IsWild { get; set; }

    /// <summary>Inserts the sites in their order. False if no drone can take one of them.</summary>
    /// <param name="sites">From one to <see cref="GapScreen.MostInserted"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Insert(ReadOnlySpan<int> sites, in CostFunction costs)
    {
        ArgumentOutOfRangeException.ThrowIfZero(sites.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sites.Length, GapScreen.MostInserted);
        this.costs = costs;
        FillScreen(sites);
        for (var i = 0; i < sites.Length; i++)
        {
            FindCheapest(sites[i]);
            if (!PutInCheapest(sites[i]))
            {
                return false;
            }

            if (i < sites.Length - 1)
            {
                screen.Follow(sites[i], bestLane);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillScreen(ReadOnlySpan<int> sites)
    {
        nearby.ListFor(sites);
        for (var i = 0; i < DronesTriedAtTheirEnds; i++)
        {
            ref readonly var tour = ref tours[AnyDrone()];
            nearby.Add(tour.First);
            nearby.Add(tour.Last);
        }

        screen.Fill(nearby);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AnyDrone() => Drones[rng.Next(Drones.Length)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindCheapest(int site)
    {
        blinkChance = IsWild ? WildBlinkChance : UsualBlinkChance;
        bestCost = double.PositiveInfinity;
        bestIdleDrone = WorkingPlan.None;
        screen.Screen(site, OverfillShare, costs.Landing);
        while (screen.TryTakeBelow(bestCost, out var lane))
        {
            TryGap(site, screen.GapIn(lane), lane);
        }

        // An idle drone has no site to be anyone's neighbour. Those that this move has emptied are always tried.
        TryIfIdle(site, AnyDrone());
        foreach (var drone in plan.Tours.Changed)
        {
            TryIfIdle(site, drone);
        }

        if (bestCost == double.PositiveInfinity)
        {
            blinkChance = 0;
            TryEverywhere(site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PutInCheapest(int site)
    {
        if (bestIdleDrone != WorkingPlan.None)
        {
            return plan.SetRoute(bestIdleDrone, [site], costs.UrgentDeadline);
        }

        if (bestCost == double.PositiveInfinity)
        {
            return false;
        }

        plan.Insert(site, bestGap.Beside, bestGap.IsAfter);
        return true;
    }

    /// <summary>Tries every gap of every route, for a site whose neighbours offer none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryEverywhere(int site)
    {
        foreach (var drone in Drones)
        {
            TryIfIdle(site, drone);
            var beside = problem.Drones[drone].CanServe[site] ? tours[drone].First : WorkingPlan.None;
            while (beside != WorkingPlan.None && plan.PriorityBefore(visits[beside]) >= problem.Priority[site])
            {
                if (!problem.IsSite(visits[beside].From))
                {
                    TryGap(site, new Gap(beside, IsAfter: false), GapScreen.NoLane);
                }

                TryGap(site, new Gap(beside, IsAfter: true), GapScreen.NoLane);
                beside = visits[beside].Next;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryIfIdle(int site, int drone)
    {
        if (tours[drone].Count == 0 && problem.Drones[drone].CanServe[site])
        {
            TryIdleDrone(site, drone);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryIdleDrone(int site, int drone)
    {
        var kind = problem.Drones[drone];
        var model = kind.Model;
        ref readonly var tour = ref tours[drone];
        var inspected = kind.Start.Minute + model.Travel.Minutes(kind.Start.Place, site) + model.Inspection[site];
        var landing = inspected + model.Travel.Minutes(site, kind.EndPlace);
        var urgent = plan.IsUrgent(site) ? inspected : 0;
        var rise = costs.Cost(landing, urgent) - costs.Cost(tour.Landing, 0);
        var cost = rise + ReassignmentCostOf(site, drone);
        if (cost < bestCost && !rng.Chance(blinkChance))
        {
            bestCost = cost;
            bestLane = GapScreen.NoLane;
            bestIdleDrone = drone;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryGap(int site, Gap gap, int lane)
    {
        ref readonly var visit = ref visits[gap.Beside];
        var kind = problem.Drones[visit.Drone];
        if (!kind.CanServe[site] || !KeepsClassesInOrder(site, gap, visit))
        {
            return;
        }

        var model = kind.Model;
        var from = gap.IsAfter ? gap.Beside : visit.From;
        var to = gap.IsAfter ? visit.To : gap.Beside;
        var replaced = gap.IsAfter ? visit.OutMinutes : visit.InMinutes;
        ref readonly var tour = ref tours[visit.Drone];
        if (model.Travel.IsCostly && !CouldBeCheapest(site, from, to, visit.Drone, replaced))
        {
            return;
        }

        var untilInspected = model.Travel.MinutesInto(from, site) + model.Inspection[site];
        var delay = untilInspected + model.Travel.Minutes(site, to) - replaced;
        if (plan.BatteryUsed.Items[visit.Sortie] + delay + model.ExtraDrain(site) > model.Battery)
        {
            delay += OverfillShare * (model.Swap + model.NearestLanding[site]);
        }

        var cost = costs.Landing.Rise(tour.HandicappedLanding, delay) + ReassignmentCostOf(site, visit.Drone);
        if (costs.WatchesUrgent && plan.IsUrgent(site))
        {
            // The flight onwards holds up the urgent sites only if one of them follows.
            var next = gap.IsAfter ? visit.Next : gap.Beside;
            cost += costs.Urgent.Rise(tour.Urgent, plan.IsUrgent(next) ? delay : untilInspected);
        }

        if (cost < bestCost && !rng.Chance(blinkChance))
        {
            bestCost = cost;
            bestGap = gap;
            bestLane = lane;
            bestIdleDrone = WorkingPlan.None;
        }
    }

    /// <summary>Where a new leg is costly to work out, most gaps can be ruled out by its length alone.</summary>
    private bool CouldBeCheapest(int site, int from, int to, int drone, double replaced)
    {
        var model = problem.Drones[drone].Model;
        var leastDetour = model.Travel.LeastMinutes(from, site) + model.Travel.LeastMinutes(site, to) - replaced;
        return costs.Landing.Rise(tours[drone].HandicappedLanding, leastDetour + model.Inspection[site]) < bestCost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KeepsClassesInOrder(int site, Gap gap, in Visit visit)
    {
        var priority = problem.Priority;
        var before = gap.IsAfter ? priority[gap.Beside] : plan.PriorityBefore(visit);
        var after = gap.IsAfter ? plan.PriorityAfter(visit) : priority[gap.Beside];
        return before >= priority[site] && priority[site] >= after;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReassignmentCostOf(int site, int drone) => Reassignment?.Of(site, drone) ?? 0;
}
