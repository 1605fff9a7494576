using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Coverage;

/// <summary>
/// The fewest centers tend to leave sites at the very edge of their range, where a sortie has hardly a minute to
/// inspect. This moves each center to where the flying is least, as far as no site drops out of reach.
/// </summary>
internal sealed class CoverCentring
{
    private const int Passes = 3;
    private const int MostCandidatesEach = 400;

    // A site farther out than this share of the range counts as no worse.
    private const double Edge = 0.95;

    private readonly CoverMap map;
    private readonly Spot[] siteSpots;
    private readonly double[] work;
    private readonly double radiusKm;

    public CoverCentring(Scenario scenario, CoverMap map)
    {
        this.map = map;
        siteSpots = [.. map.Sites.Select(site => scenario.Airspace().Locate(site.Position))];

        var flight = scenario.Drones.Select(drone => SortieModel.Of(scenario, drone)).MaxBy(RadiusKm)!;
        radiusKm = RadiusKm(flight);

        // Even the shortest inspection takes a stop.
        work = [.. map.Sites.Select(site => 1 + flight.Inspection(site).Minutes)];
    }

    public void Centre(List<int> added)
    {
        for (var pass = 0; pass < Passes; pass++)
        {
            for (var slot = 0; slot < added.Count; slot++)
            {
                added[slot] = BestPlaceFor(added[slot], others: [.. added.Where((_, other) => other != slot)]);
            }
        }
    }

    private static double RadiusKm(SortieModel flight) => flight.UsableBattery / flight.FastestPace / 2;

    private int BestPlaceFor(int present, List<int> others)
    {
        var served = map.Deploy([.. others, present]).ServedCount;
        var servedByOthers = map.Deploy(others).Served;
        var openCenters = map.Open(others).ToList();
        double[] kmFromOthers = [.. siteSpots.Select(site => NearestKm(openCenters, site))];

        var ownSites = Gain(present, servedByOthers);
        var candidates = Enumerable
            .Range(map.Existing, map.Centers.Length - map.Existing)
            .Where(center => !others.Contains(center) && Gain(center, servedByOthers) >= ownSites)
            .OrderBy(center => map.CenterSpots[center].ChordTo(map.CenterSpots[present]))
            .Take(MostCandidatesEach);
        var byFlying = candidates.OrderBy(center => Flying(center, kmFromOthers));
        return byFlying.FirstOrDefault(center => map.Deploy([.. others, center]).ServedCount >= served, present);
    }

    private int Gain(int center, BitSet served) => map.Models.Max(model => model.Serves[center].CountBeyond(served));

    private double NearestKm(List<int> centers, Spot site) =>
        centers.Select(center => map.CenterSpots[center].ChordTo(site)).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>
    /// A sortie that spends a share r of its battery on the way takes 1 / (1 - r) minutes for each of work.
    /// </summary>
    private double Flying(int center, double[] kmFromOthers)
    {
        var minutes = 0.0;
        for (var site = 0; site < work.Length; site++)
        {
            var km = Math.Min(kmFromOthers[site], map.CenterSpots[center].ChordTo(siteSpots[site]));
            minutes += work[site] / (1 - Math.Min(Edge, km / radiusKm));
        }

        return minutes;
    }
}
