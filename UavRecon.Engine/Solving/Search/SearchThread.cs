using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// One thread of the search: its annealer, its share of the budget, and the rounds that it runs alone.
/// </summary>
internal sealed class SearchThread(
    Problem problem,
    Tuning tuning,
    Budget budget,
    Incumbent incumbent,
    Annealer annealer,
    int threadCount
)
{
    // After so many rounds without a gain, a run with no limit of the user's stops.
    private const int MostIdleRounds = 12;

    // Until the bound is done, this gives it the smaller part of the thread.
    private const int BoundStepsPerIteration = 250;

    private readonly SwapPlacer placer = new(problem);
    private readonly int[] allDrones = [.. Enumerable.Range(0, problem.Drones.Length)];
    private readonly int sliceIterations = SliceIterationsFor(problem);
    private double bestMakespan = double.PositiveInfinity;

    public Annealer Annealer => annealer;

    /// <summary>
    /// One thread also works on this, in turns that are counted and not timed, so that a run can be repeated.
    /// </summary>
    public RisingBound? Bound { get; init; }

    public long Iterations { get; private set; }

    /// <summary>
    /// Counted from this thread's own iterations, so that it does not depend on how fast the others go.
    /// </summary>
    public double Spent => budget.Spent(Iterations * threadCount);

    /// <summary>Goes on with the count and the bound of the thread that worked on another level.</summary>
    public void TakeOverFrom(SearchThread earlier)
    {
        Iterations = earlier.Iterations;
        bestMakespan = earlier.bestMakespan;
    }

    /// <summary>
    /// Anneals again and again. A small case gets many short rounds; on a large one, a single round fills the budget.
    /// </summary>
    /// <param name="boundAtStart">See <see cref="IsProved"/>.</param>
    public Solution RunRounds(Stage stage, Solution start, double until, int mostRounds, double boundAtStart)
    {
        if (stage == Stage.Makespan && Proof.Applies(problem, start))
        {
            annealer.Pool ??= new RoutePool(problem);
        }
        else
        {
            annealer.Pool = null;
        }

        var best = start;
        var idleRounds = 0;
        for (var round = 0; round < mostRounds; round++)
        {
            if (Spent >= until || HasSettled(stage, idleRounds, IsProved(best, boundAtStart)))
            {
                break;
            }

            var startsAfresh = round % 2 == 0 && stage is (Stage.Makespan or Stage.Urgent);
            var found = Anneal(stage, startsAfresh ? start : best, round, until);
            if (annealer.Pool is { } pool)
            {
                var proofBudget = new ProofBudget(budget, until, incumbent, mostIterations: tuning.RoundLength / 2);
                found = pool.Recombine(best.OrBetter(found, problem.Objective), incumbent, proofBudget);
            }

            idleRounds = Gains(stage, found.Score, best.Score) ? 0 : idleRounds + 1;
            best = best.OrBetter(found, problem.Objective);
        }

        return best;
    }

    /// <param name="boundAtStart">
    /// A repeatable run stops on this alone: when another thread raises the bound depends on timing.
    /// </param>
    public bool IsProved(Solution plan, double boundAtStart) =>
        plan.Score.Makespan <= (budget.IsTimed ? incumbent.LowerBound : boundAtStart) + Score.Tolerance;

    /// <summary>
    /// Anneals from one look at the clock to the next, and then gives the bound its turn if that is due.
    /// </summary>
    public void RunSlice(Stage stage, int round, double progress)
    {
        annealer.Run(sliceIterations, tuning.At(stage, round, progress));
        Iterations += sliceIterations;
        incumbent.Count(sliceIterations);
        if (Bound is null || Bound.IsDone || !double.IsFinite(bestMakespan))
        {
            return;
        }

        if (Bound.Steps < Iterations * BoundStepsPerIteration)
        {
            incumbent.RaiseLowerBound(Bound.Round(bestMakespan, mustStop: () => Spent >= 1));
        }
    }

    /// <summary>Places the swaps of the routes, and offers the result to the run.</summary>
    public Solution Publish(int[][] routes, Stage stage, in Score held)
    {
        var solution = placer.Complete(routes, CostFunction.DeadlineOf(stage, held));

        // Those on a coarser problem only prepare the real one, and show no one their plans.
        if (!tuning.IsCoarse)
        {
            bestMakespan = Math.Min(bestMakespan, solution.Score.Makespan);
            incumbent.Offer(solution);
        }

        return solution;
    }

    /// <summary>Few on long routes, where each iteration takes longer.</summary>
    private static int SliceIterationsFor(Problem problem)
    {
        const int SitesWalkedPerSlice = 20_000;
        var iterations = SitesWalkedPerSlice * problem.Drones.Length / Math.Max(1, problem.SiteCount);
        return Math.Clamp(iterations, 8, 128);
    }

    private static bool Gains(Stage stage, in Score found, in Score best) =>
        stage is Stage.Urgent or Stage.TieBreak
            ? found.Urgent < best.Urgent - Score.Tolerance
            : found.Makespan < best.Makespan - Score.Tolerance;

    private bool HasSettled(Stage stage, int idleRounds, bool makespanIsProved)
    {
        if (stage == Stage.TieBreak)
        {
            return idleRounds > 0 && (budget.MayStopEarly || makespanIsProved);
        }

        if (stage == Stage.Makespan && makespanIsProved)
        {
            return true;
        }

        return budget.MayStopEarly && idleRounds >= MostIdleRounds;
    }

    /// <summary>One round from hot to cold. It cools faster if the budget would otherwise run out first.</summary>
    public Solution Anneal(Stage stage, Solution start, int round, double until)
    {
        var firstIteration = Iterations;
        var share = new BudgetShare(Spent, until);
        annealer.Load(start.Sites(problem), allDrones, stage, start.Score);

        var best = start;
        var progress = 0.0;
        while (progress < 1)
        {
            RunSlice(stage, round, progress);
            if (annealer.TakeImprovement() is { } routes)
            {
                best = best.OrBetter(Publish(routes, stage, start.Score), problem.Objective);
            }

            var ofRound = (double)(Iterations - firstIteration) / tuning.RoundLength;
            progress = Math.Max(ofRound, share.Progress(Spent));
        }

        return best;
    }
}
