using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>Asks again and again for a plan that lands earlier than the best one, until there is none.</summary>
internal static class Proof
{
    public const int MostSites = 64;

    /// <summary>Plans closer than this count as equal, as in <see cref="Plans.CheckedPlan.ProvedOptimal"/>.</summary>
    private const double Margin = 5e-7;

    public static bool Applies(Problem problem, Solution start) =>
        problem is { Objective: Objective.Makespan, ObeysTriangleInequality: true, Servable.Length: > 0 and <= MostSites } && start.Score.Served == problem.Servable.Length;

    /// <summary>Returns the best solution found. If it is proved, the run's lower bound has been raised to meet it.</summary>
    public static Solution Run(Problem problem, Solution best, Incumbent incumbent, Effort effort)
    {
        var sites = problem.Servable.OrderByDescending(site => problem.Priority[site]).ToArray();
        try
        {
            if (best.Score.Makespan > incumbent.LowerBound + Margin)
            {
                var kinds = problem.Kinds.Select((_, k) => new Workloads(problem, k, sites, best.Score.Makespan - Margin, effort)).ToArray();
                while (best.Score.Makespan > incumbent.LowerBound + Margin && Partition.Find(kinds, sites.Length, effort) is { } workloads)
                {
                    best = Assign(problem, kinds, workloads);
                    incumbent.Offer(best);
                    Array.ForEach(kinds, kind => kind.Deadline = best.Score.Makespan - Margin);
                }
            }

            incumbent.RaiseLowerBound(best.Score.Makespan);
        }
        catch (OutOfEffortException)
        {
            // The best plan and the bound so far both stand.
        }

        return best;
    }

    private static Solution Assign(Problem problem, Workloads[] kinds, List<Workload> workloads)
    {
        var waiting = kinds.Select((kind, k) => new Queue<int[]>(workloads.Where(workload => workload.Kind == k).Select(workload => kind.BestOrder(workload.Set)))).ToArray();
        int[][] routes = [.. problem.Drones.Select(drone => waiting[Array.IndexOf(problem.Kinds, drone)].TryDequeue(out var order) ? order : [])];
        return new SwapPlacer(problem).Complete(routes, double.PositiveInfinity);
    }
}
