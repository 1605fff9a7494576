using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Shares a run's budget out among the stages of its objective, and each stage among the threads.</summary>
internal sealed class SearchTeam(Problem problem, Budget budget, Incumbent incumbent, long seed, int threads)
{
    private static readonly int SplitFromSites = (int)Tune.Get("SS", 150);
    private static readonly int SplitFromDronesPerThread = (int)Tune.Get("SD", 4);

    private readonly Searcher[] searchers = [.. Enumerable.Range(0, threads).Select(index => new Searcher(problem, budget, incumbent, new Rng(seed, index + 1), threads))];

    /// <summary>A short search, for a proof to start from.</summary>
    public Solution Sketch(Solution start) => Run(Stage.Makespan, start, until: 0.15, mostRounds: 1);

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

    /// <summary>Runs a stage until that share of the budget is spent.</summary>
    private Solution Run(Stage stage, Solution start, double until, int mostRounds = int.MaxValue)
    {
        var groups = Math.Min(threads, problem.Drones.Length / SplitFromDronesPerThread);
        if (groups > 1 && start.Score.Served >= SplitFromSites)
        {
            return new SplitSearch(problem, searchers[..groups], new Rng(seed, -1 - (int)stage)).Run(stage, start, until);
        }

        var results = new Solution[threads];
        Crew.Run(threads, index => results[index] = searchers[index].RunRounds(stage, start, until, mostRounds));
        return results.Aggregate((best, other) => best.OrBetter(other, problem.Objective));
    }
}
