using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Puts imported records into a scenario.</summary>
internal sealed class ImportMerge
{
    // Farther out, a flat km grid no longer keeps the distances of the globe.
    private const double FarthestFromOriginKm = 200;

    private readonly Scenario scenario;
    private readonly Placing placing;
    private readonly ImportResult imported;
    private readonly ImportMode mode;
    private int updated;
    private int renamed;

    private ImportMerge(Scenario scenario, ImportResult imported, ImportMode mode)
    {
        this.scenario = scenario;
        this.imported = imported;
        this.mode = mode;
        placing = new Placing(scenario);
    }

    public static MergeResult Into(Scenario scenario, ImportResult imported, ImportMode mode)
    {
        var hasPositions = imported.Kind != ImportKind.Fleet;
        var merge = new ImportMerge(hasPositions ? OnEarth(scenario) : scenario, imported, mode);
        var merged = merge.MergedScenario();
        BadInputException.ThrowIfAny(ScenarioRules.Faults(merged));
        return new MergeResult(merged, merge.updated, merge.renamed);
    }

    /// <summary>A bare km grid can take degrees only while nothing lies on it.</summary>
    private static Scenario OnEarth(Scenario scenario)
    {
        if (new Placing(scenario).IsOnEarth)
        {
            return scenario;
        }

        if (scenario is { Sites.Count: 0, CommandCenters.Count: 0, NoFlyZones.Count: 0 })
        {
            return scenario with { Coordinates = Coordinates.Wgs84 };
        }

        throw new BadInputException(Messages.NotOnEarth);
    }

    private Scenario MergedScenario()
    {
        var sites = scenario.Sites;
        var centers = scenario.CommandCenters;
        switch (imported.Kind)
        {
            case ImportKind.Sites:
                return scenario with { Sites = Merge(sites, sharingIds: centers) };
            case ImportKind.Centers:
                return scenario with { CommandCenters = Merge(centers, sharingIds: sites) };
            case ImportKind.Zones:
                return scenario with { NoFlyZones = Merge(scenario.NoFlyZones, sharingIds: []) };
            default:
                var models = imported.Models.UnionBy(scenario.Models, model => model.Id);
                return scenario with { Drones = Merge(scenario.Drones, sharingIds: []), Models = [.. models] };
        }
    }

    /// <param name="sharingIds">Records of another list, whose ids are taken too.</param>
    private T[] Merge<T>(IReadOnlyList<T> present, IEnumerable<ScenarioRecord> sharingIds)
        where T : ScenarioRecord
    {
        var incoming = imported.Records.Select(Placed).Cast<T>().ToList();
        var kept = mode == ImportMode.Replace ? [] : present;
        var byId = new OrderedDictionary<string, T>(kept.Select(record => KeyValuePair.Create(record.Id, record)));
        var otherIds = sharingIds.Select(record => record.Id).ToHashSet();
        HashSet<string> allIds = [.. byId.Keys, .. otherIds, .. incoming.Select(record => record.Id)];
        using var freshIds = FreshIds.After(allIds, RowReader.IdPrefixOf(imported.Kind)).GetEnumerator();

        // Ids that the reader made up match nothing, and nobody misses them.
        var hasOwnIds = FileHas(ColumnMeaning.Id);
        foreach (var record in incoming)
        {
            if (mode == ImportMode.Update && hasOwnIds && byId.TryGetValue(record.Id, out var old))
            {
                byId[record.Id] = (T)Updated(old, record);
                updated++;
            }
            else if (byId.ContainsKey(record.Id) || otherIds.Contains(record.Id))
            {
                freshIds.MoveNext();
                byId.Add(freshIds.Current, record with { Id = freshIds.Current });
                renamed += hasOwnIds ? 1 : 0;
            }
            else
            {
                byId.Add(record.Id, record);
            }
        }

        return [.. byId.Values];
    }

    private bool FileHas(ColumnMeaning meaning) => imported.Columns.ContainsKey(meaning);

    private ScenarioRecord Placed(ScenarioRecord record) =>
        record switch
        {
            Place place => place with { Position = Placed(place.Position, place) },
            NoFlyZone zone => zone with { Polygon = [.. zone.Polygon.Select(corner => Placed(corner, zone))] },
            _ => record,
        };

    private Position Placed(Position lonLat, ScenarioRecord owner)
    {
        if (scenario.Coordinates == Coordinates.Wgs84)
        {
            return lonLat;
        }

        var origin = placing.ToLonLat(new Position(0, 0));
        if (Earth.Km(lonLat, origin) <= FarthestFromOriginKm)
        {
            return placing.FromLonLat(lonLat);
        }

        throw new BadInputException(Messages.FarFromOrigin.With(owner.Label, FarthestFromOriginKm));
    }

    private ScenarioRecord Updated(ScenarioRecord old, ScenarioRecord read)
    {
        var name = read.Name ?? old.Name;
        if (old is Site oldSite && read is Site site)
        {
            return site with
            {
                Name = name,
                BaseMinutes = FileHas(ColumnMeaning.Minutes) ? site.BaseMinutes : oldSite.BaseMinutes,
                Priority = FileHas(ColumnMeaning.Priority) ? site.Priority : oldSite.Priority,
                TrappedPeople = FileHas(ColumnMeaning.People) ? site.TrappedPeople : oldSite.TrappedPeople,
            };
        }

        if (old is Drone oldDrone && read is Drone drone)
        {
            return oldDrone with { Name = name, Model = drone.Model };
        }

        return read with
        {
            Name = name,
        };
    }
}
