using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving.Bounds;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>The lower bound of a run with shares. It follows the sites that the best plan serves.</summary>
internal sealed class SplitBound
{
    private readonly Scenario scenario;
    private readonly Site[] firstSites;
    private HashSet<Site> sites = [];
    private double quick;
    private bool servesFirstSites;

    public SplitBound(Scenario scenario, CheckedPlan first, CancellationToken cancel)
    {
        this.scenario = scenario;
        firstSites = SitesOf(first);
        Trees = new TreeBound(scenario, firstSites, allowsShares: true, cancel);
        Follow(first);
    }

    /// <summary>For the first plan's sites. The first round raises it.</summary>
    public TreeBound Trees { get; }

    public double Minutes => servesFirstSites ? Math.Max(quick, Trees.Highest) : quick;

    public void Follow(CheckedPlan best)
    {
        var served = SitesOf(best);
        if (sites.SetEquals(served))
        {
            return;
        }

        sites = [.. served];
        servesFirstSites = sites.IsSupersetOf(firstSites);
        quick = SharedWorkBound.Of(scenario, served, CancellationToken.None);
    }

    private static Site[] SitesOf(CheckedPlan plan) => [.. plan.Inspections.Select(inspection => inspection.Site)];
}
