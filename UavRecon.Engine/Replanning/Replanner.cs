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
)
{
    /// <summary>Those of <see cref="Flown"/> that only the clock speaks for.</summary>
    public IReadOnlyList<string> Assumed { get; init; } = [];

    public IReadOnlyList<InZone> InZones { get; init; } = [];

    public IReadOnlyList<OrdersAhead> Ahead { get; init; } = [];

    /// <summary>What a pilot must act on at once, in the reader's language.</summary>
    public IReadOnlyList<string> Alerts =>
        [.. Stranded.Select(drone => drone.Message), .. InZones.Select(drone => drone.Message)];
}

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
        var log = new MissionLog([new PlanInForce(plan, 0)], events);
        return Replan(log, minute, options, cancel);
    }

    /// <summary>Plans every site that is neither confirmed nor due at that minute of the mission.</summary>
    /// <inheritdoc cref="MissionLog.Validate" path="/exception"/>
    /// <remarks>When cancelled it returns the best plan so far, or throws if it has none.</remarks>
    public static Replanned Replan(
        MissionLog log,
        double minute,
        SolveOptions? options = null,
        CancellationToken cancel = default
    )
    {
        log.Validate(minute);
        var state = log.StateAt(minute);
        var remainder = new Remainder(state);
        var solved = PlanTheRest(remainder, HasNews(log), options ?? new SolveOptions(), cancel);
        var rest = remainder.ToOrders(solved);

        var ahead = OrdersAhead.Of(state);
        var changes = PilotChange.Between(state.Plan, rest, ahead);
        return new Replanned(rest, minute, FlownIn(state), remainder.Stranded, changes)
        {
            Assumed = [.. state.SitesThatAre(SiteState.Due).Select(due => due.Site.Id)],
            InZones = remainder.InZones,
            Ahead = ahead,
        };
    }

    /// <summary>Drone by drone in the order of flying, and then those that were only reported.</summary>
    private static List<Flown> FlownIn(MissionState state)
    {
        var done = state.Sites.Where(site => site.IsDoneByClock).ToDictionary(site => site.Site.Id);
        var flown = new List<Flown>();
        foreach (var visit in state.Visits.Where(visit => visit.IsDone))
        {
            if (done.Remove(visit.Leg.To.Id, out var site))
            {
                flown.Add(new Flown(site.Site.Id, site.Drone!.Id, site.ExpectedMinute!.Value));
            }
        }

        var onlyReported = state.SitesThatAre(SiteState.Confirmed).Where(site => !site.IsDoneByClock);
        flown.AddRange(onlyReported.Select(site => new Flown(site.Site.Id, null, site.Report!.Minute!.Value)));
        return flown;
    }

    private static bool HasNews(MissionLog log)
    {
        var sinceLastPlan = log.Events.Where(happened => !(happened.Minute < log.Plans[^1].Minute));
        return sinceLastPlan.Any(happened =>
            happened is not (SiteSeen or Surveyed or ShareInspected or Finding { LookAgain: false })
        );
    }

    private static CheckedPlan PlanTheRest(
        Remainder remainder,
        bool hasNews,
        SolveOptions options,
        CancellationToken cancel
    )
    {
        var rest = remainder.ToSolve;
        if (rest.Drones.Count == 0 || rest.CommandCenters.Count == 0)
        {
            return PlanChecker.Check(rest, new Plan([]));
        }

        if (options is { Seconds: null, Iterations: null })
        {
            // Drones fly on while this runs, so it gets far less time than a first plan.
            var seconds = (rest.Sites.Count / 500.0) + Math.Sqrt(rest.Surveys.Count);
            options = options with { Seconds = Math.Clamp(seconds, 0.4, 10) };
        }

        var earlier = remainder.Ahead();
        var fastest = Planner.Solve(rest, options with { StartFrom = earlier, MayOverrun = true }, cancel: cancel);
        try
        {
            var kept =
                rest.Surveys.Count > 0
                    ? RouteKeeper.KeepWithSurveys(fastest, remainder, options.Seed, cancel)
                    : RouteKeeper.Keep(fastest, earlier, options.Seed, hasNews, cancel);
            return kept.WithOwnBound(fastest.LowerBoundMinutes, options.IsStrictOnBounds);
        }
        catch (OperationCanceledException)
        {
            return fastest;
        }
    }
}
