using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Flight;

/// <summary>
/// What flying, inspecting and swapping cost one drone, in minutes and in battery. Nothing else knows: the checker,
/// the solvers' tables, reach, the wind margin, re-planning and export all ask here. This part holds the drone and its
/// battery; the others hold its legs, their ways, and stretches.
/// </summary>
internal sealed partial class SortieModel
{
    /// <summary>A sortie may pass its limit by this share, which is rounding and nothing more.</summary>
    public const double Tolerance = 1e-9;

    private readonly Scenario scenario;
    private readonly MissionLimits limits;
    private readonly Braking braking;
    private readonly double speedCapKmh;

    private SortieModel(Scenario scenario, DroneModel model, Airspace airspace, MissionLimits limits, double height)
    {
        this.scenario = scenario;
        this.limits = limits;
        Model = model;
        Airspace = airspace;
        HeightMetres = height;
        braking = new Braking(model.AccelerationMps2, model.StopSeconds);
        speedCapKmh = limits.SpeedCapMps * 3.6;
        memoKey = airspace.Ground is null && airspace.Detours is null ? 0 : KeyOfFlying();
    }

    public DroneModel Model { get; }

    public Airspace Airspace { get; }

    /// <summary>Over terrain it is above the ground at every stop, and otherwise above the take-off.</summary>
    public double HeightMetres { get; }

    /// <summary>Equal for drones of one scenario whose flights cost the same.</summary>
    public (string Model, double HeightMetres) Likeness
    {
        get
        {
            var heightCostsTime = Model.ClimbMps is not null || Model.DescentMps is not null;
            return (Model.Id, heightCostsTime || Airspace.Ground is not null ? HeightMetres : 0);
        }
    }

    public bool IsGrounded => Grounds(Airspace.WindKmh, Model);

    public double SwapMinutes => Model.SwapMinutes;

    public double FullBattery => Model.EnduranceMinutes;

    /// <summary>What one sortie may use without touching the reserve.</summary>
    public double UsableBattery => UsableMinutes(scenario, Model);

    /// <summary>What planners fill a sortie up to. It has half of the tolerance, so the checker agrees.</summary>
    public double PlannableBattery => UsableBattery * (1 + (Tolerance / 2));

    /// <summary>Rule 10: the battery that a minute of inspecting uses.</summary>
    public double HoverDrain => FullBattery / (Model.HoverEnduranceMinutes ?? FullBattery);

    /// <summary>
    /// No sortie lasts longer. It is more than the battery only where hovering drains less than flying.
    /// </summary>
    public double LongestSortieMinutes => PlannableBattery / Math.Min(1, HoverDrain);

    /// <summary>The fewest minutes that a km can take: with the wind right behind.</summary>
    public double FastestPace => 60 / Math.Min(speedCapKmh, Model.SpeedKmh + Airspace.WindKmh);

    /// <summary>How far one battery goes in calm air.</summary>
    public double RangeKm => UsableBattery * Math.Min(speedCapKmh, Model.SpeedKmh) / 60;

    /// <summary>With the wind right behind on every leg, so that no cruise is quicker.</summary>
    public SteadyPace TailwindPace => new(60 / FastestPace, braking);

    public static SortieModel Of(Scenario scenario, Drone drone)
    {
        var model = scenario.ModelOf(drone);
        return new SortieModel(scenario, model, scenario.Airspace(), MissionLimits.Of(model), scenario.HeightOf(drone));
    }

    public static bool Grounds(double windKmh, DroneModel model) =>
        windKmh >= model.SpeedKmh || windKmh > model.MaxWindKmh;

    public static double UsableMinutes(Scenario scenario, DroneModel model) =>
        model.EnduranceMinutes * (1 - (scenario.ReservePercent / 100));

    public static double InspectionMinutes(Scenario scenario, Site site, DroneModel model)
    {
        var forPeople = model.InspectionFactor * site.TrappedPeople * scenario.SecondsPerTrappedPerson / 60;
        var whole = Math.Min(site.BaseMinutes + forPeople, scenario.MaxInspectionMinutes ?? double.PositiveInfinity);
        var stillToDo = 1 - (site.InspectedPercent / 100);
        return (whole + (60 * site.LaneKm / model.SpeedKmh)) * stillToDo;
    }

    public SortieModel InWind(Wind? wind) => new(scenario, Model, Airspace.InWind(wind), limits, HeightMetres);

    public SortieModel OverFlatGround() => new(scenario, Model, Airspace.OverFlatGround(), limits, HeightMetres);

    public SortieModel WithoutBraking() =>
        new(scenario, Model with { AccelerationMps2 = null, StopSeconds = null }, Airspace, limits, HeightMetres);

    public Cost Inspection(Site site, double share = 1)
    {
        var minutes = share * InspectionMinutes(scenario, site, Model);
        return new Cost(minutes, minutes * HoverDrain);
    }

    /// <summary>
    /// Time lost in the air, whether in hovering or in flying on: it is taken as whichever drains more.
    /// </summary>
    public Cost Delay(double minutes) => new(minutes, minutes * Math.Max(1, HoverDrain));

    /// <summary>How far a sortie that uses so much goes into the reserve; 0 if it does not.</summary>
    public double Overdraft(double batteryUsed)
    {
        var fits = batteryUsed <= UsableBattery * (1 + Tolerance);
        return fits ? 0 : batteryUsed - UsableBattery;
    }

    public double PercentLeft(double batteryUsed) => 100 * (1 - (batteryUsed / FullBattery));

    public double BatteryUsedAt(double percentLeft) => FullBattery * (1 - (percentLeft / 100));
}
