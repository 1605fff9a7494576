namespace UavRecon.Engine.Solving.Search;

/// <summary>Tells sites that lie in clusters from evenly spread ones, by the way to each one's twelfth neighbour.</summary>
internal static class Clustering
{
    private const int FarNeighbour = 12;

    // Evenly spread, that way is about 3.3 legs, and varies by about a fifth from site to site.
    private const double LeastLegs = 3.8;
    private const double LeastVariation = 0.45;

    /// <summary>Whether most sites are in a priority class that has small, tight clusters or large, dense ones.</summary>
    public static bool IsMarked(Problem problem)
    {
        var classes = problem.Servable.GroupBy(site => problem.Priority[site]).Select(sites => sites.ToArray());
        var inClusters = classes.Where(sites => IsMarked(problem.Neighbours, sites)).Sum(sites => sites.Length);
        return 2 * inClusters > problem.Servable.Length;
    }

    private static bool IsMarked(Neighbours neighbours, int[] sites)
    {
        if (sites.Length <= FarNeighbour)
        {
            return false;
        }

        var farKm = Array.ConvertAll(sites, site => neighbours.OwnClass[site][FarNeighbour - 1].Km);
        var mean = farKm.Average();
        var deviation = Math.Sqrt(farKm.Average(km => (km - mean) * (km - mean)));
        return mean >= LeastLegs * sites.Average(neighbours.LegKm) || deviation >= LeastVariation * mean;
    }
}
