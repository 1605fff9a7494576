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
        this.centers = centers;
        Travel = travel;
        Inspection = inspection;
        Battery = battery;
        Swap = swap;

        var sites = inspection.Length;
        TakeOffs = new Hop[sites][];
        Landings = new Hop[sites][];
        for (var site = 0; site < sites; site++)
        {
            TakeOffs[site] = NearestFirst(center => travel.Minutes(sites + center, site));
            Landings[site] = NearestFirst(center => travel.Minutes(site, sites + center));
        }

        NearestLanding = [.. Landings.Select(hops => hops.Length == 0 ? double.PositiveInfinity : hops[0].Minutes)];

        var ferries = DirectFerries(firstCenter: sites);
        nextFerryStop = [.. Enumerable.Range(0, ferries.Length).Select(pair => pair % centers)];
        ChainFerries(ferries);
        turnaround = [.. ferries.Select(minutes => minutes + Swap)];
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

    /// <summary>
    /// From landing at one center to taking off at another with a full battery: a swap, and one after each ferry
    /// flight.
    /// </summary>
    public double Turnaround(int landed, int takeOff) => turnaround[(landed * centers) + takeOff];

    public int NextFerryStop(int from, int to) => nextFerryStop[(from * centers) + to];

    /// <summary>The hops that fit one battery, by insertion sort.</summary>
    private Hop[] NearestFirst(Func<int, double> minutes)
    {
        Span<Hop> hops = stackalloc Hop[centers];
        var count = 0;
        for (var center = 0; center < centers; center++)
        {
            var hop = new Hop(center, minutes(center));
            if (hop.Minutes > Battery)
            {
                continue;
            }

            var at = count;
            while (at > 0 && hops[at - 1].Minutes > hop.Minutes)
            {
                hops[at] = hops[at - 1];
                at--;
            }

            hops[at] = hop;
            count++;
        }

        return hops[..count].ToArray();
    }

    /// <summary>
    /// For each pair of centers, the flight and the swap after it; infinite if it outlasts a battery.
    /// </summary>
    private double[] DirectFerries(int firstCenter)
    {
        var minutes = new double[centers * centers];
        for (var pair = 0; pair < minutes.Length; pair++)
        {
            var (from, to) = Math.DivRem(pair, centers);
            if (from != to)
            {
                var flight = Travel.Minutes(firstCenter + from, firstCenter + to);
                minutes[pair] = flight <= Battery ? flight + Swap : double.PositiveInfinity;
            }
        }

        return minutes;
    }

    /// <summary>Floyd and Warshall's shortest paths.</summary>
    private void ChainFerries(double[] minutes)
    {
        for (var via = 0; via < centers; via++)
        {
            for (var row = 0; row < minutes.Length; row += centers)
            {
                for (var to = 0; to < centers; to++)
                {
                    var through = minutes[row + via] + minutes[(via * centers) + to];
                    if (through < minutes[row + to] - Score.Tolerance)
                    {
                        minutes[row + to] = through;
                        nextFerryStop[row + to] = nextFerryStop[row + via];
                    }
                }
            }
        }
    }
}
