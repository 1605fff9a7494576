using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>All drones of one model, each taken to fly as low as the lowest, which loses least to its climbs.</summary>
internal sealed class ModelFleet
{
    private readonly double[] startMinutes;
    private readonly double upAndDown;

    private ModelFleet(Scenario scenario, Drone[] drones)
    {
        Flight = SortieModel.Of(scenario, drones.MinBy(scenario.HeightOf)!);
        startMinutes = [.. drones.Select(drone => drone.AvailableFromMinutes)];
        var allClimb = drones.All(drone => drone.Airborne is null);
        upAndDown = Flight.DescentMinutes + (allClimb ? Flight.ClimbMinutes : 0);
    }

    public SortieModel Flight { get; }

    public int Drones => startMinutes.Length;

    public double FirstStart => startMinutes.Min();

    /// <summary>A sortie's two legs at a center bear half of its climb and descent each.</summary>
    public double HalfUpAndDown => upAndDown / 2;

    /// <summary>Those that the wind does not ground.</summary>
    public static ModelFleet[] AllOf(Scenario scenario)
    {
        var byModel = scenario.Drones.GroupBy(drone => drone.Model);
        var fleets = byModel.Select(drones => new ModelFleet(scenario, [.. drones]));
        return [.. fleets.Where(fleet => !fleet.Flight.IsGrounded)];
    }

    public double CenterLeg(double km) => Flight.LeastMinutes(km) + HalfUpAndDown;

    /// <summary>From a site so far from a center; infinite if the battery does not last.</summary>
    public double EarliestReturn(double km, Cost inspection)
    {
        var roundTrip = 2 * CenterLeg(km);
        var fits = Flight.Overdraft(roundTrip + inspection.Battery) == 0;
        return fits ? FirstStart + roundTrip + inspection.Minutes : double.PositiveInfinity;
    }

    /// <summary>With the wind behind, and without their climbs and descents. Inspecting counts as flying.</summary>
    public double MostKm(double minute)
    {
        var level = Flight.LongestSortieMinutes - upAndDown;
        var between = Flight.SwapMinutes + upAndDown;
        var minutes = startMinutes.Sum(start => DroneKind.MostWork(minute - start - upAndDown, level, between));
        return minutes / Flight.FastestPace;
    }

    /// <summary>The most flying and inspecting that they can do by a minute.</summary>
    public double Capacity(double minute)
    {
        var longest = Flight.LongestSortieMinutes;
        var work = 0.0;
        foreach (var start in startMinutes)
        {
            work += DroneKind.MostWork(minute - start, longest, Flight.SwapMinutes);
        }

        return work;
    }
}
