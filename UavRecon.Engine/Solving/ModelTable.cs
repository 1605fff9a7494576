namespace UavRecon.Engine.Solving;

/// <summary>A flight between a site and a center. Centers count from 0 here.</summary>
internal readonly record struct Hop(int Center, double Minutes);

/// <summary>All that solvers know of one drone model, in minutes.</summary>
internal sealed class ModelTable
{
    private readonly int centers;
    private readonly double[] turnaround;
    private readonly int[] nextFerryStop;

    public ModelTable(Travel travel, double[] inspection, int centers, double battery, double swap)
    {
        (Travel, Inspection, this.centers, Battery, Swap) = (travel, inspection, centers, battery, swap);
        var sites = inspection.Length;
        TakeOffs = new Hop[sites][];
        Landings = new Hop[sites][];
        for (var site = 0; site < sites; site++)
        {
            TakeOffs[site] = Hops(center => travel.Minutes(sites + center, site));
            Landings[site] = Hops(center => travel.Minutes(site, sites + center));
        }

        NearestLanding = [.. Landings.Select(hops => hops.Length == 0 ? double.PositiveInfinity : hops[0].Minutes)];
        (turnaround, nextFerryStop) = LinkCenters(sites);
    }

    public Travel Travel { get; }

    public double[] Inspection { get; }

    /// <summary>The longest sortie allowed.</summary>
    public double Battery { get; }

    public double Swap { get; }

    /// <summary>For each site, the centers that it can be flown to from, nearest first.</summary>
    public Hop[][] TakeOffs { get; }

    /// <summary>For each site, the centers that can be flown to from it, nearest first.</summary>
    public Hop[][] Landings { get; }

    public double[] NearestLanding { get; }

    /// <summary>From landing at one center to taking off at another with a full battery: a swap, and a swap after each ferry flight.</summary>
    public double Turnaround(int landed, int takeOff) => turnaround[(landed * centers) + takeOff];

    public int NextFerryStop(int from, int to) => nextFerryStop[(from * centers) + to];

    private Hop[] Hops(Func<int, double> minutes)
    {
        Span<Hop> hops = stackalloc Hop[centers];
        var count = 0;
        for (var center = 0; center < centers; center++)
        {
            var hop = new Hop(center, minutes(center));
            if (hop.Minutes <= Battery)
            {
                var at = count++;
                for (; at > 0 && hops[at - 1].Minutes > hop.Minutes; at--)
                {
                    hops[at] = hops[at - 1];
                }

                hops[at] = hop;
            }
        }

        return hops[..count].ToArray();
    }

    /// <summary>Floyd and Warshall's shortest paths, over the ferry flights that fit one battery.</summary>
    private (double[] Turnaround, int[] Next) LinkCenters(int firstCenter)
    {
        var minutes = new double[centers * centers];
        var next = new int[centers * centers];
        for (var pair = 0; pair < minutes.Length; pair++)
        {
            var (from, to) = Math.DivRem(pair, centers);
            var flight = Travel.Minutes(firstCenter + from, firstCenter + to);
            minutes[pair] =
                from == to ? 0
                : flight <= Battery ? flight + Swap
                : double.PositiveInfinity;
            next[pair] = to;
        }

        for (var via = 0; via < centers; via++)
        {
            for (var from = 0; from < minutes.Length; from += centers)
            {
                for (var to = 0; to < centers; to++)
                {
                    var through = minutes[from + via] + minutes[(via * centers) + to];
                    if (through < minutes[from + to] - Score.Tolerance)
                    {
                        (minutes[from + to], next[from + to]) = (through, next[from + via]);
                    }
                }
            }
        }

        return ([.. minutes.Select(ferry => ferry + Swap)], next);
    }
}
