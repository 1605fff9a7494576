using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving;

/// <summary>The cruise between a site and a center, with no climb or descent. Centers count from 0 here.</summary>
internal readonly record struct Hop(int Center, double Minutes);

/// <summary>
/// Lists the cruises between a site and the centers that fit one battery, nearest first. Over terrain, or in a very large
/// problem, all of them would take minutes to work out. Only these are then listed: the nearest few, the nearer bases,
/// and the best of each group, so that every site that can be served still is.
/// </summary>
/// <param name="groupOf">For each center, the first that can be ferried to from it and back.</param>
internal sealed class HopFinder(Travel travel, double battery, int firstCenter, int[] groupOf, HashSet<int> bases)
{
    public const int NearestFew = 3;
    public const int MostBases = 8;

    private readonly int centers = groupOf.Length;
    private readonly bool[] isBase = [.. Enumerable.Range(0, groupOf.Length).Select(bases.Contains)];

    public Hop[] TakeOffs(int site) => Find(site, center => (firstCenter + center, site));

    public Hop[] Landings(int site) => Find(site, center => (site, firstCenter + center));

    /// <summary>One step of an insertion sort, which keeps equal hops in the order of their centers.</summary>
    private static void Insert(Span<Hop> hops, int count, Hop hop)
    {
        var at = count;
        while (at > 0 && hops[at - 1].Minutes > hop.Minutes)
        {
            hops[at] = hops[at - 1];
            at--;
        }

        hops[at] = hop;
    }

    private Hop[] Find(int site, Func<int, (int From, int To)> legOf)
    {
        if (!travel.ReachesACenter(site))
        {
            return [];
        }

        return travel.ListsAllHops ? All(legOf) : Chosen(legOf);
    }

    private Hop[] All(Func<int, (int From, int To)> legOf)
    {
        Span<Hop> hops = stackalloc Hop[centers];
        var count = 0;
        for (var center = 0; center < centers; center++)
        {
            var (from, to) = legOf(center);
            if (travel.IsCostly && travel.LeastCruiseMinutes(from, to) > battery)
            {
                continue;
            }

            var hop = new Hop(center, travel.CruiseMinutes(from, to));
            if (hop.Minutes <= battery)
            {
                Insert(hops, count, hop);
                count++;
            }
        }

        return hops[..count].ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Hop[] Chosen(Func<int, (int From, int To)> legOf)
    {
        Span<Hop> floors = stackalloc Hop[centers];
        floors = floors[..FloorsInRange(legOf, floors)];

        Span<Hop> hops = stackalloc Hop[centers];
        Span<double> bestOfGroup = stackalloc double[centers];
        bestOfGroup.Fill(battery);
        var count = 0;
        for (var rank = 0; !floors.IsEmpty; rank++)
        {
            var center = Nearest(floors);
            var (from, to) = legOf(center);
            var hop = new Hop(center, travel.CruiseMinutes(from, to));
            bestOfGroup[groupOf[center]] = Math.Min(bestOfGroup[groupOf[center]], hop.Minutes);
            if (hop.Minutes <= battery)
            {
                Insert(hops, count, hop);
                count++;
            }

            // Sorting all centers for each site would cost more than the legs do, and most drop out here.
            var left = 0;
            foreach (var floor in floors)
            {
                var couldBeBest = floor.Minutes <= bestOfGroup[groupOf[floor.Center]];
                var isNear = rank + 1 < NearestFew + (isBase[floor.Center] ? MostBases : 0);
                if (floor.Center != center && (isNear || couldBeBest))
                {
                    floors[left] = floor;
                    left++;
                }
            }

            floors = floors[..left];
        }

        return hops[..count].ToArray();
    }

    /// <summary>Lists the least minutes of each hop that may fit the battery, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FloorsInRange(Func<int, (int From, int To)> legOf, Span<Hop> floors)
    {
        var count = 0;
        for (var center = 0; center < centers; center++)
        {
            var (from, to) = legOf(center);
            var floor = new Hop(center, travel.LeastCruiseMinutes(from, to));
            if (floor.Minutes <= battery)
            {
                floors[count] = floor;
                count++;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Nearest(ReadOnlySpan<Hop> hops)
    {
        var nearest = hops[0];
        foreach (var hop in hops)
        {
            if (hop.Minutes < nearest.Minutes)
            {
                nearest = hop;
            }
        }

        return nearest.Center;
    }
}
