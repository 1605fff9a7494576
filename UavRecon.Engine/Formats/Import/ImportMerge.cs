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
    private readonly MergeOptions options;
    private int updated;
    private int renamed;

    private ImportMerge(Scenario scenario, ImportResult imported, MergeOptions options)
    {
        this.scenario = scenario;
        this.imported = imported;
        this.options = options;
        placing = new Placing(scenario);
    }

    public static MergeResult Into(Scenario scenario, ImportResult imported, MergeOptions options)
    {
        var hasPositions = imported.Kind != ImportKind.Fleet;
        var merge = new ImportMerge(hasPositions ? OnEarth(scenario) : scenario, imported, options);
        var merged = merge.Merged();
        BadInputException.ThrowIfAny(ScenarioRules.Faults(merged.Scenario));
        return merged;
    }

    /// <summary>A bare km grid can take degrees only while nothing lies on it.</summary>
    private static Scenario OnEarth(Scenario scenario)
    {
        if (new Placing(scenario).IsOnEarth)
        {
            return scenario;
        }

        if (scenario is { Sites.Count: 0, CommandCenters.Count: 0, NoFlyZones.Count: 0, Surveys.Count: 0 })
        {
            return scenario with { Coordinates = Coordinates.Wgs84 };
        }

        throw new BadInputException(Messages.NotOnEarth);
    }

    private MergeResult Merged()
    {
        if (imported.Kind is ImportKind.Sites or ImportKind.Centers)
        {
            return new PlaceMerge(scenario, imported, options, place => (Place)Placed(place)).Merge();
        }

        var merged = MergedScenario();
        return new MergeResult(merged, updated, renamed);
    }

    private Scenario MergedScenario()
    {
        if (imported.Kind == ImportKind.Zones)
        {
            return scenario with { NoFlyZones = Merge(scenario.NoFlyZones) };
        }

        if (imported.Kind == ImportKind.Surveys)
        {
            return scenario with { Surveys = Merge(scenario.Surveys) };
        }

        var models = imported.Models.UnionBy(scenario.Models, model => model.Id);
        return scenario with { Drones = Merge(scenario.Drones), Models = [.. models] };
    }

    private T[] Merge<T>(IReadOnlyList<T> present)
        where T : ScenarioRecord
    {
        var incoming = imported.Records.Select(Placed).Cast<T>().ToList();
        var kept = options.Mode == ImportMode.Replace ? [] : present;
        var byId = new OrderedDictionary<string, T>(kept.Select(record => KeyValuePair.Create(record.Id, record)));
        HashSet<string> allIds = [.. byId.Keys, .. incoming.Select(record => record.Id)];
        using var freshIds = FreshIds.After(allIds, RowReader.IdPrefixOf(imported.Kind)).GetEnumerator();

        // Ids that the reader made up match nothing, and nobody misses them.
        var hasOwnIds = FileHas(ColumnMeaning.Id);
        foreach (var record in incoming)
        {
            if (options.Mode == ImportMode.Update && hasOwnIds && byId.TryGetValue(record.Id, out var old))
            {
                byId[record.Id] = (T)Updated(old, record);
                updated++;
            }
            else if (!byId.TryAdd(record.Id, record))
            {
                freshIds.MoveNext();
                byId.Add(freshIds.Current, record with { Id = freshIds.Current });
                renamed += hasOwnIds ? 1 : 0;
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
            Survey survey => survey with
            {
                Polygon = Placed(survey.Polygon, survey),
                Line = Placed(survey.Line, survey),
            },
            _ => record,
        };

    private Position[]? Placed(IReadOnlyList<Position>? corners, Survey owner) =>
        corners?.Select(corner => Placed(corner, owner)).ToArray();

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

    /// <summary>What the file does not say stays as it was set.</summary>
    private Survey UpdatedSurvey(Survey old, Survey read)
    {
        var saysPriority = FileHas(ColumnMeaning.Priority) && !imported.Sources.IsAssumed(read, ColumnMeaning.Priority);
        var spaced = imported.GivesSpacing || old.IsLine != read.IsLine ? read : old;
        return read with
        {
            Name = read.Name ?? old.Name,
            Priority = saysPriority ? read.Priority : old.Priority,
            LaneMetres = spaced.LaneMetres,
            PhotoMetres = spaced.PhotoMetres,
            LaneDegrees = read.LaneDegrees ?? old.LaneDegrees,
        };
    }

    private ScenarioRecord Updated(ScenarioRecord old, ScenarioRecord read) =>
        (old, read) switch
        {
            (Survey oldSurvey, Survey survey) => UpdatedSurvey(oldSurvey, survey),
            (Drone oldDrone, Drone drone) => oldDrone with { Name = read.Name ?? old.Name, Model = drone.Model },
            _ => read with { Name = read.Name ?? old.Name },
        };
}
