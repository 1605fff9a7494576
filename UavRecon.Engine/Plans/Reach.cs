using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Where a scenario's drones can get to, by ferry flights and then on one battery.</summary>
internal sealed class Reach(Scenario scenario)
{
    // Ferry flights of up to this share of a battery are tried first.
    private const double ShortFerryShare = 0.2;

    private readonly Spot[] centerSpots =
    [
        .. scenario.CommandCenters.Select(center => Airspace.Locate(center.Position, scenario.Coordinates)),
    ];
    private readonly Dictionary<((string, double) Likeness, string? Home, bool Outbound), int[]> ferries = [];
    private readonly Dictionary<(string Drone, double? Height), SortieModel> flights = [];

    /// <summary>Leaves the terrain out, to tell what it is that keeps a site out of reach.</summary>
    public bool IsOverFlatGround { get; init; }

    /// <summary>Whether a drone in the air can come down within its reserve, and then get to its end center.</summary>
    public bool CanLand(Drone drone)
    {
        var flight = FlightOf(drone);
        return FirstLandings(drone, flight).Intersect(Ferry(flight, drone.EndCenter, outbound: false)).Any();
    }

    /// <summary>The drones that are not grounded, less those that reach just what an earlier one does.</summary>
    public IReadOnlyList<Drone> UnlikeDrones => field ??= FindUnlikeDrones();

    /// <summary>
    /// How much more battery the drone needs to reach the site, do that share of its inspection, and land; else 0 or
    /// less.
    /// </summary>
    public double Lacking(Site site, Drone drone, double share = 1)
    {
        var flight = FlightOf(drone);
        var back = BatteryBack(site, drone, flight);
        var needed = BatteryThere(site, drone, flight) + flight.Inspection(site, share).Battery;
        if (drone.Airborne is { } airborne)
        {
            // It can fly straight there only once, so that way must hold the whole inspection.
            var direct = airborne.BatteryUsedMinutes + flight.Leg(airborne, site).Battery;
            needed = Math.Min(needed, direct + flight.Inspection(site).Battery);
        }

        return needed + back - flight.PlannableBattery;
    }

    /// <summary>The battery that a sortie to this site alone has left for inspecting. It may be negative.</summary>
    public double Room(Site site, Drone drone)
    {
        var flight = FlightOf(drone);
        return flight.PlannableBattery - BatteryThere(site, drone, flight) - BatteryBack(site, drone, flight);
    }

    public SortieModel FlightOf(Drone drone)
    {
        if (!flights.TryGetValue((drone.Id, drone.HeightMetres), out var flight))
        {
            flight = SortieModel.Of(scenario, drone);
            flight = IsOverFlatGround ? flight.OverFlatGround() : flight;
            flights[(drone.Id, drone.HeightMetres)] = flight;
        }

        return flight;
    }

    /// <summary>The nearest first, so that the legs to far centers need not be worked out.</summary>
    private double Least(int[] centers, Site site, SortieModel flight, Func<CommandCenter, Cost> leg)
    {
        if (centers.Length == 0)
        {
            return double.PositiveInfinity;
        }

        var spot = flight.Airspace.Locate(site.Position);
        var pace = flight.FastestPace;
        var nearest = centers.MinBy(center => spot.ChordTo(centerSpots[center]));
        var least = leg(scenario.CommandCenters[nearest]).Battery;
        foreach (var center in centers)
        {
            if (center != nearest && pace * spot.ChordTo(centerSpots[center]) <= least)
            {
                least = Math.Min(least, leg(scenario.CommandCenters[center]).Battery);
            }
        }

        return least;
    }

    private List<Drone> FindUnlikeDrones()
    {
        var known = new HashSet<((string, double) Likeness, string TakeOffs, string Landings, Airborne? Airborne)>();
        var unlike = new List<Drone>();
        foreach (var drone in scenario.Drones)
        {
            var flight = FlightOf(drone);
            var takeOffs = Listed(TakeOffs(drone, flight));
            var landings = Listed(Ferry(flight, drone.EndCenter, outbound: false));
            if (!flight.IsGrounded && known.Add((flight.Likeness, takeOffs, landings, drone.Airborne)))
            {
                unlike.Add(drone);
            }
        }

        return unlike;

        static string Listed(int[] centers) => string.Join(' ', centers.Order());
    }

    private double BatteryThere(Site site, Drone drone, SortieModel flight) =>
        Least(TakeOffs(drone, flight), site, flight, center => flight.Leg(center, site));

    private double BatteryBack(Site site, Drone drone, SortieModel flight) =>
        Least(Ferry(flight, drone.EndCenter, outbound: false), site, flight, center => flight.Leg(site, center));

    private int[] TakeOffs(Drone drone, SortieModel flight)
    {
        if (drone.Airborne is null)
        {
            return Ferry(flight, drone.StartCenter, outbound: true);
        }

        var homes = FirstLandings(drone, flight).Select(center => scenario.CommandCenters[center].Id);
        return [.. homes.SelectMany(home => Ferry(flight, home, outbound: true)).Distinct()];
    }

    private IEnumerable<int> FirstLandings(Drone drone, SortieModel flight)
    {
        if (flight.IsGrounded || drone.Airborne is not { } airborne)
        {
            return [];
        }

        return CentersThat(center =>
            airborne.BatteryUsedMinutes + flight.Leg(airborne, center).Battery <= flight.PlannableBattery
        );
    }

    private IEnumerable<int> CentersThat(Func<CommandCenter, bool> holds) =>
        Enumerable.Range(0, centerSpots.Length).Where(center => holds(scenario.CommandCenters[center]));

    /// <summary>
    /// The centers that ferry flights reach from home, or reach home from; all when there is no home.
    /// </summary>
    private int[] Ferry(SortieModel flight, string? home, bool outbound)
    {
        if (ferries.TryGetValue((flight.Likeness, home, outbound), out var known))
        {
            return known;
        }

        var reached = CentersThat(center => home is null || center.Id == home).ToList();
        var others = Enumerable.Range(0, centerSpots.Length).Except(reached).ToList();

        // Long legs round zones or over terrain are costly to work out, and short ones link most centers.
        Spread(ShortFerryShare * flight.PlannableBattery);
        Spread(flight.PlannableBattery);
        int[] centers = [.. reached];
        ferries[(flight.Likeness, home, outbound)] = centers;
        return centers;

        void Spread(double mostBattery)
        {
            var mostKm = mostBattery / flight.FastestPace;
            for (var i = 0; i < reached.Count; i++)
            {
                var center = reached[i];
                var linked = others.FindAll(other =>
                    centerSpots[center].ChordTo(centerSpots[other]) <= mostKm
                    && (outbound ? CanFerry(center, other) : CanFerry(other, center))
                );
                reached.AddRange(linked);
                others.RemoveAll(linked.Contains);
            }
        }

        bool CanFerry(int from, int to) =>
            flight.Leg(scenario.CommandCenters[from], scenario.CommandCenters[to]).Battery <= flight.PlannableBattery;
    }
}
