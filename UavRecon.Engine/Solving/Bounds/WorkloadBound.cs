namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound on the makespan from the work that must be done. Each site needs its inspection and half of its two
/// shortest legs. Give each kind of drone a price per minute: the fleet's minutes must be worth at least the cheapest
/// way to buy all that work. Every sortie also needs two legs at a center, so a toll on each sortie may be paid back
/// on such legs. Any prices and any toll give a valid bound, and a few rounds of adjusting them give a good one.
/// </summary>
internal sealed class WorkloadBound
{
    private const int RoundsPerToll = 12;

    // The first toll must find the prices. The others need only adjust them.
    private const double FindingStep = 0.25;
    private const double AdjustingStep = 0.04;
    private const double StepDecay = 0.85;
    private const double LeastDivisor = 1e-9;

    // As shares of a typical flight from a center to a site.
    private static readonly double[] Tolls = [0.5, 0, 0.15, 0.3, 0.45, 0.6, 0.8];

    // By kind of drone.
    private readonly DroneKind[] kinds;
    private readonly int[] droneCounts;
    private readonly double[] prices;
    private readonly Need[][] needs;

    // For each site, what it would save by legs to other priority classes, and how many sites can have those.
    private readonly double[] crossingSavings;
    private readonly int mostCrossingSites;

    private WorkloadBound(Problem problem, int[] sites)
    {
        kinds = problem.Kinds;
        droneCounts = [.. kinds.Select(kind => problem.Drones.Count(drone => drone == kind))];
        prices = [.. kinds.Select(_ => 1.0)];
        needs = [.. kinds.Select(kind => NeedsOf(problem, kind, sites))];
        crossingSavings = new double[sites.Length];

        // Only the two sites at each change of class on a route can use a leg to another class.
        var classes = sites.DistinctBy(site => problem.Priority[site]).Count();
        var changesOfClass = (long)problem.Drones.Length * (classes - 1);
        mostCrossingSites = (int)Math.Min(sites.Length, 2 * changesOfClass);
    }

    public static double Of(Problem problem, int[][] served, CancellationToken cancel)
    {
        var sites = served.SelectMany(route => route).Distinct().ToArray();
        var bound = problem.Kinds.Max(kind => kind.IdleLanding);
        if (sites.Length == 0)
        {
            return bound;
        }

        bound = Math.Max(bound, SlowestSiteAlone(problem, sites));
        var workload = new WorkloadBound(problem, sites);
        var centerCruise = problem.FastestPace.Average() * sites.Average(site => problem.Neighbours.CenterKm[site]);
        var centerLeg = centerCruise + (problem.Kinds.Average(kind => kind.Model.UpAndDown) / 2);
        foreach (var (pass, toll) in Tolls.Index())
        {
            var firstStep = pass == 0 ? FindingStep : AdjustingStep;
            for (var round = 0; round < RoundsPerToll; round++)
            {
                if (cancel.IsCancellationRequested)
                {
                    return bound;
                }

                var step = firstStep * Math.Pow(StepDecay, round);
                bound = Math.Max(bound, workload.Round(toll * centerLeg, step));
            }
        }

        return bound;
    }

    /// <summary>Each site takes at least as long as the best drone would need for it alone.</summary>
    private static double SlowestSiteAlone(Problem problem, int[] sites)
    {
        var placer = new SwapPlacer(problem);
        var slowest = 0.0;
        foreach (var site in sites)
        {
            if (problem.Kinds.All(kind => LeastAlone(placer, kind, site) > slowest))
            {
                slowest = problem.Kinds.Min(kind => LeastAlone(placer, kind, site));
            }
        }

        return slowest;
    }

    /// <summary>Where only some hops are listed, the placer may miss the quickest chain of ferry flights.</summary>
    private static double LeastAlone(SwapPlacer placer, DroneKind kind, int site)
    {
        var travel = kind.Model.Travel;
        if (travel.ListsAllHops || !kind.CanServe[site])
        {
            return placer.Place(kind, [site]);
        }

        var flying = travel.Minutes(kind.Start.Place, site) + travel.Minutes(site, kind.EndPlace);
        return kind.Start.Minute + flying + kind.Model.Inspection[site];
    }

    private static Need[] NeedsOf(Problem problem, DroneKind kind, int[] sites) =>
        [.. sites.Select(site => NeedOf(problem, kind, site))];

    /// <summary>A leg between two sites is shared by them; a leg to a center is the site's alone.</summary>
    private static Need NeedOf(Problem problem, DroneKind kind, int site)
    {
        var model = kind.Model;
        var inspection = kind.CanServe[site] ? model.Inspection[site] : double.PositiveInfinity;
        var fromCenter = model.Travel.Minutes(problem.AnyCenter, site);
        var fromStart = model.Travel.Minutes(kind.Start.Place, site);
        var centerLeg = Math.Min(Math.Min(fromCenter, fromStart), model.NearestLanding[site]);

        var ownClass = ShortestHalfLegs(problem.Neighbours.OwnClass[site], model);
        var otherClasses = ShortestHalfLegs(problem.Neighbours.OtherClasses[site], model);
        return new Need(inspection, centerLeg, ownClass, ShortestOfBoth(ownClass, otherClasses));
    }

    private static HalfLegs ShortestHalfLegs(Neighbour[] neighbours, ModelTable model)
    {
        double Half(int rank) =>
            rank < neighbours.Length ? model.LeastMinutes(neighbours[rank].Km) / 2 : double.PositiveInfinity;
        return new HalfLegs(Half(0), Half(1));
    }

    private static HalfLegs ShortestOfBoth(HalfLegs one, HalfLegs other)
    {
        var longerFirst = Math.Max(one.First, other.First);
        var shorterSecond = Math.Min(one.Second, other.Second);
        return new HalfLegs(Math.Min(one.First, other.First), Math.Min(longerFirst, shorterSecond));
    }

    /// <summary>
    /// The most that a drone can do by a minute, less the toll on its sorties. Only the fullest counts of sorties can
    /// be best.
    /// </summary>
    private static double Capacity(DroneKind kind, double minute, double toll)
    {
        var battery = kind.Model.LongestSortie;
        if (battery <= 0)
        {
            return 0;
        }

        var time = minute - kind.Start.Minute;
        var swap = kind.Model.Swap;
        var fullSorties = Math.Floor((time + swap) / (battery + swap));
        return Math.Max(0, Math.Max(WorkIn(fullSorties), WorkIn(fullSorties + 1)));

        double WorkIn(double sorties)
        {
            if (sorties < 1)
            {
                return 0;
            }

            var timeAloft = time - ((sorties - 1) * swap);
            return Math.Min(sorties * battery, timeAloft) - (2 * toll * sorties);
        }
    }

    /// <summary>The bound at the present prices. Then the kinds that would be overloaded get dearer.</summary>
    private double Round(double toll, double step)
    {
        var minutesOfKind = new double[kinds.Length];
        var needed = BuyAllWork(toll, minutesOfKind);
        var makespan = Bisection.EarliestMinute(minute => FleetWorth(minute, toll) >= needed);
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            var capacity = droneCounts[kind] * Capacity(kinds[kind], makespan, toll);
            var overload = (minutesOfKind[kind] / Math.Max(LeastDivisor, capacity)) - 1;
            prices[kind] *= Math.Exp(step * Math.Clamp(overload, -1, 1));
        }

        return makespan;
    }

    /// <summary>What it costs to buy each site from the cheapest kind. Adds up the minutes bought from each.</summary>
    private double BuyAllWork(double toll, double[] minutesOfKind)
    {
        var total = 0.0;
        for (var site = 0; site < crossingSavings.Length; site++)
        {
            var cheapestKind = 0;
            var withinClass = double.PositiveInfinity;
            var acrossClasses = double.PositiveInfinity;
            for (var kind = 0; kind < kinds.Length; kind++)
            {
                ref readonly var need = ref needs[kind][site];
                var cost = prices[kind] * need.Minutes(need.OwnClass, toll);
                if (cost < withinClass)
                {
                    withinClass = cost;
                    cheapestKind = kind;
                }

                acrossClasses = Math.Min(acrossClasses, prices[kind] * need.Minutes(need.AnyClass, toll));
            }

            total += withinClass;
            minutesOfKind[cheapestKind] += withinClass / prices[cheapestKind];
            crossingSavings[site] = withinClass - acrossClasses;
        }

        Array.Sort(crossingSavings);
        return total - crossingSavings[^mostCrossingSites..].Sum();
    }

    private double FleetWorth(double minute, double toll)
    {
        var worth = 0.0;
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            worth += prices[kind] * droneCounts[kind] * Capacity(kinds[kind], minute, toll);
        }

        return worth;
    }

    /// <summary>Half the minutes of a site's shortest leg to another site, and of its second shortest.</summary>
    private readonly record struct HalfLegs(double First, double Second);

    /// <summary>The minutes that a site asks of one kind of drone.</summary>
    private readonly record struct Need(double Inspection, double CenterLeg, HalfLegs OwnClass, HalfLegs AnyClass)
    {
        /// <summary>Either leg may be one to a center instead, which earns the toll back.</summary>
        public double Minutes(HalfLegs legs, double toll)
        {
            var atCenter = CenterLeg - toll;
            return Inspection + Math.Min(legs.First, atCenter) + Math.Min(legs.Second, atCenter);
        }
    }
}
