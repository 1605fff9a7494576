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

    // The share of the budget by which a proof must end. The rest is the search's, should the proof fail.
    private const double AutoProofShare = 0.65;
    private const double ExactProofShare = 0.9;

    /// <summary>All that would keep <see cref="Solve"/> from starting.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario, SolveOptions options)
    {
        List<Fault> faults = [.. PlanningRules.Faults(scenario), .. options.Validate()];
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

        var problem = new Problem(scenario, cancel);
        var incumbent = new Incumbent(scenario, problem, budget, progress);
        var earlier = options.StartFrom is null ? null : problem.SitesOf(options.StartFrom);
        var first = FirstPlan.Build(problem, earlier, new Rng(options.Seed), cancel);
        var best = options.IsFromPaper
            ? RunPaperAlgorithm(problem, first, options, budget, incumbent, cancel)
            : SearchAndProve(problem, first, options, budget, incumbent, cancel);
        return incumbent.Finish(best);
    }

    /// <summary>
    /// Checks a plan that came from elsewhere, and adds the quick lower bound for the sites that it serves.
    /// </summary>
    public static CheckedPlan Assess(Scenario scenario, Plan plan)
    {
        BadInputException.ThrowIfAny(PlanningRules.Faults(scenario));
        var problem = new Problem(scenario);
        var result = PlanChecker.Check(scenario, plan);
        int[][] served = result.IsValid ? problem.SitesOf(plan) : [problem.Servable];
        return result.WithLowerBound(WorkloadBound.Of(problem, served, CancellationToken.None));
    }

    /// <summary>These start from a random solution. The first plan only says which sites can be served.</summary>
    private static Solution RunPaperAlgorithm(
        Problem problem,
        Solution first,
        SolveOptions options,
        Budget budget,
        Incumbent incumbent,
        CancellationToken cancel
    )
    {
        var served = first.Sites(problem);
        var run = new PaperRun(problem, served, budget, incumbent, new Rng(options.Seed, 1));
        incumbent.RaiseLowerBound(WorkloadBound.Of(problem, served, cancel));
        return PaperAlgorithms.Run(options.Algorithm, options.Paper, run);
    }

    private static Solution SearchAndProve(
        Problem problem,
        Solution first,
        SolveOptions options,
        Budget budget,
        Incumbent incumbent,
        CancellationToken cancel
    )
    {
        var served = first.Sites(problem);
        incumbent.Offer(first);
        incumbent.RaiseLowerBound(WorkloadBound.Of(problem, served, cancel));

        var search = new StagedSearch(problem, budget, incumbent, options, new SortieBound(problem, served));
        var best = first;
        if (options.Algorithm != Algorithm.Search && Proof.Applies(problem, first))
        {
            var share = options.Algorithm == Algorithm.Exact ? ExactProofShare : AutoProofShare;
            best = search.ShortSearch(best);
            best = Proof.Run(problem, best, incumbent, new ProofBudget(budget, share, incumbent));
        }

        return search.Improve(best);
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

        var sites = scenario.Sites.Count;
        var triesLongProof = options.Algorithm == Algorithm.Exact && sites <= Proof.MostSites;
        var seconds = triesLongProof ? ExactSeconds : Budget.SecondsFor(sites);
        return new Budget(seconds, iterations: null, clock, cancel) { MayStopEarly = true };
    }
}
