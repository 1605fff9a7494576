using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Shares a run's budget out among the stages of its objective, and each stage among the threads.</summary>
internal sealed class StagedSearch
{
    // The share of the budget at which each ends.
    private const double ShortSearchEnd = 0.15;
    private const double UrgentStageEnd = 0.35;
    private const double MakespanStageEnd = 0.97;

    // Below these, threads do better each on the whole problem.
    private const int GroupedFromSites = 400;
    private const int GroupedFromDronesPerThread = 5;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Incumbent incumbent;
    private readonly long seed;
    private readonly SearchThread[] threads;

    public StagedSearch(Problem problem, Budget budget, Incumbent incumbent, SolveOptions options, RisingBound bound)
    {
        this.problem = problem;
        this.budget = budget;
        this.incumbent = incumbent;
        seed = options.Seed;

        var tuning = new Tuning(problem);
        threads = new SearchThread[options.Threads ?? Environment.ProcessorCount];
        for (var index = 0; index < threads.Length; index++)
        {
            var annealer = new Annealer(problem, tuning, new Rng(seed, stream: index + 1))
            {
                Audit = options.SelfCheck ? new MoveAudit(problem) : null,
            };
            threads[index] = new SearchThread(problem, tuning, budget, incumbent, annealer, threads.Length)
            {
                Bound = index == 0 ? bound : null,
            };
        }
    }

    /// <summary>One round, for a proof to start from.</summary>
    public Solution ShortSearch(Solution start) => Run(Stage.Makespan, start, ShortSearchEnd, mostRounds: 1);

    /// <summary>Spends the rest of the budget.</summary>
    public Solution Improve(Solution start)
    {
        if (start.Score.Served == 0)
        {
            return start;
        }

        if (problem.Objective == Objective.UrgentFirst)
        {
            var urgentSeenSoonest = Run(Stage.Urgent, start, UrgentStageEnd);
            return Run(Stage.MakespanHoldingUrgent, urgentSeenSoonest, until: 1);
        }

        var landedSoonest = Run(Stage.Makespan, start, MakespanStageEnd);
        return Run(Stage.TieBreak, landedSoonest, until: 1);
    }

    /// <summary>Runs a stage until that share of the budget is spent.</summary>
    private Solution Run(Stage stage, Solution start, double until, int mostRounds = int.MaxValue)
    {
        var groups = Math.Min(threads.Length, problem.Drones.Length / GroupedFromDronesPerThread);
        if (groups > 1 && start.Score.Served >= GroupedFromSites)
        {
            // The threads have the positive streams.
            var rng = new Rng(seed, stream: -1 - (int)stage);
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
