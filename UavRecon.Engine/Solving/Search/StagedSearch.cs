using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Shares a run's budget out among the stages of its objective, and each stage among the threads.</summary>
internal sealed class StagedSearch(
    Problem problem,
    Budget budget,
    Incumbent incumbent,
    SolveOptions options,
    SortieBound bound
)
{
    // Below these, threads do better each on the whole problem.
    private const int SplitFromSites = 400,
        SplitFromDronesPerThread = 5;

    private readonly SearchThread[] searchers = CreateThreads(
        problem,
        new Tuning(problem),
        budget,
        incumbent,
        options,
        bound
    );

    /// <summary>A short search, for a proof to start from.</summary>
    public Solution ShortSearch(Solution start) => Run(Stage.Makespan, start, until: 0.15, mostRounds: 1);

    public Solution Improve(Solution start)
    {
        if (start.Score.Served == 0)
        {
            return start;
        }

        return problem.Objective == Objective.UrgentFirst
            ? Run(Stage.MakespanHoldingUrgent, Run(Stage.Urgent, start, until: 0.35), until: 1)
            : Run(Stage.TieBreak, Run(Stage.Makespan, start, until: 0.97), until: 1);
    }

    private static SearchThread[] CreateThreads(
        Problem problem,
        Tuning tuning,
        Budget budget,
        Incumbent incumbent,
        SolveOptions options,
        SortieBound bound
    )
    {
        var threads = options.Threads ?? Environment.ProcessorCount;
        Annealer AnnealerOf(int number) =>
            new(problem, tuning, new Rng(options.Seed, number))
            {
                Audit = options.SelfCheck ? new MoveAudit(problem) : null,
            };
        return
        [
            .. Enumerable
                .Range(1, threads)
                .Select(number => new SearchThread(problem, tuning, budget, incumbent, AnnealerOf(number), threads)
                {
                    Bound = number == 1 ? bound : null,
                }),
        ];
    }

    /// <summary>Runs a stage until that share of the budget is spent.</summary>
    private Solution Run(Stage stage, Solution start, double until, int mostRounds = int.MaxValue)
    {
        var threads = searchers.Length;
        var groups = Math.Min(threads, problem.Drones.Length / SplitFromDronesPerThread);
        if (groups > 1 && start.Score.Served >= SplitFromSites)
        {
            return new GroupedSearch(problem, budget, searchers[..groups], new Rng(options.Seed, -1 - (int)stage)).Run(
                stage,
                start,
                until
            );
        }

        var (results, boundAtStart) = (new Solution[threads], incumbent.LowerBound);
        SolverThreads.Run(threads, index =>
            results[index] = searchers[index].RunRounds(stage, start, until, mostRounds, boundAtStart)
        );
        return results.Aggregate((best, other) => best.OrBetter(other, problem.Objective));
    }
}
