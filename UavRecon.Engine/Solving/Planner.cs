using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Paper;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Engine.Solving;

public static class Planner
{
    private const double ExactSeconds = 60;

    /// <summary>All that would keep <see cref="Solve"/> from starting.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario, SolveOptions options) =>
        [
            .. ScenarioValidator.ValidateForPlanning(scenario),
            .. options.Validate(),
            .. options.IsFromPaper ? PaperAlgorithms.Unsupported(scenario) : [],
        ];

    /// <summary>Plans a scenario. A cancel returns the best plan so far, and throws only if it comes before the first.</summary>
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

        var problem = new Problem(scenario, cancel);
        var incumbent = new Incumbent(scenario, problem, budget, progress);
        var best = FirstPlan.Build(
            problem,
            options.StartFrom is { } start ? problem.SitesOf(start) : null,
            new Rng(options.Seed),
            cancel
        );
        if (options.IsFromPaper)
        {
            // These start from their own random solution; the first plan only says which sites can be served.
            var run = new PaperRun(problem, best.Sites(problem), budget, incumbent, new Rng(options.Seed, 1));
            incumbent.RaiseLowerBound(WorkloadBound.Of(problem, best.Sites(problem), cancel));
            return incumbent.Finish(PaperAlgorithms.Run(options.Algorithm, options.Paper, run));
        }

        incumbent.Offer(best);
        incumbent.RaiseLowerBound(WorkloadBound.Of(problem, best.Sites(problem), cancel));
        var search = new StagedSearch(problem, budget, incumbent, options, new SortieBound(problem, best.Sites(problem)));
        if (options.Algorithm != Algorithm.Search && Proof.Applies(problem, best))
        {
            best = Proof.Run(
                problem,
                search.ShortSearch(best),
                incumbent,
                new ProofBudget(budget, options.Algorithm == Algorithm.Exact ? 0.9 : 0.65, incumbent)
            );
        }

        return incumbent.Finish(search.Improve(best));
    }

    /// <summary>Checks a plan that came from elsewhere, and adds the quick lower bound for the sites that it serves.</summary>
    public static CheckedPlan Assess(Scenario scenario, Plan plan)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.ValidateForPlanning(scenario));
        var problem = new Problem(scenario);
        var result = PlanChecker.Check(scenario, plan);
        return result.WithLowerBound(
            WorkloadBound.Of(problem, result.IsValid ? problem.SitesOf(plan) : [problem.Servable], default)
        );
    }

    private static Budget BudgetFor(
        Scenario scenario,
        SolveOptions options,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        var sites = scenario.Sites.Count;
        return options.IsFromPaper
                ? new Budget(options.Seconds, options.Iterations ?? PaperParameters.PublishedIterations, clock, cancel)
            : options is not { Seconds: null, Iterations: null }
                ? new Budget(options.Seconds, options.Iterations, clock, cancel)
            : new Budget(
                options.Algorithm == Algorithm.Exact && sites <= Proof.MostSites
                    ? ExactSeconds
                    : Budget.SecondsFor(sites),
                null,
                clock,
                cancel
            )
            {
                MayStopEarly = true,
            };
    }
}
