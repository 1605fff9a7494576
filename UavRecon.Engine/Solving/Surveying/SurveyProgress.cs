using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// The best plan of a run with surveys, as the checker times it, and the one place from which it reports.
/// </summary>
internal sealed class SurveyProgress(WorkBoard board, Budget budget, IProgress<SolveProgress>? listener)
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(100);

    // A roster takes some milliseconds to make into a plan.
    private static readonly TimeSpan BetweenPlans = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly RouteMaker maker = new(board);
    private Shown? shown;
    private Standing? lastOffered;
    private TimeSpan lastReport;
    private TimeSpan lastPlan;
    private int improvements;
    private double lowerBound;

    public long Iterations { get; private set; }

    public bool IsWatched => listener is not null;

    public CheckedPlan Best => shown!.Plan.Value;

    private Scenario Scenario => board.Scenario;

    /// <summary>Shows it if it is better than what is shown.</summary>
    public void Offer(Deal deal, bool isForced = false)
    {
        lock (gate)
        {
            var routes = deal
                .Jobs.Select((jobs, drone) => maker.Make(drone, [.. jobs]) ?? maker.Make(drone, [])!)
                .ToList();
            var plan = new Plan([.. routes.Select(route => route.ToRoute())]);
            var timed = deal with { Standing = deal.Standing with { Makespan = routes.Max(route => route.Minutes) } };
            if (isForced || shown is null || timed.Beats(shown.Deal, Scenario.Objective))
            {
                Show(new Shown(timed, new Lazy<CheckedPlan>(() => Incumbent.CheckOwn(Scenario, plan))));
            }

            lastPlan = budget.Elapsed;
        }
    }

    /// <summary>Adds to the run's iterations, and now and then shows what a thread has found.</summary>
    public void Count(long moreIterations, Deal? found = null)
    {
        lock (gate)
        {
            Iterations += moreIterations;
            var isNews =
                found is not null && (lastOffered is not { } last || found.Standing.Beats(last, Scenario.Objective));
            if (isNews && IsWatched && budget.Elapsed - lastPlan >= BetweenPlans)
            {
                lastOffered = found!.Standing;
                Offer(found);
            }
            else if (budget.Elapsed - lastReport >= Heartbeat)
            {
                Tell();
            }
        }
    }

    /// <summary>For the work that the plan now shown does.</summary>
    public void FindBound()
    {
        var isKnown = lowerBound > 0 && shown!.Deal.Omission.IsNone;
        lowerBound = isKnown ? lowerBound : SurveyBound.Of(Best);
        Tell();
    }

    /// <summary>Ends on an earlier plan instead, if that does all the same work and is still the better.</summary>
    public CheckedPlan Finish(CheckedPlan? earlier, bool isStrict)
    {
        var best = Best;
        if (
            earlier is { IsValid: true }
            && earlier.DoesAllOf(best)
            && ScoreOf(earlier).Beats(ScoreOf(best), Scenario.Objective)
        )
        {
            best = earlier;
            var standing = shown!.Deal.Standing with { Makespan = earlier.MakespanMinutes };
            Show(new Shown(shown.Deal with { Standing = standing }, new Lazy<CheckedPlan>(earlier)));
        }

        return best.WithOwnBound(lowerBound, isStrict);

        static Score ScoreOf(CheckedPlan plan) =>
            new(Served: 0, plan.MakespanMinutes, plan.UrgentSeenMinutes, Flight: 0);
    }

    private void Show(Shown next)
    {
        if (shown is not null && !next.Deal.Omission.Equals(shown.Deal.Omission))
        {
            lowerBound = 0;
        }

        shown = next;
        improvements++;
        Tell();
    }

    private void Tell()
    {
        lastReport = budget.Elapsed;
        var makespan = shown!.Deal.Standing.Makespan;
        listener?.Report(
            new SolveProgress(shown.Plan)
            {
                Iterations = Iterations,
                Elapsed = lastReport,
                Spent = budget.Spent(Iterations),
                Improvements = improvements,
                MakespanMinutes = makespan,
                LowerBoundMinutes = lowerBound <= makespan ? lowerBound : 0,
            }
        );
    }

    private sealed record Shown(Deal Deal, Lazy<CheckedPlan> Plan);
}
