using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// The sites on routes beside which those of one ruin may go back. These lie close together, so one list serves all.
/// </summary>
internal sealed class NearbySites(Problem problem, WorkingPlan plan)
{
    /// <summary>A large ruin may fill the list early. Its last sites still have the gaps of those near them.</summary>
    public const int Most = 40;

    // Each site brings a few neighbours, and all share out some more. Twice as many give no better plans.
    private const int OwnClassEach = 2;
    private const int OtherClassesEach = 1;
    private const int SharedOut = 10;

    private readonly Visit[] visits = plan.Visits.Items;
    private readonly int[] priority = problem.Priority;
    private readonly int[] listed = new int[Most];

    // By place.
    private readonly bool[] isListed = new bool[problem.AnyCenter + 1];
    private int count;

    public ReadOnlySpan<int> Listed => listed.AsSpan(0, count);

    public bool Contains(int place) => isListed[place];

    /// <summary>For sites on no route: those that they were taken from between, and their neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ListFor(ReadOnlySpan<int> sites)
    {
        foreach (var site in Listed)
        {
            isListed[site] = false;
        }

        count = 0;
        foreach (var site in sites)
        {
            Add(visits[site].Previous);
            Add(visits[site].Next);
        }

        var share = SharedOut / sites.Length;
        foreach (var site in sites)
        {
            AddOwnClass(site, OwnClassEach + share);
            AddClassEdges(site, OtherClassesEach + share);
        }
    }

    /// <summary>Unless it is no site, is on no route, is listed already, or the list is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int site)
    {
        if (site != WorkingPlan.None && count < Most)
        {
            count = AddIf(visits[site].Drone != WorkingPlan.None, site, count);
        }
    }

    /// <summary>Writes each one and counts only some, since a branch on that would often be guessed wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddIf(bool isWanted, int site, int at)
    {
        var wasListed = isListed[site];
        isListed[site] = wasListed | isWanted;
        listed[at] = site;
        return at + (isWanted & !wasListed ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOwnClass(int site, int wanted)
    {
        var at = count;
        foreach (var neighbour in problem.Neighbours.OwnClassSites[site])
        {
            if (wanted == 0 || at == Most)
            {
                break;
            }

            var isOnRoute = visits[neighbour].Drone != WorkingPlan.None;
            at = AddIf(isOnRoute, neighbour, at);
            wanted -= isOnRoute ? 1 : 0;
        }

        count = at;
    }

    /// <summary>Priority never rises along a route, so a site fits beside another class only at its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddClassEdges(int site, int tried)
    {
        var at = count;
        var own = priority[site];
        foreach (var neighbour in problem.Neighbours.OtherClassSites[site])
        {
            if (tried == 0 || at == Most)
            {
                break;
            }

            ref readonly var visit = ref visits[neighbour];
            var isOnRoute = visit.Drone != WorkingPlan.None;
            var fits = (plan.PriorityBefore(visit) >= own) & (own >= plan.PriorityAfter(visit));
            at = AddIf(isOnRoute & fits, neighbour, at);
            tried -= isOnRoute ? 1 : 0;
        }

        count = at;
    }
}
