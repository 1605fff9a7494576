using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// The bounds that rise beside a search, a round at a time: first the trees, then the sorties for as long as they keep
/// up. Their work is counted and not timed, so that a run can be repeated.
/// </summary>
internal sealed class RisingBound(TreeBound? trees, SortieBound? sorties)
{
    // In open, calm air the sorties add under 1% to the trees, which is worth having only while it is cheap.
    private const int MostSitesForBoth = 1_500;

    // Sorties that will pass the trees are within this share of them after so many rounds. Among clusters they are not.
    private const int TrialRounds = 4;
    private const double ShareToKeepUp = 0.85;

    private double highestOfSorties;

    public bool IsDone => trees is not { IsDone: false } && !SortiesGoOn;

    /// <summary>The work so far, in steps of a few nanoseconds.</summary>
    public long Steps => (trees?.Steps ?? 0) + (trees is { IsDone: false } ? 0 : sorties?.Steps ?? 0);

    private bool SortiesGoOn =>
        sorties is { IsDone: false }
        && (sorties.RoundsDone < TrialRounds || highestOfSorties >= ShareToKeepUp * (trees?.Highest ?? 0));

    /// <summary>For plans with one visit to each of the served sites.</summary>
    public static RisingBound For(Scenario scenario, Problem relaxed, int[][] served, CancellationToken cancel)
    {
        Site[] sites = [.. served.SelectMany(route => route).Order().Select(site => scenario.Sites[site])];
        var trees = new TreeBound(scenario, sites, allowsShares: false, cancel);

        // The trees see neither headwinds nor detours.
        var isOpenAndCalm = scenario.Wind is not { SpeedKmh: > 0 } && scenario.NoFlyZones.Count == 0;
        var treesSuffice = !trees.IsDone && isOpenAndCalm && sites.Length > MostSitesForBoth;
        return new RisingBound(trees, treesSuffice ? null : new SortieBound(relaxed, served));
    }

    /// <summary>A lower bound, or 0.</summary>
    /// <param name="makespan">That of a known plan.</param>
    public double Round(double makespan, Func<bool> mustStop)
    {
        if (trees is { IsDone: false })
        {
            return trees.Round();
        }

        if (SortiesGoOn)
        {
            highestOfSorties = Math.Max(highestOfSorties, sorties!.Round(makespan, mustStop));
        }

        return highestOfSorties;
    }
}
