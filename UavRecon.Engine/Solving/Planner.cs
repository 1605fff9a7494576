using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Paper;
using UavRecon.Engine.Solving.Splitting;
using UavRecon.Engine.Solving.Surveying;

namespace UavRecon.Engine.Solving;

public static class Planner
{
    private const double ExactSeconds = 60;

    // For the default time, a survey counts as so many sites.
    private const int SitesInASurvey = 25;

    /// <summary>All that would keep <see cref="Solve"/> from starting.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario, SolveOptions options)
    {
        List<Fault> faults = [.. PlanningRules.Faults(scenario), .. options.Validate()];
        if (faults.Count == 0 && !options.MayOverrun && SetUpTime.FaultOf(scenario, options.Seconds) is { } tooLarge)
        {
            faults.Add(tooLarge);
        }

        if (options.IsFromPaper)
        {
            faults.AddRange(PaperAlgorithms.Unsupported(scenario));
        }

        return faults;
    }

    /// <summary>
    /// Plans a scenario. A cancel returns the best plan so far, and throws only if it comes before the first.
    /// </summary>
    /// <exception cref="BadInputException">The scenario or the options have faults.</exception>
    public static CheckedPlan Solve(
        Scenario scenario,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        TimeProvider? clock = null,
        CancellationToken cancel = default
    )
    {
        options ??= new SolveOptions();
        var budget = BudgetFor(scenario, options, clock ?? TimeProvider.System, cancel);
        BadInputException.ThrowIfAny(Validate(scenario, options));

        if (scenario.Surveys.Count > 0)
        {
            return new SurveyPlanner(scenario, options, cancel).Solve(budget, progress);
        }

        return SolveSites(scenario, options, budget, progress, cancel);
    }

    /// <summary>
    /// Checks a plan that came from elsewhere, and adds the quick lower bound for the sites that it serves.
    /// </summary>
    public static CheckedPlan Assess(Scenario scenario, Plan plan)
    {
        BadInputException.ThrowIfAny(PlanningRules.Faults(scenario));
        var result = PlanChecker.Check(scenario, plan);
        if (scenario.Surveys.Count > 0)
        {
            return result.WithOwnBound(SurveyBound.Of(result), BoundCheck.IsAlwaysStrict);
        }

        if (AllowsShares(scenario) || result.Routes.Any(route => route.Shares is not null))
        {
            var leftOut = result.Unserved.Where(unserved => unserved.Cause == UnservedCause.LeftOut);
            Site[] sites = [.. result.Inspections.Select(seen => seen.Site).Union(leftOut.Select(left => left.Site))];
            return result.WithOwnBound(
                SharedWorkBound.Of(scenario, sites, CancellationToken.None),
                BoundCheck.IsAlwaysStrict
            );
        }

        var problem = new Problem(scenario);
        int[][] served = result.IsValid ? problem.SitesOf(plan) : [problem.Servable];
        var bound = WorkloadBound.Of(problem.Relaxed(CancellationToken.None), served, CancellationToken.None);
        return result.WithOwnBound(bound, BoundCheck.IsAlwaysStrict);
    }

    internal static int SizeOf(Scenario scenario) => scenario.Sites.Count + (SitesInASurvey * scenario.Surveys.Count);

    internal static CheckedPlan SolveSites(
        Scenario scenario,
        SolveOptions options,
        Budget budget,
        IProgress<SolveProgress>? progress,
        CancellationToken cancel
    )
    {
        if (AllowsShares(scenario))
        {
            return new SplitPlanner(scenario, options, budget, progress, cancel).Solve();
        }

        return new WholeVisitPlanner(options, budget, cancel).Solve(scenario, progress);
    }

    /// <summary>
    /// The solver makes no share under a minute, but the rules allow one. So proofs and bounds for whole visits stand
    /// only where no inspection takes any time.
    /// </summary>
    private static bool AllowsShares(Scenario scenario)
    {
        if (!scenario.SplitInspections)
        {
            return false;
        }

        var flights = scenario.Drones.DistinctBy(drone => drone.Model).Select(drone => SortieModel.Of(scenario, drone));
        var inspections = flights.SelectMany(flight => scenario.Sites.Select(site => flight.Inspection(site)));
        return inspections.Any(inspection => inspection.Minutes > 0);
    }

    private static Budget BudgetFor(
        Scenario scenario,
        SolveOptions options,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        if (options.IsFromPaper)
        {
            var iterations = options.Iterations ?? PaperParameters.PublishedIterations;
            return new Budget(options.Seconds, iterations, clock, cancel);
        }

        if (options.Seconds is not null || options.Iterations is not null)
        {
            return new Budget(options.Seconds, options.Iterations, clock, cancel);
        }

        var sites = SizeOf(scenario);
        var triesLongProof =
            options.Algorithm == Algorithm.Exact && scenario.Surveys.Count == 0 && sites <= Proof.MostSites;
        var seconds = triesLongProof ? ExactSeconds : Budget.SecondsFor(sites);
        return new Budget(seconds, iterations: null, clock, cancel) { MayStopEarly = true };
    }
}
