using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// The rest of a mission. Its plan is for a scenario of what is left, on the same clock, and can be re-planned in its
/// turn.
/// </summary>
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
        var rest = PlanTheRest(situation.Remaining, situation.Ahead, options ?? new SolveOptions(), cancel);
        var changes = PilotChange.Between(plan, rest, minute);
        return new Replanned(rest, minute, situation.Flown, situation.Stranded, changes);
    }

    /// <summary>Throws as <see cref="Replan"/> would, without planning.</summary>
    /// <inheritdoc cref="Replan" path="/exception"/>
    public static void Validate(CheckedPlan plan, double minute, IReadOnlyList<MissionEvent> events) =>
        EventRules.Apply(plan, minute, events);

    private static CheckedPlan PlanTheRest(Scenario rest, Plan earlier, SolveOptions options, CancellationToken cancel)
    {
        if (rest.Drones.Count == 0 || rest.CommandCenters.Count == 0)
        {
            return PlanChecker.Check(rest, new Plan([]));
        }

        if (options is { Seconds: null, Iterations: null })
        {
            // Drones fly on while this runs, so it gets far less time than a first plan.
            options = options with { Seconds = Math.Clamp(rest.Sites.Count / 400.0, 0.5, 10) };
        }

        var fastest = Planner.Solve(rest, options with { StartFrom = earlier }, cancel: cancel);
        return RouteKeeper.Keep(fastest, earlier, options.Seed).WithLowerBound(fastest.LowerBoundMinutes);
    }
}
