namespace UavRecon.Engine.Solving.Search;

/// <summary>Moves too long for a ruin: reversing part of a route, and trading tails, priority classes or whole routes between two drones.</summary>
internal sealed class Exchanges(Problem problem, WorkingPlan draft, Rng rng)
{
    private readonly int[] firstBuffer = new int[problem.SiteCount],
        secondBuffer = new int[problem.SiteCount],
        spliced = new int[problem.SiteCount];

    /// <summary>Makes one random exchange at a site. False if the result cannot be flown.</summary>
    public bool At(int site, int[] drones, double urgentDeadline)
    {
        var drone = draft.Visits.Items[site].Drone;
        var route = draft.SitesOf(drone, firstBuffer);
        var near = problem.Neighbours.OwnClass[site];
        var partner =
            near.Length == 0 || rng.Chance(0.3) ? WorkingPlan.None : near[rng.Next(Math.Min(near.Length, 10))].Site;
        var otherDrone =
            partner == WorkingPlan.None ? drones[rng.Next(drones.Length)] : draft.Visits.Items[partner].Drone;
        if (otherDrone == WorkingPlan.None)
        {
            return true;
        }

        var (start, end) = Stretch(route, problem.Priority[site]);
        var cut = route.IndexOf(site) + 1;
        if (otherDrone == drone)
        {
            var otherCut = route.IndexOf(partner) + 1;
            (
                partner == WorkingPlan.None
                    ? route[start..end]
                    : route[Math.Min(cut, otherCut)..Math.Max(cut, otherCut)]
            ).Reverse();
            return draft.SetRoute(drone, route, urgentDeadline);
        }

        var other = draft.SitesOf(otherDrone, secondBuffer);
        var (otherStart, otherEnd) = Stretch(other, problem.Priority[site]);
        var joint = other.IndexOf(partner);
        var (given, taken, reversed) = (partner == WorkingPlan.None, rng.Next(4)) switch
        {
            (true, 0) => (.., .., false),
            (true, 1) => (start.., otherStart.., false),
            (true, 2) => (start..end, otherStart..otherEnd, false),
            (true, _) => (cut..end, otherEnd..otherEnd, rng.Chance(0.5)),
            (false, 0) => (cut.., joint.., false),
            (false, 1) => (cut..end, joint..otherEnd, false),
            (false, 2) => (cut..end, otherStart..(joint + 1), true),
            (false, _) => (
                cut..NextContact(route, cut, end, otherDrone, other, joint, otherEnd, out var rejoin),
                joint..rejoin,
                false
            ),
        };
        return draft.SetRoute(drone, Splice(route, given, other[taken], reversed), urgentDeadline)
            && draft.SetRoute(otherDrone, Splice(other, taken, route[given], reversed), urgentDeadline);
    }

    /// <summary>Where two routes that touch here come close again, so that they can trade what lies between.</summary>
    private int NextContact(
        ReadOnlySpan<int> route,
        int cut,
        int end,
        int otherDrone,
        ReadOnlySpan<int> other,
        int joint,
        int otherEnd,
        out int rejoin
    )
    {
        for (var i = cut + rng.Next(Math.Max(1, (end - cut) / 2)); i < end; i++)
        {
            var near = problem.Neighbours.OwnClass[route[i]];
            var site = near[rng.Next(Math.Min(near.Length, 6))].Site;
            if (draft.Visits.Items[site].Drone == otherDrone && other[joint..].IndexOf(site) is >= 0 and var offset)
            {
                rejoin = joint + offset + 1;
                return i;
            }
        }

        rejoin = otherEnd;
        return end;
    }

    /// <summary>Where a priority class lies in a route, or would lie.</summary>
    private (int Start, int End) Stretch(ReadOnlySpan<int> route, int priority)
    {
        var (start, end) = (0, 0);
        for (; end < route.Length && problem.Priority[route[end]] >= priority; end++)
        {
            start += problem.Priority[route[end]] > priority ? 1 : 0;
        }

        return (start, end);
    }

    private Span<int> Splice(ReadOnlySpan<int> route, Range replaced, ReadOnlySpan<int> piece, bool reversed)
    {
        var (start, length) = replaced.GetOffsetAndLength(route.Length);
        route[..start].CopyTo(spliced);
        piece.CopyTo(spliced.AsSpan(start));
        route[(start + length)..].CopyTo(spliced.AsSpan(start + piece.Length));
        if (reversed)
        {
            spliced.AsSpan(start, piece.Length).Reverse();
        }

        return spliced.AsSpan(0, route.Length - length + piece.Length);
    }
}
