using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Shares a run's budget out among the stages of its objective, and each stage among the threads.</summary>
internal sealed class StagedSearch
{
    // The share of the budget at which each ends.
    private const double ShortSearchEnd = 0.15;
    private const double FirstLookEnd = 0.03;
    private const double UrgentStageEnd = 0.35;
    private const double MakespanStageEnd = 0.97;

    // The threads have the positive streams of random numbers, and the stages the small negative ones.
    private const int LayoutStream = -100;
    private const int WakingStream = -101;

    // Below these, threads do better each on the whole problem.
    private const int GroupedFromSites = 400;
    private const int GroupedFromDronesPerThread = 5;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Incumbent incumbent;
    private readonly SolveOptions options;
    private readonly RisingBound bound;
    private SearchThread[] threads = [];
    private int streams;

    public StagedSearch(Problem problem, Budget budget, Incumbent incumbent, SolveOptions options, RisingBound bound)
    {
        this.problem = problem;
        this.budget = budget;
        this.incumbent = incumbent;
        this.options = options;
        this.bound = bound;
        TurnTo(problem, IsFromScratch ? Origin.Scratch : Origin.EarlierPlan);
    }

    private bool IsFromScratch => options.StartFrom?.Routes.All(route => route.Stops.Count == 0) ?? true;

    /// <summary>One round, for a proof to start from.</summary>
    public Solution ShortSearch(Solution start) => Run(Stage.Makespan, Awakened(start), ShortSearchEnd, mostRounds: 1);

    /// <summary>Spends the rest of the budget.</summary>
    public Solution Improve(Solution start)
    {
        if (start.Score.Served == 0)
        {
            return start;
        }

        start = Awakened(start);
        if (problem.Objective == Objective.UrgentFirst)
        {
            var urgentSeenSoonest = Run(Stage.Urgent, start, UrgentStageEnd);
            return Run(Stage.MakespanHoldingUrgent, urgentSeenSoonest, until: 1);
        }

        var landedSoonest = LandSoonest(start);
        return Run(Stage.TieBreak, landedSoonest, until: 1);
    }

    /// <summary>
    /// Annealing seldom wakes an idle drone for far sites, since no single one pays for the flight there. So a first
    /// plan that sends every drone out is tried too.
    /// </summary>
    private Solution Awakened(Solution start)
    {
        var hasIdleDrone = start.Sites(problem).Any(route => route.Length == 0);
        if (!hasIdleDrone || start.Score.Served < problem.Servable.Length)
        {
            return start;
        }

        try
        {
            var rng = new Rng(options.Seed, WakingStream);
            var spreadOut = FirstPlan.Build(problem, OutlyingSites.OneForEachDrone(problem, rng), rng, budget.Cancel);
            incumbent.Offer(spreadOut);
            return start.OrBetter(spreadOut, problem.Objective);
        }
        catch (OperationCanceledException)
        {
            return start;
        }
    }

    private Solution LandSoonest(Solution start)
    {
        if (!IsFromScratch || !CoarseSearch.Applies(problem, start))
        {
            return Run(Stage.Makespan, start, MakespanStageEnd);
        }

        // So that those who watch, or stop early, have a fair plan while layouts are tried.
        TurnTo(problem, Origin.EarlierPlan);
        var firstLook = Run(Stage.Makespan, start, FirstLookEnd, mostRounds: 1);
        if (LayOut(firstLook) is not { } layout)
        {
            TurnTo(problem, Origin.Scratch);
            return Run(Stage.Makespan, firstLook, MakespanStageEnd);
        }

        TurnTo(problem, Origin.CoarserLevel);
        return firstLook.OrBetter(Run(Stage.Makespan, layout, MakespanStageEnd), problem.Objective);
    }

    private Solution? LayOut(Solution start)
    {
        // Setting up has taken the layouts' time, and the coarser problems would take as long again.
        if (budget.Spent(iterationsDone: 0) >= LayoutPass.SingleEnd)
        {
            return null;
        }

        var rng = new Rng(options.Seed, LayoutStream);
        var iterations = budget.IterationsOfOneThread(threads.Length);
        Solution? best = null;
        try
        {
            foreach (var pass in LayoutPass.For(problem.Servable.Length, threads[0].Spent, iterations))
            {
                var found = new CoarseSearch(problem, start, pass, rng, budget.Cancel).Run(TurnTo);
                best = best?.OrBetter(found, problem.Objective) ?? found;

                // Layouts come before any bound that a repeatable run could count on.
                var isProved = best is not null && threads[0].IsProved(best, boundAtStart: 0);
                if (isProved || threads[0].Spent >= LayoutPass.SeveralEnd)
                {
                    break;
                }
            }
        }
        catch (OperationCanceledException)
        {
            // A cancel must still return the best plan so far.
        }

        return best;
    }

    /// <summary>Makes the threads anew for a problem. They go on counting their iterations.</summary>
    private SearchThread[] TurnTo(Problem level, Origin origin)
    {
        var tuning = new Tuning(level) { Origin = origin, IsCoarse = level != problem };
        var count = options.Threads ?? Environment.ProcessorCount;
        var earlier = threads;
        threads = new SearchThread[count];
        for (var index = 0; index < count; index++)
        {
            streams++;
            var annealer = new Annealer(level, tuning, new Rng(options.Seed, streams))
            {
                Audit = options.SelfCheck ? new MoveAudit(level) : null,
            };
            threads[index] = new SearchThread(level, tuning, budget, incumbent, annealer, count)
            {
                Bound = index == 0 ? bound : null,
            };
            if (index < earlier.Length)
            {
                threads[index].TakeOverFrom(earlier[index]);
            }
        }

        return threads;
    }

    /// <summary>Runs a stage until that share of the budget is spent.</summary>
    private Solution Run(Stage stage, Solution start, double until, int mostRounds = int.MaxValue)
    {
        var groups = Math.Min(threads.Length, problem.Drones.Length / GroupedFromDronesPerThread);
        if (groups > 1 && start.Score.Served >= GroupedFromSites)
        {
            var rng = new Rng(options.Seed, stream: -1 - (int)stage);
            return new GroupedSearch(problem, budget, threads[..groups], rng).Run(stage, start, until);
        }

        var results = new Solution[threads.Length];
        var boundAtStart = incumbent.LowerBound;
        SolverThreads.Run(threads.Length, index =>
        {
            results[index] = threads[index].RunRounds(stage, start, until, mostRounds, boundAtStart);
        });
        return results.Aggregate((best, other) => best.OrBetter(other, problem.Objective));
    }
}
