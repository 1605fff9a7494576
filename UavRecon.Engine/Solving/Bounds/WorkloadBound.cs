namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound on the makespan from the work that must be done. Each site needs its inspection and half of its two
/// shortest legs. Give each kind of drone a price per minute: the fleet's minutes must be worth at least the cheapest
/// way to buy all that work. Every sortie also needs two legs at a center, so a toll on each sortie may be paid back
/// on such legs. Any prices and any toll give a valid bound, and a few rounds of adjusting them give a good one.
/// </summary>
internal sealed class WorkloadBound
{
    private const int PriceRounds = 12;

    private readonly DroneKind[] kinds;
    private readonly int[] counts;
    private readonly Need[][] needs;
    private readonly double[] prices,
        savings;
    private readonly int crossings;

    private WorkloadBound(Problem problem, int[] sites)
    {
        kinds = problem.Kinds;
        counts = [.. kinds.Select(kind => problem.Drones.Count(drone => drone == kind))];
        needs =
        [
            .. kinds
                .Select(kind => (Kind: kind, Pace: problem.PaceOf(kind.Model)))
                .Select(entry => sites.Select(site => NeedOf(problem, entry.Kind, entry.Pace, site)).ToArray()),
        ];
        (prices, savings) = ([.. kinds.Select(_ => 1.0)], new double[sites.Length]);

        // Only the two sites at each change of class on a route can use a leg to another class.
        crossings = (int)
            Math.Min(
                sites.Length,
                2L * problem.Drones.Length * (sites.DistinctBy(site => problem.Priority[site]).Count() - 1)
            );
    }

    public static double Of(Problem problem, int[][] served, CancellationToken cancel)
    {
        var sites = served.SelectMany(route => route).Distinct().ToArray();
        var bound = problem.Kinds.Max(kind => kind.IdleLanding);
        if (sites.Length == 0)
        {
            return bound;
        }

        var (workload, placer) = (new WorkloadBound(problem, sites), new SwapPlacer(problem));
        bound = Math.Max(bound, sites.Max(site => problem.Kinds.Min(kind => placer.Place(kind, [site]))));
        var centerLeg = problem.FastestPace.Average() * sites.Average(site => problem.Neighbours.CenterKm[site]);
        foreach (var (pass, share) in ((double[])[0.5, 0, 0.15, 0.3, 0.45, 0.6, 0.8]).Index())
        {
            for (var round = 0; round < PriceRounds && !cancel.IsCancellationRequested; round++)
            {
                bound = Math.Max(
                    bound,
                    workload.Round(
                        share * centerLeg,
                        step: pass == 0 ? 0.25 * Math.Pow(0.85, round) : 0.04 * Math.Pow(0.85, round)
                    )
                );
            }
        }

        return bound;
    }

    /// <summary>A leg between two sites is shared by them; a leg to a center is the site's alone.</summary>
    private static Need NeedOf(Problem problem, DroneKind kind, double pace, int site)
    {
        double Half(Neighbour[] near, int rank) =>
            rank < near.Length ? near[rank].Km * pace / 2 : double.PositiveInfinity;
        var (own, other, model) = (
            problem.Neighbours.OwnClass[site],
            problem.Neighbours.OtherClasses[site],
            kind.Model
        );
        var center = Math.Min(
            Math.Min(model.Travel.Minutes(problem.AnyCenter, site), model.Travel.Minutes(kind.Start.Place, site)),
            model.NearestLanding[site]
        );
        var (anyFirst, anySecond) = (
            Math.Min(Half(own, 0), Half(other, 0)),
            Math.Min(Math.Max(Half(own, 0), Half(other, 0)), Math.Min(Half(own, 1), Half(other, 1)))
        );
        return new Need(
            kind.CanServe[site] ? model.Inspection[site] : double.PositiveInfinity,
            center,
            Half(own, 0),
            Half(own, 1),
            anyFirst,
            anySecond
        );
    }

    /// <summary>The most that a drone can do by a minute, less the toll on its sorties. Only the fullest counts of sorties can be best.</summary>
    private static double Capacity(DroneKind kind, double minute, double toll)
    {
        var (time, battery, swap) = (minute - kind.Start.Minute, kind.Model.Battery, kind.Model.Swap);
        double With(double sorties) =>
            sorties < 1 ? 0 : Math.Min(sorties * battery, time - ((sorties - 1) * swap)) - (2 * toll * sorties);
        var full = Math.Floor((time + swap) / (battery + swap));
        return battery <= 0 ? 0 : Math.Max(0, Math.Max(With(full), With(full + 1)));
    }

    /// <summary>The bound at the present prices. Then the kinds that would be overloaded get dearer.</summary>
    private double Round(double toll, double step)
    {
        var (loads, worth) = (new double[kinds.Length], 0.0);
        for (var i = 0; i < savings.Length; i++)
        {
            var (cheapest, within, across) = (0, double.PositiveInfinity, double.PositiveInfinity);
            for (var k = 0; k < kinds.Length; k++)
            {
                ref readonly var need = ref needs[k][i];
                var cost =
                    prices[k]
                    * (
                        need.Inspection
                        + Math.Min(need.First, need.Center - toll)
                        + Math.Min(need.Second, need.Center - toll)
                    );
                (cheapest, within) = cost < within ? (k, cost) : (cheapest, within);
                across = Math.Min(
                    across,
                    prices[k]
                        * (
                            need.Inspection
                            + Math.Min(need.AnyFirst, need.Center - toll)
                            + Math.Min(need.AnySecond, need.Center - toll)
                        )
                );
            }

            loads[cheapest] += within / prices[cheapest];
            (worth, savings[i]) = (worth + within, within - across);
        }

        Array.Sort(savings);
        worth -= savings[^crossings..].Sum();
        var makespan = Bisection.EarliestMinute(minute =>
            kinds.Select((kind, k) => prices[k] * counts[k] * Capacity(kind, minute, toll)).Sum() >= worth
        );
        for (var k = 0; k < kinds.Length; k++)
        {
            prices[k] *= Math.Exp(
                step
                    * Math.Clamp((loads[k] / Math.Max(1e-9, counts[k] * Capacity(kinds[k], makespan, toll))) - 1, -1, 1)
            );
        }

        return makespan;
    }

    /// <summary>A site's minutes for one kind: its shortest leg to a center, and its two shortest half legs in its class and in any.</summary>
    private readonly record struct Need(
        double Inspection,
        double Center,
        double First,
        double Second,
        double AnyFirst,
        double AnySecond
    );
}
