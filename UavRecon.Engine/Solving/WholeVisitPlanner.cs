using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;
using UavRecon.Engine.Solving.Exact;
using UavRecon.Engine.Solving.Paper;
using UavRecon.Engine.Solving.Search;

namespace UavRecon.Engine.Solving;

/// <summary>Plans a scenario with one visit to each site: a first plan, then proof and search.</summary>
internal sealed class WholeVisitPlanner(SolveOptions options, Budget budget, CancellationToken cancel)
{
    // The share of the budget by which a proof must end. The rest is the search's, should the proof fail.
    private const double AutoProofShare = 0.65;
    private const double ExactProofShare = 0.9;

    /// <summary>To be raised in place of the scenario's own, which says nothing where its sites are pieces.</summary>
    public RisingBound? Bound { get; init; }

    public static Plan FirstPlanOf(Scenario scenario, Plan earlier, long seed, CancellationToken cancel)
    {
        var problem = new Problem(scenario, cancel);
        var first = FirstPlan.Build(problem, problem.SitesOf(earlier), new Rng(seed), cancel);
        return problem.ToPlan(first.Stops);
    }

    public CheckedPlan Solve(Scenario scenario, IProgress<SolveProgress>? progress)
    {
        var problem = new Problem(scenario, cancel);
        var incumbent = new Incumbent(scenario, problem, budget, progress) { IsStrict = options.IsStrictOnBounds };
        var earlier = options.StartFrom is null ? null : problem.SitesOf(options.StartFrom);
        var first = FirstPlan.Build(problem, earlier, new Rng(options.Seed), cancel);
        var best = options.IsFromPaper
            ? RunPaperAlgorithm(problem, first, incumbent)
            : SearchAndProve(scenario, problem, first, incumbent);
        return incumbent.Finish(best);
    }

    /// <summary>These start from a random solution. The first plan only says which sites can be served.</summary>
    private Solution RunPaperAlgorithm(Problem problem, Solution first, Incumbent incumbent)
    {
        var served = first.Sites(problem);
        var run = new PaperRun(problem, served, budget, incumbent, new Rng(options.Seed, 1));
        incumbent.RaiseLowerBound(WorkloadBound.Of(problem.Relaxed(cancel), served, cancel));
        return PaperAlgorithms.Run(options.Algorithm, options.Paper, run);
    }

    private Solution SearchAndProve(Scenario scenario, Problem problem, Solution first, Incumbent incumbent)
    {
        var served = first.Sites(problem);
        incumbent.Offer(first);

        // Setting up cannot be cut short, and a cancel must still return the first plan.
        var relaxed = problem.Relaxed(CancellationToken.None);
        incumbent.RaiseLowerBound(WorkloadBound.Of(relaxed, served, cancel));

        var bound = Bound ?? RisingBound.For(scenario, relaxed, served, cancel);
        var search = new StagedSearch(problem, budget, incumbent, options, bound);
        var best = first;
        if (options.Algorithm != Algorithm.Search && Proof.Applies(problem, first))
        {
            var share = options.Algorithm == Algorithm.Exact ? ExactProofShare : AutoProofShare;
            best = search.ShortSearch(best);
            best = Proof.Run(problem, best, incumbent, new ProofBudget(budget, share, incumbent));
        }

        return search.Improve(best);
    }
}
