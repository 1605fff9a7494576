using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>Asks again and again for a plan that lands earlier than the best one, until there is none.</summary>
internal static class Proof
{
    public const int MostSites = 64;

    /// <summary>Plans closer than this count as equal, as in <see cref="Plans.CheckedPlan.ProvedOptimal"/>.</summary>
    private const double Margin = 5e-7;

    public static bool Applies(Problem problem, Solution start) =>
        problem
            is { Objective: Objective.Makespan, ObeysTriangleInequality: true, Servable.Length: > 0 and <= MostSites }
        && start.Score.Served == problem.Servable.Length;

    /// <summary>Returns the best solution found. If it is proved, the run's lower bound has been raised to meet it.</summary>
    public static Solution Run(Problem problem, Solution start, Incumbent incumbent, ProofBudget effort)
    {
        var sites = problem.Servable.OrderByDescending(site => problem.Priority[site]).ToArray();
        var (best, exhausted) = Descend(problem, sites, start, incumbent, effort, (k, deadline) =>
            new SetTable(problem, problem.Kinds[k], sites, problem.Kinds[k].MostWork(deadline), effort)
        );
        incumbent.RaiseLowerBound(exhausted ? best.Score.Makespan : 0);
        return best;
    }

    /// <summary>The best plan that the sources' sets make up, and whether they are known to hold no better one.</summary>
    /// <param name="source">Takes a kind's number and a deadline.</param>
    public static (Solution Best, bool Exhausted) Descend(
        Problem problem,
        int[] sites,
        Solution best,
        Incumbent incumbent,
        ProofBudget effort,
        Func<int, double, ISetSource> source
    )
    {
        try
        {
            for (Workloads[]? kinds = null; best.Score.Makespan > incumbent.LowerBound + Margin; )
            {
                var deadline = best.Score.Makespan - Margin;
                kinds ??= [.. problem.Kinds.Select((_, k) => new Workloads(problem, k, source(k, deadline), effort))];
                Array.ForEach(kinds, kind => kind.Deadline = deadline);
                if (Partition.Find(kinds, sites.Length, effort) is not { } workloads)
                {
                    break;
                }

                incumbent.Offer(best = Assign(problem, kinds, workloads));
            }

            return (best, true);
        }
        catch (OutOfProofBudgetException)
        {
            return (best, false);
        }
    }

    private static Solution Assign(Problem problem, Workloads[] kinds, List<Workload> workloads)
    {
        var waiting = kinds
            .Select(
                (kind, k) =>
                    new Queue<int[]>(
                        workloads.Where(workload => workload.Kind == k).Select(workload => kind.BestOrder(workload.Set))
                    )
            )
            .ToArray();
        int[][] routes = [.. problem.KindOf.Select(kind => waiting[kind].TryDequeue(out var order) ? order : [])];
        return new SwapPlacer(problem).Complete(routes, double.PositiveInfinity);
    }
}
