using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Flight;

/// <summary>
/// What flying, inspecting and swapping cost one drone, in minutes and in battery. Nothing else knows: the checker,
/// the solvers' tables, reach, the wind margin, re-planning and export all ask here.
/// </summary>
internal sealed class SortieModel
{
    /// <summary>A sortie may pass its limit by this share, which is rounding and nothing more.</summary>
    public const double Tolerance = 1e-9;

    private readonly Scenario scenario;

    private SortieModel(Scenario scenario, DroneModel model, Airspace airspace)
    {
        this.scenario = scenario;
        Model = model;
        Airspace = airspace;
    }

    public DroneModel Model { get; }

    public Airspace Airspace { get; }

    public bool IsGrounded => Grounds(Airspace.WindKmh, Model);

    public double SwapMinutes => Model.SwapMinutes;

    public double FullBattery => Model.EnduranceMinutes;

    /// <summary>What one sortie may use without touching the reserve.</summary>
    public double UsableBattery => UsableMinutes(scenario, Model);

    /// <summary>What planners fill a sortie up to. It has half of the tolerance, so the checker agrees.</summary>
    public double PlannableBattery => UsableBattery * (1 + (Tolerance / 2));

    /// <summary>The fewest minutes that a km can take: with the wind right behind.</summary>
    public double FastestPace => 60 / (Model.SpeedKmh + Airspace.WindKmh);

    /// <summary>Where a leg's minutes are its km times one pace, that pace; else null.</summary>
    public double? SteadyPace => Airspace.WindKmh == 0 ? 60 / Model.SpeedKmh : null;

    public static SortieModel Of(Scenario scenario, Drone drone) =>
        new(scenario, scenario.ModelOf(drone), scenario.Airspace());

    public static bool Grounds(double windKmh, DroneModel model) => windKmh >= model.SpeedKmh;

    public static double UsableMinutes(Scenario scenario, DroneModel model) =>
        model.EnduranceMinutes * (1 - (scenario.ReservePercent / 100));

    public static double InspectionMinutes(Scenario scenario, Site site, DroneModel model)
    {
        var forPeople = model.InspectionFactor * site.TrappedPeople * scenario.SecondsPerTrappedPerson / 60;
        var whole = Math.Min(site.BaseMinutes + forPeople, scenario.MaxInspectionMinutes ?? double.PositiveInfinity);
        var stillToDo = 1 - (site.InspectedPercent / 100);
        return whole * stillToDo;
    }

    public SortieModel InWind(Wind? wind) => new(scenario, Model, Airspace.InWind(wind));

    /// <summary>The same drone at 60 km/h in calm air, whose minutes are therefore km.</summary>
    public SortieModel AtUnitPace() => new(scenario, Model with { SpeedKmh = 60 }, Airspace.InWind(null));

    public Cost Inspection(Site site, double share = 1)
    {
        var minutes = share * InspectionMinutes(scenario, site, Model);
        return new Cost(minutes, minutes);
    }

    /// <summary>The flight from one stop to the next, round any zones. Infinite where there is no way.</summary>
    public Cost Leg(Place from, Place to) => Along(Airspace.Path(from.Position, to.Position));

    public Cost Along(IReadOnlyList<Position>? path)
    {
        if (path is null)
        {
            return Cost.OfFlying(double.PositiveInfinity);
        }

        var minutes = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            minutes += StraightMinutes(Airspace.Locate(path[i - 1]), Airspace.Locate(path[i]));
        }

        return Cost.OfFlying(minutes);
    }

    /// <summary>Infinite for a grounded drone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StraightMinutes(in Spot from, in Spot to)
    {
        var km = Airspace.StraightKm(from, to);
        return 60 * km / Airspace.GroundSpeedKmh(from, to, km, Model.SpeedKmh);
    }

    /// <summary>A straight line for an autopilot that holds no more than a ground speed, in m/s.</summary>
    public CappedFlight StraightUnderCap(Position from, Position to, double mostMps)
    {
        var start = Airspace.Locate(from);
        var end = Airspace.Locate(to);
        var km = Airspace.StraightKm(start, end);
        var mps = Math.Min(mostMps, Airspace.GroundSpeedKmh(start, end, km, Model.SpeedKmh) / 3.6);
        return new CappedFlight(km, mps, Cost.OfFlying(km * 1000 / mps / 60));
    }

    /// <summary>How far a sortie that uses so much goes into the reserve; 0 if it does not.</summary>
    public double Overdraft(double batteryUsed)
    {
        var fits = batteryUsed <= UsableBattery * (1 + Tolerance);
        return fits ? 0 : batteryUsed - UsableBattery;
    }

    public double PercentLeft(double batteryUsed) => 100 * (1 - (batteryUsed / FullBattery));

    public double BatteryUsedAt(double percentLeft) => FullBattery * (1 - (percentLeft / 100));
}

internal readonly record struct CappedFlight(double Km, double SpeedMps, Cost Cost);
