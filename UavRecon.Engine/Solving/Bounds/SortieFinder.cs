using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>What a minute of one model costs, and what is charged for a leg from one priority class to the next.</summary>
internal readonly record struct Rates(double Minute, double Crossing);

/// <summary>A sortie's minutes with the swap after it, and its legs between priority classes.</summary>
internal readonly record struct Usage(double Minutes, double Crossings);

/// <summary>
/// For one model, the sortie ending at each site that costs least after the sites on it have paid their prices.
/// It errs only on the cheap side: a sortie may revisit a site (though not straight back), its battery is counted in
/// ticks rounded down, and a leg from beyond a site's near neighbours counts as no longer than theirs.
/// </summary>
internal sealed class SortieFinder
{
    private const int None = -1,
        UsualTicks = 200,
        MostTicks = 1_500;

    // One short of the shorter neighbour list, whose last entry then says how far off the rest must be.
    private const int Listed = Neighbours.OtherClassCount - 1;

    private readonly ModelTable model;
    private readonly Leg[][] onward;
    private readonly Leg[] takeOffs,
        fromAfar;
    private readonly Best[] best;
    private readonly int[] waiting;
    private readonly double tick;
    private readonly int mostLabels;
    private Label[] labels = new Label[1_024];
    private int labelCount,
        lastTick;

    public SortieFinder(Problem problem, ModelTable model, int[] sites, double longest, int mostLabels)
    {
        (this.model, this.mostLabels, best) = (model, mostLabels, new Best[problem.SiteCount]);
        var starts = problem
            .Kinds.Where(kind => kind.Model == model)
            .Select(kind => kind.Start.Place)
            .Append(problem.AnyCenter)
            .ToList();
        var (pace, served) = (problem.PaceOf(model), sites.ToHashSet());
        Leg Into(int site, double flight, bool crosses = false) =>
            new(site, 0, flight + model.Inspection[site], crosses);
        double Beyond(Neighbour[] near) => near.Length > Listed ? near[Listed].Km * pace : double.PositiveInfinity;

        var legs = sites
            .SelectMany(site =>
                problem
                    .Neighbours.OwnClass[site]
                    .Take(Listed)
                    .Concat(problem.Neighbours.OtherClasses[site].Take(Listed))
                    .Where(near => problem.Priority[near.Site] >= problem.Priority[site] && served.Contains(near.Site))
                    .Select(near =>
                        (
                            From: near.Site,
                            Leg: Into(
                                site,
                                model.Travel.Minutes(near.Site, site),
                                problem.Priority[near.Site] != problem.Priority[site]
                            )
                        )
                    )
            )
            .ToList();
        var afar = sites
            .SelectMany(site =>
                new[]
                {
                    Into(site, Beyond(problem.Neighbours.OwnClass[site])),
                    Into(
                        site,
                        problem.Priority[site] == problem.TopPriority
                            ? double.PositiveInfinity
                            : Beyond(problem.Neighbours.OtherClasses[site]),
                        crosses: true
                    ),
                }
            )
            .Where(leg => double.IsFinite(leg.Minutes))
            .ToList();

        // Every leg must use up a tick, or a walk could go round for ever.
        var limit = Math.Min(longest, model.Battery);
        tick = legs.Select(entry => entry.Leg).Concat(afar).Select(leg => leg.Minutes).Append(limit / UsualTicks).Min();
        IsUsable = limit > 0 && limit < MostTicks * tick;
        waiting = new int[IsUsable ? (int)(limit / tick) + 2 : 0];
        Leg Timed(Leg leg) => leg with { Ticks = (int)Math.Min(leg.Minutes / tick, 2 * MostTicks) };
        var bySource = legs.ToLookup(entry => entry.From, entry => Timed(entry.Leg));
        onward = [.. best.Select((_, site) => bySource[site].OrderBy(leg => leg.Ticks).ToArray())];
        fromAfar = [.. afar.Select(Timed).OrderBy(leg => leg.Ticks)];
        takeOffs =
        [
            .. sites
                .Select(site => Timed(Into(site, starts.Min(from => model.Travel.Minutes(from, site)))))
                .OrderBy(leg => leg.Ticks),
        ];
    }

    /// <summary>False where a sortie can hold too many sites to walk through, a leg and its inspection take no time, or a walk has run out of memory.</summary>
    public bool IsUsable { get; private set; }

    /// <summary>Infinite if no sortie can end at the site.</summary>
    public double CostEndingAt(int site) => best[site].Landed;

    /// <summary>
    /// Takes the labels in order of battery used, so that each need only be cheaper than those before it.
    /// Returns the steps taken. The costs are of no use if it was told to stop, or is no longer usable.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Walk(double[] prices, Rates rates, double longest, Func<bool> mustStop)
    {
        var limit = Math.Min(longest, model.Battery) + Score.Tolerance;
        (labelCount, lastTick) = (0, Math.Min(waiting.Length - 1, (int)(limit / tick)));
        Array.Fill(waiting, None);
        Array.Fill(
            best,
            new Best
            {
                First = double.PositiveInfinity,
                Second = double.PositiveInfinity,
                Landed = double.PositiveInfinity,
                FirstFrom = None,
            }
        );
        var (steps, cheapest) = (
            Extend(None, 0, takeOffs, None, rates.Minute * model.Swap, None, prices, rates),
            double.PositiveInfinity
        );
        for (var used = 0; used <= lastTick && IsUsable && !mustStop(); used++)
        {
            var record = None;
            for (var at = waiting[used]; at != None; at = labels[at].Next)
            {
                var (site, from, cost) = (labels[at].Site, labels[at].From, labels[at].Cost);
                ref var known = ref best[site];
                if (cost < known.First)
                {
                    (known.Second, known.First, known.FirstFrom) = (
                        from == known.FirstFrom ? known.Second : known.First,
                        cost,
                        from
                    );
                    steps += Extend(at, used, onward[site], site, cost, from, prices, rates);
                    (cheapest, record) = cost < cheapest ? (cost, at) : (cheapest, record);
                    if ((used * tick) + model.NearestLanding[site] <= limit)
                    {
                        (known.Landed, known.Label) = (cost + (rates.Minute * model.NearestLanding[site]), at);
                    }
                }
                else if (cost < known.Second && from != known.FirstFrom)
                {
                    // Its one use is the leg that the cheapest label may not take: back to where that came from.
                    known.Second = cost;
                    foreach (ref readonly var leg in onward[site].AsSpan())
                    {
                        steps +=
                            leg.To == known.FirstFrom
                                ? Extend(at, used, new ReadOnlySpan<Leg>(in leg), site, cost, from, prices, rates)
                                : 0;
                    }
                }
            }

            steps += record == None ? 0 : Extend(record, used, fromAfar, None, cheapest, None, prices, rates);
            IsUsable = labelCount < mostLabels;
        }

        return steps + (4L * labelCount);
    }

    /// <summary>Adds a share of the sortie that ends at a site to the visits of its sites, and returns what that share uses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Usage Trace(int site, double share, double[] visits)
    {
        var (minutes, crossings) = (model.Swap + model.NearestLanding[site], 0);
        for (var at = best[site].Label; at != None; at = labels[at].Parent)
        {
            visits[labels[at].Site] += share;
            (minutes, crossings) = (minutes + labels[at].Minutes, crossings + (labels[at].Crosses ? 1 : 0));
        }

        return new Usage(share * minutes, share * crossings);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Extend(
        int parent,
        int used,
        ReadOnlySpan<Leg> legs,
        int from,
        double cost,
        int barred,
        double[] prices,
        Rates rates
    )
    {
        var tried = 0;
        foreach (ref readonly var leg in legs)
        {
            if (used + leg.Ticks > lastTick)
            {
                break;
            }

            tried++;
            var total = cost + (rates.Minute * leg.Minutes) - prices[leg.To] + (leg.Crosses ? rates.Crossing : 0);
            ref readonly var known = ref best[leg.To];
            if (total < (from == known.FirstFrom ? known.First : known.Second) && leg.To != barred)
            {
                if (labelCount == labels.Length)
                {
                    Array.Resize(ref labels, 2 * labelCount);
                }

                labels[labelCount] = new Label(
                    total,
                    leg.To,
                    from,
                    parent,
                    waiting[used + leg.Ticks],
                    (float)leg.Minutes,
                    leg.Crosses
                );
                waiting[used + leg.Ticks] = labelCount++;
            }
        }

        return tried;
    }

    /// <summary>The flight to a site and its inspection.</summary>
    private readonly record struct Leg(int To, int Ticks, double Minutes, bool Crosses);

    /// <summary>A sortie so far. <paramref name="Next"/> is another that has used as many ticks.</summary>
    private readonly record struct Label(
        double Cost,
        int Site,
        int From,
        int Parent,
        int Next,
        float Minutes,
        bool Crosses
    );

    /// <summary>The cheapest arrival at a site so far, the cheapest from any other site than that one's, and the cheapest that can still land.</summary>
    private struct Best
    {
        public double First,
            Second,
            Landed;
        public int FirstFrom,
            Label;
    }
}
