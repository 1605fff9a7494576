using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UavRecon.Engine.Geography;

/// <summary>
/// Finds the cheapest way over the corners of the zones, by A*. In any steady wind the quickest way is a taut string,
/// as the shortest is, so one graph serves every yardstick. One instance serves one thread.
/// </summary>
internal sealed class WayFinder
{
    private const int NoCorner = -1;

    [ThreadStatic]
    private static WayFinder? ofThisThread;

    private readonly PriorityQueue<int, double> open = new();
    private readonly List<int> turns = [];
    private Arrival[] arrivals = [];

    // Each search has a number, so that what earlier ones left behind need not be cleared.
    private long search;

    public static WayFinder OfThisThread => ofThisThread ??= new WayFinder();

    /// <summary>The corners that the way turns at, in order; none if there is no way. Good until the next call.</summary>
    public ReadOnlySpan<int> Turns(Detours detours, Outlook from, Outlook to, Yardstick yardstick)
    {
        Begin(detours.CornerSpots.Length);
        foreach (var corner in to.Sights)
        {
            arrivals[corner].SeesEndInSearch = search;
        }

        var lastTurn = LastTurn(detours, from, to.Spot, yardstick);
        for (var corner = lastTurn; corner != NoCorner; corner = arrivals[corner].Previous)
        {
            turns.Add(corner);
        }

        turns.Reverse();
        return CollectionsMarshal.AsSpan(turns);
    }

    private void Begin(int corners)
    {
        search++;
        open.Clear();
        turns.Clear();
        if (arrivals.Length < corners)
        {
            arrivals = new Arrival[corners];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LastTurn(Detours detours, Outlook from, in Spot end, Yardstick yardstick)
    {
        var spots = detours.CornerSpots;
        var lastTurn = NoCorner;
        var cheapest = double.PositiveInfinity;
        FlyOn(NoCorner, from.Spot, from.Sights, spots, end, yardstick);
        while (open.TryDequeue(out var corner, out var promise) && promise < cheapest)
        {
            var arrival = arrivals[corner];
            var isOutdated = promise > arrival.Cost + arrival.LeastOnwards;
            if (isOutdated)
            {
                continue;
            }

            if (arrival.SeesEndInSearch != search)
            {
                FlyOn(corner, spots[corner], detours.SightsFrom(corner), spots, end, yardstick);
                continue;
            }

            // From a corner that sees the end, no further turn can gain.
            var whole = arrival.Cost + yardstick.Straight(spots[corner], end);
            if (whole < cheapest)
            {
                cheapest = whole;
                lastTurn = corner;
            }
        }

        return lastTurn;
    }

    /// <summary>Opens each corner in sight that is reached more cheaply from here than before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FlyOn(int from, in Spot here, int[] sights, Spot[] spots, in Spot end, Yardstick yardstick)
    {
        var costSoFar = from == NoCorner ? 0 : arrivals[from].Cost;
        foreach (var corner in sights)
        {
            ref var arrival = ref arrivals[corner];
            if (arrival.ReachedInSearch != search)
            {
                arrival.ReachedInSearch = search;
                arrival.Cost = double.PositiveInfinity;
                arrival.LeastOnwards = yardstick.AtLeast(spots[corner], end);
            }

            if (arrival.Cost <= costSoFar)
            {
                continue;
            }

            var cost = costSoFar + yardstick.Straight(here, spots[corner]);
            if (cost < arrival.Cost)
            {
                arrival.Cost = cost;
                arrival.Previous = from;
                open.Enqueue(corner, cost + arrival.LeastOnwards);
            }
        }
    }

    /// <summary>The cheapest way to a corner so far.</summary>
    private struct Arrival
    {
        public double Cost;
        public double LeastOnwards;
        public int Previous;
        public long ReachedInSearch;
        public long SeesEndInSearch;
    }
}
