using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Takes short strings of sites off the routes that pass near a seed site, after Christiaens and Vanden Berghe's SISR.</summary>
internal sealed class StringRuin(Problem problem, WorkingPlan draft, Rng rng, Tuning tuning)
{
    // The chance that a string spares a few sites in its middle.
    private const double SplitChance = 0.15;

    private readonly int[] removed = new int[tuning.MostRuined];
    private readonly (int Drone, int Priority)[] stretches = new (int, int)[
        problem.Neighbours.All.Max(near => near?.Length + 1) ?? 0
    ];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Around(int seed)
    {
        count = 0;
        var (wanted, strings) = (2 + rng.Next(tuning.MostRuined - 1), 0);
        var near = problem.Neighbours.All[seed];
        for (var i = -1; i < near.Length && count < wanted; i++)
        {
            var site = i < 0 ? seed : near[i];

            // Each priority class is its own stretch of a route, and counts as a route of its own here.
            var stretch = (draft.Visits.Items[site].Drone, problem.Priority[site]);
            if (
                stretch.Drone != WorkingPlan.None
                && (!stretches.AsSpan(0, strings).Contains(stretch) || rng.Chance(tuning.SameStretchAgain))
            )
            {
                stretches[strings++] = stretch;
                RemoveString(
                    site,
                    1
                        + rng.Next(
                            Math.Min(
                                tuning.LongestString,
                                Math.Min(wanted - count, draft.Tours.Items[stretch.Drone].Count)
                            )
                        )
                );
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
        for (var back = rng.Next(length + spared); back > 0 && visits[site].Previous != WorkingPlan.None; back--)
        {
            site = visits[site].Previous;
        }

        for (var i = 0; i < length + spared && site != WorkingPlan.None; i++)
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
