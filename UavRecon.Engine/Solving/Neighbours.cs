using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

internal readonly record struct Neighbour(int Site, double Km);

/// <summary>Each site's nearest sites in a straight line. Its own priority class is listed apart, since a route keeps classes together.</summary>
internal sealed class Neighbours
{
    public const int OwnClassCount = 40,
        OtherClassCount = 20;

    public Neighbours(Airspace airspace, Position[] positions, int[] sites, int[] priority, CancellationToken cancel)
    {
        OwnClass = new Neighbour[priority.Length][];
        OtherClasses = new Neighbour[priority.Length][];
        All = new int[priority.Length][];
        var centers = positions[priority.Length..].Select(airspace.Locate).ToArray();
        CenterKm =
        [
            .. positions[..priority.Length]
                .Select(airspace.Locate)
                .Select(site => centers.Min(center => site.ChordTo(center))),
        ];

        // Sweep outwards along the longest axis, and stop where that gap alone exceeds the farthest neighbour kept.
        var spots = sites.Select(site => airspace.Locate(positions[site])).ToArray();
        Func<Spot, double>[] axes = [spot => spot.X, spot => spot.Y, spot => spot.Z];
        var axis = axes.MaxBy(along => spots.Length == 0 ? 0 : spots.Max(along) - spots.Min(along))!;
        var row = sites
            .Select((site, i) => (Site: site, Spot: spots[i], Along: axis(spots[i]), Priority: priority[site]))
            .OrderBy(entry => entry.Along)
            .ToArray();
        var classSize = sites.CountBy(site => priority[site]).ToDictionary();
        for (var i = 0; i < row.Length; i++)
        {
            cancel.ThrowIfCancellationRequested();
            var at = row[i];
            var own = new Nearest(Math.Min(OwnClassCount, classSize[at.Priority] - 1));
            var other = new Nearest(Math.Min(OtherClassCount, row.Length - classSize[at.Priority]));
            for (int left = i - 1, right = i + 1; left >= 0 || right < row.Length; )
            {
                ref var next = ref row[
                    right == row.Length || (left >= 0 && at.Along - row[left].Along < row[right].Along - at.Along)
                        ? left--
                        : right++
                ];
                if (Math.Abs(next.Along - at.Along) >= Math.Max(own.ReachKm, other.ReachKm))
                {
                    break;
                }

                (next.Priority == at.Priority ? own : other).Offer(next.Site, at.Spot.ChordTo(next.Spot));
            }

            (OwnClass[at.Site], OtherClasses[at.Site]) = (own.Found, other.Found);
            All[at.Site] = Merge(own.Found, other.Found);
        }
    }

    public Neighbour[][] OwnClass { get; }

    public Neighbour[][] OtherClasses { get; }

    public double[] CenterKm { get; }

    /// <summary>Both lists together, nearest first.</summary>
    public int[][] All { get; }

    /// <summary>A typical leg at a site: the mean way to its two nearest of its own class, or to a center if it has none.</summary>
    public double LegKm(int site) =>
        OwnClass[site].Take(2).Select(near => near.Km).DefaultIfEmpty(CenterKm[site]).Average();

    private static int[] Merge(Neighbour[] a, Neighbour[] b)
    {
        var all = new int[a.Length + b.Length];
        for (int i = 0, j = 0; i + j < all.Length; )
        {
            all[i + j] = j == b.Length || (i < a.Length && a[i].Km <= b[j].Km) ? a[i++].Site : b[j++].Site;
        }

        return all;
    }

    private sealed class Nearest(int capacity)
    {
        private int count;

        public Neighbour[] Found { get; } = new Neighbour[capacity];

        public double ReachKm { get; private set; } = capacity == 0 ? 0 : double.PositiveInfinity;

        public void Offer(int site, double km)
        {
            if (km >= ReachKm)
            {
                return;
            }

            var at = count < capacity ? count++ : count - 1;
            for (; at > 0 && Found[at - 1].Km > km; at--)
            {
                Found[at] = Found[at - 1];
            }

            Found[at] = new Neighbour(site, km);
            ReachKm = count < capacity ? ReachKm : Found[^1].Km;
        }
    }
}
