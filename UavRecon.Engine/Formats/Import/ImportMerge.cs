using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

internal enum ImportMode
{
    /// <summary>Every row is new. One whose id is taken gets another.</summary>
    Add,

    /// <summary>A row changes the record with its id, in the fields that the file has. The others are added.</summary>
    Update,

    /// <summary>The file takes the place of the whole list.</summary>
    Replace,
}

/// <summary>Puts imported records into a scenario.</summary>
internal static class ImportMerge
{
    // Farther out, a flat km grid no longer keeps the distances of the globe.
    private const double FarthestFromOriginKm = 200;

    public static (Scenario Scenario, int Updated, int Renamed) Into(
        Scenario scenario,
        Imported imported,
        ImportMode mode
    )
    {
        var (updated, renamed) = (0, 0);
        scenario = imported.Kind == ImportKind.Fleet ? scenario : ReadyForDegrees(scenario);
        var records = imported.Records.Select(record => Placed(record, scenario)).ToList();

        T[] Merge<T>(IReadOnlyList<T> present, IEnumerable<ScenarioRecord> alsoTaken, string prefix)
            where T : ScenarioRecord
        {
            var list = new OrderedDictionary<string, T>(
                present.Where(_ => mode != ImportMode.Replace).Select(record => KeyValuePair.Create(record.Id, record))
            );
            var others = alsoTaken.Select(record => record.Id).ToHashSet();
            using var fresh = FreshIds
                .After([.. list.Keys, .. others, .. records.Select(record => record.Id)], prefix)
                .GetEnumerator();
            foreach (var record in records.Cast<T>())
            {
                if (
                    mode == ImportMode.Update
                    && imported.Columns.ContainsKey(Meaning.Id)
                    && list.TryGetValue(record.Id, out var old)
                )
                {
                    (list[record.Id], updated) = ((T)Updated(old, record, imported.Columns), updated + 1);
                }
                else
                {
                    var clashes = (list.ContainsKey(record.Id) || others.Contains(record.Id)) && fresh.MoveNext();
                    list.Add(
                        clashes ? fresh.Current : record.Id,
                        clashes ? record with { Id = fresh.Current } : record
                    );
                    renamed += clashes && imported.Columns.ContainsKey(Meaning.Id) ? 1 : 0;
                }
            }

            return [.. list.Values];
        }

        var merged = imported.Kind switch
        {
            ImportKind.Sites => scenario with { Sites = Merge(scenario.Sites, scenario.CommandCenters, "s") },
            ImportKind.Centers => scenario with
            {
                CommandCenters = Merge(scenario.CommandCenters, scenario.Sites, "c"),
            },
            ImportKind.Zones => scenario with { NoFlyZones = Merge(scenario.NoFlyZones, [], "z") },
            _ => scenario with
            {
                Drones = Merge(scenario.Drones, [], "f"),
                Models = [.. imported.Models.UnionBy(scenario.Models, model => model.Id)],
            },
        };
        BadInputException.ThrowIfAny(ScenarioRules.Faults(merged));
        return (merged, updated, renamed);
    }

    private static Scenario ReadyForDegrees(Scenario scenario) =>
        new Placing(scenario).IsOnEarth ? scenario
        : scenario is { Sites.Count: 0, CommandCenters.Count: 0, NoFlyZones.Count: 0 }
            ? scenario with
            {
                Coordinates = Coordinates.Wgs84,
            }
        : throw new BadInputException(Messages.NotOnEarth);

    private static ScenarioRecord Placed(ScenarioRecord record, Scenario scenario)
    {
        var placing = new Placing(scenario);
        Position Move(Position lonLat) =>
            scenario.Coordinates == Coordinates.Wgs84 ? lonLat
            : Earth.Km(lonLat, placing.ToLonLat(default)) <= FarthestFromOriginKm ? placing.FromLonLat(lonLat)
            : throw new BadInputException(Messages.FarFromOrigin.With(record.Label, FarthestFromOriginKm));
        return record switch
        {
            Place place => place with { Position = Move(place.Position) },
            NoFlyZone zone => zone with { Polygon = [.. zone.Polygon.Select(Move)] },
            _ => record,
        };
    }

    private static ScenarioRecord Updated(ScenarioRecord old, ScenarioRecord read, Dictionary<Meaning, int> columns) =>
        (old, read with { Name = read.Name ?? old.Name }) switch
        {
            (Site was, Site site) => site with
            {
                BaseMinutes = (columns.ContainsKey(Meaning.Minutes) ? site : was).BaseMinutes,
                Priority = (columns.ContainsKey(Meaning.Priority) ? site : was).Priority,
                TrappedPeople = (columns.ContainsKey(Meaning.People) ? site : was).TrappedPeople,
            },
            (Drone was, Drone drone) => was with { Name = drone.Name, Model = drone.Model },
            var (_, other) => other,
        };
}
