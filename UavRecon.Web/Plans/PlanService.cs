using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.Extensions.Caching.Memory;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Solving;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Plans;

/// <summary>Stored plans. One goes through the checker on its way in, and again on its way out.</summary>
internal sealed class PlanService(Database database, Revisions revisions, TerrainStore terrain, AccessControl access)
    : IDisposable
{
    // The cache is sized in sites, and a plan counts for some more than it has.
    private const int CacheSizeInSites = 50_000;
    private const int OverheadInSites = 500;
    private static readonly TimeSpan CacheTime = TimeSpan.FromMinutes(10);

    private readonly ConcurrentDictionary<string, Shortfall> shortfalls = [];
    private readonly MemoryCache checkedPlans = new(new MemoryCacheOptions { SizeLimit = CacheSizeInSites });

    /// <param name="resumption">For a re-plan: its <see cref="Resumption"/>, as JSON.</param>
    public static PlanRow Add(
        Store store,
        string scenarioId,
        int revision,
        PlanSource source,
        string author,
        CheckedPlan plan,
        string? resumption = null
    )
    {
        var lastNumber = store.Plans.Where(row => row.ScenarioId == scenarioId).Max(row => (int?)row.Number) ?? 0;
        var added = new PlanRow
        {
            ScenarioId = scenarioId,
            Revision = revision,
            Number = lastNumber + 1,
            Source = source,
            Author = author,
            File = PlanFile.Write(plan),
            MakespanMinutes = plan.MakespanMinutes,
            LowerBoundMinutes = plan.LowerBoundMinutes,
            IsValid = plan.IsValid,
            Resumption = resumption,
            Scenario = resumption is null ? null : PackedScenario.Pack(plan.Scenario),
            TerrainEdition = TerrainStore.EditionOf(plan.Scenario),
        };
        store.Plans.Add(added);
        return added;
    }

    /// <summary>Reads a plan file from the store. The checker cannot find its bound again, so that is given.</summary>
    public static CheckedPlan Recheck(Scenario scenario, string planFile, double lowerBoundMinutes) =>
        PlanChecker.Check(scenario, PlanFile.Parse(planFile)).WithLowerBound(lowerBoundMinutes);

    /// <summary>The newest first, without their files.</summary>
    public List<PlanRow> List(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
        {
            var plans = store.Plans.Where(row => row.ScenarioId == scenarioId).OrderByDescending(row => row.Number);
            var withoutFiles = plans.Select(row => new PlanRow
            {
                Id = row.Id,
                ScenarioId = row.ScenarioId,
                Revision = row.Revision,
                Number = row.Number,
                Source = row.Source,
                Author = row.Author,
                CreatedAt = row.CreatedAt,
                File = "",
                MakespanMinutes = row.MakespanMinutes,
                LowerBoundMinutes = row.LowerBoundMinutes,
                IsValid = row.IsValid,
            });
            return withoutFiles.ToList();
        });
    }

    /// <summary>A page gives the scenario of its address, so that another scenario's plan never shows there.</summary>
    public StoredPlan Open(Caller caller, string planId, Role role = Role.Viewer, string? scenarioId = null)
    {
        access.RequireAny(caller);
        var stored = Get(planId);
        access.Require(caller, role, stored.Row.ScenarioId);
        if (scenarioId is not null && scenarioId != stored.Row.ScenarioId)
        {
            throw RefusedException.NotFound();
        }

        return stored;
    }

    /// <summary>
    /// For lists, whose caller has been checked. It reads the plan's file, and does not fly it again.
    /// </summary>
    public Shortfall ShortfallOf(string planId) => shortfalls.GetOrAdd(planId, ReadShortfall);

    /// <summary>Ahead of drawing a list, so that <see cref="ShortfallOf"/> need not wait for the store.</summary>
    public void ReadShortfalls(IEnumerable<string> planIds)
    {
        foreach (var planId in planIds)
        {
            ShortfallOf(planId);
        }
    }

    /// <summary>For services that have already checked the caller.</summary>
    public StoredPlan Get(string planId)
    {
        if (checkedPlans.Get<StoredPlan>(planId) is { } known)
        {
            return known;
        }

        var row = database.Read(store => store.Plans.Find(planId)) ?? throw RefusedException.NotFound();
        var scenario = terrain.Over(row.TerrainEdition, ScenarioOf(row));
        var stored = new StoredPlan(row, Recheck(scenario, row.File, row.LowerBoundMinutes))
        {
            Search = SearchBehind(row),
        };
        var keeping = new MemoryCacheEntryOptions
        {
            Size = OverheadInSites + scenario.Sites.Count,
            SlidingExpiration = CacheTime,
        };
        return checkedPlans.Set(planId, stored, keeping);
    }

    /// <summary>A stored re-plan as the Engine gave it; null for any other plan.</summary>
    public Replanned? AsReplanned(StoredPlan stored)
    {
        if (stored.Resumption is not { } resumption)
        {
            return null;
        }

        var earlier = Get(resumption.EarlierPlanId).Plan;
        var changes = resumption.Ahead is { } ahead
            ? PilotChange.Between(earlier, stored.Plan, ahead)
            : PilotChange.Between(earlier, stored.Plan, resumption.Minute);
        return new Replanned(stored.Plan, resumption.Minute, resumption.Flown, resumption.Stranded, changes)
        {
            Assumed = resumption.AssumedSites(),
            InZones = resumption.InZones,
        };
    }

    public void Dispose() => checkedPlans.Dispose();

    private Settling? SearchBehind(PlanRow plan)
    {
        var run = database.Read(store =>
            store.Runs.FirstOrDefault(row => row.ScenarioId == plan.ScenarioId && row.PlanId == plan.Id)
        );
        if (run is null)
        {
            return null;
        }

        var curve = JsonSerializer.Deserialize<CurvePoint[]>(run.Curve)!;
        return Settling.Of(curve, run.Seconds, ranToItsEnd: run.Status == JobStatus.Finished);
    }

    private Shortfall ReadShortfall(string planId)
    {
        var row = database.Read(store => store.Plans.Find(planId)) ?? throw RefusedException.NotFound();
        using var file = JsonDocument.Parse(row.File);
        var unserved = file.RootElement.GetProperty("unserved").EnumerateArray();
        var ids = unserved.Select(entry => entry.GetProperty("site").GetString()).ToHashSet();
        var ground = UncoveredIn(file.RootElement);
        if (ids.Count == 0)
        {
            return new Shortfall { Ground = ground };
        }

        var sites = ScenarioOf(row).Sites.Where(site => ids.Contains(site.Id));
        return new Shortfall(ids.Count, sites.Sum(site => (long)site.TrappedPeople)) { Ground = ground };
    }

    private static GroundSize UncoveredIn(JsonElement planFile)
    {
        static double Size(JsonElement survey, string field) =>
            survey.TryGetProperty(field, out var size) ? size.GetDouble() : 0;

        if (!planFile.TryGetProperty("surveys", out var surveys))
        {
            return default;
        }

        var sizes = surveys
            .EnumerateArray()
            .Select(each => new GroundSize(Size(each, "uncoveredKm2"), Size(each, "uncoveredKm")));
        return GroundSize.Total(sizes);
    }

    private Scenario ScenarioOf(PlanRow row)
    {
        if (row.Scenario is { } leftToDo)
        {
            return PackedScenario.Unpack(leftToDo);
        }

        return revisions.Get(row.ScenarioId, row.Revision);
    }
}
