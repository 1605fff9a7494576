using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Puts a site where it looks cheapest: beside a near neighbour, or at a route's end. Swaps are only estimated here.
/// </summary>
internal sealed class Inserter
{
    public const double LowBlinkChance = 0.012;
    private const double WildBlinkChance = 0.4;

    // From this size, fewer neighbours of other priority classes are tried than of the own.
    private const int LargeFromSites = 100;

    private readonly Problem problem;
    private readonly WorkingPlan plan;
    private readonly Rng rng;
    private readonly GapScreen screen;
    private readonly int ownClassTried;
    private readonly int otherClassesTried;
    private readonly bool legsAreCostly;

    // The problem's and the plan's own arrays, held here to save the scan a step.
    private readonly Visit[] visits;
    private readonly Tour[] tours;
    private readonly int[] priority;
    private readonly int[] kindOf;
    private readonly double[] pace;

    // By site, then kind of drone; infinite where that kind cannot serve the site.
    private readonly double[] inspection;

    // The insertion in hand. The best gap is beside a site if there is one, and else on an idle drone.
    private CostFunction costs;
    private double blinkChance;
    private double bestCost;
    private int bestBeside;
    private bool bestIsAfter;
    private int bestIdleDrone;

    public Inserter(Problem problem, WorkingPlan plan, Rng rng, int neighboursTried)
    {
        this.problem = problem;
        this.plan = plan;
        this.rng = rng;
        screen = new GapScreen(problem, plan);
        ownClassTried = neighboursTried;
        otherClassesTried = problem.SiteCount < LargeFromSites ? neighboursTried : 3 * neighboursTried / 4;
        legsAreCostly = problem.Kinds.Any(kind => kind.Model.Travel.IsCostly);
        visits = plan.Visits.Items;
        tours = plan.Tours.Items;
        priority = problem.Priority;
        kindOf = problem.KindOf;
        pace = problem.FastestPace;
        inspection = TabulateInspections(problem);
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

    /// <summary>False if no drone can take the site.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Insert(int site, in CostFunction costs)
    {
        this.costs = costs;
        blinkChance = IsWild ? WildBlinkChance : UsualBlinkChance;
        bestCost = double.PositiveInfinity;
        bestBeside = WorkingPlan.None;
        bestIdleDrone = WorkingPlan.None;

        var anyDrone = Drones[rng.Next(Drones.Length)];
        var inspectionOfKind = inspection.AsSpan(site * problem.Kinds.Length, problem.Kinds.Length);
        TryScreened(site, anyDrone, inspectionOfKind);
        TryOtherClasses(site, inspectionOfKind);
        if (tours[anyDrone].Count == 0)
        {
            TryEnds(site, anyDrone);
        }

        // A route that this move has emptied has no site left to be anyone's neighbour.
        foreach (var drone in plan.Tours.Changed)
        {
            if (tours[drone].Count == 0)
            {
                TryEnds(site, drone);
            }
        }

        if (bestCost == double.PositiveInfinity)
        {
            blinkChance = 0;
            TryEverywhere(site);
        }

        if (bestBeside != WorkingPlan.None)
        {
            plan.Insert(site, bestBeside, bestIsAfter);
            return true;
        }

        return bestIdleDrone != WorkingPlan.None && plan.SetRoute(bestIdleDrone, [site], costs.UrgentDeadline);
    }

    private static double[] TabulateInspections(Problem problem)
    {
        var minutes = new List<double>(problem.SiteCount * problem.Kinds.Length);
        for (var site = 0; site < problem.SiteCount; site++)
        {
            foreach (var kind in problem.Kinds)
            {
                minutes.Add(kind.CanServe[site] ? kind.Model.Inspection[site] : double.PositiveInfinity);
            }
        }

        return [.. minutes];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryScreened(int site, int drone, ReadOnlySpan<double> inspectionOfKind)
    {
        screen.Screen(site, drone, ownClassTried, inspectionOfKind, costs.Landing);
        while (screen.TryTakeBelow(bestCost, out var near))
        {
            TryBeside(site, priority[site], near);
        }
    }

    /// <summary>
    /// Most neighbours are ruled out without reading a travel time. A gap is met first from its nearer end,
    /// so the way to its other end is at least as long, unless that end is a center.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryOtherClasses(int site, ReadOnlySpan<double> inspectionOfKind)
    {
        var centerKm = problem.Neighbours.CenterKm[site];
        var sitePriority = priority[site];
        var left = otherClassesTried;
        foreach (var (near, km) in problem.Neighbours.OtherClasses[site])
        {
            ref readonly var visit = ref visits[near];
            var drone = visit.Drone;
            if (drone == WorkingPlan.None)
            {
                continue;
            }

            var leastFlight = (km + double.MinNative(km, centerKm)) * pace[drone];
            var leastDetour = leastFlight - double.MaxNative(visit.InMinutes, visit.OutMinutes);
            var leastDelay = double.MaxNative(leastDetour, 0) + inspectionOfKind[kindOf[drone]];
            if (leastDelay * costs.Landing.Slope(tours[drone].BiasedLanding) < bestCost)
            {
                TryBeside(site, sitePriority, near);
            }

            left--;
            if (left == 0)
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
            if (!problem.Drones[drone].CanServe[site])
            {
                continue;
            }

            TryEnds(site, drone);
            for (var beside = tours[drone].First; beside != WorkingPlan.None; beside = visits[beside].Next)
            {
                if (priority[beside] < priority[site])
                {
                    break;
                }

                TryBeside(site, priority[site], beside);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryEnds(int site, int drone)
    {
        if (!problem.Drones[drone].CanServe[site])
        {
            return;
        }

        if (tours[drone].Count == 0)
        {
            TryIdleDrone(site, drone);
            return;
        }

        TryBeside(site, priority[site], tours[drone].First);
        TryBeside(site, priority[site], tours[drone].Last);
    }

    /// <summary>Where a new leg is costly to work out, most gaps can be ruled out by its length alone.</summary>
    private bool CouldBeCheapest(int site, int beside)
    {
        ref readonly var visit = ref visits[beside];
        var model = problem.Drones[visit.Drone].Model;
        var travel = model.Travel;
        var leastAfter = travel.LeastMinutes(beside, site) + travel.LeastMinutes(site, visit.To) - visit.OutMinutes;
        var leastBefore = travel.LeastMinutes(visit.From, site) + travel.LeastMinutes(site, beside) - visit.InMinutes;
        var leastDetour = Math.Min(leastAfter, leastBefore);
        return costs.Landing.Rise(tours[visit.Drone].BiasedLanding, leastDetour + model.Inspection[site]) < bestCost;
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
            bestBeside = WorkingPlan.None;
            bestIdleDrone = drone;
        }
    }

    /// <summary>
    /// Prices the shorter detour of the gaps before and after a visit, as far as the priorities allow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryBeside(int site, int sitePriority, int beside)
    {
        ref readonly var visit = ref visits[beside];
        var fitsAfter = true;
        var fitsBefore = true;
        if (sitePriority != priority[beside])
        {
            // Priority never rises along a route, so a site of another class fits only at this class's edge.
            var isLower = sitePriority < priority[beside];
            fitsAfter = isLower && MayPrecede(sitePriority, visit.Next);
            fitsBefore = !isLower && MayFollow(sitePriority, visit.Previous);
            if (!fitsAfter && !fitsBefore)
            {
                return;
            }
        }

        if (legsAreCostly && !CouldBeCheapest(site, beside))
        {
            return;
        }

        var model = problem.Drones[visit.Drone].Model;
        var legInIfAfter = fitsAfter ? model.Travel.MinutesInto(beside, site) : double.PositiveInfinity;
        var legInIfBefore = fitsBefore ? model.Travel.MinutesInto(visit.From, site) : double.PositiveInfinity;
        var detourAfter = legInIfAfter + model.Travel.Minutes(site, visit.To) - visit.OutMinutes;
        var detourBefore = legInIfBefore + model.Travel.Minutes(site, beside) - visit.InMinutes;
        var isAfter = detourAfter <= detourBefore;
        if (IsWild && fitsAfter && fitsBefore && rng.Chance(blinkChance))
        {
            isAfter = !isAfter;
        }

        var detour = isAfter ? detourAfter : detourBefore;
        var delay = detour + model.Inspection[site];
        if (plan.BatteryUsed.Items[visit.Sortie] + delay + model.ExtraDrain(site) > model.Battery)
        {
            delay += OverfillShare * (model.Swap + model.NearestLanding[site]);
        }

        ref readonly var tour = ref tours[visit.Drone];
        var cost = costs.Landing.Rise(tour.BiasedLanding, delay) + ReassignmentCostOf(site, visit.Drone);
        if (costs.WatchesUrgent && plan.IsUrgent(site))
        {
            // The flight onwards holds up the urgent sites only if one of them follows.
            var next = isAfter ? visit.Next : beside;
            var legIn = isAfter ? legInIfAfter : legInIfBefore;
            var urgentDelay = plan.IsUrgent(next) ? delay : legIn + model.Inspection[site];
            cost += costs.Urgent.Rise(tour.Urgent, urgentDelay);
        }

        if (cost < bestCost && !rng.Chance(blinkChance))
        {
            bestCost = cost;
            bestBeside = beside;
            bestIsAfter = isAfter;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayPrecede(int sitePriority, int next) => next == WorkingPlan.None || priority[next] <= sitePriority;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayFollow(int sitePriority, int previous) =>
        previous == WorkingPlan.None || priority[previous] >= sitePriority;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReassignmentCostOf(int site, int drone) => Reassignment?.Of(site, drone) ?? 0;
}
