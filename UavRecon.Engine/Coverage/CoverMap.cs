using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Coverage;

/// <summary>A scenario's sites and fleet against its centers and the candidates for more.</summary>
internal sealed class CoverMap
{
    private readonly Scenario scenario;

    public CoverMap(Scenario scenario, IReadOnlyList<Place> candidates, CancellationToken cancel)
    {
        this.scenario = scenario;
        Existing = scenario.CommandCenters.Count;
        Centers = [.. scenario.CommandCenters, .. candidates];
        CenterSpots = [.. Centers.Select(center => scenario.Airspace().Locate(center.Position))];
        Sites = [.. scenario.Sites];

        var fleets = scenario.Drones.GroupBy(drone => drone.Model).SelectMany(ByHeight);
        var flying = fleets.Where(drones => !SortieModel.Of(scenario, drones[0]).IsGrounded).ToList();
        var flights = flying.ConvertAll(drones => SortieModel.Of(scenario, drones[0]));
        double[] shares = [.. Sites.Select(site => SmallestShare(site, flights))];
        Models = [.. flying.Select((drones, model) => ReachOf(flights[model], drones, shares, cancel))];

        var servable = new BitSet(Sites.Length);
        foreach (var serves in Models.SelectMany(model => model.Serves))
        {
            servable.UnionWith(serves);
        }

        Servable = servable.Count;
    }

    /// <summary>How many of <see cref="Centers"/> are the scenario's own. They come first.</summary>
    public int Existing { get; }

    public Place[] Centers { get; }

    public Spot[] CenterSpots { get; }

    public Site[] Sites { get; }

    public ModelReach[] Models { get; }

    /// <summary>How many sites some center or candidate could serve, if drones got there.</summary>
    public int Servable { get; }

    public Deployment Deploy(IEnumerable<int> added) => new(Models, Sites.Length, [.. Open(added)]);

    public List<Site> OutOfReach(IEnumerable<int> added)
    {
        var served = Deploy(added).Served;
        return [.. Sites.Where((_, site) => !served.Contains(site))];
    }

    public IEnumerable<int> Open(IEnumerable<int> added) => Enumerable.Range(0, Existing).Concat(added);

    public BitSet OpenSet(IEnumerable<int> added)
    {
        var open = new BitSet(Centers.Length);
        foreach (var center in Open(added))
        {
            open.Add(center);
        }

        return open;
    }

    /// <summary>
    /// Where height costs time, a model's lowest drones reach farthest. The rest all count as their highest, which is
    /// put first, since a table for every height would take too long.
    /// </summary>
    private IEnumerable<List<Drone>> ByHeight(IEnumerable<Drone> ofOneModel)
    {
        var highestFirst = ofOneModel.OrderByDescending(HeightThatCosts).ToList();
        var lowest = HeightThatCosts(highestFirst[^1]);
        return highestFirst.GroupBy(drone => HeightThatCosts(drone) == lowest).Select(drones => drones.ToList());

        double HeightThatCosts(Drone drone) => SortieModel.Of(scenario, drone).Likeness.HeightMetres;
    }

    private double SmallestShare(Site site, List<SortieModel> flights)
    {
        if (!scenario.SplitInspections || site.PieceOf is not null || flights.Count == 0)
        {
            return 1;
        }

        var smallest = ShareLimits.SmallestShare(flights.Min(flight => flight.Inspection(site).Minutes));
        return 1.0 / new ShareLimits(smallest, 1).Most;
    }

    private ModelReach ReachOf(SortieModel flight, List<Drone> drones, double[] shares, CancellationToken cancel)
    {
        double[] leastVisits = [.. Sites.Select((site, index) => flight.Inspection(site, shares[index]).Battery)];
        var bases = new List<(int Start, int End)>();
        foreach (var drone in drones)
        {
            var start = drone.Airborne is { } airborne ? NearestCenter(airborne, flight) : IndexOf(drone.StartCenter);
            var end = IndexOf(drone.EndCenter);
            if ((start ?? end) is { } anchor)
            {
                bases.Add((anchor, end ?? anchor));
            }
        }

        return new ModelReach(flight, Centers, Sites, leastVisits, cancel)
        {
            FreeDrones = drones.Count - bases.Count,
            Bases = bases,
        };
    }

    private int? IndexOf(string? center) =>
        center is null ? null : Array.FindIndex(Centers, other => other.Id == center);

    private int? NearestCenter(Airborne airborne, SortieModel flight) =>
        IndexOf(scenario.CommandCenters.MinBy(center => flight.Leg(airborne, center).Battery)?.Id);
}
