namespace UavRecon.Engine.Solving.Surveying;

/// <summary>One thread's annealing of a roster, in rounds that each start from its best so far.</summary>
internal sealed class RosterSearch
{
    private const int Batch = 50;
    private const int IdleRoundsToSettle = 8;

    // A round's iterations for each job, and for each drone.
    private const int IterationsForAJob = 400;
    private const int IterationsForADrone = 1_500;

    // Heat is a share of the minutes of a typical job, and softness of the makespan.
    private const double FirstHeat = 0.05;
    private const double LastHeat = 0.002;
    private const double FirstSoftness = 0.04;
    private const double LastSoftness = 0.004;

    private readonly WorkBoard board;
    private readonly Roster roster;
    private readonly RosterMoves moves;
    private readonly Rng rng;
    private readonly Budget budget;
    private readonly int threads;
    private long iterations;

    public RosterSearch(WorkBoard board, Job[][] start, Rng rng, Budget budget, int threads)
    {
        this.board = board;
        this.rng = rng;
        this.budget = budget;
        this.threads = threads;
        roster = new Roster(board);
        moves = new RosterMoves(board, roster, rng);
        roster.Load(start);
        Best = start;
        Standing = Standing.Of(roster, board.DroneCount);
    }

    public Job[][] Best { get; private set; }

    public Standing Standing { get; private set; }

    private double Spent => budget.Spent(iterations * threads);

    /// <param name="afterBatch">Is told how many iterations have been done since the last call.</param>
    public void Run(Action<int> afterBatch)
    {
        var idleRounds = 0;
        while (Spent < 1 && Best.Any(jobs => jobs.Length > 0))
        {
            var before = Standing;
            Anneal(afterBatch);
            idleRounds = Standing.Makespan < before.Makespan || Standing.Urgent < before.Urgent ? 0 : idleRounds + 1;
            if (budget.MayStopEarly && idleRounds >= IdleRoundsToSettle)
            {
                return;
            }
        }
    }

    private static double Between(double first, double last, double progress) =>
        first * Math.Pow(last / first, progress);

    /// <summary>It cools by its iterations, or sooner if the budget would end first.</summary>
    private void Anneal(Action<int> afterBatch)
    {
        roster.Load(Best);
        var jobs = Best.Sum(ofDrone => ofDrone.Length);
        var length = (IterationsForAJob * jobs) + (IterationsForADrone * board.DroneCount);
        var minutesToFly = Math.Max(1e-3, Standing.Makespan - board.Points.Drones.Min(kind => kind.Start.Minute));
        var jobMinutes = minutesToFly * board.DroneCount / Math.Max(jobs, board.DroneCount);
        var (firstIteration, spentBefore) = (iterations, Spent);
        var progress = 0.0;
        while (progress < 1)
        {
            var heat = jobMinutes * Between(FirstHeat, LastHeat, progress);
            RunBatch(heat, minutesToFly * Between(FirstSoftness, LastSoftness, progress));
            iterations += Batch;
            afterBatch(Batch);

            var spent = Spent;
            var ofBudget = spent >= 1 ? 1 : (spent - spentBefore) / (1 - spentBefore);
            progress = Math.Max(ofBudget, (double)(iterations - firstIteration) / length);
        }
    }

    private void RunBatch(double heat, double softness)
    {
        var cost = new RosterCost(board, roster, softness);
        for (var i = 0; i < Batch; i++)
        {
            var allowedRise = -heat * Math.Log(1 - rng.NextDouble());
            if (moves.TryOne(cost) && Rise(cost) < allowedRise)
            {
                roster.Commit();
                KeepIfBest();
                cost = new RosterCost(board, roster, softness);
            }
            else
            {
                roster.RollBack();
            }
        }
    }

    private double Rise(RosterCost cost)
    {
        var rise = 0.0;
        foreach (var drone in roster.Changed)
        {
            rise += cost.Of(roster.TimeOf(drone)) - cost.Of(roster.CommittedTimeOf(drone));
        }

        return rise;
    }

    private void KeepIfBest()
    {
        var standing = Standing.Of(roster, board.DroneCount);
        if (standing.Beats(Standing, board.Scenario.Objective))
        {
            Standing = standing;
            Best = roster.Copy();
        }
    }
}
