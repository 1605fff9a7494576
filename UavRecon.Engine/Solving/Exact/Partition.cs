using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Looks for one workload a drone that together hold every site. At given prices no drone carries more than its kind's
/// best workload, so the amounts by which the chosen ones fall short must fit the fleet's slack.
/// That leaves few to try.
/// </summary>
internal sealed class Partition
{
    private const int MostDeadEnds = 4_000_000;

    // The drones taken are counted in one number, with so many bits for each kind.
    private const int BitsPerKind = 7;
    private const int MostKindsCounted = 64 / BitsPerKind;

    private const int StepsPerBranch = 5;
    private const int CandidatesPerStep = 16;

    // Keeps rounding from ruling out a partition that fits exactly.
    private const double RelativeMargin = 1e-9;

    private readonly ProofBudget budget;
    private readonly int[] idleDrones;
    private readonly double[] bestWorth;
    private readonly List<Workload> chosen = [];
    private readonly HashSet<(ulong SitesLeft, ulong DronesTaken)> deadEnds = [];

    private Partition(Workloads[] kinds, double[] prices, ProofBudget budget)
    {
        this.budget = budget;
        idleDrones = [.. kinds.Select(kind => kind.Drones)];
        bestWorth = [.. kinds.Select(kind => BestWorthOf(kind, prices))];
    }

    /// <summary>Null when there is none, which proves that no plan meets the workloads' deadline.</summary>
    public static List<Workload>? Find(Workloads[] kinds, int siteCount, ProofBudget budget)
    {
        var prices = SitePrices.Find(kinds, siteCount, budget);
        var search = new Partition(kinds, prices, budget);
        var fleetWorth = kinds.Select((kind, number) => kind.Drones * search.bestWorth[number]).Sum();
        var sitesWorth = prices.Sum();
        var slack = fleetWorth - sitesWorth + (RelativeMargin * (1 + sitesWorth));
        if (slack < 0)
        {
            return null;
        }

        var candidates = kinds
            .SelectMany((kind, number) => kind.WorthMoreThan(search.bestWorth[number] - slack, prices))
            .OrderBy(search.Shortfall)
            .ThenByDescending(workload => SiteSet.Count(workload.Set))
            .ToArray();
        return search.Cover(SiteSet.All(siteCount), dronesTaken: 0, slack, candidates) ? search.chosen : null;
    }

    private static double BestWorthOf(Workloads kind, double[] prices)
    {
        var best = kind.WorthMoreThan(0, prices, most: 1);
        return best.Count == 0 ? 0 : best[0].Worth;
    }

    private static ulong OneDroneOf(int kind) => 1UL << (BitsPerKind * kind);

    /// <summary>The site that the fewest candidates hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Scarcest(ulong sites, ReadOnlySpan<Workload> candidates)
    {
        Span<int> holders = stackalloc int[Proof.MostSites];
        foreach (var workload in candidates)
        {
            for (var rest = workload.Set; rest != 0; rest = SiteSet.WithoutLowest(rest))
            {
                holders[SiteSet.Lowest(rest)]++;
            }
        }

        var scarcest = SiteSet.Lowest(sites);
        for (var rest = sites; rest != 0; rest = SiteSet.WithoutLowest(rest))
        {
            var site = SiteSet.Lowest(rest);
            if (holders[site] < holders[scarcest])
            {
                scarcest = site;
            }
        }

        return scarcest;
    }

    private double Shortfall(Workload workload) => bestWorth[workload.Kind] - workload.Worth;

    /// <summary>Tries each candidate that holds the scarcest site. The candidates come by rising shortfall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Cover(ulong sites, ulong dronesTaken, double slack, ReadOnlySpan<Workload> candidates)
    {
        if (sites == 0)
        {
            return true;
        }

        var scarcest = SiteSet.Of(Scarcest(sites, candidates));
        var compatible = new List<Workload>();
        foreach (var workload in candidates)
        {
            var sitesLeft = sites ^ workload.Set;
            var thenTaken = dronesTaken + OneDroneOf(workload.Kind);
            if ((workload.Set & scarcest) == 0 || deadEnds.Contains((sitesLeft, thenTaken)))
            {
                continue;
            }

            idleDrones[workload.Kind]--;
            var slackLeft = slack - Shortfall(workload);
            ListCompatible(candidates, workload.Set, slackLeft, compatible);
            if (Cover(sitesLeft, thenTaken, slackLeft, CollectionsMarshal.AsSpan(compatible)))
            {
                chosen.Add(workload);
                return true;
            }

            idleDrones[workload.Kind]++;
            if (deadEnds.Count < MostDeadEnds && idleDrones.Length <= MostKindsCounted)
            {
                deadEnds.Add((sitesLeft, thenTaken));
            }
        }

        return false;
    }

    /// <summary>The candidates that fit the slack, hold none of the sites just taken, and still have a drone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListCompatible(ReadOnlySpan<Workload> candidates, ulong taken, double slack, List<Workload> compatible)
    {
        compatible.Clear();
        var looked = 0;
        foreach (var candidate in candidates)
        {
            if (Shortfall(candidate) > slack)
            {
                break;
            }

            looked++;
            if ((candidate.Set & taken) == 0 && idleDrones[candidate.Kind] > 0)
            {
                compatible.Add(candidate);
            }
        }

        budget.Spend(StepsPerBranch + (looked / CandidatesPerStep));
    }
}
