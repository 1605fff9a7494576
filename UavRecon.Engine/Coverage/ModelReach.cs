using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Coverage;

/// <summary>
/// For one model and every center that is or could be: the sites it can serve from there, and where it can ferry.
/// </summary>
internal sealed class ModelReach
{
    private readonly SortieModel flight;

    /// <param name="leastVisits">For each site, the battery that its shortest allowed visit takes.</param>
    public ModelReach(SortieModel flight, Place[] centers, Site[] sites, double[] leastVisits, CancellationToken cancel)
    {
        this.flight = flight;
        Serves = [.. centers.Select(_ => new BitSet(sites.Length))];
        Ferries = [.. centers.Select(_ => new BitSet(centers.Length))];

        var siteSpots = sites.Select(site => flight.Airspace.Locate(site.Position)).ToArray();
        var centerSpots = centers.Select(center => flight.Airspace.Locate(center.Position)).ToArray();

        // What a sortie has for cruising and inspecting.
        var battery = flight.PlannableBattery - Cost.OfFlying(flight.ClimbMinutes + flight.DescentMinutes).Battery;
        var rangeKm = battery / flight.FastestPace;
        for (var from = 0; from < centers.Length; from++)
        {
            cancel.ThrowIfCancellationRequested();
            var start = (centers[from].Position, centerSpots[from]);
            for (var site = 0; site < sites.Length; site++)
            {
                var leastFlying = 2 * centerSpots[from].ChordTo(siteSpots[site]) * flight.FastestPace;
                if (leastFlying + leastVisits[site] > battery)
                {
                    continue;
                }

                var (there, back) = BothWays(start, (sites[site].Position, siteSpots[site]));
                if (there + leastVisits[site] + back <= battery)
                {
                    Serves[from].Add(site);
                }
            }

            for (var to = 0; to < from; to++)
            {
                if (centerSpots[from].ChordTo(centerSpots[to]) > rangeKm)
                {
                    continue;
                }

                var (there, back) = BothWays(start, (centers[to].Position, centerSpots[to]));
                if (Math.Max(there, back) <= battery)
                {
                    Ferries[from].Add(to);
                    Ferries[to].Add(from);
                }
            }
        }
    }

    public BitSet[] Serves { get; }

    /// <summary>Only flights that fit both ways, so that no drone is sent where it cannot return from.</summary>
    public BitSet[] Ferries { get; }

    /// <summary>The model's drones that may start and end at any center.</summary>
    public int FreeDrones { get; init; }

    /// <summary>The centers that each of its other drones must start and end at.</summary>
    public IReadOnlyList<(int Start, int End)> Bases { get; init; } = [];

    /// <summary>The battery that the cruise takes, each way.</summary>
    private (double There, double Back) BothWays((Position Position, Spot Spot) from, (Position Position, Spot Spot) to)
    {
        var isBlocked =
            flight.Airspace.Detours is { } zones && !zones.OutlookAt(from.Position).Sees(zones.OutlookAt(to.Position));
        if (isBlocked || flight.Airspace.Ground is not null)
        {
            return (
                Battery(flight.CruiseMinutes(from.Position, to.Position)),
                Battery(flight.CruiseMinutes(to.Position, from.Position))
            );
        }

        return (
            Battery(flight.StraightMinutes(from.Spot, to.Spot)),
            Battery(flight.StraightMinutes(to.Spot, from.Spot))
        );

        static double Battery(double minutes) => Cost.OfFlying(minutes).Battery;
    }
}
