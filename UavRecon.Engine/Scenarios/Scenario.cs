namespace UavRecon.Engine.Scenarios;

/// <summary>Everything a plan depends on. <see cref="ScenarioValidator"/> says whether the values make sense.</summary>
public sealed record Scenario
{
    public string Name { get; init; } = "";

    public Coordinates Coordinates { get; init; }

    /// <summary>Where local-km (0, 0) lies. Used for maps and exports, never for distances.</summary>
    public Origin? Origin { get; init; }

    public double SecondsPerTrappedPerson { get; init; } = 20;

    /// <summary>The share of the battery that must be left at every landing.</summary>
    public double ReservePercent { get; init; }

    public Objective Objective { get; init; }

    public Wind? Wind { get; init; }

    public IReadOnlyList<CommandCenter> CommandCenters { get; init; } = [];

    public IReadOnlyList<Site> Sites { get; init; } = [];

    public IReadOnlyList<DroneModel> Models { get; init; } = [];

    public IReadOnlyList<Drone> Drones { get; init; } = [];

    public IReadOnlyList<NoFlyZone> NoFlyZones { get; init; } = [];

    public double InspectionMinutes(Site site, DroneModel model) =>
        (site.BaseMinutes + (model.InspectionFactor * site.TrappedPeople * SecondsPerTrappedPerson / 60))
        * (1 - (site.InspectedPercent / 100));

    /// <summary>From 1. It decides a drone's colour, default height and file names.</summary>
    internal int NumberOf(string droneId) =>
        Drones.FirstOrDefault(drone => drone.Id == droneId)?.Number
        ?? (
            (Drones.Max(drone => drone.Number) ?? 0)
            + Drones.TakeWhile(drone => drone.Id != droneId).Count(drone => drone.Number is null)
            + 1
        );

    /// <summary>The longest sortie that leaves the reserve untouched.</summary>
    public double UsableMinutes(DroneModel model) => model.EnduranceMinutes * (1 - (ReservePercent / 100));

    public DroneModel ModelOf(Drone drone) => Models.First(model => model.Id == drone.Model);

    /// <summary>A model no faster than the wind cannot fly.</summary>
    public bool IsGrounded(DroneModel model) => Wind is { } wind && wind.SpeedKmh >= model.SpeedKmh;
}

public enum Coordinates
{
    LocalKm,
    Wgs84,
}

public enum Objective
{
    /// <summary>The earliest last landing.</summary>
    Makespan,

    /// <summary>First the minute by which every top-priority site is inspected, then the last landing.</summary>
    UrgentFirst,
}
