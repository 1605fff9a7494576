using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Each of two drones could fly millions of sets, but few of those leave a rest that the other can fly. Where the
/// priorities cut the sites into two halves that are small enough, every way to share them is tried here, in about a
/// nanosecond each, and only the sets that pass are listed.
/// </summary>
internal static class TwoDroneSieve
{
    private const int MostSitesOfHalf = 20;
    private const int MostSites = 30;
    private const int TailsPerStep = 32;

    /// <summary>The sets of each kind of drone; null where the sieve does not apply.</summary>
    /// <param name="legs">By kind of drone.</param>
    public static ISetSource[]? SetsOf(Problem problem, LegWork[] legs, double deadline, ProofBudget budget)
    {
        var priority = legs[0].Priority;
        if (problem.Drones.Length != 2 || priority.Length > MostSites || EvenestCut(priority) is not { } headSites)
        {
            return null;
        }

        var one = HalvesOf(problem.KindOf[0]);
        var other = HalvesOf(problem.KindOf[1]);
        for (var head = 0; head < 1 << headSites; head++)
        {
            TryEveryTail(one, other, head, headSites, priority.Length - headSites, budget);
        }

        // Two drones of one kind have the same sets.
        return problem.Kinds.Length == 1 ? [one] : [one, other];

        RouteHalves HalvesOf(int kind) => new(legs[kind], headSites, problem.Kinds[kind].MostWork(deadline), budget);
    }

    /// <summary>How many sites lie before the change of priority that is nearest the middle.</summary>
    private static int? EvenestCut(int[] priority)
    {
        int LargerHalf(int cut) => Math.Max(cut, priority.Length - cut);

        var cuts = Enumerable.Range(1, priority.Length - 1).Where(cut => priority[cut - 1] != priority[cut]);
        return cuts.Where(cut => LargerHalf(cut) <= MostSitesOfHalf).OrderBy(LargerHalf).Cast<int?>().FirstOrDefault();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TryEveryTail(
        RouteHalves one,
        RouteHalves other,
        int head,
        int headSites,
        int tailSites,
        ProofBudget budget
    )
    {
        var wholeHead = (1 << headSites) - 1;
        var wholeTail = (1 << tailSites) - 1;
        one.Begin(head);
        other.Begin(wholeHead ^ head);
        for (var tail = 0; tail <= wholeTail; tail++)
        {
            var rest = wholeTail ^ tail;
            if (one.MayFit(tail) && other.MayFit(rest) && one.Fits(tail) && other.Fits(rest))
            {
                Keep(one, head | (tail << headSites), budget);
                Keep(other, (wholeHead ^ head) | (rest << headSites), budget);
            }
        }

        budget.Spend(1 + (wholeTail / TailsPerStep));
    }

    private static void Keep(RouteHalves drone, int set, ProofBudget budget)
    {
        if (set != 0)
        {
            drone.Sets.Add((ulong)set);
            budget.Sets++;
        }
    }
}
