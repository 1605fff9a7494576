using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Takes short strings of sites off the routes that pass near a seed site, after Christiaens and Vanden Berghe's SISR.
/// </summary>
internal sealed class StringRuin(Problem problem, WorkingPlan plan, Rng rng, Tuning tuning)
{
    private const int FewestWanted = 2;

    // The chance that a string spares a few sites in its middle, and the most that it spares.
    private const double SparingChance = 0.15;
    private const int MostSpared = 4;

    private readonly int[] removed = new int[tuning.MostRuined];

    // Each string takes at least one site, so there are no more strings than that.
    private readonly Stretch[] ruined = new Stretch[tuning.MostRuined];
    private int removedCount;
    private int ruinedCount;

    /// <summary>Returns the sites taken off. The span is good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Around(int seed)
    {
        removedCount = 0;
        ruinedCount = 0;
        var wanted = FewestWanted + rng.Next(tuning.MostRuined - FewestWanted + 1);
        RuinAt(seed, wanted);
        var staysInClass = tuning.OneClassChance > 0 && rng.Chance(tuning.OneClassChance);
        foreach (var site in problem.Neighbours.All[seed])
        {
            if (removedCount >= wanted)
            {
                break;
            }

            if (!staysInClass || problem.Priority[site] == problem.Priority[seed])
            {
                RuinAt(site, wanted);
            }
        }

        return removed.AsSpan(0, removedCount);
    }

    /// <summary>Takes a string at the site, unless it is gone already. A stretch seldom loses a second one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RuinAt(int site, int wanted)
    {
        var drone = plan.Visits.Items[site].Drone;
        if (drone == WorkingPlan.None)
        {
            return;
        }

        var stretch = new Stretch(drone, problem.Priority[site]);
        if (IsRuined(stretch) && !rng.Chance(tuning.SameStretchChance))
        {
            return;
        }

        ruined[ruinedCount] = stretch;
        ruinedCount++;
        var available = Math.Min(wanted - removedCount, plan.Tours.Items[drone].Count);
        var longest = Math.Min(tuning.LongestString, available);
        RemoveString(site, length: 1 + rng.Next(longest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRuined(Stretch stretch)
    {
        for (var i = 0; i < ruinedCount; i++)
        {
            if (ruined[i].Drone == stretch.Drone && ruined[i].Priority == stretch.Priority)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The string lies at random across the site, and is cut short by the end of the route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveString(int across, int length)
    {
        var spared = 0;
        var firstSpared = 0;
        if (length > 1 && rng.Chance(SparingChance))
        {
            spared = 1 + rng.Next(MostSpared);
            firstSpared = 1 + rng.Next(length - 1);
        }

        var span = length + spared;
        var site = WalkBack(across, rng.Next(span));
        for (var i = 0; i < span; i++)
        {
            var next = plan.Visits.Items[site].Next;
            var isSpared = i >= firstSpared && i < firstSpared + spared;
            if (!isSpared)
            {
                plan.Remove(site);
                removed[removedCount] = site;
                removedCount++;
            }

            if (next == WorkingPlan.None)
            {
                return;
            }

            site = next;
        }
    }

    /// <summary>The site so many steps earlier on the route, or the route's first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WalkBack(int site, int steps)
    {
        var visits = plan.Visits.Items;
        for (var i = 0; i < steps; i++)
        {
            if (visits[site].Previous == WorkingPlan.None)
            {
                break;
            }

            site = visits[site].Previous;
        }

        return site;
    }

    /// <summary>One priority class of one route. It counts as a route of its own here.</summary>
    private readonly record struct Stretch(int Drone, int Priority);
}
