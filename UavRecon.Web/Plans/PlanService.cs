using System.Text.Json;
using Microsoft.Extensions.Caching.Memory;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Plans;

/// <summary>How a re-plan goes on from an earlier plan. <paramref name="Flown"/> reaches back to the mission's start.</summary>
internal sealed record Resumption(
    string EarlierPlanId,
    double Minute,
    long LastReportId,
    IReadOnlyList<Flown> Flown,
    IReadOnlyList<Stranded> Stranded
);

internal sealed record StoredPlan(PlanRow Row, CheckedPlan Plan)
{
    public Resumption? Resumption { get; } =
        Row.Resumption is { } json ? JsonSerializer.Deserialize<Resumption>(json) : null;

    public string Title => Text.PlanNumber.With(Row.Number);
}

/// <summary>Stored plans. One goes through the checker on its way in, and again on its way out.</summary>
internal sealed class PlanService(Database database, Revisions revisions, AccessControl access) : IDisposable
{
    private readonly MemoryCache flown = new(new MemoryCacheOptions { SizeLimit = 50_000 });

    public static PlanRow Add(
        Store store,
        string scenarioId,
        int revision,
        PlanSource source,
        string author,
        CheckedPlan plan,
        string? resumption = null
    ) =>
        store
            .Plans.Add(
                new PlanRow
                {
                    ScenarioId = scenarioId,
                    Revision = revision,
                    Number =
                        (store.Plans.Where(row => row.ScenarioId == scenarioId).Max(row => (int?)row.Number) ?? 0) + 1,
                    Source = source,
                    Author = author,
                    File = PlanFile.Write(plan),
                    MakespanMinutes = plan.MakespanMinutes,
                    LowerBoundMinutes = plan.LowerBoundMinutes,
                    IsValid = plan.IsValid,
                    Resumption = resumption,
                    Scenario = resumption is null ? null : PackedScenario.Pack(plan.Scenario),
                }
            )
            .Entity;

    /// <summary>The newest first, without their files.</summary>
    public List<PlanRow> List(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
            store
                .Plans.Where(row => row.ScenarioId == scenarioId)
                .OrderByDescending(row => row.Number)
                .Select(row => new PlanRow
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
                })
                .ToList()
        );
    }

    /// <summary>A page gives the scenario of its address, so that another scenario's plan never shows under it.</summary>
    public StoredPlan Open(Caller caller, string planId, Role role = Role.Viewer, string? scenarioId = null)
    {
        access.RequireAny(caller);
        var stored = Get(planId);
        access.Require(caller, role, stored.Row.ScenarioId);
        return (scenarioId ?? stored.Row.ScenarioId) == stored.Row.ScenarioId
            ? stored
            : throw RefusedException.NotFound();
    }

    /// <summary>For services that have already checked the caller.</summary>
    public StoredPlan Get(string planId) => flown.GetOrCreate(planId, entry =>
        {
            var row = database.Read(store => store.Plans.Find(planId)) ?? throw RefusedException.NotFound();
            var scenario = row.Scenario is { } remaining
                ? PackedScenario.Unpack(remaining)
                : revisions.Get(row.ScenarioId, row.Revision);
            (entry.Size, entry.SlidingExpiration) = (500 + scenario.Sites.Count, TimeSpan.FromMinutes(10));
            return new StoredPlan(
                row,
                PlanChecker.Check(scenario, PlanFile.Parse(row.File)).WithLowerBound(row.LowerBoundMinutes)
            );
        })!;

    public void Dispose() => flown.Dispose();
}
