using System.Runtime.CompilerServices;
using System.Text.Json;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>Starts, stops and shows runs, for those who may.</summary>
internal sealed class RunService(
    Database database,
    ScenarioService scenarios,
    PlanService plans,
    RunStore runStore,
    RunWorker worker,
    AccessControl access
)
{
    /// <param name="readRequest">Called only once the caller is known to be allowed, since it may find faults.</param>
    public string Start(Caller caller, string scenarioId, Func<RunRequest> readRequest)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        var (row, scenario) = scenarios.Open(caller, scenarioId);
        var request = readRequest();
        BadInputException.ThrowIfAny(Planner.Validate(scenario, request.ToOptions()));
        if (request.StartFrom is { } planId)
        {
            // Refuses a plan that is not this scenario's.
            plans.Open(caller, planId, scenarioId: scenarioId);
        }

        var run = new RunRow
        {
            ScenarioId = scenarioId,
            Revision = row.Revision,
            StartedBy = grant.Name,
            Request = JsonSerializer.Serialize(request),
        };
        worker.Enqueue(run, grant);
        return run.Id;
    }

    /// <summary>The run keeps its best plan. Stopping one that is over does nothing.</summary>
    public void Stop(Caller caller, string runId)
    {
        var scenarioId = Get(caller, runId).ScenarioId;
        var grant = access.Require(caller, Role.Planner, scenarioId);
        if (worker.Find(runId) is { } run)
        {
            worker.Stop(run);
            database.Write(store => store.Record(grant, LogAction.StoppedRun, scenarioId));
        }
    }

    /// <summary>The newest first.</summary>
    public List<RunSummary> List(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
        {
            // Refuses a scenario that is gone.
            ScenarioService.Find(store, scenarioId);
            var runs = store.Runs.Where(run => run.ScenarioId == scenarioId).OrderByDescending(run => run.CreatedAt);
            var summaries = runs.Select(run => new RunSummary(
                run.Id,
                run.Revision,
                run.Status,
                run.StartedBy,
                run.CreatedAt,
                run.Request,
                run.Seconds,
                run.MakespanMinutes,
                run.PlanId
            ));
            return summaries.ToList();
        });
    }

    public RunState Get(Caller caller, string runId)
    {
        access.RequireAny(caller);
        var state = worker.Find(runId)?.State.Value ?? runStore.Load(runId);
        access.Require(caller, Role.Viewer, state.ScenarioId);
        return state;
    }

    /// <summary>The present state, then newer ones, ending with the last. Access is checked again for each.</summary>
    public async IAsyncEnumerable<RunState> Watch(
        Caller caller,
        string runId,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        if (worker.Find(runId) is not { } run)
        {
            yield return await StoreThreads.RunAsync(() => Get(caller, runId));
            yield break;
        }

        await foreach (var state in run.State.Watch(cancel))
        {
            access.Require(caller, Role.Viewer, state.ScenarioId);
            yield return state;
        }
    }
}
