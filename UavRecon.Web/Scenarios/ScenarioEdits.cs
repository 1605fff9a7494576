namespace UavRecon.Web.Scenarios;

/// <summary>Changes to one record, with what they mean for the records that name it.</summary>
internal static class ScenarioEdits
{
    public static Scenario Replace(this Scenario scenario, ScenarioRecord record) =>
        record switch
        {
            Site site => scenario with { Sites = Replace(scenario.Sites, site) },
            CommandCenter center => scenario with { CommandCenters = Replace(scenario.CommandCenters, center) },
            DroneModel model => scenario with { Models = Replace(scenario.Models, model) },
            Drone drone => scenario with { Drones = Replace(scenario.Drones, drone) },
            _ => scenario with { NoFlyZones = Replace(scenario.NoFlyZones, (NoFlyZone)record) },
        };

    /// <summary>Changes the record as it stands now, since a quick typist can be some edits ahead of the page.</summary>
    public static Scenario Change<T>(this Scenario scenario, T record, Func<T, T> change)
        where T : ScenarioRecord
    {
        var present = scenario.RecordsLike(record).FirstOrDefault(each => each.Id == record.Id);
        return scenario.Replace(change((T?)present ?? throw RefusedException.NotFound()));
    }

    /// <summary>A center or model that drones rely on stays, and the refusal names them.</summary>
    public static Scenario Remove(this Scenario scenario, ScenarioRecord record)
    {
        var relyingDrones = scenario.Drones.Where(drone => ReliesOn(drone, record)).ToList();
        if (relyingDrones.Count > 0)
        {
            var names = string.Join(", ", relyingDrones.Select(drone => drone.Label));
            throw new BadInputException(Text.StillUsedBy.With(record.Label, names));
        }

        return record switch
        {
            Site => scenario with { Sites = Without(scenario.Sites, record) },
            CommandCenter => scenario with { CommandCenters = Without(scenario.CommandCenters, record) },
            DroneModel => scenario with { Models = Without(scenario.Models, record) },
            Drone => scenario with { Drones = Without(scenario.Drones, record) },
            _ => scenario with { NoFlyZones = Without(scenario.NoFlyZones, record) },
        };
    }

    private static IReadOnlyList<ScenarioRecord> RecordsLike(this Scenario scenario, ScenarioRecord record) =>
        record switch
        {
            Site => scenario.Sites,
            CommandCenter => scenario.CommandCenters,
            DroneModel => scenario.Models,
            Drone => scenario.Drones,
            _ => scenario.NoFlyZones,
        };

    private static bool ReliesOn(Drone drone, ScenarioRecord record) =>
        record switch
        {
            DroneModel => drone.Model == record.Id,
            CommandCenter => drone.StartCenter == record.Id || drone.EndCenter == record.Id,
            _ => false,
        };

    private static T[] Replace<T>(IReadOnlyList<T> records, T changed)
        where T : ScenarioRecord => [.. records.Select(record => record.Id == changed.Id ? changed : record)];

    private static T[] Without<T>(IReadOnlyList<T> records, ScenarioRecord gone)
        where T : ScenarioRecord => [.. records.Where(record => record.Id != gone.Id)];
}
