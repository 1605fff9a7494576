namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// Moves too long for a ruin: reversing part of a route, and trading sorties, tails, priority classes or whole routes
/// between two drones. A "stretch" is the part of a route that holds the priority class of the move's site.
/// </summary>
internal sealed class Exchanges(Problem problem, WorkingPlan plan, Rng rng)
{
    // The chance of a move with any drone. The rest join the site to a partner: one of its nearest neighbours.
    private const double AnyDroneChance = 0.3;
    private const int PartnersTried = 10;
    private const int ContactsTried = 6;
    private const int DronesTriedAtCenters = 3;

    private readonly int[] ownBuffer = new int[problem.SiteCount];
    private readonly int[] otherBuffer = new int[problem.SiteCount];
    private readonly int[] spliced = new int[problem.SiteCount];

    private readonly SortieTrades sortieTrades = new(problem, plan, rng);
    private readonly CenterTrades centerTrades = new(problem, plan, rng);

    /// <inheritdoc cref="Tuning.SortieTradeChance"/>
    public double SortieTradeChance { get; init; }

    /// <inheritdoc cref="Tuning.CenterTradeChance"/>
    public double CenterTradeChance { get; init; }

    /// <summary>Makes one random exchange at a site. False if the result cannot be flown.</summary>
    public bool At(int site, int[] drones, double urgentDeadline)
    {
        var hasSwaps = plan.Tours.Items[plan.Visits.Items[site].Drone].HasSwaps;
        if (hasSwaps && rng.Chance(CenterTradeChance))
        {
            return AtCenters(site, drones, urgentDeadline);
        }

        return BetweenSites(site, drones, urgentDeadline);
    }

    private static Range Between(int one, int other) => Math.Min(one, other)..Math.Max(one, other);

    /// <summary>If a few drones offer no such trade, it makes another exchange.</summary>
    private bool AtCenters(int site, int[] drones, double urgentDeadline)
    {
        var own = Read(plan.Visits.Items[site].Drone, problem.Priority[site], ownBuffer);
        for (var tried = 0; tried < DronesTriedAtCenters; tried++)
        {
            var otherDrone = drones[rng.Next(drones.Length)];
            if (otherDrone == own.Drone)
            {
                continue;
            }

            var other = Read(otherDrone, problem.Priority[site], otherBuffer);
            if (centerTrades.Draw(own, own.Sites.IndexOf(site), other) is { } trade)
            {
                return Make(trade, own, other, urgentDeadline);
            }
        }

        return BetweenSites(site, drones, urgentDeadline);
    }

    private bool BetweenSites(int site, int[] drones, double urgentDeadline)
    {
        var partner = DrawPartner(site);
        var hasPartner = partner != WorkingPlan.None;
        var otherDrone = hasPartner ? plan.Visits.Items[partner].Drone : drones[rng.Next(drones.Length)];
        if (otherDrone == WorkingPlan.None)
        {
            // The partner is on another thread's route, or is not served.
            return true;
        }

        var own = Read(plan.Visits.Items[site].Drone, problem.Priority[site], ownBuffer);
        var cut = own.Sites.IndexOf(site) + 1;
        if (otherDrone == own.Drone)
        {
            var turned = hasPartner ? Between(cut, own.Sites.IndexOf(partner) + 1) : own.Stretch;
            own.Sites[turned].Reverse();
            return plan.SetRoute(own.Drone, own.Sites, urgentDeadline);
        }

        var other = Read(otherDrone, problem.Priority[site], otherBuffer);
        return Make(DrawTrade(own, cut, other, partner), own, other, urgentDeadline);
    }

    private bool Make(Trade trade, in RouteCopy own, in RouteCopy other, double urgentDeadline) =>
        Replace(own, trade.Given, other.Sites[trade.Taken], trade.IsReversed, urgentDeadline)
        && Replace(other, trade.Taken, own.Sites[trade.Given], trade.IsReversed, urgentDeadline);

    private int DrawPartner(int site)
    {
        if (problem.Neighbours.OwnClassSites[site].Length == 0 || rng.Chance(AnyDroneChance))
        {
            return WorkingPlan.None;
        }

        return DrawNeighbour(site, PartnersTried);
    }

    private int DrawNeighbour(int site, int amongNearest)
    {
        var neighbours = problem.Neighbours.OwnClassSites[site];
        return neighbours[rng.Next(Math.Min(neighbours.Length, amongNearest))];
    }

    private Trade DrawTrade(in RouteCopy own, int cut, in RouteCopy other, int partner)
    {
        var hasSorties = SortieTradeChance > 0 && plan.Tours.Items[own.Drone].HasSwaps && other.StretchLength > 0;
        var inSorties = hasSorties && rng.Chance(SortieTradeChance);
        if (partner == WorkingPlan.None)
        {
            return inSorties ? sortieTrades.DrawBlind(own, cut, other) : DrawBlindTrade(own, cut, other);
        }

        var joint = other.Sites.IndexOf(partner);
        return inSorties ? sortieTrades.DrawJoining(own, cut, other, joint) : DrawJoiningTrade(own, cut, other, joint);
    }

    /// <summary>A trade with a drone whose route need not pass anywhere near.</summary>
    /// <param name="cut">The position just after the site.</param>
    private Trade DrawBlindTrade(in RouteCopy own, int cut, in RouteCopy other) =>
        rng.Next(4) switch
        {
            // The whole routes.
            0 => new Trade(.., ..),

            // The stretches and all that follows them.
            1 => new Trade(own.StretchStart.., other.StretchStart..),

            // The stretches alone, either way round.
            2 => new Trade(own.Stretch, other.Stretch, IsReversed: rng.Chance(0.5)),

            // The rest of the own stretch goes to the end of the other, either way round.
            _ => new Trade(cut..own.StretchEnd, other.StretchEnd..other.StretchEnd, IsReversed: rng.Chance(0.5)),
        };

    /// <summary>A trade after which the partner comes right after the site.</summary>
    /// <param name="cut">The position just after the site.</param>
    /// <param name="joint">The partner's position.</param>
    private Trade DrawJoiningTrade(in RouteCopy own, int cut, in RouteCopy other, int joint) =>
        rng.Next(4) switch
        {
            // The routes' tails.
            0 => new Trade(cut.., joint..),

            // The stretches' tails.
            1 => new Trade(cut..own.StretchEnd, joint..other.StretchEnd),

            // The own stretch's tail for the other's head, both backwards.
            2 => new Trade(cut..own.StretchEnd, other.StretchStart..(joint + 1), IsReversed: true),

            _ => TradeUntilNextContact(own, cut, other, joint),
        };

    /// <summary>Looks for where two routes that touch here come close again, and trades what lies between.</summary>
    private Trade TradeUntilNextContact(in RouteCopy own, int cut, in RouteCopy other, int joint)
    {
        var skipped = rng.Next(Math.Max(1, (own.StretchEnd - cut) / 2));
        for (var position = cut + skipped; position < own.StretchEnd; position++)
        {
            var contact = DrawNeighbour(own.Sites[position], ContactsTried);
            if (plan.Visits.Items[contact].Drone != other.Drone)
            {
                continue;
            }

            var pastJoint = other.Sites[joint..].IndexOf(contact);
            if (pastJoint >= 0)
            {
                return new Trade(cut..position, joint..(joint + pastJoint + 1));
            }
        }

        return new Trade(cut..own.StretchEnd, joint..other.StretchEnd);
    }

    /// <summary>A drone's sites, with where a priority class lies among them, or would lie.</summary>
    private RouteCopy Read(int drone, int priority, int[] buffer)
    {
        var sites = plan.SitesOf(drone, buffer);
        var start = 0;
        while (start < sites.Length && problem.Priority[sites[start]] > priority)
        {
            start++;
        }

        var end = start;
        while (end < sites.Length && problem.Priority[sites[end]] == priority)
        {
            end++;
        }

        return new RouteCopy(drone, sites, start, end);
    }

    /// <summary>Gives the drone its route with a piece in place of one part. The copy stays as it is.</summary>
    private bool Replace(in RouteCopy route, Range part, ReadOnlySpan<int> piece, bool reversed, double urgentDeadline)
    {
        var head = route.Sites[..part.Start];
        var tail = route.Sites[part.End..];
        var result = spliced.AsSpan(0, head.Length + piece.Length + tail.Length);
        var middle = result.Slice(head.Length, piece.Length);
        head.CopyTo(result);
        piece.CopyTo(middle);
        tail.CopyTo(result[^tail.Length..]);
        if (reversed)
        {
            middle.Reverse();
        }

        return plan.SetRoute(route.Drone, result, urgentDeadline);
    }
}
