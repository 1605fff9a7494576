using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>A leg in either direction between two nodes. The inner one has the lower number.</summary>
internal readonly record struct Edge(int Inner, int Outer, double Km);

/// <summary>
/// The sites as nodes, numbered outwards by their way to the nearest center. <see cref="Root"/> stands for all centers,
/// and for the places of drones in the air. Lengths are straight lines, so no zone or hill makes a leg shorter.
/// </summary>
internal sealed class SiteGraph
{
    public const int Root = 0;

    private const int OwnClassEdges = 6;
    private const int OtherClassEdges = 2;

    private readonly Spot[] spots;
    private readonly HashSet<(int Inner, int Outer)> listed = [];

    public SiteGraph(Scenario scenario, Site[] sites, CancellationToken cancel)
    {
        var airspace = scenario.Airspace();
        var inTheAir = scenario.Drones.Select(drone => drone.Airborne).OfType<Place>();
        Place[] starts = [.. scenario.CommandCenters, .. inTheAir];
        var startSpots = Array.ConvertAll(starts, start => airspace.Locate(start.Position));

        Sites = [.. sites.OrderBy(KmToCenter)];
        CenterKm = [0, .. Sites.Select(KmToCenter)];
        spots = [default, .. Sites.Select(site => airspace.Locate(site.Position))];

        int[] priorities = [.. Sites.Select(site => site.Priority).Distinct().Order()];
        ClassCount = priorities.Length;
        ClassOf = [0, .. Sites.Select(site => Array.BinarySearch(priorities, site.Priority))];
        ListShortEdges(airspace, starts, cancel);
        LegKm = Likely.GroupBy(edge => edge.Outer, edge => edge.Km).Average(lengths => lengths.Min());
        Grids = new Grids(spots, ClassOf, finestKm: LegKm / 2);

        double KmToCenter(Site site)
        {
            var spot = airspace.Locate(site.Position);
            return startSpots.Min(start => spot.ChordTo(start));
        }
    }

    /// <summary>Those of the nodes from 1 on.</summary>
    public Site[] Sites { get; }

    public int NodeCount => spots.Length;

    public double[] CenterKm { get; }

    public int ClassCount { get; }

    /// <summary>The rank of each node's priority.</summary>
    public int[] ClassOf { get; }

    /// <summary>The edges that a cheap tree is likely to use. Every node has one to the root.</summary>
    public List<Edge> Likely { get; } = [];

    /// <summary>A typical leg.</summary>
    public double LegKm { get; }

    public Grids Grids { get; }

    public Edge Between(int one, int other)
    {
        var inner = Math.Min(one, other);
        var outer = Math.Max(one, other);
        return new Edge(inner, outer, inner == Root ? CenterKm[outer] : spots[inner].ChordTo(spots[outer]));
    }

    public void AddLikely(Edge edge)
    {
        if (listed.Add((edge.Inner, edge.Outer)))
        {
            Likely.Add(edge);
        }
    }

    private void ListShortEdges(Airspace airspace, Place[] starts, CancellationToken cancel)
    {
        Position[] positions = [.. Sites.Concat(starts).Select(place => place.Position)];
        int[] all = [.. Enumerable.Range(0, Sites.Length)];
        var neighbours = new Neighbours(airspace, positions, all, ClassOf[1..], cancel);
        foreach (var site in all)
        {
            AddLikely(Between(Root, site + 1));
            var ownClass = neighbours.OwnClass[site].Take(OwnClassEdges);
            var otherClasses = neighbours.OtherClasses[site].Take(OtherClassEdges);
            foreach (var near in ownClass.Concat(otherClasses))
            {
                AddLikely(Between(site + 1, near.Site + 1));
            }
        }
    }
}
