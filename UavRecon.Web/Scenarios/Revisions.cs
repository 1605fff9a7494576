using Microsoft.Extensions.Caching.Memory;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's numbered revisions. They never change, so all who look at one share a single parsed copy.</summary>
internal sealed class Revisions(Database database) : IDisposable
{
    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 200_000 });

    public static void Append(Store store, ScenarioRow row, Scenario scenario)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(scenario));
        (row.Name, row.SiteCount, row.DroneCount, row.UpdatedAt) = (
            scenario.Name,
            scenario.Sites.Count,
            scenario.Drones.Count,
            DateTime.UtcNow
        );
        store.Revisions.Add(
            new RevisionRow
            {
                ScenarioId = row.Id,
                Number = ++row.Revision,
                File = PackedScenario.Pack(scenario),
            }
        );
    }

    public Scenario Get(string scenarioId, int number)
    {
        if (parsed.Get<Scenario>((scenarioId, number)) is { } known)
        {
            return known;
        }

        var row = database.Read(store => store.Revisions.Find(scenarioId, number)) ?? throw RefusedException.NotFound();
        return Remember(scenarioId, number, PackedScenario.Unpack(row.File));
    }

    public Scenario Remember(string scenarioId, int number, Scenario scenario) =>
        parsed.Set(
            (scenarioId, number),
            scenario,
            new MemoryCacheEntryOptions
            {
                Size = 1_000 + scenario.Sites.Count,
                SlidingExpiration = TimeSpan.FromMinutes(10),
            }
        );

    public void Dispose() => parsed.Dispose();
}
