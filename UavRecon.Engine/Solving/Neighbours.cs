using System.Numerics;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

internal readonly record struct Neighbour(int Site, double Km);

/// <summary>
/// Each site's nearest sites in a straight line. Its own priority class is listed apart, since a route keeps classes
/// together.
/// </summary>
internal sealed class Neighbours
{
    public const int OwnClassCount = 40;
    public const int OtherClassCount = 20;

    private readonly Spot[] spots;

    /// <param name="positions">Of all sites, and then of the places that a drone can start from.</param>
    /// <param name="sites">Those that get lists, and appear in them.</param>
    /// <param name="listedSites">Those from this number on appear in lists, but get none.</param>
    public Neighbours(
        Airspace airspace,
        Position[] positions,
        int[] sites,
        int[] priority,
        CancellationToken cancel,
        int listedSites = int.MaxValue
    )
    {
        var siteCount = priority.Length;
        spots = positions.Select(airspace.Locate).ToArray();
        var centers = spots[siteCount..];
        CenterKm = [.. spots[..siteCount].Select(site => centers.Min(center => site.ChordTo(center)))];
        OwnClass = new Neighbour[siteCount][];
        OtherClasses = new Neighbour[siteCount][];
        All = new int[siteCount][];

        var row = SortAlongLongestAxis(sites, spots, priority);
        var classSizes = sites.CountBy(site => priority[site]).ToDictionary();
        for (var i = 0; i < row.Length; i++)
        {
            cancel.ThrowIfCancellationRequested();
            var site = row[i].Site;
            if (site >= listedSites)
            {
                continue;
            }

            var classSize = classSizes[priority[site]];
            var own = new Nearest(Math.Min(OwnClassCount, classSize - 1));
            var others = new Nearest(Math.Min(OtherClassCount, row.Length - classSize));
            SweepOutwards(row, i, own, others);
            OwnClass[site] = own.Found;
            OtherClasses[site] = others.Found;
            All[site] = Merge(own.Found, others.Found);
        }

        OwnClassSites = Array.ConvertAll(OwnClass, SitesOf);
        OtherClassSites = Array.ConvertAll(OtherClasses, SitesOf);
    }

    public Neighbour[][] OwnClass { get; }

    public Neighbour[][] OtherClasses { get; }

    /// <summary>Without the distances, since a quarter of the bytes miss the cache less often.</summary>
    public int[][] OwnClassSites { get; }

    /// <inheritdoc cref="OwnClassSites"/>
    public int[][] OtherClassSites { get; }

    /// <summary>For each site, the way to the nearest center or drone in the air.</summary>
    public double[] CenterKm { get; }

    /// <summary>Both lists together, nearest first.</summary>
    public int[][] All { get; }

    /// <summary>
    /// A typical leg at a site: the mean way to its two nearest of its own class, or to a center if it has none.
    /// </summary>
    public double LegKm(int site)
    {
        var nearest = OwnClass[site].Take(2).Select(near => near.Km);
        return nearest.DefaultIfEmpty(CenterKm[site]).Average();
    }

    public double Km(int site, int other) => spots[site].ChordTo(spots[other]);

    /// <summary>Every place in km on a plane through the first. No two are farther apart there than they are.</summary>
    public IEnumerable<Vector2> Flattened()
    {
        var (east, north) = spots.All(spot => spot.Z == 0) ? (new(1, 0, 0), new(0, 1, 0)) : AxesAt(spots[0]);
        var offsets = spots.Select(spot => spot.Minus(spots[0]));
        return offsets.Select(offset => new Vector2((float)offset.Dot(east), (float)offset.Dot(north)));
    }

    private static int[] SitesOf(Neighbour[]? neighbours) => Array.ConvertAll(neighbours ?? [], near => near.Site);

    private static (Spot East, Spot North) AxesAt(Spot onGlobe)
    {
        var (sinLon, cosLon) = Math.SinCos(Math.Atan2(onGlobe.Y, onGlobe.X));
        var (sinLat, cosLat) = Math.SinCos(Math.Atan2(onGlobe.Z, double.Hypot(onGlobe.X, onGlobe.Y)));
        return (new Spot(-sinLon, cosLon, 0), new Spot(-sinLat * cosLon, -sinLat * sinLon, cosLat));
    }

    private static SiteOnAxis[] SortAlongLongestAxis(int[] sites, Spot[] spots, int[] priority)
    {
        if (sites.Length == 0)
        {
            return [];
        }

        double Extent(Func<Spot, double> along) =>
            sites.Max(site => along(spots[site])) - sites.Min(site => along(spots[site]));

        Func<Spot, double>[] axes = [spot => spot.X, spot => spot.Y, spot => spot.Z];
        var longest = axes.MaxBy(Extent)!;
        var row = sites.Select(site => new SiteOnAxis(site, priority[site], spots[site], longest(spots[site])));
        return [.. row.OrderBy(entry => entry.Along)];
    }

    /// <summary>Stops where the gap along the axis alone exceeds the farthest neighbour kept.</summary>
    private static void SweepOutwards(SiteOnAxis[] row, int middle, Nearest own, Nearest others)
    {
        var from = row[middle];
        var left = middle - 1;
        var right = middle + 1;
        while (true)
        {
            var leftGap = left >= 0 ? from.Along - row[left].Along : double.PositiveInfinity;
            var rightGap = right < row.Length ? row[right].Along - from.Along : double.PositiveInfinity;
            if (Math.Min(leftGap, rightGap) >= Math.Max(own.ReachKm, others.ReachKm))
            {
                return;
            }

            if (leftGap < rightGap)
            {
                Offer(row[left]);
                left--;
            }
            else
            {
                Offer(row[right]);
                right++;
            }
        }

        void Offer(in SiteOnAxis next)
        {
            var list = next.Priority == from.Priority ? own : others;
            list.Offer(next.Site, from.Spot.ChordTo(next.Spot));
        }
    }

    private static int[] Merge(Neighbour[] own, Neighbour[] others)
    {
        var all = new int[own.Length + others.Length];
        var nextOwn = 0;
        var nextOther = 0;
        for (var i = 0; i < all.Length; i++)
        {
            var ownKm = nextOwn < own.Length ? own[nextOwn].Km : double.PositiveInfinity;
            var otherKm = nextOther < others.Length ? others[nextOther].Km : double.PositiveInfinity;
            if (ownKm <= otherKm)
            {
                all[i] = own[nextOwn].Site;
                nextOwn++;
            }
            else
            {
                all[i] = others[nextOther].Site;
                nextOther++;
            }
        }

        return all;
    }

    private readonly record struct SiteOnAxis(int Site, int Priority, Spot Spot, double Along);

    /// <summary>The nearest so many of the sites offered, in order.</summary>
    private sealed class Nearest(int capacity)
    {
        private int count;

        public Neighbour[] Found { get; } = new Neighbour[capacity];

        /// <summary>A site this far off, or farther, is of no use.</summary>
        public double ReachKm { get; private set; } = capacity == 0 ? 0 : double.PositiveInfinity;

        public void Offer(int site, double km)
        {
            if (km >= ReachKm)
            {
                return;
            }

            if (count < capacity)
            {
                count++;
            }

            var at = count - 1;
            while (at > 0 && Found[at - 1].Km > km)
            {
                Found[at] = Found[at - 1];
                at--;
            }

            Found[at] = new Neighbour(site, km);
            if (count == capacity)
            {
                ReachKm = Found[^1].Km;
            }
        }
    }
}
