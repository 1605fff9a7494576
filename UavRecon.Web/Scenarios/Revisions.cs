using System.IO.Compression;
using System.Text;
using Microsoft.Extensions.Caching.Memory;
using UavRecon.Engine.Formats;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's numbered revisions. They never change, so all who look at one share a single parsed copy.</summary>
internal sealed class Revisions(Database database) : IDisposable
{
    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 200_000 });

    public static void Append(Store store, ScenarioRow row, Scenario scenario)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(scenario));
        (row.Name, row.SiteCount, row.DroneCount, row.UpdatedAt) = (scenario.Name, scenario.Sites.Count, scenario.Drones.Count, DateTime.UtcNow);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(ScenarioFile.Write(scenario)));
        }

        store.Revisions.Add(new RevisionRow { ScenarioId = row.Id, Number = ++row.Revision, File = packed.ToArray() });
    }

    public Scenario Get(string scenarioId, int number)
    {
        if (parsed.Get<Scenario>((scenarioId, number)) is { } known)
        {
            return known;
        }

        var row = database.Read(store => store.Revisions.Find(scenarioId, number)) ?? throw RefusedException.NotFound();
        using var reader = new StreamReader(new GZipStream(new MemoryStream(row.File), CompressionMode.Decompress));
        return Remember(scenarioId, number, ScenarioFile.Parse(reader.ReadToEnd()));
    }

    public Scenario Remember(string scenarioId, int number, Scenario scenario) =>
        parsed.Set((scenarioId, number), scenario, new MemoryCacheEntryOptions { Size = 1_000 + scenario.Sites.Count, SlidingExpiration = TimeSpan.FromMinutes(10) });

    public void Dispose() => parsed.Dispose();
}
