using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// A plan that has been through <see cref="PlanChecker"/>: the only form in which one is shown, stored or printed.
/// </summary>
public sealed record CheckedPlan
{
    internal CheckedPlan(
        Scenario scenario,
        IReadOnlyList<RouteTimeline> routes,
        IReadOnlyList<Inspection> inspections,
        IReadOnlyList<Unserved> unserved,
        IReadOnlyList<Violation> violations
    )
    {
        Scenario = scenario;
        Routes = routes;
        Unserved = unserved;
        Violations = violations;
        Inspections = inspections;
        MakespanMinutes = routes.Select(route => route.Minutes).DefaultIfEmpty().Max();

        var highestSeen = Inspections.Select(inspection => inspection.Site.Priority).DefaultIfEmpty().Max();
        var lowestUrgent = scenario.UrgentPriority ?? highestSeen;
        var urgent = Inspections.Where(inspection => inspection.Site.Priority >= lowestUrgent);
        UrgentSeenMinutes = urgent.Select(inspection => inspection.DoneMinute).DefaultIfEmpty().Max();
    }

    public Scenario Scenario { get; }

    /// <summary>One for each drone, in the scenario's order.</summary>
    public IReadOnlyList<RouteTimeline> Routes { get; }

    public IReadOnlyList<Unserved> Unserved { get; }

    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>One for each of the scenario's surveys.</summary>
    public IReadOnlyList<SurveyCoverage> Surveys { get; internal init; } = [];

    /// <summary>Whether it sees every site and covers every survey.</summary>
    public bool IsComplete => Unserved.Count == 0 && Surveys.All(survey => survey.IsComplete);

    /// <summary>One for each site seen. A shared inspection counts for the drone whose share ends last.</summary>
    public IReadOnlyList<Inspection> Inspections { get; }

    /// <summary>The minute of the last landing.</summary>
    public double MakespanMinutes { get; }

    /// <summary>The minute by which every served urgent site has been inspected; 0 if there is none.</summary>
    public double UrgentSeenMinutes { get; }

    /// <summary>Urgent sites that the plan never sees. While there are any, no minute is met.</summary>
    public int UrgentUnserved
    {
        get
        {
            var lowestUrgent = Scenario.LowestUrgentPriority();
            return Unserved.Count(unserved => unserved.Site.Priority >= lowestUrgent);
        }
    }

    /// <inheritdoc cref="Scenario.HasUrgentSites"/>
    public bool HasUrgentSites => Scenario.HasUrgentSites();

    public long PeopleUnserved => Unserved.Sum(unserved => (long)unserved.Site.TrappedPeople);

    /// <summary>No valid plan for the same sites lands earlier. 0 until a solver has worked it out.</summary>
    public double LowerBoundMinutes { get; private init; }

    /// <summary>Whether the makespan is the objective, and meets its lower bound.</summary>
    public bool ProvedOptimal =>
        IsValid
        && Scenario.Objective == Objective.Makespan
        && MakespanMinutes <= LowerBoundMinutes + BoundCheck.Tolerance;

    /// <summary>Whether it keeps every rule. A valid plan may still list sites that no drone can serve.</summary>
    public bool IsValid => Violations.Count == 0;

    public IEnumerable<Sortie> Sorties => Routes.SelectMany(route => route.Sorties);

    public double Km => Sorties.Sum(sortie => sortie.Km);

    public int Swaps => Routes.Sum(route => route.Swaps);

    public long PeopleCovered =>
        Inspections.DistinctBy(inspection => inspection.Site.Id).Sum(inspection => (long)inspection.Site.TrappedPeople);

    public double LowestBatteryPercent => Sorties.Select(sortie => sortie.BatteryLeftPercent).DefaultIfEmpty(100).Min();

    public Plan ToPlan() => new([.. Routes.Select(route => route.ToRoute())]);

    /// <summary>
    /// Gives back the bound that a solver found, to a plan that has been stored and checked again. A bound above a
    /// valid plan is wrong, and the plan then gets none.
    /// </summary>
    public CheckedPlan WithLowerBound(double minutes) => WithOwnBound(minutes, isStrict: false);

    /// <summary>
    /// Takes the bound of another plan for the same scenario. It holds only for that plan's sites, so a plan that
    /// serves others in their place gets none.
    /// </summary>
    public CheckedPlan WithLowerBoundOf(CheckedPlan other) =>
        WithLowerBound(DoesAllOf(other) ? other.LowerBoundMinutes : 0);

    /// <summary>Whether it sees every site, and covers all ground, that another plan for its scenario does.</summary>
    internal bool DoesAllOf(CheckedPlan other)
    {
        var seen = Inspections.Select(inspection => inspection.Site.Id).ToHashSet();
        var servesItsSites = other.Inspections.All(inspection => seen.Contains(inspection.Site.Id));
        return servesItsSites && Surveys.Zip(other.Surveys).All(pair => pair.First.CoversAllOf(pair.Second));
    }

    /// <exception cref="InvalidOperationException">A strict check finds the bound above a valid plan.</exception>
    internal CheckedPlan WithOwnBound(double minutes, bool isStrict)
    {
        if (!IsValid)
        {
            return this with { LowerBoundMinutes = minutes };
        }

        // Shares may add up to a little under 1, and so take a little less time than any bound allows.
        var hasShares = Routes.Any(route => route.Shares is not null);
        var latest = hasShares ? MakespanMinutes * (1 + InspectionTally.Tolerance) : MakespanMinutes;
        var holds = BoundCheck.Holds(minutes, latest, isStrict);
        return this with { LowerBoundMinutes = holds ? Math.Min(minutes, MakespanMinutes) : 0 };
    }
}

public sealed record Inspection(Site Site, Drone Drone, double DoneMinute);
