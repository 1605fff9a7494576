using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Engine.Replanning;

/// <summary>The rest of a mission. Its plan is for a scenario of what is left, on the same clock, and can be re-planned in its turn.</summary>
public sealed record Replanned(
    CheckedPlan Plan,
    double Minute,
    IReadOnlyList<Flown> Flown,
    IReadOnlyList<Stranded> Stranded,
    IReadOnlyList<PilotChange> Changes
);

public static class Replanner
{
    /// <summary>Keeps what has been flown by that minute, applies the events, and plans the rest.</summary>
    /// <exception cref="BadInputException">An event does not fit the mission, or the plan breaks a rule.</exception>
    public static Replanned Replan(
        CheckedPlan plan,
        double minute,
        IReadOnlyList<MissionEvent> events,
        SolveOptions? options = null,
        CancellationToken cancel = default
    )
    {
        var situation = new Situation(plan, minute, events);
        var rest = situation.Remaining is { Drones.Count: > 0, CommandCenters.Count: > 0 } remaining
            ? Solve(remaining, plan.ToPlan(), options ?? new SolveOptions(), cancel)
            : PlanChecker.Check(situation.Remaining, new Plan([]));
        return new Replanned(
            rest,
            minute,
            situation.Flown,
            situation.Stranded,
            PilotChange.Between(plan, rest, minute)
        );
    }

    private static CheckedPlan Solve(Scenario remaining, Plan earlier, SolveOptions options, CancellationToken cancel)
    {
        // Drones fly on while this runs, so it gets far less time than a first plan.
        var seconds = options.Seconds
            ?? (options.Iterations is null ? Math.Clamp(remaining.Sites.Count / 400.0, 0.5, 10) : null);
        var best = Planner.Solve(remaining, options with { Seconds = seconds, StartFrom = earlier }, cancel: cancel);
        var problem = new Problem(remaining, CancellationToken.None);
        var steady = ReassignmentReducer.Run(
            problem,
            problem.SitesOf(earlier),
            Solution.Of(problem, problem.StopsOf(best.ToPlan())),
            new Rng(options.Seed)
        );
        return PlanChecker.Check(remaining, problem.ToPlan(steady.Stops)).WithLowerBound(best.LowerBoundMinutes);
    }
}
