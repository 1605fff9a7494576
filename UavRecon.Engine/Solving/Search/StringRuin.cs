using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Takes short strings of sites off the routes that pass near a seed site, after Christiaens and Vanden Berghe's SISR.</summary>
internal sealed class StringRuin(Problem problem, Draft draft, Rng rng)
{
    private static readonly int LongestString = (int)Tune.Get("LS", 10);
    private static readonly int MostSites = (int)Tune.Get("MS", 13);
    private static readonly double SameStretchAgain = Tune.Get("SA", 0.25);
    private static readonly double SplitChance = Tune.Get("SP", 0.3);

    private readonly int[] removed = new int[MostSites + LongestString];
    private readonly (int Drone, int Priority)[] stretches = new (int, int)[MostSites + LongestString];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Around(int seed)
    {
        count = 0;
        var (wanted, strings) = (2 + rng.Next(MostSites - 1), 0);
        var near = problem.Neighbours.All[seed];
        for (var i = -1; i < near.Length && count < wanted; i++)
        {
            var site = i < 0 ? seed : near[i];

            // Each priority class is its own stretch of a route, and counts as a route of its own here.
            var stretch = (draft.Visits.Items[site].Drone, problem.Priority[site]);
            if (stretch.Drone != Draft.None && (!stretches.AsSpan(0, strings).Contains(stretch) || rng.Chance(SameStretchAgain)))
            {
                stretches[strings++] = stretch;
                RemoveString(site, 1 + rng.Next(Math.Min(LongestString, Math.Min(wanted - count, draft.Tours.Items[stretch.Drone].Count))));
            }
        }

        return removed.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveString(int through, int length)
    {
        var visits = draft.Visits.Items;
        var spared = length > 1 && rng.Chance(SplitChance) ? 1 + rng.Next(4) : 0;
        var sparedAfter = spared == 0 ? 0 : 1 + rng.Next(length - 1);
        var site = through;
        for (var back = rng.Next(length + spared); back > 0 && visits[site].Previous != Draft.None; back--)
        {
            site = visits[site].Previous;
        }

        for (var i = 0; i < length + spared && site != Draft.None; i++)
        {
            var next = visits[site].Next;
            if (i < sparedAfter || i >= sparedAfter + spared)
            {
                draft.Remove(site);
                removed[count++] = site;
            }

            site = next;
        }
    }
}
