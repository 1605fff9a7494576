using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// For one kind of drone, the minutes of each leg and of the inspection at its end, as if swaps took no detour.
/// Sites are known by their bits.
/// </summary>
internal sealed class LegWork
{
    // By destination, then origin.
    private readonly float[] betweenSites;

    /// <param name="sites">By falling priority.</param>
    public LegWork(Problem problem, DroneKind kind, int[] sites)
    {
        Sites = sites;
        Priority = [.. sites.Select(site => problem.Priority[site])];
        FromStart = [.. sites.Select(site => WorkOf(kind, kind.Start.Place, site))];
        betweenSites = [.. sites.SelectMany(to => sites.Select(from => WorkOf(kind, from, to)))];
        ToEnd = [.. sites.Select(site => (float)kind.Model.Travel.Minutes(site, kind.EndPlace))];
    }

    /// <summary>The problem's number for each.</summary>
    public int[] Sites { get; }

    public int[] Priority { get; }

    public float[] FromStart { get; }

    public float[] ToEnd { get; }

    /// <summary>
    /// Single precision halves the memory. The margin keeps its rounding from ruling out a set that fits.
    /// </summary>
    public static float WithMargin(double work) => (float)((work * (1 + 1e-5)) + 1e-6);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Between(int from, int to) => betweenSites[(to * Sites.Length) + from];

    private static float WorkOf(DroneKind kind, int from, int site)
    {
        if (!kind.CanServe[site])
        {
            return float.PositiveInfinity;
        }

        return (float)(kind.Model.Travel.Minutes(from, site) + kind.Model.Inspection[site]);
    }
}
