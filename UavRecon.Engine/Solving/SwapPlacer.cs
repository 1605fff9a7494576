using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>
/// Given a drone's sites in order, finds the centers and swaps that land it earliest.
/// One instance serves one thread.
/// </summary>
internal sealed class SwapPlacer
{
    /// <summary>No stopover. As a stopover's centers: a drone in the air flies straight on to its first site.</summary>
    public const int None = -1;

    private readonly Problem problem;
    private readonly SwapLabels labels;
    private readonly SwapWalk walk;
    private readonly Stopover[] chosen;
    private readonly double[] legBuffer;
    private readonly bool mayMeetDeadEnds;
    private int lastStopover;

    public SwapPlacer(Problem problem)
    {
        this.problem = problem;
        labels = new SwapLabels(problem.CenterCount + 16);
        walk = new SwapWalk(problem, labels);
        chosen = new Stopover[problem.SiteCount + 2];
        legBuffer = new double[problem.SiteCount];
        mayMeetDeadEnds = !problem.ObeysTriangleInequality;
    }

    /// <summary>When the last urgent site of the route just placed is inspected; 0 if it has none.</summary>
    public double UrgentMinute { get; private set; }

    /// <summary>
    /// The minute of the last landing: infinite if the order cannot be flown. Placements that inspect
    /// the urgent sites by <paramref name="urgentDeadline"/> come first; if none does, the nearest miss.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Place(DroneKind kind, ReadOnlySpan<int> sites, double urgentDeadline = double.PositiveInfinity)
    {
        for (var position = 1; position < sites.Length; position++)
        {
            legBuffer[position] = kind.Model.Travel.Minutes(sites[position - 1], sites[position]);
        }

        return Place(kind, sites, legBuffer, urgentDeadline);
    }

    /// <summary>The same, for a caller that knows the minutes into each site from the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Place(DroneKind kind, ReadOnlySpan<int> sites, ReadOnlySpan<double> legs, double urgentDeadline)
    {
        var landed = Land(kind, sites, legs, urgentDeadline);

        // The labels that meet the deadline may all be dead ends, where a site's direct way down is not its quickest.
        if (double.IsInfinity(landed.Minute) && double.IsFinite(urgentDeadline) && mayMeetDeadEnds)
        {
            landed = Land(kind, sites, legs, double.PositiveInfinity);
        }

        UrgentMinute = landed.Urgent;
        lastStopover = landed.Stopover;
        return landed.Minute;
    }

    /// <summary>
    /// The stopovers of the route just placed, in order: the first take-off, each swap, and the last landing.
    /// </summary>
    public ReadOnlySpan<Stopover> Stopovers()
    {
        var first = chosen.Length;
        var number = lastStopover;
        while (number != None)
        {
            first--;
            chosen[first] = labels.Noted(number);
            number = chosen[first].Previous;
        }

        return chosen.AsSpan(first);
    }

    /// <summary>Every stop of the fastest way to fly the sites, as places; null if there is none.</summary>
    public int[]? Stops(DroneKind kind, ReadOnlySpan<int> sites, double urgentDeadline = double.PositiveInfinity)
    {
        if (double.IsInfinity(Place(kind, sites, urgentDeadline)))
        {
            return null;
        }

        var stops = new List<int>(sites.Length + 8);
        var sitesAdded = 0;
        foreach (var stopover in Stopovers())
        {
            stops.AddRange(sites[sitesAdded..stopover.Position]);
            sitesAdded = stopover.Position;
            stops.AddRange(kind.Model.CentersOf(stopover).Select(center => problem.SiteCount + center));
        }

        return [.. stops];
    }

    /// <summary>Adds the centers and swaps to each drone's sites, which it must be able to fly.</summary>
    public Solution Complete(int[][] routes, double urgentDeadline)
    {
        var stops = new int[routes.Length][];
        for (var drone = 0; drone < routes.Length; drone++)
        {
            var placed = Stops(problem.Drones[drone], routes[drone], urgentDeadline);
            if (placed is null)
            {
                throw new InvalidOperationException("A route cannot be flown.");
            }

            stops[drone] = placed;
        }

        return Solution.Of(problem, stops);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SwapLabel Land(DroneKind kind, ReadOnlySpan<int> sites, ReadOnlySpan<double> legs, double urgentDeadline)
    {
        labels.Clear();
        return walk.Land(kind, sites, legs, urgentDeadline);
    }
}
