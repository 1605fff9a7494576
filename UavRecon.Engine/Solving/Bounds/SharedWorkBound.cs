using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound that holds however inspections are shared. Each model's minute has a price, and the fleet's minutes
/// must be worth the cheapest way to buy all inspecting and flying. The flying is counted in two ways, and any blend
/// of them is valid: every site has two legs; and a sortie can inspect only for what its battery has left after the way
/// to its farthest site and back, so each minute of inspecting bears its part of that way.
/// </summary>
internal sealed class SharedWorkBound
{
    private const int PriceRounds = 40;

    private static readonly double[] RadialParts = [1, 0.5, 0];

    private readonly ModelFleet[] fleets;
    private readonly Need[][] needs;

    private SharedWorkBound(Scenario scenario, Site[] sites, CancellationToken cancel)
    {
        fleets = ModelFleet.AllOf(scenario);
        var inTheAir = scenario.Drones.Select(drone => drone.Airborne).OfType<Place>();
        Place[] places = [.. sites, .. scenario.CommandCenters, .. inTheAir];
        Position[] positions = [.. places.Select(place => place.Position)];
        int[] all = [.. Enumerable.Range(0, sites.Length)];
        var neighbours = new Neighbours(scenario.Airspace(), positions, all, new int[sites.Length], cancel);
        needs = [.. fleets.Select(fleet => all.Select(site => NeedOf(fleet, sites[site], site, neighbours)).ToArray())];
    }

    public static double Of(Scenario scenario, Site[] served, CancellationToken cancel)
    {
        if (served.Length == 0)
        {
            return 0;
        }

        var work = new SharedWorkBound(scenario, served, cancel);
        if (work.fleets.Length == 0)
        {
            return 0;
        }

        var farthest = Enumerable.Range(0, served.Length).Max(work.EarliestReturnFrom);
        return Math.Max(farthest, RadialParts.Max(work.BestOverPrices));
    }

    private static Need NeedOf(ModelFleet fleet, Site site, int index, Neighbours neighbours)
    {
        var flight = fleet.Flight;
        var centerLeg = fleet.CenterLeg(neighbours.CenterKm[index]);
        var roundTrip = 2 * centerLeg;
        var room = flight.PlannableBattery - Cost.OfFlying(roundTrip).Battery;
        var inspection = flight.Inspection(site);

        // A leg between two sites is shared by them; a leg to a center is the site's alone.
        var halfLegs = neighbours.OwnClass[index].Take(2).Select(near => flight.LeastMinutes(near.Km) / 2);
        var legs = halfLegs.Concat([centerLeg, centerLeg]).Order().Take(2).Sum();
        var radial = room > 0 ? roundTrip * inspection.Battery / room : 0;
        return new Need(room >= 0, inspection.Minutes, legs, radial, roundTrip);
    }

    private double EarliestReturnFrom(int site)
    {
        var able = fleets.Index().Where(fleet => needs[fleet.Index][site].IsInReach);
        return able.Select(fleet => fleet.Item.FirstStart + needs[fleet.Index][site].RoundTrip).DefaultIfEmpty().Min();
    }

    private double BestOverPrices(double radialPart)
    {
        var prices = fleets.Select(_ => 1.0).ToArray();
        var best = 0.0;
        for (var round = 0; round < (prices.Length == 1 ? 1 : PriceRounds); round++)
        {
            var loads = CheapestLoads(prices, radialPart);
            var worth = loads.Zip(prices, (load, price) => load * price).Sum();
            var makespan = Bisection.EarliestMinute(minute => FleetWorth(prices, minute) >= worth);
            best = Math.Max(best, makespan);

            // The models that would be overloaded get dearer.
            var step = 0.25 * Math.Pow(0.9, round);
            for (var fleet = 0; fleet < prices.Length; fleet++)
            {
                var overload = (loads[fleet] / Math.Max(1e-9, fleets[fleet].Capacity(makespan))) - 1;
                prices[fleet] *= Math.Exp(step * Math.Clamp(overload, -1, 1));
            }
        }

        return best;
    }

    private double FleetWorth(double[] prices, double minute) =>
        prices.Select((price, fleet) => price * fleets[fleet].Capacity(minute)).Sum();

    /// <summary>Each model's minutes, if every site goes to the model that asks least.</summary>
    private double[] CheapestLoads(double[] prices, double radialPart)
    {
        var loads = new double[prices.Length];
        for (var site = 0; site < needs[0].Length; site++)
        {
            var cheapest = 0;
            var leastCost = double.PositiveInfinity;
            for (var fleet = 0; fleet < prices.Length; fleet++)
            {
                var need = needs[fleet][site];
                var cost = prices[fleet] * (need.Inspection + double.Lerp(need.Legs, need.Radial, radialPart));
                if (need.IsInReach && cost < leastCost)
                {
                    cheapest = fleet;
                    leastCost = cost;
                }
            }

            if (double.IsFinite(leastCost))
            {
                loads[cheapest] += leastCost / prices[cheapest];
            }
        }

        return loads;
    }

    /// <summary>What a site asks of one model, in minutes.</summary>
    private readonly record struct Need(
        bool IsInReach,
        double Inspection,
        double Legs,
        double Radial,
        double RoundTrip
    );
}
