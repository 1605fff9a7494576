namespace UavRecon.Web.Scenarios;

/// <summary>Changes to records of one kind, with what they mean for the records that name them.</summary>
internal static class ScenarioEdits
{
    public static Scenario Replace(this Scenario scenario, ScenarioRecord record) =>
        scenario.Change(record, _ => record);

    /// <summary>Changes the record as it stands now, since a quick typist can be some edits ahead of the page.</summary>
    public static Scenario Change<T>(this Scenario scenario, T record, Func<T, T> change)
        where T : ScenarioRecord => scenario.Change([record], change);

    /// <exception cref="RefusedException">Someone has deleted one of them meanwhile.</exception>
    public static Scenario Change<T>(this Scenario scenario, IReadOnlyList<T> records, Func<T, T> change)
        where T : ScenarioRecord
    {
        var ids = records.Select(record => record.Id).ToHashSet();
        var all = scenario.RecordsLike(records[0]);
        if (all.Count(each => ids.Contains(each.Id)) < ids.Count)
        {
            throw RefusedException.NotFound();
        }

        return scenario.WithRecordsLike(records[0], all.Select(each => ids.Contains(each.Id) ? change((T)each) : each));
    }

    /// <summary>The drones that name the record follow it.</summary>
    public static Scenario ChangeId(this Scenario scenario, ScenarioRecord record, string id)
    {
        // Sites and centers share their ids, since a route names both.
        var rivals =
            record is Place
                ? scenario.CommandCenters.Concat<ScenarioRecord>(scenario.Sites)
                : scenario.RecordsLike(record);
        if (rivals.Any(rival => rival.Id == id))
        {
            throw new BadInputException(Text.IdTaken.With(id));
        }

        var changed = scenario.Change(record, present => present with { Id = id });
        return changed with { Drones = [.. changed.Drones.Select(Follow)] };

        Drone Follow(Drone drone) =>
            record switch
            {
                DroneModel => drone with { Model = Renamed(drone.Model)! },
                CommandCenter => drone with
                {
                    StartCenter = Renamed(drone.StartCenter),
                    EndCenter = Renamed(drone.EndCenter),
                },
                _ => drone,
            };

        string? Renamed(string? named) => named == record.Id ? id : named;
    }

    public static Scenario MoveCorner(this Scenario scenario, string zoneId, int corner, Position position)
    {
        // Someone else may have removed it during the drag.
        var zone = scenario.NoFlyZones.FirstOrDefault(each => each.Id == zoneId);
        if (zone is null || corner < 0 || corner >= zone.Polygon.Count)
        {
            throw RefusedException.NotFound();
        }

        // A file may close its ring by giving the first corner again. Both then move.
        var from = zone.Polygon[corner];
        return scenario.Replace(zone with { Polygon = [.. zone.Polygon.Select(at => at == from ? position : at)] });
    }

    public static Scenario Remove(this Scenario scenario, ScenarioRecord record) => scenario.Remove([record]);

    /// <summary>If drones rely on one of the centers or models, all stay, and the refusal names those drones.</summary>
    public static Scenario Remove(this Scenario scenario, IReadOnlyList<ScenarioRecord> records)
    {
        foreach (var record in records)
        {
            var relying = scenario.Drones.Where(drone => ReliesOn(drone, record)).ToList();
            if (relying.Count > 0)
            {
                var names = string.Join(", ", relying.Select(drone => drone.Label));
                throw new BadInputException(Text.StillUsedBy.With(record.Label, names));
            }
        }

        var ids = records.Select(record => record.Id).ToHashSet();
        var kept = scenario.RecordsLike(records[0]).Where(each => !ids.Contains(each.Id));
        return scenario.WithRecordsLike(records[0], kept);
    }

    private static IReadOnlyList<ScenarioRecord> RecordsLike(this Scenario scenario, ScenarioRecord record) =>
        record switch
        {
            Site => scenario.Sites,
            CommandCenter => scenario.CommandCenters,
            DroneModel => scenario.Models,
            Drone => scenario.Drones,
            Survey => scenario.Surveys,
            _ => scenario.NoFlyZones,
        };

    private static Scenario WithRecordsLike(
        this Scenario scenario,
        ScenarioRecord record,
        IEnumerable<ScenarioRecord> records
    ) =>
        record switch
        {
            Site => scenario with { Sites = [.. records.Cast<Site>()] },
            CommandCenter => scenario with { CommandCenters = [.. records.Cast<CommandCenter>()] },
            DroneModel => scenario with { Models = [.. records.Cast<DroneModel>()] },
            Drone => scenario with { Drones = [.. records.Cast<Drone>()] },
            Survey => scenario with { Surveys = [.. records.Cast<Survey>()] },
            _ => scenario with { NoFlyZones = [.. records.Cast<NoFlyZone>()] },
        };

    private static bool ReliesOn(Drone drone, ScenarioRecord record) =>
        record switch
        {
            DroneModel => drone.Model == record.Id,
            CommandCenter => drone.StartCenter == record.Id || drone.EndCenter == record.Id,
            _ => false,
        };
}
