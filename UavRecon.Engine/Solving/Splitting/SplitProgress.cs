using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>
/// Tells a listener of the rounds of a split run as of one run, with plans for the sites and not for pieces.
/// </summary>
internal sealed class SplitProgress(Budget budget, IProgress<SolveProgress>? listener, bool isStrict)
    : IProgress<SolveProgress>
{
    private Func<Plan, CheckedPlan>? showInRound;
    private Lazy<CheckedPlan>? shown;
    private double makespan;
    private long iterationsBefore;
    private int improvementsInRound;
    private int improvements;
    private bool believesBounds = true;

    public long Iterations { get; private set; }

    public SplitBound? Bound { get; set; }

    /// <summary>Once one has been above a plan, none is believed for the rest of the run, and this stays 0.</summary>
    public double LowerBound { get; private set; }

    /// <param name="join">Given for a round whose every better plan is to be shown as it comes.</param>
    public void StartRound(Func<Plan, CheckedPlan>? join)
    {
        showInRound = join;
        iterationsBefore = Iterations;
        improvementsInRound = 0;
    }

    public void Report(SolveProgress value)
    {
        Iterations = iterationsBefore + value.Iterations;
        if (showInRound is { } join && value.Improvements != improvementsInRound)
        {
            improvementsInRound = value.Improvements;
            Keep(new Lazy<CheckedPlan>(() => join(value.Best.ToPlan())), value.MakespanMinutes);
        }

        Tell();
    }

    public void Show(CheckedPlan plan)
    {
        Bound?.Follow(plan);
        Keep(new Lazy<CheckedPlan>(plan), plan.MakespanMinutes);
        Tell();
    }

    private void Keep(Lazy<CheckedPlan> plan, double makespanMinutes)
    {
        shown = plan;
        makespan = makespanMinutes;
        improvements++;
    }

    private void Tell()
    {
        if (shown is null)
        {
            return;
        }

        var bound = Bound?.Minutes ?? 0;
        believesBounds &= BoundCheck.Holds(bound, makespan, isStrict);
        LowerBound = believesBounds ? bound : 0;
        listener?.Report(
            new SolveProgress(shown)
            {
                Iterations = Iterations,
                Elapsed = budget.Elapsed,
                Spent = budget.Spent(Iterations),
                Improvements = improvements,
                MakespanMinutes = makespan,
                LowerBoundMinutes = LowerBound,
            }
        );
    }
}
