using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>Solves the queued runs, feeds their viewers five times a second, and stores the best plan every second.</summary>
internal sealed partial class RunWorker(
    Database database,
    Revisions revisions,
    PlanService plans,
    ChangeNotifier notifier,
    ILogger<RunWorker> logger
) : JobQueue<LiveRun>(logger)
{
    private static readonly TimeSpan FeedInterval = TimeSpan.FromMilliseconds(200),
        CheckpointInterval = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, LiveRun> live = [];
    private readonly Lock admitting = new();

    /// <summary>How many runs have ended in each way since the server started.</summary>
    public ConcurrentDictionary<JobStatus, long> Ended { get; } = [];

    public int Count(JobStatus status) => live.Values.Count(run => run.State.Value.Status == status);

    public LiveRun? Find(string runId) => live.GetValueOrDefault(runId);

    public void Enqueue(RunRow row, Grant by)
    {
        lock (admitting)
        {
            ExpectRoom(live.Values.Count(run => run.State.Value.IsActive));
            var run = live[row.Id] = new LiveRun(row);
            try
            {
                database.Write(store => store.Record(by, LogAction.StartedRun, store.Runs.Add(row).Entity.ScenarioId));
            }
            catch
            {
                live.TryRemove(row.Id, out _);
                throw;
            }

            Add(run);
        }

        notifier.Publish(row.ScenarioId);
    }

    public void Stop(LiveRun run)
    {
        run.Stop();
        if (run.Claim())
        {
            Close(run, run.State.Value with { Status = JobStatus.Stopped });
        }
    }

    /// <summary>Takes up where the last server left off: a run that was going keeps its last checkpoint, and queued ones start again.</summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (
            var row in database.Read(store =>
                store
                    .Runs.Where(run => run.Status == JobStatus.Queued || run.Status == JobStatus.Running)
                    .OrderBy(run => run.CreatedAt)
                    .ToList()
            )
        )
        {
            if (row.Status == JobStatus.Queued)
            {
                Add(live[row.Id] = new LiveRun(row));
            }
            else
            {
                Save(Stored(row) with { Status = JobStatus.Interrupted });
            }
        }

        return base.StartAsync(cancellationToken);
    }

    public RunState Stored(RunRow row) =>
        new(row.Id, row.ScenarioId, row.Revision, row.Status)
        {
            Iterations = row.Iterations,
            Seconds = row.Seconds,
            Curve = JsonSerializer.Deserialize<CurvePoint[]>(row.Curve)!,
            PlanId = row.PlanId,
            Plan =
                row.PlanId is not null ? plans.Get(row.PlanId).Plan
                : row.Checkpoint is null ? null
                : PlanChecker
                    .Check(revisions.Get(row.ScenarioId, row.Revision), PlanFile.Parse(row.Checkpoint))
                    .WithLowerBound(row.LowerBoundMinutes),
        };

    protected override async Task RunAsync(LiveRun job, CancellationToken shutdown)
    {
        if (!job.Claim())
        {
            return;
        }

        var request = JsonSerializer.Deserialize<RunRequest>(job.Row.Request)!;
        var options = request.ToOptions() with
        {
            StartFrom = request.StartFrom is { } planId ? plans.Get(planId).Plan.ToPlan() : null,
        };
        var scenario = revisions.Get(job.Row.ScenarioId, job.Row.Revision);
        job.State.Set(Save(job.Sample()));
        notifier.Publish(job.Row.ScenarioId);

        // A run limited only by its iterations still may not hold the queue for ever.
        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(job.Stopping, shutdown);
        cancel.CancelAfter(TimeSpan.FromSeconds(Limits.RunSeconds + 10));
        var solving = OffPool(() => Planner.Solve(scenario, options, job.Course, cancel: cancel.Token));
        try
        {
            await RelayAsync(job, solving);
        }
        catch
        {
            await cancel.CancelAsync();
            throw;
        }

        var status =
            shutdown.IsCancellationRequested ? JobStatus.Interrupted
            : cancel.IsCancellationRequested ? JobStatus.Stopped
            : JobStatus.Finished;
        Close(
            job,
            job.Sample() with
            {
                Status = status,
                Plan = solving.Exception?.InnerException is OperationCanceledException ? null : await solving,
            }
        );
    }

    protected override void Fail(LiveRun job) => Close(job, job.State.Value with { Status = JobStatus.Failed });

    /// <summary>Checkpoints are written on the side, so that a slow disk holds up no viewer.</summary>
    private async Task RelayAsync(LiveRun run, Task solving)
    {
        var (saving, sinceSaved) = (Task.FromResult<CheckedPlan?>(null), Stopwatch.StartNew());
        try
        {
            for (var wait = Task.Delay(FeedInterval / 10); await Task.WhenAny(solving, wait) != solving; )
            {
                wait = Task.Delay(FeedInterval);
                var state = run.Sample();
                run.State.Set(state);
                if (
                    saving.IsCompleted
                    && await saving is var saved
                    && !ReferenceEquals(state.Plan, saved)
                    && (saved is null || sinceSaved.Elapsed >= CheckpointInterval)
                )
                {
                    sinceSaved.Restart();
                    saving = Task.Run(() => Attempt.FaultOf(() => Save(state)) is null ? state.Plan : saved);
                }
            }
        }
        finally
        {
            // One that landed after the run's end would store it as running again.
            await saving;
        }
    }

    /// <summary>If the store refuses, the result stays in memory, where viewers can still see and download it.</summary>
    private void Close(LiveRun run, RunState state)
    {
        var fault = Attempt.FaultOf(() => state = Save(state));
        Ended.AddOrUpdate(state.Status, 1, (_, count) => count + 1);
        run.State.Set(state, isLast: true);
        if (fault is null)
        {
            live.TryRemove(state.Id, out _);
        }

        LogEnd(logger, state.Id, state.Status, state.Seconds, state.Plan?.MakespanMinutes, fault);
        notifier.Publish(state.ScenarioId);
    }

    private RunState Save(RunState state) =>
        database.Write(store =>
        {
            var row = store.Runs.Find(state.Id)!;
            (row.Status, row.Iterations, row.Seconds, row.Curve) = (
                state.Status,
                state.Iterations,
                state.Seconds,
                JsonSerializer.Serialize(state.Curve)
            );
            if (state.Plan is { } plan)
            {
                (row.MakespanMinutes, row.LowerBoundMinutes) = (plan.MakespanMinutes, plan.LowerBoundMinutes);
                row.Checkpoint = state.IsActive ? PlanFile.Write(plan) : null;
                row.PlanId = state.IsActive
                    ? null
                    : PlanService.Add(store, row.ScenarioId, row.Revision, PlanSource.Run, row.StartedBy, plan).Id;
            }

            return state with
            {
                PlanId = row.PlanId,
            };
        });

    [LoggerMessage(
        LogLevel.Information,
        "Run {RunId} {Status} after {Seconds:F1} s, makespan {Minutes:F4} min {StoreFault}"
    )]
    private static partial void LogEnd(
        ILogger logger,
        string runId,
        JobStatus status,
        double seconds,
        double? minutes,
        string? storeFault
    );
}
