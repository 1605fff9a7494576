using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>The best solution that any thread has found, and the one place from which a run reports.</summary>
internal sealed class Incumbent(Scenario scenario, Problem problem, Budget budget, IProgress<SolveProgress>? listener)
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private Solution? best;
    private Lazy<CheckedPlan>? plan;
    private long iterations;
    private int improvements;
    private TimeSpan lastReport;
    private bool believesBounds = true;

    /// <summary>Once one has been above a plan, none is believed for the rest of the run, and this stays 0.</summary>
    public double LowerBound { get; private set; }

    /// <summary>Whether a bound above a plan throws instead.</summary>
    public bool IsStrict { get; init; } = BoundCheck.IsAlwaysStrict;

    /// <summary>A solver's plan may leave work out. Any other broken rule is a fault in the solver.</summary>
    public static CheckedPlan CheckOwn(Scenario scenario, Plan plan)
    {
        var result = PlanChecker.Check(scenario, plan);
        var broken = result.Violations.FirstOrDefault(violation =>
            violation.Kind is not (ViolationKind.SiteLeftOut or ViolationKind.GroundLeftOut)
        );
        if (broken is not null)
        {
            throw new InvalidOperationException($"The solver broke a rule. {broken.Message}");
        }

        return result;
    }

    public void Offer(Solution solution)
    {
        lock (gate)
        {
            if (best is null || solution.Score.Beats(best.Score, problem.Objective))
            {
                Keep(solution);
                Report();
            }
        }
    }

    /// <summary>Adds to the run's iterations, and reports if a heartbeat is due.</summary>
    public void Count(long moreIterations)
    {
        lock (gate)
        {
            iterations += moreIterations;
            if (budget.Elapsed - lastReport >= Heartbeat)
            {
                Report();
            }
        }
    }

    public void RaiseLowerBound(double minutes)
    {
        lock (gate)
        {
            if (believesBounds && minutes > LowerBound)
            {
                LowerBound = minutes;
                CheckBound();
                Report();
            }
        }
    }

    /// <summary>
    /// Ends on the solver's own choice, since which of two equal plans was offered first depends on thread timing.
    /// </summary>
    public CheckedPlan Finish(Solution final)
    {
        lock (gate)
        {
            if (!ReferenceEquals(final, best))
            {
                Keep(final);
            }

            Report();
            return plan!.Value.WithOwnBound(LowerBound, IsStrict);
        }
    }

    private void Keep(Solution solution)
    {
        best = solution;
        plan = new Lazy<CheckedPlan>(() => CheckOwn(scenario, problem.ToPlan(solution.Stops)));
        improvements++;
        CheckBound();
    }

    private void CheckBound()
    {
        if (best is not null && !BoundCheck.Holds(LowerBound, best.Score.Makespan, IsStrict))
        {
            believesBounds = false;
            LowerBound = 0;
        }
    }

    private void Report()
    {
        lastReport = budget.Elapsed;
        if (best is null || listener is null)
        {
            return;
        }

        var progress = new SolveProgress(plan!)
        {
            Iterations = iterations,
            Elapsed = lastReport,
            Spent = budget.Spent(iterations),
            Improvements = improvements,
            MakespanMinutes = best.Score.Makespan,
            LowerBoundMinutes = LowerBound,
        };
        listener.Report(progress);
    }
}
