using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// The cost of each edge at the present prices: what the cheapest model asks, and a price for each end at a site, since
/// a site has just two edges.
/// </summary>
internal sealed class EdgeCosts
{
    private const double LeastDivisor = 1e-9;

    // The first steps, as shares of the cost of a typical leg, of the way across a grid's cell, and of a minute.
    private const double LegStep = 0.6;
    private const double SmoothStep = 0.02;
    private const double MinuteStep = 0.01;

    private readonly SiteGraph graph;
    private readonly ModelFleet[] fleets;
    private readonly FleetEdgeCosts[] models;
    private readonly AdaptivePrices minutePrices;
    private readonly AdaptivePrices ownEndPrices;
    private readonly SmoothPrices smoothEndPrices;

    // For each node, its own price and the smooth one together.
    private readonly double[] endPrices;

    // The first cost of flying a km, which sets the scale of the steps.
    private readonly double kmCost;

    public EdgeCosts(SiteGraph graph, ModelFleet[] fleets, bool allowsShares)
    {
        this.graph = graph;
        this.fleets = fleets;
        models = [.. fleets.Select(fleet => new FleetEdgeCosts(fleet, graph, allowsShares))];

        minutePrices = new AdaptivePrices(fleets.Length);
        endPrices = new double[graph.NodeCount];
        smoothEndPrices = new SmoothPrices(graph.Grids, graph.NodeCount);
        ownEndPrices = new AdaptivePrices(graph.NodeCount) { Least = double.NegativeInfinity };
        kmCost = GuessMinutePrices();
    }

    /// <summary>Fixes the costs, for plans that land by the deadline.</summary>
    public void SetPrices(double deadline)
    {
        foreach (var (number, model) in models.Index())
        {
            model.SetPrices(minutePrices.Values[number], deadline);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(in Edge edge)
    {
        var cost = double.PositiveInfinity;
        foreach (var model in models)
        {
            cost = double.MinNative(cost, model.CostOf(edge));
        }

        return cost + endPrices[edge.Inner] + endPrices[edge.Outer];
    }

    /// <summary>The minute by which the fleet's work could pay for the edges and all that is owed besides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MinuteToPayFor(List<Edge> edges)
    {
        var owed = -(2 * endPrices.Sum()) - models.Sum(model => model.ClassSteps.Allowance);
        foreach (var edge in edges)
        {
            owed += CostOf(edge);
        }

        return Bisection.EarliestMinute(minute => FleetWorth(minute) >= owed);
    }

    /// <summary>Whatever the edges use too much of gets dearer.</summary>
    /// <param name="pace">From 1 for the first steps, down towards 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MovePrices(List<Edge> edges, double deadline, double pace)
    {
        foreach (var edge in edges)
        {
            CheapestFor(edge).Count(edge);
        }

        var legStep = LegStep * pace * kmCost * graph.LegKm;
        MoveEndPrices(edges, legStep, SmoothStep * pace * kmCost);
        MoveMinutePrices(deadline, MinuteStep * pace);
        foreach (var model in models)
        {
            model.ClassSteps.Move(legStep);
            model.MoveBatteryPrices(legStep, pace);
        }
    }

    /// <summary>A minute is worth the share of an average site that it gets done. Returns the cost of a km.</summary>
    private double GuessMinutePrices()
    {
        var kmCosts = new List<double>();
        foreach (var (model, fleet) in fleets.Index())
        {
            var flight = graph.LegKm * fleet.Flight.FastestPace;
            var inspection = graph.Sites.Average(site => fleet.Flight.Inspection(site).Minutes);
            minutePrices.Values[model] = 1 / Math.Max(LeastDivisor, flight + inspection);
            kmCosts.Add(fleet.Flight.FastestPace * minutePrices.Values[model]);
        }

        return kmCosts.Average();
    }

    private double FleetWorth(double minute)
    {
        var worth = 0.0;
        for (var model = 0; model < fleets.Length; model++)
        {
            worth += minutePrices.Values[model] * fleets[model].Capacity(minute);
        }

        return worth;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FleetEdgeCosts CheapestFor(in Edge edge)
    {
        var cheapest = models[0];
        foreach (var model in models.AsSpan(1))
        {
            if (model.CostOf(edge) < cheapest.CostOf(edge))
            {
                cheapest = model;
            }
        }

        return cheapest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveEndPrices(List<Edge> edges, double step, double stepPerKm)
    {
        var extraEnds = new double[graph.NodeCount];
        Array.Fill(extraEnds, -2);
        foreach (var edge in edges)
        {
            extraEnds[edge.Inner]++;
            extraEnds[edge.Outer]++;
        }

        smoothEndPrices.Move(extraEnds, stepPerKm);
        for (var node = 1; node < extraEnds.Length; node++)
        {
            ownEndPrices.Move(node, extraEnds[node], step);
            endPrices[node] = ownEndPrices.Values[node] + smoothEndPrices.Values[node];
        }
    }

    private void MoveMinutePrices(double deadline, double step)
    {
        var minutes = Array.ConvertAll(models, model => model.Minutes);
        var worthUsed = minutes.Zip(minutePrices.Values, (used, price) => used * price).Sum();
        var fleetLoad = worthUsed / Math.Max(LeastDivisor, FleetWorth(deadline));
        foreach (var (model, fleet) in fleets.Index())
        {
            var load = minutes[model] / Math.Max(LeastDivisor, fleet.Capacity(deadline));
            minutePrices.Move(model, load - fleetLoad, step * minutePrices.Values[model]);
        }
    }
}
