using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>Runs in the store. One that is going keeps a checkpoint, and one that is over a numbered plan.</summary>
internal sealed class RunStore(Database database, Revisions revisions, PlanService plans)
{
    public void Add(RunRow row, Grant startedBy) =>
        database.Write(store =>
        {
            store.Runs.Add(row);
            store.Record(startedBy, LogAction.StartedRun, row.ScenarioId);
        });

    /// <summary>Those stored as queued or running, the oldest first.</summary>
    public List<RunRow> Unfinished() =>
        database.Read(store =>
        {
            var unfinished = store.Runs.Where(run => run.Status == JobStatus.Queued || run.Status == JobStatus.Running);
            return unfinished.OrderBy(run => run.CreatedAt).ToList();
        });

    public RunState Load(string runId)
    {
        var row = database.Read(store => store.Runs.Find(runId)) ?? throw RefusedException.NotFound();
        return new RunState(row.Id, row.ScenarioId, row.Revision, row.Status)
        {
            Iterations = row.Iterations,
            Seconds = row.Seconds,
            Curve = JsonSerializer.Deserialize<CurvePoint[]>(row.Curve)!,
            PlanId = row.PlanId,
            Plan = BestPlanOf(row),
        };
    }

    /// <summary>Returns the state with the id of its stored plan, if it has one.</summary>
    public RunState Save(RunState state) =>
        database.Write(store =>
        {
            var row = store.Runs.Find(state.Id)!;
            row.Status = state.Status;
            row.Iterations = state.Iterations;
            row.Seconds = state.Seconds;
            row.Curve = JsonSerializer.Serialize(state.Curve);
            if (state.Plan is { } plan)
            {
                SavePlan(store, row, plan, state.IsActive);
            }

            return state with
            {
                PlanId = row.PlanId,
            };
        });

    private static void SavePlan(Store store, RunRow row, CheckedPlan plan, bool isActive)
    {
        row.MakespanMinutes = plan.MakespanMinutes;
        row.LowerBoundMinutes = plan.LowerBoundMinutes;
        if (isActive)
        {
            row.Checkpoint = PlanFile.Write(plan);
            row.PlanId = null;
        }
        else
        {
            row.Checkpoint = null;
            row.PlanId = PlanService.Add(store, row.ScenarioId, row.Revision, PlanSource.Run, row.StartedBy, plan).Id;
        }
    }

    private CheckedPlan? BestPlanOf(RunRow row)
    {
        if (row.PlanId is not null)
        {
            return plans.Get(row.PlanId).Plan;
        }

        if (row.Checkpoint is null)
        {
            return null;
        }

        var scenario = revisions.Get(row.ScenarioId, row.Revision);
        return PlanService.Recheck(scenario, row.Checkpoint, row.LowerBoundMinutes);
    }
}
