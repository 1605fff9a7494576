using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>Asks again and again for a plan that lands earlier than the best one, until there is none.</summary>
internal static class Proof
{
    /// <summary>A set of sites is a mask of this many bits.</summary>
    public const int MostSites = 64;

    /// <summary>Plans closer than this count as equal, as in <see cref="Plans.CheckedPlan.ProvedOptimal"/>.</summary>
    private const double Margin = 5e-7;

    public static bool Applies(Problem problem, Solution start)
    {
        var sites = problem.Servable.Length;
        return problem.Objective == Objective.Makespan
            && problem.ObeysTriangleInequality
            && sites is > 0 and <= MostSites
            && start.Score.Served == sites;
    }

    /// <summary>
    /// Returns the best solution found. If it is proved, the run's lower bound has been raised to meet it.
    /// </summary>
    public static Solution Run(Problem problem, Solution start, Incumbent incumbent, ProofBudget budget)
    {
        var sites = problem.Servable.OrderByDescending(site => problem.Priority[site]).ToArray();
        var legs = Array.ConvertAll(problem.Kinds, kind => new LegWork(problem, kind, sites));
        ISetSource[]? sieved = null;
        var (best, isExhausted) = Descend(problem, sites.Length, start, incumbent, budget, ListAllSets);
        incumbent.RaiseLowerBound(isExhausted ? best.Score.Makespan : 0);
        return best;

        ISetSource ListAllSets(int kind, double deadline)
        {
            sieved ??= TwoDroneSieve.SetsOf(problem, legs, deadline, budget);
            return sieved?[kind] ?? new SetTable(legs[kind], problem.Kinds[kind].MostWork(deadline), budget);
        }
    }

    /// <summary>
    /// The best plan that the sources' sets make up, and whether they are known to hold no better one.
    /// </summary>
    /// <param name="sourceFor">Takes a kind's number and a deadline.</param>
    public static (Solution Best, bool IsExhausted) Descend(
        Problem problem,
        int siteCount,
        Solution start,
        Incumbent incumbent,
        ProofBudget budget,
        Func<int, double, ISetSource> sourceFor
    )
    {
        var best = start;
        Workloads[]? kinds = null;

        // A drone in the air must come down even with no sites, which a partition does not see.
        var idleLanding = problem.Kinds.Max(kind => kind.IdleLanding);
        try
        {
            while (best.Score.Makespan > Math.Max(idleLanding, incumbent.LowerBound) + Margin)
            {
                // The sets listed for the first deadline hold those of every earlier one.
                var deadline = best.Score.Makespan - Margin;
                kinds ??= ListWorkloads(deadline);
                foreach (var kind in kinds)
                {
                    kind.Deadline = deadline;
                }

                var chosen = Partition.Find(kinds, siteCount, budget);
                if (chosen is null)
                {
                    break;
                }

                best = Assign(problem, kinds, chosen);
                incumbent.Offer(best);
            }

            return (best, true);
        }
        catch (OutOfProofBudgetException)
        {
            return (best, false);
        }

        Workloads[] ListWorkloads(double deadline) =>
            [.. problem.Kinds.Select((_, kind) => new Workloads(problem, kind, sourceFor(kind, deadline), budget))];
    }

    /// <summary>Hands each workload, in its fastest order, to the next idle drone of its kind.</summary>
    private static Solution Assign(Problem problem, Workloads[] kinds, List<Workload> chosen)
    {
        var routes = new int[problem.Drones.Length][];
        Array.Fill(routes, []);
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            var drones = Enumerable.Range(0, routes.Length).Where(drone => problem.KindOf[drone] == kind);
            var workloads = chosen.Where(workload => workload.Kind == kind);
            foreach (var (drone, workload) in drones.Zip(workloads))
            {
                routes[drone] = kinds[kind].BestOrder(workload.Set);
            }
        }

        return new SwapPlacer(problem).Complete(routes, double.PositiveInfinity);
    }
}
