using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>One thread's simulated annealing: ruin, recreate, price exactly, then keep or take back.</summary>
internal sealed class Annealer
{
    private const double ResettleChance = 0.35,
        MostOverfillShare = 1.6;

    private readonly Tuning tuning;
    private readonly Problem problem;
    private readonly Rng rng;
    private readonly WorkingPlan draft;
    private readonly StringRuin ruin;
    private readonly Inserter inserter;
    private readonly Exchanges exchanges;
    private readonly BestKeeper keeper;
    private readonly KindBalancer handicaps;
    private readonly double[] sortKeys = new double[64];
    private int[] seeds = [];
    private Stage stage;

    public Annealer(Problem problem, Tuning tuning, Rng rng)
    {
        (this.problem, this.tuning, this.rng, draft) = (problem, tuning, rng, new WorkingPlan(problem));
        (ruin, inserter, exchanges) = (
            new StringRuin(problem, draft, rng, tuning),
            new Inserter(problem, draft, rng, tuning.NeighboursTried),
            new Exchanges(problem, draft, rng)
        );
        (keeper, handicaps) = (new BestKeeper(problem, draft), new KindBalancer(problem, draft));
    }

    /// <summary>With one, every move that is kept is worked out again from scratch.</summary>
    public MoveAudit? Audit { get; init; }

    public RoutePool? Pool { get; set; }

    /// <summary>Starts from these routes, changing only those of the given drones. The others must be empty.</summary>
    public void Load(int[][] routes, int[] drones, Stage newStage, in Score held, ReassignmentCost? loyalty = null)
    {
        (stage, inserter.Drones, inserter.ReassignmentCost, keeper.ReassignmentCost) = (
            newStage,
            drones,
            loyalty,
            loyalty
        );
        draft.Load(routes, CostFunction.DeadlineOf(stage, held));
        seeds = [.. routes.SelectMany(route => route).Where(site => stage != Stage.Urgent || draft.IsUrgent(site))];
        keeper.Reset(drones, stage, held);
    }

    public int[][] Routes() => draft.Routes();

    /// <inheritdoc cref="BestKeeper.TakeImprovement"/>
    public int[][]? TakeImprovement() => keeper.TakeImprovement();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int iterations, in AnnealingSettings heat)
    {
        handicaps.Adapt(inserter.Drones, heat);
        var goal = GoalAt(heat);
        for (var i = 0; i < iterations && seeds.Length > 0; i++)
        {
            var allowedRise = -heat.Temperature * Math.Log(1 - rng.NextDouble());
            if (!Change(goal, allowedRise) || draft.IsUnchanged || !RisesLess(goal, allowedRise))
            {
                draft.RollBack();
                continue;
            }

            Audit?.Check(draft, goal);
            foreach (var drone in draft.Tours.Changed)
            {
                draft.PlaceSwaps(drone, goal.UrgentDeadline);
            }

            draft.Commit();
            keeper.KeepIfBest();
            goal = GoalAt(heat);
        }
    }

    /// <summary>Sets the level so that the routes above it bear a fixed pressure between them, however uneven they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CostFunction GoalAt(in AnnealingSettings heat)
    {
        var (drones, tours, urgent) = (inserter.Drones, draft.Tours.Items, stage is Stage.Urgent or Stage.TieBreak);
        var level = double.NegativeInfinity;
        for (int above = 0, aboveBefore = -1; above != aboveBefore && above >= 0; )
        {
            (aboveBefore, above) = (above, 0);
            var sum = 0.0;
            foreach (var drone in drones)
            {
                var minutes = urgent ? tours[drone].Urgent : tours[drone].BiasedLanding;
                (sum, above) = minutes >= level ? (sum + minutes, above + 1) : (sum, above);
            }

            level = Math.Max(level, (sum - (heat.Softness * drones.Length)) / above);
        }

        return new CostFunction(stage, keeper.Aim, heat, level);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Change(in CostFunction goal, double allowedRise)
    {
        var seed = seeds[rng.Next(seeds.Length)];
        if (
            rng.Chance(tuning.ExchangeChance)
            && !(
                exchanges.At(seed, inserter.Drones, goal.UrgentDeadline) && Rise(goal) < allowedRise + tuning.MostMended
            )
        )
        {
            return false;
        }

        var removed = ruin.Around(seed);
        Order(removed);

        // Sometimes the sites go back among the swaps that the shortened routes would really make.
        foreach (var drone in rng.Chance(ResettleChance) ? draft.Tours.Changed : [])
        {
            if (!draft.PlaceSwaps(drone, goal.UrgentDeadline))
            {
                return false;
            }
        }

        (inserter.OverfillShare, inserter.IsWild) = (
            MostOverfillShare * rng.NextDouble(),
            rng.Chance(tuning.WildChance)
        );
        foreach (var site in removed)
        {
            if (!inserter.Insert(site, goal))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>At random, or the longest inspections first, or the farthest from a center, or the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Order(Span<int> sites)
    {
        rng.Shuffle(sites);
        var (rule, model) = (rng.Next(11), problem.Drones[0].Model);
        for (var i = 0; i < sites.Length && rule >= 5; i++)
        {
            var (site, at) = (sites[i], i);
            var key =
                rule < 8 ? -model.Inspection[site]
                : rule < 10 ? -model.NearestLanding[site]
                : model.NearestLanding[site];
            for (; at > 0 && sortKeys[at - 1] > key; at--)
            {
                (sortKeys[at], sites[at]) = (sortKeys[at - 1], sites[at - 1]);
            }

            (sortKeys[at], sites[at]) = (key, site);
        }
    }

    /// <summary>Prices the changed routes one by one, and gives up once better swaps on the rest are unlikely to save the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RisesLess(in CostFunction goal, double allowed)
    {
        var changed = draft.Tours.Changed;
        var rise = Rise(goal);
        var moved = inserter.ReassignmentCost is null ? [] : draft.Visits.Changed;
        for (var i = 0; i < moved.Length; i++)
        {
            rise +=
                inserter.ReassignmentCost!.Cost(moved[i], draft.Visits.Items[moved[i]].Drone)
                - inserter.ReassignmentCost.Cost(moved[i], draft.Visits.Before(i).Drone);
        }

        foreach (var drone in changed)
        {
            rise += OptimisticCost(drone, goal) - goal.Cost(draft.Tours.Items[drone]);
        }

        for (var i = 0; i < changed.Length && rise < allowed; i++)
        {
            rise -= OptimisticCost(changed[i], goal);
            draft.Price(changed[i], goal);
            if (Pool is not null && draft.Tours.Items[changed[i]].Landing < goal.Landing.Target + tuning.Leg)
            {
                Pool.Add(draft, changed[i]);
            }

            rise += goal.Cost(draft.Tours.Items[changed[i]]);
        }

        return rise < allowed;
    }

    /// <summary>By the changed routes' totals as they stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Rise(in CostFunction goal)
    {
        var rise = 0.0;
        for (var i = 0; i < draft.Tours.Changed.Length; i++)
        {
            rise += goal.Cost(draft.Tours.Items[draft.Tours.Changed[i]]) - goal.Cost(draft.Tours.Before(i));
        }

        return rise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OptimisticCost(int drone, in CostFunction goal)
    {
        ref readonly var tour = ref draft.Tours.Items[drone];
        var saving = tour.HasSwaps
            ? tuning.HopedSaving
                * (
                    problem.Drones[drone].Model.Swap
                    + (problem.Drones[drone].Model.NearestLanding[Math.Max(0, tour.First)])
                )
            : 0;
        return goal.Cost(tour.BiasedLanding - saving, tour.Urgent - saving);
    }
}
