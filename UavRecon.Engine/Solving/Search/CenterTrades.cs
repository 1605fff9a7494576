using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Trades of whole sorties between two drones that stop at the same centers. They seldom add flying, so they change
/// the balance where no two sites of the routes are neighbours. A sortie may hold several priority classes.
/// </summary>
internal sealed class CenterTrades(Problem problem, WorkingPlan plan, Rng rng)
{
    private const int Draws = 8;
    private const double TailsChance = 0.35;

    // Otherwise the drone only gives.
    private const double TakingChance = 0.55;
    private const double TwoSortiesChance = 0.3;

    // As shares of their routes' sorties. Tails of very different lengths would upset the balance.
    private const double MostTailDifference = 0.3;

    private readonly CenterStops ownStops = new(problem, plan);
    private readonly CenterStops otherStops = new(problem, plan);

    /// <summary>A trade at the sortie that holds a position. Null if a few draws find none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Trade? Draw(in RouteCopy own, int position, in RouteCopy other)
    {
        if (other.Sites.IsEmpty)
        {
            return null;
        }

        ownStops.Read(own);
        otherStops.Read(other);
        var takeOff = ownStops.Before(position);
        for (var draw = 0; draw < Draws; draw++)
        {
            var otherStop = rng.Next(otherStops.Last + 1);
            var drawn = rng.Chance(TailsChance) ? DrawTails(takeOff, otherStop) : DrawSorties(takeOff, otherStop);
            if (drawn is { } trade && KeepsClassesInOrder(own, other, trade))
            {
                return trade;
            }
        }

        return null;
    }

    /// <summary>From the stop before the own sortie or the one after it.</summary>
    private Trade? DrawTails(int takeOff, int otherStop)
    {
        var ownStop = takeOff + rng.Next(2);
        var difference = ((double)ownStop / ownStops.Last) - ((double)otherStop / otherStops.Last);
        if (!AreAtOneCenter(ownStop, otherStop) || Math.Abs(difference) > MostTailDifference)
        {
            return null;
        }

        return new Trade(ownStops.PositionOf(ownStop).., otherStops.PositionOf(otherStop)..);
    }

    /// <summary>The own sortie, perhaps with one beside it, for up to two of the other drone's.</summary>
    private Trade? DrawSorties(int takeOff, int otherFirst)
    {
        var (first, last) = DrawGiven(takeOff);
        var otherLast = otherFirst + DrawTakenCount();
        if (otherLast > otherStops.Last)
        {
            return null;
        }

        // Most drones may start and end at any center. For the rest, the price will tell.
        var startsFit = AreAtOneCenter(first, otherFirst) || (first == 0 && otherFirst == 0);
        var endsFit = AreAtOneCenter(last, otherLast) || (last == ownStops.Last && otherLast == otherStops.Last);
        if (!startsFit || !endsFit)
        {
            return null;
        }

        return new Trade(
            Given: ownStops.PositionOf(first)..ownStops.PositionOf(last),
            Taken: otherStops.PositionOf(otherFirst)..otherStops.PositionOf(otherLast)
        );
    }

    private (int First, int Last) DrawGiven(int takeOff)
    {
        var landing = takeOff + 1;
        if (!rng.Chance(TwoSortiesChance))
        {
            return (takeOff, landing);
        }

        return rng.Chance(0.5) ? (Math.Max(0, takeOff - 1), landing) : (takeOff, Math.Min(ownStops.Last, landing + 1));
    }

    private int DrawTakenCount()
    {
        if (!rng.Chance(TakingChance))
        {
            return 0;
        }

        return rng.Chance(TwoSortiesChance) ? 2 : 1;
    }

    private bool AreAtOneCenter(int ownStop, int otherStop) =>
        ownStops.CenterOf(ownStop) == otherStops.CenterOf(otherStop);

    private bool KeepsClassesInOrder(in RouteCopy own, in RouteCopy other, Trade trade) =>
        Fits(other.Sites[trade.Taken], own.Sites, trade.Given)
        && Fits(own.Sites[trade.Given], other.Sites, trade.Taken);

    /// <summary>Whether priority never rises with the piece in place of that part of the route.</summary>
    private bool Fits(ReadOnlySpan<int> piece, ReadOnlySpan<int> route, Range part) =>
        MayPrecede(route[..part.Start], piece) && MayPrecede(piece, route[part.End..]);

    private bool MayPrecede(ReadOnlySpan<int> earlier, ReadOnlySpan<int> later) =>
        earlier.IsEmpty || later.IsEmpty || problem.Priority[earlier[^1]] >= problem.Priority[later[0]];
}
