using Microsoft.Extensions.Caching.Memory;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's numbered revisions. They never change, so all who look at one share a parsed copy.</summary>
internal sealed class Revisions(Database database, TerrainStore terrain) : IDisposable
{
    // The cache is sized in sites, and a scenario counts for some more than it has.
    private const int CacheSizeInSites = 200_000;
    private const int OverheadInSites = 1_000;
    private static readonly TimeSpan CacheTime = TimeSpan.FromMinutes(10);

    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = CacheSizeInSites });

    // Edits come in runs on one scenario, and each needs the file of the last. Only the one writer touches this.
    private (string ScenarioId, int Number, byte[] File, int? TerrainEdition)? lastWritten;

    /// <summary>Gives a new revision to each scenario whose terrain has changed, and returns those.</summary>
    public List<ScenarioRow> FollowTerrain(Store store)
    {
        var terrainFiles = store.TerrainFiles.ToList();
        var changed = new List<ScenarioRow>();
        foreach (var row in store.Scenarios.ToList())
        {
            var (file, lastEdition) = Latest(store, row);
            var edition = TerrainStore.EditionFor(PackedScenario.Parse(file), terrainFiles);
            if (edition != lastEdition)
            {
                Add(store, row, earlier: file, file, edition);
                changed.Add(row);
            }
        }

        return changed;
    }

    /// <summary>Makes the scenario the row's next revision, if it is valid and differs from the present one.</summary>
    /// <returns>The scenario over the terrain that the server has for it.</returns>
    public Scenario Append(Store store, ScenarioRow row, Scenario scenario)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(scenario));
        var overTerrain = terrain.OverPresent(scenario);
        var edition = TerrainStore.EditionOf(overTerrain);
        var file = PackedScenario.FileOf(scenario);
        var (earlier, earlierEdition) = Latest(store, row);
        if (edition == earlierEdition && file.AsSpan().SequenceEqual(earlier))
        {
            return overTerrain;
        }

        row.Name = scenario.Name;
        row.SiteCount = scenario.Sites.Count;
        row.DroneCount = scenario.Drones.Count;
        row.UpdatedAt = DateTime.UtcNow;
        Add(store, row, earlier, file, edition);
        return overTerrain;
    }

    public Scenario Get(string scenarioId, int number)
    {
        if (parsed.Get<Scenario>((scenarioId, number)) is { } known)
        {
            return known;
        }

        var (file, edition) = database.Read(store => RevisionFiles.Read(store, scenarioId, number));
        var scenario = terrain.Over(edition, PackedScenario.Parse(file));
        Remember(scenarioId, number, scenario);
        return scenario;
    }

    public void Remember(string scenarioId, int number, Scenario scenario)
    {
        var keeping = new MemoryCacheEntryOptions
        {
            Size = OverheadInSites + scenario.Sites.Count,
            SlidingExpiration = CacheTime,
        };
        parsed.Set((scenarioId, number), scenario, keeping);
    }

    /// <summary>Makes room for a new revision, which a full cache would turn away.</summary>
    public void Forget(string scenarioId, int number) => parsed.Remove((scenarioId, number));

    public void Dispose() => parsed.Dispose();

    /// <summary>A write that was rolled back leaves a number that the row never reached, and so is not used.</summary>
    private (byte[] File, int? TerrainEdition) Latest(Store store, ScenarioRow row)
    {
        if (row.Revision == 0)
        {
            return ([], null);
        }

        if (lastWritten is { } last && last.ScenarioId == row.Id && last.Number == row.Revision)
        {
            return (last.File, last.TerrainEdition);
        }

        return RevisionFiles.Read(store, row.Id, row.Revision);
    }

    private void Add(Store store, ScenarioRow row, byte[] earlier, byte[] file, int? terrainEdition)
    {
        row.Revision++;
        store.Revisions.Add(RevisionFiles.RowFor(row, earlier, file, terrainEdition));
        lastWritten = (row.Id, row.Revision, file, terrainEdition);
    }
}
