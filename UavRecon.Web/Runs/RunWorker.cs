using System.Collections.Concurrent;
using System.Diagnostics;
using UavRecon.Engine.Solving;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Runs;

/// <summary>Solves the queued runs, feeds their viewers five times a second, and checkpoints every second.</summary>
internal sealed partial class RunWorker(
    RunStore runStore,
    Revisions revisions,
    PlanService plans,
    AccessControl access,
    ChangeNotifier notifier,
    ILogger<RunWorker> logger
) : JobQueue<LiveRun>(logger)
{
    private static readonly TimeSpan FirstFeedDelay = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan FeedInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(1);

    // A run limited only by its iterations still may not hold the queue for ever.
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(Limits.RunSeconds + 10);

    private readonly ConcurrentDictionary<string, LiveRun> live = [];
    private readonly Lock admitting = new();

    /// <summary>How many runs have ended in each way since the server started.</summary>
    public ConcurrentDictionary<JobStatus, long> Ended { get; } = [];

    public int Count(JobStatus status) => live.Values.Count(run => run.State.Value.Status == status);

    public LiveRun? Find(string runId) => live.GetValueOrDefault(runId);

    public void Enqueue(RunRow row, Grant startedBy)
    {
        lock (admitting)
        {
            RefuseIfFull(live.Values.Count(run => run.State.Value.IsActive));

            // It is live before it is stored, so that whoever reads the row can also watch the run.
            var run = MakeLive(row);
            try
            {
                runStore.Add(row, startedBy);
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
        var wasStillWaiting = run.Claim();
        if (wasStillWaiting)
        {
            Close(run, run.State.Value with { Status = JobStatus.Stopped });
        }
    }

    /// <summary>
    /// Takes up where the last server left off: a run that was going keeps its last checkpoint, and queued ones start
    /// again.
    /// </summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (var row in runStore.Unfinished())
        {
            if (row.Status == JobStatus.Queued)
            {
                Add(MakeLive(row));
            }
            else
            {
                var lastCheckpoint = runStore.Load(row.Id);
                runStore.Save(lastCheckpoint with { Status = JobStatus.Interrupted });
            }
        }

        return base.StartAsync(cancellationToken);
    }

    protected override async Task RunAsync(LiveRun job, CancellationToken shutdown)
    {
        if (!job.Claim())
        {
            return;
        }

        var options = OptionsOf(job.Row);
        var scenario = revisions.Get(job.Row.ScenarioId, job.Row.Revision);
        var started = await StoreThreads.RunAsync(() => runStore.Save(job.Sample()));
        job.State.Set(started);
        notifier.Publish(job.Row.ScenarioId);

        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(job.Stopping, shutdown);
        cancel.CancelAfter(LongestRun);
        var solving = RunOnOwnThread(() => Planner.Solve(scenario, options, job.Convergence, cancel: cancel.Token));
        try
        {
            await FeedViewersAsync(job, solving);
        }
        catch
        {
            await cancel.CancelAsync();
            throw;
        }

        var status = EndStatus(stop: cancel.Token, shutdown);
        var last = job.Sample();
        var stoppedBeforeAnyPlan = solving.Exception?.InnerException is OperationCanceledException;
        var plan = stoppedBeforeAnyPlan ? null : await solving;
        await StoreThreads.RunAsync(() => Close(job, last with { Status = status, Plan = plan }));
    }

    protected override void Fail(LiveRun job) => Close(job, job.State.Value with { Status = JobStatus.Failed });

    private LiveRun MakeLive(RunRow row)
    {
        var run = new LiveRun(row);
        live[row.Id] = run;
        return run;
    }

    private SolveOptions OptionsOf(RunRow row)
    {
        var request = RunRequest.FromStore(row.Request);
        var options = request.ToOptions();
        if (request.StartFrom is not { } planId)
        {
            return options;
        }

        var startFrom = plans.Get(planId).Plan.ToPlan();
        return options with { StartFrom = startFrom };
    }

    /// <summary>Until the solver ends. Checkpoints are written on the side, so a slow disk delays no viewer.</summary>
    private async Task FeedViewersAsync(LiveRun run, Task solving)
    {
        // Its result is the plan that the store holds.
        var checkpointing = Task.FromResult<CheckedPlan?>(null);
        var sinceCheckpoint = Stopwatch.StartNew();
        var nextFeed = Task.Delay(FirstFeedDelay);
        try
        {
            while (await Task.WhenAny(solving, nextFeed) != solving)
            {
                nextFeed = Task.Delay(FeedInterval);
                StopIfDeleted(run);
                var state = run.Sample();
                run.State.Set(state);
                if (!checkpointing.IsCompleted)
                {
                    continue;
                }

                var storedPlan = await checkpointing;
                var isDue = storedPlan is null || sinceCheckpoint.Elapsed >= CheckpointInterval;
                if (isDue && !ReferenceEquals(state.Plan, storedPlan))
                {
                    sinceCheckpoint.Restart();
                    checkpointing = StoreThreads.RunAsync(() => TryCheckpoint(state) ? state.Plan : storedPlan);
                }
            }
        }
        finally
        {
            // One that landed after the run's end would store it as running again.
            await checkpointing;
        }
    }

    /// <summary>No one can reach the run to stop it, and it would hold up the queue.</summary>
    private void StopIfDeleted(LiveRun run)
    {
        var isDeleted = false;
        _ = Attempt.FaultOf(() => isDeleted = access.IsDeleted(run.Row.ScenarioId));
        if (isDeleted)
        {
            run.Stop();
        }
    }

    private bool TryCheckpoint(RunState state) => Attempt.FaultOf(() => runStore.Save(state)) is null;

    /// <summary>If the store refuses, the result stays in memory, where viewers can see and download it.</summary>
    private void Close(LiveRun run, RunState state)
    {
        var storeFault = Attempt.FaultOf(() => state = runStore.Save(state));
        Ended.AddOrUpdate(state.Status, 1, (_, count) => count + 1);
        run.State.Set(state, isLast: true);
        if (storeFault is null)
        {
            live.TryRemove(state.Id, out _);
        }

        LogEnd(logger, state.Id, state.Status, state.Seconds, state.Plan?.MakespanMinutes, storeFault);
        notifier.Publish(state.ScenarioId);
    }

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
