using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Where a scenario's drones can get to, by ferry flights and then on one battery.</summary>
internal sealed class Reach(Scenario scenario)
{
    private readonly Dictionary<(DroneModel Model, string? Home, bool Outbound), CommandCenter[]> ferries = [];

    /// <summary>Whether a drone in the air can come down within its reserve, and then get to its end center.</summary>
    public bool CanLand(Drone drone)
    {
        var flight = SortieModel.Of(scenario, drone);
        return FirstLandings(drone, flight).Intersect(Ferry(flight, drone.EndCenter, outbound: false)).Any();
    }

    /// <summary>How much more battery the drone needs to reach, inspect and leave the site; else 0 or less.</summary>
    public double Lacking(Site site, Drone drone)
    {
        var flight = SortieModel.Of(scenario, drone);
        var there = Least(TakeOffs(drone, flight), center => flight.Leg(center, site));
        if (drone.Airborne is { } airborne)
        {
            there = Math.Min(there, airborne.BatteryUsedMinutes + flight.Leg(airborne, site).Battery);
        }

        var back = Least(Ferry(flight, drone.EndCenter, outbound: false), center => flight.Leg(site, center));
        return there + flight.Inspection(site).Battery + back - flight.PlannableBattery;
    }

    private static double Least(IEnumerable<CommandCenter> centers, Func<CommandCenter, Cost> leg) =>
        centers.Select(center => leg(center).Battery).DefaultIfEmpty(double.PositiveInfinity).Min();

    private IEnumerable<CommandCenter> TakeOffs(Drone drone, SortieModel flight)
    {
        if (drone.Airborne is null)
        {
            return Ferry(flight, drone.StartCenter, outbound: true);
        }

        return FirstLandings(drone, flight).SelectMany(center => Ferry(flight, center.Id, outbound: true)).Distinct();
    }

    private IEnumerable<CommandCenter> FirstLandings(Drone drone, SortieModel flight)
    {
        if (flight.IsGrounded || drone.Airborne is not { } airborne)
        {
            return [];
        }

        return scenario.CommandCenters.Where(center =>
            airborne.BatteryUsedMinutes + flight.Leg(airborne, center).Battery <= flight.PlannableBattery
        );
    }

    /// <summary>The centers that ferry flights reach from home, or reach home from; all when there is no home.</summary>
    private CommandCenter[] Ferry(SortieModel flight, string? home, bool outbound)
    {
        if (ferries.TryGetValue((flight.Model, home, outbound), out var known))
        {
            return known;
        }

        var reached = scenario.CommandCenters.Where(center => home is null || center.Id == home).ToList();
        var others = scenario.CommandCenters.Except(reached).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            var center = reached[i];
            var linked = others.FindAll(other => outbound ? CanFerry(center, other) : CanFerry(other, center));
            reached.AddRange(linked);
            others.RemoveAll(linked.Contains);
        }

        CommandCenter[] centers = [.. reached];
        ferries[(flight.Model, home, outbound)] = centers;
        return centers;

        bool CanFerry(CommandCenter from, CommandCenter to) => flight.Leg(from, to).Battery <= flight.PlannableBattery;
    }
}
