using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

/// <summary>Everything a plan depends on. <see cref="ScenarioValidator"/> says whether the values make sense.</summary>
public sealed partial record Scenario
{
    internal const double DefaultClearanceMetres = 30;
    internal const double DefaultCeilingMetres = 120;

    public string Name { get; init; } = "";

    public Coordinates Coordinates { get; init; }

    /// <summary>Where local-km (0, 0) lies. Used for maps and exports, never for distances.</summary>
    public Origin? Origin { get; init; }

    public double SecondsPerTrappedPerson { get; init; } = 20;

    /// <summary>The share of the battery that must be left at every landing.</summary>
    public double ReservePercent { get; init; }

    /// <summary>Whether an inspection may be done in shares, by several sorties and drones.</summary>
    public bool SplitInspections { get; init; }

    /// <summary>No inspection takes longer, however many people the site lists.</summary>
    public double? MaxInspectionMinutes { get; init; }

    public Objective Objective { get; init; }

    /// <summary>
    /// Sites of at least this priority are urgent; when null, those of the highest. Set it on what is left of a
    /// mission, so that lesser sites do not become urgent once the urgent ones are done.
    /// </summary>
    public int? UrgentPriority { get; init; }

    public Wind? Wind { get; init; }

    /// <summary>
    /// The ground that it is planned over. It comes from files of its own, and is not in the scenario's.
    /// </summary>
    public Terrain? Terrain { get; init; }

    /// <summary>With terrain: the least height above the ground, all along every leg.</summary>
    public double ClearanceMetres { get; init; } = DefaultClearanceMetres;

    /// <summary>With terrain: the most height above the ground.</summary>
    public double CeilingMetres { get; init; } = DefaultCeilingMetres;

    public Capture Capture { get; init; }

    public IReadOnlyList<CommandCenter> CommandCenters { get; init; } = [];

    public IReadOnlyList<Site> Sites { get; init; } = [];

    public IReadOnlyList<DroneModel> Models { get; init; } = [];

    public IReadOnlyList<Drone> Drones { get; init; } = [];

    public IReadOnlyList<NoFlyZone> NoFlyZones { get; init; } = [];

    public IReadOnlyList<Survey> Surveys { get; init; } = [];

    public DroneModel ModelOf(Drone drone) => Models.First(model => model.Id == drone.Model);

    /// <summary>The drone's own flight height, or else its default.</summary>
    public double HeightOf(Drone drone) => drone.HeightMetres ?? DefaultHeights.Of(this, drone);

    /// <summary>A site is urgent if its priority is at least this. It may walk every site, so ask once.</summary>
    public int LowestUrgentPriority() => UrgentPriority ?? Sites.Max(site => (int?)site.Priority) ?? 0;

    /// <summary>
    /// Whether any site reaches <see cref="UrgentPriority"/>; without one, whether priorities differ.
    /// </summary>
    public bool HasUrgentSites()
    {
        if (UrgentPriority is { } lowest)
        {
            return Sites.Any(site => site.Priority >= lowest);
        }

        return Sites.Any(site => site.Priority != Sites[0].Priority);
    }

    /// <summary>From 1. It decides a drone's colour, default height and file names.</summary>
    public int NumberOf(string droneId)
    {
        if (Drones.FirstOrDefault(drone => drone.Id == droneId)?.Number is { } own)
        {
            return own;
        }

        var highestGiven = Drones.Max(drone => drone.Number) ?? 0;
        var unnumberedBefore = Drones.TakeWhile(drone => drone.Id != droneId).Count(drone => drone.Number is null);
        return highestGiven + unnumberedBefore + 1;
    }
}

public enum Objective
{
    /// <summary>The earliest last landing.</summary>
    Makespan,

    /// <summary>First the minute by which every urgent site is inspected, then the last landing.</summary>
    UrgentFirst,
}
