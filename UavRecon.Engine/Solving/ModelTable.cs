using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>All that solvers know of one drone model at one height, in minutes.</summary>
internal sealed class ModelTable
{
    // No flight fits it, not even one of no length.
    private const double GroundedBattery = -1;

    private readonly SortieModel flight;
    private readonly int centers;
    private readonly double[] turnaround;
    private readonly int[] nextFerryStop;

    /// <param name="bases">The centers at which its drones must start or end.</param>
    /// <param name="alike">The model at another height over flat ground, whose lists need not be made again.</param>
    public ModelTable(
        SortieModel flight,
        Travel travel,
        double[] inspection,
        int centers,
        HashSet<int> bases,
        ModelTable? alike
    )
    {
        this.flight = flight;
        this.centers = centers;
        Travel = travel;
        Climb = flight.ClimbMinutes;
        Descent = flight.DescentMinutes;
        Inspection = inspection;
        HoverDrain = flight.HoverDrain;
        Battery = flight.IsGrounded ? GroundedBattery : flight.PlannableBattery;
        LongestSortie = flight.IsGrounded ? GroundedBattery : flight.LongestSortieMinutes;
        Swap = flight.SwapMinutes;
        ObeysTriangleInequality = flight.ObeysTriangleInequality;

        var sites = inspection.Length;
        var ferries = DirectFerries(firstCenter: sites);
        nextFerryStop = [.. Enumerable.Range(0, ferries.Length).Select(pair => pair % centers)];
        ChainFerries(ferries);
        turnaround = [.. ferries.Select(minutes => minutes + Swap)];

        var hops = new HopFinder(travel, Battery, firstCenter: sites, FerryGroups(), bases);
        TakeOffs = alike?.TakeOffs ?? [.. Enumerable.Range(0, sites).Select(hops.TakeOffs)];
        Landings = alike?.Landings ?? [.. Enumerable.Range(0, sites).Select(hops.Landings)];
        NearestHops = alike?.NearestHops ?? [.. TakeOffs.Zip(Landings, HopPair.NearestOf)];
        NearestLanding = [.. Landings.Select(MinutesDownBy)];
        LeastLanding = ObeysTriangleInequality ? NearestLanding : [.. Enumerable.Range(0, sites).Select(LeastByAnyWay)];
    }

    public Travel Travel { get; }

    public double[] Inspection { get; }

    /// <summary>The battery that a minute of inspecting uses. A minute of flying uses one.</summary>
    public double HoverDrain { get; }

    /// <summary>What one sortie may use.</summary>
    public double Battery { get; }

    /// <summary>On the clock, however much of it is spent hovering.</summary>
    public double LongestSortie { get; }

    public double Swap { get; }

    /// <inheritdoc cref="SortieModel.ObeysTriangleInequality"/>
    public bool ObeysTriangleInequality { get; }

    public double Climb { get; }

    /// <summary>With the landing.</summary>
    public double Descent { get; }

    /// <summary>The climb and the descent of one sortie.</summary>
    public double UpAndDown => Climb + Descent;

    /// <summary>For each site, the centers that it can be flown to from, nearest first.</summary>
    public Hop[][] TakeOffs { get; }

    /// <summary>For each site, the centers that can be flown to from it, nearest first.</summary>
    public Hop[][] Landings { get; }

    /// <summary>For each site, the first of both lists, side by side in memory.</summary>
    public HopPair[] NearestHops { get; }

    /// <summary>From each site to touchdown; infinite if that outlasts a battery.</summary>
    public double[] NearestLanding { get; }

    /// <summary>
    /// No way down from each site is quicker. Round a mountain, one by other sites can beat the direct one.
    /// </summary>
    public double[] LeastLanding { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double InspectionBattery(int site) => Inspection[site] * HoverDrain;

    /// <summary>The battery that an inspection uses beyond its minutes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExtraDrain(int site) => Inspection[site] * (HoverDrain - 1);

    /// <summary>
    /// From landing at one center to taking off at another with a full battery: a swap, and one after each ferry
    /// flight.
    /// </summary>
    public double Turnaround(int landed, int takeOff) => turnaround[(landed * centers) + takeOff];

    /// <inheritdoc cref="SortieModel.LeastMinutes(double)"/>
    public double LeastMinutes(double km) => flight.LeastMinutes(km);

    public int NextFerryStop(int from, int to) => nextFerryStop[(from * centers) + to];

    /// <summary>Its landing, and each center that it then ferries to.</summary>
    public IEnumerable<int> CentersOf(Stopover stopover)
    {
        if (stopover.TakeOff == SwapPlacer.None)
        {
            yield break;
        }

        var center = stopover.Landing;
        yield return center;
        while (center != stopover.TakeOff)
        {
            center = NextFerryStop(center, stopover.TakeOff);
            yield return center;
        }
    }

    private double MinutesDownBy(Hop[] hops)
    {
        var fits = hops.Length > 0 && hops[0].Minutes + Descent <= Battery;
        return fits ? hops[0].Minutes + Descent : double.PositiveInfinity;
    }

    private double LeastByAnyWay(int site) =>
        double.IsInfinity(NearestLanding[site]) ? double.PositiveInfinity : Travel.LeastMinutesToLand(site);

    private int[] FerryGroups()
    {
        var all = Enumerable.Range(0, centers).ToList();
        return [.. all.Select(center => all.First(other => AreLinked(center, other)))];

        bool AreLinked(int one, int other) => double.IsFinite(Turnaround(one, other) + Turnaround(other, one));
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
                minutes[pair] = FerryMinutes(firstCenter + from, firstCenter + to) + Swap;
            }
        }

        return minutes;
    }

    private double FerryMinutes(int from, int to)
    {
        if (Travel.IsCostly && Travel.LeastMinutes(from, to) > Battery)
        {
            return double.PositiveInfinity;
        }

        var minutes = Travel.Minutes(from, to);
        return minutes <= Battery ? minutes : double.PositiveInfinity;
    }

    /// <summary>Floyd and Warshall's shortest paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChainFerries(double[] minutes)
    {
        for (var via = 0; via < centers; via++)
        {
            for (var row = 0; row < minutes.Length; row += centers)
            {
                var toVia = minutes[row + via];
                if (double.IsInfinity(toVia))
                {
                    continue;
                }

                var known = minutes.AsSpan(row, centers);
                var onwards = minutes.AsSpan(via * centers, centers);
                for (var to = FirstThatMayGain(known, toVia, onwards); to < known.Length; to++)
                {
                    var through = toVia + onwards[to];
                    if (through < known[to] - Score.Tolerance)
                    {
                        known[to] = through;
                        nextFerryStop[row + to] = nextFerryStop[row + via];
                    }
                }
            }
        }
    }

    /// <summary>Most chains gain nothing by one more stop, and are passed over several at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstThatMayGain(ReadOnlySpan<double> known, double toVia, ReadOnlySpan<double> onwards)
    {
        var knownBlocks = MemoryMarshal.Cast<double, Vector<double>>(known);
        var onwardBlocks = MemoryMarshal.Cast<double, Vector<double>>(onwards);
        var start = new Vector<double>(toVia);
        var block = 0;
        while (block < knownBlocks.Length && !Vector.LessThanAny(start + onwardBlocks[block], knownBlocks[block]))
        {
            block++;
        }

        return block * Vector<double>.Count;
    }
}
