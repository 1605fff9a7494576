using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>One thread's simulated annealing: ruin, recreate, price exactly, then keep or take back.</summary>
internal sealed class Annealer
{
    private static readonly double ExchangeChance = Tune.Get("EX", 0.08);
    private static readonly double ResettleChance = Tune.Get("RS", 0.4);
    private static readonly double WildChance = Tune.Get("WC", 0.1);
    private static readonly double Pressure = Tune.Get("PP", 0.8);
    private static readonly double HopedSaving = Tune.Get("HO", 0.8);
    private static readonly double MostOverfillShare = Tune.Get("OF", 2.2);

    private readonly Problem problem;
    private readonly Rng rng;
    private readonly Draft draft;
    private readonly StringRuin ruin;
    private readonly Inserter inserter;
    private readonly Exchanges exchanges;
    private readonly BestKeeper keeper;
    private readonly double[] sortKeys = new double[64];
    private int[] seeds = [];
    private Stage stage;

    public Annealer(Problem problem, Rng rng)
    {
        (this.problem, this.rng, draft) = (problem, rng, new Draft(problem));
        (ruin, inserter, exchanges) = (new StringRuin(problem, draft, rng), new Inserter(problem, draft, rng), new Exchanges(problem, draft, rng));
        keeper = new BestKeeper(problem, draft);
    }

    /// <summary>Starts from these routes, changing only those of the given drones. The others must be empty.</summary>
    public void Load(int[][] routes, int[] drones, Stage newStage, in Score held)
    {
        (stage, inserter.Drones) = (newStage, drones);
        draft.Load(routes, Goal.DeadlineOf(stage, held));
        seeds = [.. routes.SelectMany(route => route).Where(site => stage != Stage.Urgent || draft.IsUrgent(site))];
        keeper.Reset(drones, stage, held);
    }

    public int[][] Routes() => draft.Routes();

    /// <inheritdoc cref="BestKeeper.TakeImprovement"/>
    public int[][]? TakeImprovement() => keeper.TakeImprovement();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int iterations, in Heat heat)
    {
        var goal = GoalAt(heat);
        for (var i = 0; i < iterations && seeds.Length > 0; i++)
        {
            var allowedRise = -heat.Temperature * Math.Log(1 - rng.NextDouble());
            if (!Change(goal) || draft.IsUnchanged || !RisesLess(goal, allowedRise))
            {
                draft.RollBack();
                continue;
            }

            foreach (var drone in draft.Tours.Changed)
            {
                draft.Settle(drone, goal.UrgentDeadline);
            }

            draft.Commit();
            keeper.KeepIfBest();
            goal = GoalAt(heat);
        }
    }

    /// <summary>Sets the level so that the routes above it bear a fixed pressure between them, however uneven they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Goal GoalAt(in Heat heat)
    {
        var (drones, tours, urgent) = (inserter.Drones, draft.Tours.Items, stage is Stage.Urgent or Stage.TieBreak);
        var level = double.NegativeInfinity;
        for (int above = 0, aboveBefore = -1; above != aboveBefore && above >= 0;)
        {
            (aboveBefore, above) = (above, 0);
            var sum = 0.0;
            foreach (var drone in drones)
            {
                var minutes = urgent ? tours[drone].Urgent : tours[drone].Landing;
                (sum, above) = minutes >= level ? (sum + minutes, above + 1) : (sum, above);
            }

            level = Math.Max(level, (sum - (Pressure * heat.Softness * drones.Length)) / above);
        }

        return new Goal(stage, keeper.Aim, heat.TargetDepth, level, 1 / heat.Softness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Change(in Goal goal)
    {
        var seed = seeds[rng.Next(seeds.Length)];
        if (rng.Chance(ExchangeChance) && !exchanges.At(seed, inserter.Drones, goal.UrgentDeadline))
        {
            return false;
        }

        var removed = ruin.Around(seed);
        Order(removed);

        // Sometimes the sites go back among the swaps that the shortened routes would really make.
        foreach (var drone in rng.Chance(ResettleChance) ? draft.Tours.Changed : [])
        {
            if (!draft.Settle(drone, goal.UrgentDeadline))
            {
                return false;
            }
        }

        (inserter.OverfillShare, inserter.IsWild) = (MostOverfillShare * rng.NextDouble(), rng.Chance(WildChance));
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
            var key = rule < 8 ? -model.Inspection[site] : rule < 10 ? -model.NearestLanding[site] : model.NearestLanding[site];
            for (; at > 0 && sortKeys[at - 1] > key; at--)
            {
                (sortKeys[at], sites[at]) = (sortKeys[at - 1], sites[at - 1]);
            }

            (sortKeys[at], sites[at]) = (key, site);
        }
    }

    /// <summary>Prices the changed routes one by one, and gives up once better swaps on the rest are unlikely to save the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RisesLess(in Goal goal, double allowed)
    {
        var changed = draft.Tours.Changed;
        var rise = 0.0;
        for (var i = 0; i < changed.Length; i++)
        {
            ref readonly var before = ref draft.Tours.Before(i);
            rise += Hoped(changed[i], goal) - goal.Cost(before.Landing, before.Urgent);
        }

        for (var i = 0; i < changed.Length && rise < allowed; i++)
        {
            rise -= Hoped(changed[i], goal);
            draft.Price(changed[i], goal);
            rise += goal.Cost(draft.Tours.Items[changed[i]].Landing, draft.Tours.Items[changed[i]].Urgent);
        }

        return rise < allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Hoped(int drone, in Goal goal)
    {
        ref readonly var tour = ref draft.Tours.Items[drone];
        var saving = tour.HasSwaps ? HopedSaving * (problem.Drones[drone].Model.Swap + (problem.Drones[drone].Model.NearestLanding[Math.Max(0, tour.First)])) : 0;
        return goal.Cost(tour.Landing - saving, tour.Urgent - saving);
    }
}
