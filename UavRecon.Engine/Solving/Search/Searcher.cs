namespace UavRecon.Engine.Solving.Search;

/// <summary>One thread of the search: its annealer, its share of the budget, and the rounds that it runs alone.</summary>
internal sealed class Searcher(Problem problem, Budget budget, Incumbent incumbent, Rng rng, int threads)
{
    private static readonly int RoundsToSettle = 8;
    private static readonly double RoundFactor = Tune.Get("RF", 40);
    private static readonly double Hot = Tune.Get("T0", 10);
    private static readonly double Cold = Tune.Get("T1", 0.1);
    private static readonly double Warm = Tune.Get("TW", 2);

    private readonly SwapPlacer placer = new(problem);
    private readonly int[] allDrones = [.. Enumerable.Range(0, problem.Drones.Length)];
    private readonly Lazy<double> leg = new(() => Cooling.TypicalLeg(problem));

    public Annealer Annealer { get; } = new(problem, rng);

    public long Iterations { get; private set; }

    /// <summary>Counted from this thread's own iterations, so that it does not depend on how fast the others go.</summary>
    public double Spent => budget.Spent(Iterations * threads);

    public Budget Budget => budget;

    /// <summary>Iterations between looks at the clock: few on long routes, where each takes longer.</summary>
    private int Slice { get; } = Math.Clamp(20_000 * problem.Drones.Length / Math.Max(1, problem.SiteCount), 8, 128);

    public Cooling CoolingFor(Stage stage, bool fresh) => new(leg.Value, stage == Stage.TieBreak ? 2 * Cold : fresh ? Hot : Warm, Cold);

    /// <summary>Anneals again and again. A small case gets many short rounds; on a large one, a single round fills the budget.</summary>
    public Solution RunRounds(Stage stage, Solution start, double until, int mostRounds)
    {
        var best = start;
        var length = (long)(RoundFactor * Math.Pow(Math.Max(start.Score.Served, 8), 2));
        bool IsProved() => best.Score.Makespan <= incumbent.LowerBound + Score.Tolerance;
        bool HasSettled(int idle) => stage == Stage.TieBreak
            ? idle > 0 && (budget.MayStopEarly || IsProved())
            : (stage == Stage.Makespan && IsProved()) || (budget.MayStopEarly && idle >= RoundsToSettle);

        for (int round = 0, idle = 0; round < mostRounds && Spent < until && !HasSettled(idle); round++)
        {

            var fresh = round % 2 == 0 && stage is Stage.Makespan or Stage.Urgent;
            var found = Anneal(stage, fresh ? start : best, CoolingFor(stage, fresh || round == 0), length, until);
            idle = Gains(stage, found.Score, best.Score) ? 0 : idle + 1;
            best = best.OrBetter(found, problem.Objective);
        }

        return best;
    }

    public void RunSlice(Cooling cooling, double progress)
    {
        Annealer.Run(Slice, cooling.At(progress));
        Iterations += Slice;
        incumbent.Count(Slice);
    }

    /// <summary>Places the swaps of the routes, and offers the result to the run.</summary>
    public Solution Publish(int[][] routes, Stage stage, in Score held)
    {
        var solution = placer.Complete(routes, Goal.DeadlineOf(stage, held));
        incumbent.Offer(solution);
        return solution;
    }

    private static bool Gains(Stage stage, in Score found, in Score best) =>
        stage is Stage.Urgent or Stage.TieBreak ? found.Urgent < best.Urgent - Score.Tolerance : found.Makespan < best.Makespan - Score.Tolerance;

    private Solution Anneal(Stage stage, Solution start, Cooling cooling, long length, double until)
    {
        var (best, firstIteration, firstSpent) = (start, Iterations, Spent);
        Annealer.Load(start.Sites(problem), allDrones, stage, start.Score);
        for (var progress = 0.0; progress < 1; progress = Math.Max((double)(Iterations - firstIteration) / length, Share(Spent, firstSpent, until)))
        {
            RunSlice(cooling, progress);
            if (Annealer.TakeImprovement() is { } routes)
            {
                best = best.OrBetter(Publish(routes, stage, start.Score), problem.Objective);
            }
        }

        return best;
    }

    public static double Share(double spent, double from, double until) => spent >= until ? 1 : (spent - from) / (until - from);
}
