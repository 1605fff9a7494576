using NetTopologySuite.Geometries;
using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;

namespace UavRecon.Engine.Surveys;

/// <summary>
/// About how long the fleet would take over a sweep, to choose among sweeps. It knows wind, turns and batteries, but
/// flies straight and over flat ground.
/// </summary>
internal sealed class SweepEstimate
{
    private const int MostModels = 3;
    private const int CutsInABattery = 20;

    // It stands in where no drone can fly, so that lanes can still be shown.
    private static readonly DroneModel AnyModel = new("", SpeedKmh: 36, EnduranceMinutes: 30, 0, 0)
    {
        AccelerationMps2 = 2.5,
    };

    private readonly (SortieModel Flight, int Drones)[] fleet;
    private readonly Spot[] centers;

    public SweepEstimate(Scenario scenario, Plane plane)
    {
        var onPlane = scenario with { Coordinates = Coordinates.LocalKm, NoFlyZones = [], Terrain = null };
        var able = scenario.Drones.Where(drone => !SortieModel.Of(scenario, drone).IsGrounded).ToList();
        if (able.Count == 0)
        {
            able = [new Drone("", AnyModel.Id)];
            onPlane = new Scenario { Models = [AnyModel], Drones = able };
        }

        var byModel = able.GroupBy(drone => drone.Model).OrderByDescending(drones => drones.Count());
        fleet =
        [
            .. byModel.Take(MostModels).Select(drones => (SortieModel.Of(onPlane, drones.First()), drones.Count())),
        ];
        centers = [.. scenario.CommandCenters.Select(center => SpotOf(plane.ToKm(center.Position)))];
        ShortestRangeKm = fleet.Min(model => model.Flight.RangeKm);
    }

    public double ShortestRangeKm { get; }

    /// <summary>With batteries that never run out.</summary>
    public double FlyingMinutes(List<Coordinate[]> sweep) =>
        1 / fleet.Sum(model => model.Drones / FlyingMinutes(model.Flight, sweep));

    /// <summary>With the flights out and home, and the swaps. Infinite if none of it is in reach.</summary>
    public double MissionMinutes(List<Coordinate[]> sweep) =>
        1 / fleet.Sum(model => model.Drones * ShareInAMinute(model.Flight, sweep));

    private static Spot SpotOf(Coordinate km) => new(km.X, km.Y, 0);

    private static double FlyingMinutes(SortieModel flight, List<Coordinate[]> sweep)
    {
        var corners = sweep.SelectMany(lane => lane).Select(SpotOf).ToList();
        return corners.Zip(corners.Skip(1), (from, to) => flight.StraightMinutes(from, to)).Sum();
    }

    private double ShareInAMinute(SortieModel flight, List<Coordinate[]> sweep)
    {
        var all = Cut(flight, sweep);
        var inReach = all.FindAll(part => part.WayOut + part.Minutes + part.WayHome <= flight.UsableBattery);
        if (inReach.Count == 0)
        {
            return 0;
        }

        return inReach.Sum(part => part.Km) / all.Sum(part => part.Km) / MinutesInSorties(flight, inReach);
    }

    /// <summary>
    /// For each part, the soonest that a drone can be ready again after it, over all sorties that end there.
    /// </summary>
    private static double MinutesInSorties(SortieModel flight, List<Part> parts)
    {
        var ready = new double[parts.Count + 1];
        for (var last = 0; last < parts.Count; last++)
        {
            ready[last + 1] = double.PositiveInfinity;
            var minutes = parts[last].WayHome;
            for (var first = last; first >= 0 && minutes <= flight.UsableBattery; first--)
            {
                minutes += parts[first].Minutes;
                var sortie = parts[first].WayOut + minutes;
                if (sortie <= flight.UsableBattery || first == last)
                {
                    ready[last + 1] = Math.Min(ready[last + 1], ready[first] + sortie + flight.SwapMinutes);
                }

                minutes += parts[first].Turn;
            }
        }

        return ready[^1];
    }

    private List<Part> Cut(SortieModel flight, List<Coordinate[]> sweep)
    {
        var parts = new List<Part>();
        var here = SpotOf(sweep[0][0]);
        foreach (var lane in sweep)
        {
            var (start, end) = (SpotOf(lane[0]), SpotOf(lane[^1]));
            var km = start.ChordTo(end);
            var cuts = Math.Clamp(Math.Ceiling(CutsInABattery * km / flight.RangeKm), 1, CutsInABattery);
            var minutes = flight.StraightMinutes(start, end) / cuts;
            var turn = flight.StraightMinutes(here, start);
            here = start;
            for (var cut = 1; cut <= cuts; cut++)
            {
                var next = start.Plus(end.Minus(start), cut / cuts);
                parts.Add(
                    new Part(km / cuts, minutes, cut == 1 ? turn : 0, WayOut(flight, here), WayHome(flight, next))
                );
                here = next;
            }
        }

        return parts;
    }

    private double WayOut(SortieModel flight, Spot to) =>
        centers.Length == 0 ? double.PositiveInfinity : flight.ClimbMinutes + flight.StraightMinutes(Nearest(to), to);

    private double WayHome(SortieModel flight, Spot from) =>
        centers.Length == 0 ? 0 : flight.StraightMinutes(from, Nearest(from)) + flight.DescentMinutes;

    private Spot Nearest(Spot spot) => centers.MinBy(center => center.ChordTo(spot));

    /// <param name="Turn">From the part before it.</param>
    private readonly record struct Part(double Km, double Minutes, double Turn, double WayOut, double WayHome);
}
