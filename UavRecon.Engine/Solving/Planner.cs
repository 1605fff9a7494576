using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Engine.Solving;

public static class Planner
{
    private const double ExactSeconds = 60;

    /// <summary>Plans a scenario. A cancel returns the best plan so far, and throws only if it comes before the first.</summary>
    /// <exception cref="BadInputException">The scenario or the options have faults.</exception>
    public static CheckedPlan Solve(
        Scenario scenario,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        TimeProvider? clock = null,
        CancellationToken cancel = default)
    {
        options ??= new SolveOptions();
        var unlimited = options is { Seconds: null, Iterations: null };
        var suitable = options.Algorithm == Algorithm.Exact && scenario.Sites.Count <= Proof.MostSites ? ExactSeconds : Budget.SecondsFor(scenario.Sites.Count);
        var budget = new Budget(unlimited ? suitable : options.Seconds, options.Iterations, clock ?? TimeProvider.System, cancel)
        {
            MayStopEarly = unlimited,
        };
        BadInputException.ThrowIfAny([.. ScenarioValidator.ValidateForPlanning(scenario), .. options.Validate()]);

        var problem = new Problem(scenario, cancel);
        var incumbent = new Incumbent(scenario, problem, budget, progress);
        var first = FirstPlan.Build(problem, options.StartFrom is { } start ? problem.SitesOf(start) : null, new Rng(options.Seed), cancel);
        incumbent.Offer(first);
        incumbent.RaiseLowerBound(WorkloadBound.Of(problem, first.Sites(problem), cancel));
        var search = new SearchTeam(problem, budget, incumbent, options.Seed, options.Threads ?? Environment.ProcessorCount);
        if (options.Algorithm != Algorithm.Search && Proof.Applies(problem, first))
        {
            first = Proof.Run(problem, search.Sketch(first), incumbent, new Effort(budget, options.Algorithm == Algorithm.Exact ? 0.9 : 0.65, incumbent));
        }

        return incumbent.Finish(search.Improve(first));
    }

    /// <summary>Checks a plan that came from elsewhere, and adds the quick lower bound for the sites that it serves.</summary>
    public static CheckedPlan Assess(Scenario scenario, Plan plan)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.ValidateForPlanning(scenario));
        var problem = new Problem(scenario);
        var result = PlanChecker.Check(scenario, plan);
        return result.WithLowerBound(WorkloadBound.Of(problem, result.IsValid ? problem.SitesOf(plan) : [problem.Servable], default));
    }
}
