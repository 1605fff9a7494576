using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Coverage;

/// <summary>
/// The fewest centers tend to leave sites at the very edge of their range. This moves each towards the work that is
/// nearest to it, as far as no site drops out of reach.
/// </summary>
internal sealed class CoverCentring
{
    private const int Passes = 3;
    private const int MostTriedEach = 300;

    private readonly CoverMap map;
    private readonly Spot[] siteSpots;
    private readonly double[] weights;

    public CoverCentring(Scenario scenario, CoverMap map)
    {
        this.map = map;
        siteSpots = [.. map.Sites.Select(site => scenario.Airspace().Locate(site.Position))];

        // A long inspection takes many trips, and even the shortest takes one.
        var flight = SortieModel.Of(scenario, scenario.Drones[0]);
        weights = [.. map.Sites.Select(site => 1 + flight.Inspection(site).Minutes)];
    }

    public void Centre(List<int> added)
    {
        var served = map.Deploy(added).ServedCount;
        for (var pass = 0; pass < Passes; pass++)
        {
            for (var slot = 0; slot < added.Count; slot++)
            {
                Move(added, slot, served);
            }
        }
    }

    private void Move(List<int> added, int slot, int served)
    {
        var present = added[slot];
        var inReach = map.Deploy(added).Served;
        var open = map.Open(added).ToList();
        var ownSites = Enumerable
            .Range(0, map.Sites.Length)
            .Where(site => inReach.Contains(site) && Nearest(open, site) == present)
            .ToList();

        var presentKm = WeightedKm(present, ownSites);
        var candidates = Enumerable.Range(map.Existing, map.Centers.Length - map.Existing).Except(added);
        var closer = candidates
            .Select(center => (Center: center, Km: WeightedKm(center, ownSites)))
            .Where(choice => choice.Km < presentKm);
        foreach (var choice in closer.OrderBy(choice => choice.Km).Take(MostTriedEach).ToList())
        {
            added[slot] = choice.Center;
            if (map.Deploy(added).ServedCount >= served)
            {
                return;
            }
        }

        added[slot] = present;
    }

    private int Nearest(List<int> centers, int site) =>
        centers.MinBy(center => map.CenterSpots[center].ChordTo(siteSpots[site]));

    private double WeightedKm(int center, List<int> sites)
    {
        var km = 0.0;
        foreach (var site in sites)
        {
            km += weights[site] * map.CenterSpots[center].ChordTo(siteSpots[site]);
        }

        return km;
    }
}
