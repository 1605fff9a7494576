using Microsoft.Extensions.Caching.Memory;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's numbered revisions. They never change, so all who look at one share a parsed copy.</summary>
internal sealed class Revisions(Database database) : IDisposable
{
    // The cache is sized in sites, and a scenario counts for some more than it has.
    private const int CacheSizeInSites = 200_000;
    private const int OverheadInSites = 1_000;
    private static readonly TimeSpan CacheTime = TimeSpan.FromMinutes(10);

    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = CacheSizeInSites });

    /// <summary>Makes the scenario the row's next revision, if it is valid.</summary>
    public static void Append(Store store, ScenarioRow row, Scenario scenario)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(scenario));
        row.Name = scenario.Name;
        row.SiteCount = scenario.Sites.Count;
        row.DroneCount = scenario.Drones.Count;
        row.UpdatedAt = DateTime.UtcNow;
        row.Revision++;

        var revision = new RevisionRow
        {
            ScenarioId = row.Id,
            Number = row.Revision,
            File = PackedScenario.Pack(scenario),
        };
        store.Revisions.Add(revision);
    }

    public Scenario Get(string scenarioId, int number)
    {
        if (parsed.Get<Scenario>((scenarioId, number)) is { } known)
        {
            return known;
        }

        var row = database.Read(store => store.Revisions.Find(scenarioId, number)) ?? throw RefusedException.NotFound();
        var scenario = PackedScenario.Unpack(row.File);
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

    public void Dispose() => parsed.Dispose();
}
