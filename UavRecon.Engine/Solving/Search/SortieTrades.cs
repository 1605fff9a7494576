namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Trades that change one sortie of each drone and leave their others alone. A trade of whole tails would also hand
/// over every later sortie, and so upset the balance. A sortie counts here only as far as it lies in the stretch.
/// </summary>
internal sealed class SortieTrades(Problem problem, WorkingPlan plan, Rng rng)
{
    /// <summary>A trade after which the partner comes right after the site.</summary>
    /// <param name="cut">The position just after the site.</param>
    /// <param name="joint">The partner's position.</param>
    public Trade DrawJoining(in RouteCopy own, int cut, in RouteCopy other, int joint)
    {
        var ownRest = cut..SortieAt(own, cut - 1).End;
        var otherSortie = SortieAt(other, joint);
        if (rng.Chance(0.5))
        {
            return new Trade(ownRest, joint..otherSortie.End);
        }

        return new Trade(ownRest, otherSortie.Start..(joint + 1), IsReversed: true);
    }

    /// <summary>A trade with any sortie of a drone that has sites of the class.</summary>
    /// <param name="cut">The position just after the site.</param>
    public Trade DrawBlind(in RouteCopy own, int cut, in RouteCopy other)
    {
        var ownSortie = SortieAt(own, cut - 1);
        var otherSortie = SortieAt(other, other.StretchStart + rng.Next(other.StretchLength));
        var gap = rng.Chance(0.5) ? otherSortie.Start : otherSortie.End;
        var ownPart = rng.Chance(0.5) ? ownSortie.Start..cut : (cut - 1)..ownSortie.End;
        var isReversed = rng.Chance(0.5);
        return rng.Next(4) switch
        {
            // The whole sortie goes over.
            0 => new Trade(ownSortie, gap..gap, isReversed),
            // One end of it goes over, as the seed of a new sortie.
            1 => new Trade(ownPart, gap..gap, isReversed),
            _ => new Trade(ownSortie, otherSortie, isReversed),
        };
    }

    private Range SortieAt(in RouteCopy route, int position)
    {
        var start = position;
        while (start > route.StretchStart && !TakesOffFor(route.Sites[start]))
        {
            start--;
        }

        var end = position + 1;
        while (end < route.StretchEnd && !TakesOffFor(route.Sites[end]))
        {
            end++;
        }

        return start..end;
    }

    private bool TakesOffFor(int site) => !problem.IsSite(plan.Visits.Items[site].From);
}
