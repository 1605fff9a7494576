using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;

namespace UavRecon.Engine.Solving.Search;

/// <summary>One thread of the search: its annealer, its share of the budget, and the rounds that it runs alone.</summary>
internal sealed class SearchThread(
    Problem problem,
    Tuning tuning,
    Budget budget,
    Incumbent incumbent,
    Annealer annealer,
    int threads
)
{
    private const int RoundsToSettle = 12;

    // Until the bound is done, this gives it about a fifth of the thread.
    private const int BoundStepsPerIteration = 250;

    private readonly SwapPlacer placer = new(problem);
    private readonly int[] allDrones = [.. Enumerable.Range(0, problem.Drones.Length)];

    // Iterations between looks at the clock: few on long routes, where each takes longer.
    private readonly int slice = Math.Clamp(20_000 * problem.Drones.Length / Math.Max(1, problem.SiteCount), 8, 128);

    private double earliestLanding = double.PositiveInfinity;

    public Annealer Annealer => annealer;

    /// <summary>One thread also works on this, in turns that are counted and not timed, so that a run can be repeated.</summary>
    public SortieBound? Bound { get; init; }

    public long Iterations { get; private set; }

    /// <summary>Counted from this thread's own iterations, so that it does not depend on how fast the others go.</summary>
    public double Spent => budget.Spent(Iterations * threads);

    public static double Share(double spent, double from, double until) =>
        spent >= until ? 1 : (spent - from) / (until - from);

    /// <summary>Anneals again and again. A small case gets many short rounds; on a large one, a single round fills the budget.</summary>
    /// <param name="boundAtStart">A repeatable run stops on this alone: when another thread raises the bound depends on timing.</param>
    public Solution RunRounds(Stage stage, Solution start, double until, int mostRounds, double boundAtStart)
    {
        var best = start;
        bool IsProved() =>
            best.Score.Makespan <= (budget.IsTimed ? incumbent.LowerBound : boundAtStart) + Score.Tolerance;
        bool HasSettled(int idle) =>
            stage == Stage.TieBreak
                ? idle > 0 && (budget.MayStopEarly || IsProved())
                : (stage == Stage.Makespan && IsProved()) || (budget.MayStopEarly && idle >= RoundsToSettle);

        annealer.Pool =
            stage == Stage.Makespan && Proof.Applies(problem, start) ? annealer.Pool ?? new RoutePool(problem) : null;
        for (int round = 0, idle = 0; round < mostRounds && Spent < until && !HasSettled(idle); round++)
        {
            var found = Anneal(
                stage,
                round % 2 == 0 && stage is Stage.Makespan or Stage.Urgent ? start : best,
                round,
                until
            );
            found = annealer.Pool?.Recombine(
                best.OrBetter(found, problem.Objective),
                incumbent,
                new ProofBudget(budget, until, incumbent, tuning.RoundLength / 2)
            )
                ?? found;
            idle = Gains(stage, found.Score, best.Score) ? 0 : idle + 1;
            best = best.OrBetter(found, problem.Objective);
        }

        return best;
    }

    public void RunSlice(Stage stage, int round, double progress)
    {
        annealer.Run(slice, tuning.At(stage, round, progress));
        Iterations += slice;
        incumbent.Count(slice);
        if (
            Bound is { IsDone: false }
            && Bound.Steps < Iterations * BoundStepsPerIteration
            && double.IsFinite(earliestLanding)
        )
        {
            incumbent.RaiseLowerBound(Bound.Round(earliestLanding, () => Spent >= 1));
        }
    }

    /// <summary>Places the swaps of the routes, and offers the result to the run.</summary>
    public Solution Publish(int[][] routes, Stage stage, in Score held)
    {
        var solution = placer.Complete(routes, CostFunction.DeadlineOf(stage, held));
        earliestLanding = Math.Min(earliestLanding, solution.Score.Makespan);
        incumbent.Offer(solution);
        return solution;
    }

    private static bool Gains(Stage stage, in Score found, in Score best) =>
        stage is Stage.Urgent or Stage.TieBreak
            ? found.Urgent < best.Urgent - Score.Tolerance
            : found.Makespan < best.Makespan - Score.Tolerance;

    private Solution Anneal(Stage stage, Solution start, int round, double until)
    {
        var (best, firstIteration, firstSpent) = (start, Iterations, Spent);
        annealer.Load(start.Sites(problem), allDrones, stage, start.Score);
        for (
            var progress = 0.0;
            progress < 1;
            progress = Math.Max(
                    (double)(Iterations - firstIteration) / tuning.RoundLength,
                    Share(Spent, firstSpent, until)
                )
        )
        {
            RunSlice(stage, round, progress);
            if (annealer.TakeImprovement() is { } routes)
            {
                best = best.OrBetter(Publish(routes, stage, start.Score), problem.Objective);
            }
        }

        return best;
    }
}
