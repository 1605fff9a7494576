using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// Held and Karp's bound, for all sorties together. With the centers taken as one root, and less their last legs, the
/// sorties make a tree. So the fleet's minutes must be worth the cheapest tree, and any last legs that cost less than
/// nothing. That holds at any <see cref="EdgeCosts"/>. They are improved on trees of a few likely edges, and only a
/// tree of all edges, worked out now and then, gives a bound.
/// </summary>
internal sealed class TreeBound
{
    // Few sites need few moves, and many cannot afford them within a usual run.
    private const int MovesPerSite = 5;
    private const int MostSiteMoves = 1_200_000;
    private const int FewestMoves = 30;
    private const int MostMoves = 600;
    private const int FewestMovesBetweenFullTrees = 10;
    private const double LastPace = 0.01;

    // How fast the estimate follows the trees of likely edges, and how far past it the deadline lies.
    private const double EstimateWeight = 0.2;
    private const double DeadlineShare = 1.01;

    private const int SetUpStepsPerSite = 3_000;
    private const int StepsPerMove = 4_000;
    private const int StepsPerLikelyEdge = 3;
    private const long StepsPerRound = 300_000;

    // A tree of all edges that takes more than this would not be done in any usual run.
    private const long MostFullTreeSteps = 200_000_000;

    private readonly Scenario scenario;
    private readonly Site[] sites;
    private readonly bool allowsShares;
    private readonly ModelFleet[] fleets;
    private readonly CancellationToken cancel;
    private Work? work;
    private FullTree? fullTree;
    private int moves;
    private int movesAtLastFullTree;
    private double estimate;
    private double deadline;

    public TreeBound(Scenario scenario, Site[] sites, bool allowsShares, CancellationToken cancel = default)
    {
        this.cancel = cancel;
        this.scenario = scenario;
        this.sites = sites;
        this.allowsShares = allowsShares;
        fleets = ModelFleet.AllOf(scenario);
        Steps = (long)SetUpStepsPerSite * sites.Length;
        IsDone = sites.Length == 0 || fleets.Length == 0 || FullTreeSteps > MostFullTreeSteps;
    }

    public bool IsDone { get; private set; }

    /// <summary>The work so far, in edges priced.</summary>
    public long Steps { get; private set; }

    /// <summary>The best bound so far, or 0.</summary>
    public double Highest { get; private set; }

    private int Moves =>
        Math.Clamp(Math.Min(MovesPerSite * sites.Length, MostSiteMoves / sites.Length), FewestMoves, MostMoves);

    private long FullTreeSteps => (long)sites.Length * sites.Length * fleets.Length / 2;

    /// <summary>Works a little more, and returns <see cref="Highest"/>.</summary>
    public double Round()
    {
        if (work is null)
        {
            try
            {
                SetUp();
            }
            catch (OperationCanceledException)
            {
                // A cancelled run must still return its plan.
                IsDone = true;
            }

            return Highest;
        }

        var until = Steps + StepsPerRound;
        while (Steps < until && !IsDone)
        {
            if (fullTree is null)
            {
                MovePrices(work);
            }
            else
            {
                GrowFullTree(work, fullTree);
            }
        }

        return Highest;
    }

    /// <summary>A site ends one sortie or none, and none costs nothing.</summary>
    private static void AddLastLegs(Work work, List<Edge> tree)
    {
        for (var node = 1; node < work.Graph.NodeCount; node++)
        {
            var leg = work.Graph.Between(SiteGraph.Root, node);
            if (work.Costs.CostOf(leg) < 0)
            {
                tree.Add(leg);
            }
        }
    }

    private void SetUp()
    {
        var graph = new SiteGraph(scenario, sites, cancel);
        var costs = new EdgeCosts(graph, fleets, allowsShares);
        work = new Work(graph, costs, new LikelyTree(graph, costs));

        // A site out of every drone's reach is in no valid plan, so there is nothing to bound.
        var earliestReturn = Enumerable.Range(1, sites.Length).Max(node => EarliestReturnFrom(graph, node));
        IsDone = double.IsInfinity(earliestReturn);
        if (!IsDone)
        {
            Highest = earliestReturn;
            estimate = earliestReturn;
            SetPrices(work);
        }
    }

    private double EarliestReturnFrom(SiteGraph graph, int node)
    {
        // A share may be as short as one likes.
        var share = allowsShares ? 0 : 1;
        return fleets.Min(fleet =>
            fleet.EarliestReturn(graph.CenterKm[node], fleet.Flight.Inspection(graph.Sites[node - 1], share))
        );
    }

    /// <summary>
    /// Either a plan lands by the deadline, and the costs hold for it, or it lands later. So the bound is the earlier
    /// of the two, and a deadline just past the bound makes the most of it.
    /// </summary>
    private void SetPrices(Work work)
    {
        deadline = Math.Max(Highest, estimate) * DeadlineShare;
        work.Costs.SetPrices(deadline);
    }

    private void MovePrices(Work work)
    {
        var edges = work.LikelyTree.Find();
        AddLastLegs(work, edges);
        var paidBy = work.Costs.MinuteToPayFor(edges);
        estimate = Math.Max(Highest, double.Lerp(estimate, paidBy, EstimateWeight));

        var pace = Math.Pow(LastPace, (double)moves / Moves);
        work.Costs.MovePrices(edges, deadline, pace);
        SetPrices(work);
        moves++;

        var moveSteps = StepsPerMove + ((long)work.Graph.Likely.Count * StepsPerLikelyEdge * (1 + fleets.Length));
        Steps += moveSteps;

        // The trees of all edges take about a third of the work.
        var movesSince = moves - movesAtLastFullTree;
        var isDue = movesSince >= FewestMovesBetweenFullTrees && movesSince * moveSteps >= 2 * FullTreeSteps;
        if (isDue || moves == Moves)
        {
            fullTree = new FullTree(work.Graph, work.Costs);
        }
    }

    private void GrowFullTree(Work work, FullTree tree)
    {
        Steps += fleets.Length * tree.Grow(StepsPerRound / fleets.Length);
        if (!tree.IsComplete)
        {
            return;
        }

        tree.Edges.ForEach(work.Graph.AddLikely);
        AddLastLegs(work, tree.Edges);
        Highest = Math.Max(Highest, Math.Min(deadline, work.Costs.MinuteToPayFor(tree.Edges)));
        fullTree = null;
        movesAtLastFullTree = moves;
        IsDone = moves == Moves;
    }

    /// <summary>What the first round sets up, so that it delays no first plan.</summary>
    private sealed record Work(SiteGraph Graph, EdgeCosts Costs, LikelyTree LikelyTree);
}
