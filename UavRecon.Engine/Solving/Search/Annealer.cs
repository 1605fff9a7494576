using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>One thread's simulated annealing: ruin, recreate, price exactly, then keep or take back.</summary>
internal sealed class Annealer
{
    private readonly Problem problem;
    private readonly Tuning tuning;
    private readonly Rng rng;
    private readonly WorkingPlan plan;
    private readonly Exchanges exchanges;
    private readonly StringRuin ruin;
    private readonly InsertionOrder order;
    private readonly Inserter inserter;
    private readonly BestKeeper keeper;
    private Handicaps handicaps;
    private Stage stage;
    private int[] drones;
    private int[] seedSites = [];
    private ReassignmentCost? reassignment;

    public Annealer(Problem problem, Tuning tuning, Rng rng)
    {
        this.problem = problem;
        this.tuning = tuning;
        this.rng = rng;
        plan = new WorkingPlan(problem);
        exchanges = new Exchanges(problem, plan, rng)
        {
            SortieTradeChance = tuning.SortieTradeChance,
            CenterTradeChance = tuning.CenterTradeChance,
        };
        ruin = new StringRuin(problem, plan, rng, tuning);
        order = new InsertionOrder(problem, rng, tuning.MostRuined);
        inserter = new Inserter(problem, plan, rng) { UsualBlinkChance = tuning.BlinkChance };
        keeper = new BestKeeper(problem, plan);
        handicaps = new Handicaps(problem.SiteCount);
        drones = inserter.Drones;
    }

    /// <summary>With one, every move that is kept is worked out again from scratch.</summary>
    public MoveAudit? Audit { get; init; }

    /// <summary>With one, every fast route that is priced goes into it.</summary>
    public RoutePool? Pool { get; set; }

    /// <inheritdoc cref="BestKeeper.Aim"/>
    public Score Aim => keeper.Aim;

    /// <summary>Starts from these routes, changing only those of the given drones. The others must be empty.</summary>
    /// <param name="held">The figures that the stage must not worsen.</param>
    /// <param name="gathered">Those of an annealing that this one goes on with.</param>
    public void Load(
        int[][] routes,
        int[] drones,
        Stage stage,
        in Score held,
        ReassignmentCost? reassignment = null,
        Handicaps? gathered = null
    )
    {
        handicaps = gathered ?? new Handicaps(problem.SiteCount);
        this.drones = drones;
        this.stage = stage;
        this.reassignment = reassignment;
        inserter.Drones = drones;
        inserter.Reassignment = reassignment;
        plan.Load(routes, CostFunction.DeadlineOf(stage, held));
        keeper.Reset(drones, stage, held, reassignment);

        var sites = routes.SelectMany(route => route);
        seedSites = stage == Stage.Urgent ? [.. sites.Where(plan.IsUrgent)] : [.. sites];
    }

    /// <summary>The routes as they stand, which need not be the best.</summary>
    public int[][] Routes() => plan.Routes();

    /// <inheritdoc cref="BestKeeper.TakeImprovement"/>
    public int[][]? TakeImprovement() => keeper.TakeImprovement();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int iterations, in AnnealingSettings settings)
    {
        handicaps.Adapt(plan, drones, settings);
        if (seedSites.Length == 0)
        {
            return;
        }

        var costs = CostsAt(settings);
        for (var i = 0; i < iterations; i++)
        {
            // Drawn before the move, so that a hopeless one can be dropped half-way.
            var allowedRise = -settings.Temperature * Math.Log(1 - rng.NextDouble());
            if (TryMove(costs, allowedRise) && !plan.IsUnchanged() && RisesLessThan(allowedRise, costs))
            {
                KeepMove(costs);
                costs = CostsAt(settings);
            }
            else
            {
                plan.RollBack();
            }
        }
    }

    /// <summary>
    /// Perhaps an exchange, then a ruin and a recreation, all at one random site. False if it is given up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMove(in CostFunction costs, double allowedRise)
    {
        var seed = seedSites[rng.Next(seedSites.Length)];
        if (rng.Chance(tuning.ExchangeChance) && !TryExchange(seed, costs, allowedRise))
        {
            return false;
        }

        var removed = ruin.Around(seed);
        order.Arrange(removed);
        if (rng.Chance(tuning.EarlySwapsChance) && !TryPlaceSwaps(costs))
        {
            return false;
        }

        inserter.OverfillShare = tuning.MostOverfillShare * rng.NextDouble();
        inserter.IsWild = rng.Chance(tuning.WildChance);
        return inserter.Insert(removed, costs);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryExchange(int seed, in CostFunction costs, double allowedRise) =>
        exchanges.At(seed, drones, costs.UrgentDeadline) && EstimatedRise(costs) < allowedRise + tuning.MostMended;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPlaceSwaps(in CostFunction costs)
    {
        foreach (var drone in plan.Tours.Changed)
        {
            if (!plan.PlaceSwaps(drone, costs.UrgentDeadline))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepMove(in CostFunction costs)
    {
        Audit?.Check(plan, costs);
        plan.Commit();
        keeper.KeepIfBest();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CostFunction CostsAt(in AnnealingSettings settings) =>
        new(stage, keeper.Aim, settings, LevelFor(settings.Softness));

    /// <summary>
    /// The level at which the routes above it bear a fixed pressure between them, however uneven they are.
    /// It rises until no more routes drop below it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LevelFor(double softness)
    {
        var tours = plan.Tours.Items;
        var lowersUrgent = stage is Stage.Urgent or Stage.TieBreak or Stage.UrgentHoldingMakespan;
        var minutesAboveLevel = softness * drones.Length;
        var level = double.NegativeInfinity;
        var countBefore = 0;
        while (true)
        {
            var count = 0;
            var sum = 0.0;
            foreach (var drone in drones)
            {
                var minutes = lowersUrgent ? tours[drone].Urgent : tours[drone].HandicappedLanding;
                if (minutes >= level)
                {
                    sum += minutes;
                    count++;
                }
            }

            level = Math.Max(level, (sum - minutesAboveLevel) / count);
            if (count == countBefore)
            {
                return level;
            }

            countBefore = count;
        }
    }

    /// <summary>
    /// Prices the changed routes one by one, and gives up once better swaps on the rest are unlikely to save the move.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RisesLessThan(double allowed, in CostFunction costs)
    {
        var tours = plan.Tours.Items;
        var rise = EstimatedRise(costs);
        if (reassignment is not null)
        {
            rise = WithReassignments(rise, reassignment);
        }

        foreach (var drone in plan.Tours.Changed)
        {
            rise += OptimisticCost(drone, costs) - costs.Cost(tours[drone]);
        }

        foreach (var drone in plan.Tours.Changed)
        {
            // A route that cannot be flown can make the rise NaN, which must fail too.
            var mayPass = rise < allowed;
            if (!mayPass)
            {
                return false;
            }

            rise -= OptimisticCost(drone, costs);
            plan.Price(drone, costs);
            rise += costs.Cost(tours[drone]);
            if (Pool is not null && tours[drone].Landing < costs.Landing.Target + tuning.Leg)
            {
                Pool.Add(plan, drone);
            }
        }

        return rise < allowed;
    }

    /// <summary>By the changed routes' totals as they stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double EstimatedRise(in CostFunction costs)
    {
        var changed = plan.Tours.Changed;
        var rise = 0.0;
        for (var i = 0; i < changed.Length; i++)
        {
            rise += costs.Cost(plan.Tours.Items[changed[i]]) - costs.Cost(plan.Tours.Before(i));
        }

        return rise;
    }

    private double WithReassignments(double rise, ReassignmentCost cost)
    {
        var changed = plan.Visits.Changed;
        for (var i = 0; i < changed.Length; i++)
        {
            var site = changed[i];
            rise += cost.Of(site, plan.Visits.Items[site].Drone) - cost.Of(site, plan.Visits.Before(i).Drone);
        }

        return rise;
    }

    /// <summary>A route's cost if placing its swaps anew saves as much as it well might.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OptimisticCost(int drone, in CostFunction costs)
    {
        ref readonly var tour = ref plan.Tours.Items[drone];
        var saving = 0.0;
        if (tour.HasSwaps)
        {
            var model = problem.Drones[drone].Model;
            var typicalSwap = model.Swap + model.NearestLanding[Math.Max(0, tour.First)];
            saving = tuning.LikelySwapSaving * typicalSwap;
        }

        return costs.Cost(tour.HandicappedLanding - saving, tour.Urgent - saving);
    }
}
