namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Settles which drone takes which cluster before single sites are looked at. Many short annealings of the coarsest
/// problem try different layouts. At each finer level the better half go on, whichever thread found them.
/// </summary>
internal sealed class CoarseSearch
{
    private const int FewestSites = 80;
    private const int SitesPerDrone = 6;

    // Fewer evenly spread sites do better with one long annealing.
    private const int EvenlySpreadFromSites = 1_500;

    // A level that is hardly smaller than the one before is not worth its time.
    private const double LeastShrinking = 1.4;

    private readonly List<Coarsening> levels = [];
    private readonly Problem problem;
    private readonly LayoutPass pass;
    private readonly Rng rng;
    private readonly CancellationToken cancel;

    public CoarseSearch(Problem problem, Solution start, LayoutPass pass, Rng rng, CancellationToken cancel)
    {
        this.problem = problem;
        this.pass = pass;
        this.rng = rng;
        this.cancel = cancel;
        var finer = problem;
        while (IsWorthCoarsening(finer))
        {
            var level = new Coarsening(finer, start.Score.Makespan, pass.Shrinking, cancel);
            if (LeastShrinking * level.Coarse.SiteCount > finer.Servable.Length)
            {
                break;
            }

            levels.Add(level);
            finer = level.Coarse;
        }
    }

    public static bool Applies(Problem problem, Solution start)
    {
        // Where the fleet cannot serve all, the first plan's choice of sites must stand.
        if (start.Score.Served < problem.Servable.Length || !IsWorthCoarsening(problem))
        {
            return false;
        }

        return problem.Servable.Length >= EvenlySpreadFromSites || Clustering.IsMarked(problem);
    }

    /// <summary>The best layout, as a plan of the real problem. Null if none is found that serves every site.</summary>
    /// <param name="threadsFor">Turns the run's threads to a problem.</param>
    public Solution? Run(Func<Problem, Origin, SearchThread[]> threadsFor)
    {
        if (levels.Count == 0)
        {
            return null;
        }

        Solution[] layouts = [];
        var origin = Origin.Scratch;
        var tries = pass.Tries;
        for (var depth = levels.Count - 1; depth >= 0; depth--)
        {
            var level = levels[depth];
            var threads = threadsFor(level.Coarse, origin);
            if (origin == Origin.Scratch)
            {
                layouts = FirstPlans(level.Coarse, tries * threads.Length);
            }

            var progress = (1 - pass.RealShare) * (levels.Count - depth) / levels.Count;
            layouts = Anneal(threads, layouts, tries, pass.Share.At(progress));

            origin = Origin.CoarserLevel;
            tries = depth == 0 ? 1 : Math.Max(1, tries / 2);
            var finer = depth == 0 ? problem : levels[depth - 1].Coarse;
            layouts = [.. layouts.Take(tries * threads.Length).Select(layout => Refined(level, layout, finer))];
        }

        Solution[] whole = [.. layouts.Where(layout => layout.Score.Served == problem.Servable.Length)];
        if (whole.Length == 0)
        {
            return null;
        }

        return Anneal(threadsFor(problem, origin), whole, tries, pass.Share.Until)[0];
    }

    private static bool IsWorthCoarsening(Problem level) =>
        level.Servable.Length > Math.Max(FewestSites, SitesPerDrone * level.Drones.Length);

    /// <summary>Returns all that is found, the earliest landing first.</summary>
    private static Solution[] Anneal(SearchThread[] threads, Solution[] starts, int tries, double until)
    {
        var found = new Solution[tries * threads.Length];
        SolverThreads.Run(threads.Length, index =>
        {
            var thread = threads[index];
            var share = new BudgetShare(thread.Spent, until);
            for (var turn = 0; turn < tries; turn++)
            {
                var slot = (turn * threads.Length) + index;
                var start = starts[slot % starts.Length];
                found[slot] = thread.Anneal(Stage.Makespan, start, round: 0, share.At((turn + 1.0) / tries));
            }
        });
        return [.. found.OrderByDescending(layout => layout.Score.Served).ThenBy(layout => layout.Score.Makespan)];
    }

    /// <summary>
    /// One for each try, and every second with the drones spread out. Annealing seldom frees a whole drone for an
    /// outlying site.
    /// </summary>
    private Solution[] FirstPlans(Problem coarsest, int count)
    {
        var plans = new Solution[count];
        for (var i = 0; i < count; i++)
        {
            var seeds = i % 2 == 0 ? OutlyingSites.OneForEachDrone(coarsest, rng) : null;
            plans[i] = FirstPlan.Build(coarsest, seeds, rng, cancel);
        }

        return plans;
    }

    /// <summary>What a drone turns out unable to fly goes to another.</summary>
    private Solution Refined(Coarsening level, Solution layout, Problem finer) =>
        FirstPlan.Build(finer, level.Expand(layout.Sites(level.Coarse)), rng, cancel);
}
