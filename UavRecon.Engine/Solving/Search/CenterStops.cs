using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Where one route is on the ground: before each of its sorties, and after the last.</summary>
internal sealed class CenterStops(Problem problem, WorkingPlan plan)
{
    private readonly int[] positions = new int[problem.SiteCount + 1];
    private readonly int[] centers = new int[problem.SiteCount + 1];

    /// <summary>The number of the stop after the last sortie. The first is 0.</summary>
    public int Last { get; private set; }

    /// <summary>How many of the route's sites come before a stop.</summary>
    public int PositionOf(int stop) => positions[stop];

    public int CenterOf(int stop) => centers[stop];

    /// <summary>The stop from which the site at that position is flown.</summary>
    public int Before(int position)
    {
        var stop = 0;
        while (positions[stop + 1] <= position)
        {
            stop++;
        }

        return stop;
    }

    /// <param name="route">It must have sites.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(in RouteCopy route)
    {
        var visits = plan.Visits.Items;
        var hops = problem.Drones[route.Drone].Model.NearestHops;
        var sites = route.Sites;
        Last = 0;
        for (var position = 0; position < sites.Length; position++)
        {
            var from = visits[sites[position]].From;
            if (!problem.IsSite(from))
            {
                Note(position, from, hops[sites[position]].TakeOff);
                Last++;
            }
        }

        Note(sites.Length, visits[sites[^1]].To, hops[sites[^1]].Landing);
    }

    private void Note(int position, int place, Hop nearest)
    {
        positions[Last] = position;
        centers[Last] = place == problem.AnyCenter ? nearest.Center : place - problem.SiteCount;
    }
}
