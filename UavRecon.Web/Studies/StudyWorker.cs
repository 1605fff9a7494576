using System.Collections.Concurrent;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Studies;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

/// <summary>Runs the queued studies, and stores each point as it comes. Its queue is its own, so that a study never holds up a plan.</summary>
internal sealed class StudyWorker(
    Database database,
    Revisions revisions,
    ChangeNotifier notifier,
    ILogger<StudyWorker> logger
) : JobQueue<StudyRow>(logger)
{
    private readonly ConcurrentDictionary<string, CancellationTokenSource> unfinished = [];

    public void Enqueue(StudyRow row)
    {
        RefuseIfFull(unfinished.Count);
        database.Write(store => store.Studies.Add(row));
        Admit(row);
        notifier.Publish(row.ScenarioId);
    }

    public void Stop(StudyRow row)
    {
        if (unfinished.TryGetValue(row.Id, out var stop))
        {
            stop.Cancel();
            End(row, JobStatus.Stopped);
        }
    }

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        database.Write(store =>
            store
                .Studies.Where(study => study.Status == JobStatus.Running)
                .ToList()
                .ForEach(study => study.Status = JobStatus.Interrupted)
        );
        database
            .Read(store =>
                store
                    .Studies.Where(study => study.Status == JobStatus.Queued)
                    .OrderBy(study => study.CreatedAt)
                    .ToList()
            )
            .ForEach(Admit);
        return base.StartAsync(cancellationToken);
    }

    protected override async Task RunAsync(StudyRow job, CancellationToken shutdown)
    {
        if (!unfinished.TryGetValue(job.Id, out var stop))
        {
            return;
        }

        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(stop.Token, shutdown);
        Update(job, (_, row) => row.Status = row.Status == JobStatus.Queued ? JobStatus.Running : row.Status);
        var steps = Study.Run(
            revisions.Get(job.ScenarioId, job.Revision),
            JsonSerializer.Deserialize<StudyRequest>(job.Request)!,
            cancel: cancel.Token
        );
        await RunOnOwnThread(() => steps.Index().Select(step => Save(job, step.Index, step.Item)).ToList());
        End(
            job,
            shutdown.IsCancellationRequested ? JobStatus.Interrupted
                : stop.IsCancellationRequested ? JobStatus.Stopped
                : JobStatus.Finished
        );
    }

    protected override void Fail(StudyRow job) => _ = Attempt.FaultOf(() => End(job, JobStatus.Failed));

    private void Admit(StudyRow row)
    {
        unfinished[row.Id] = new CancellationTokenSource();
        Add(row);
    }

    private int Save(StudyRow study, int number, StudyStep step)
    {
        Update(study, (store, row) =>
        {
            row.Done = step.Done;
            store.StudyPoints.Add(
                new StudyPointRow
                {
                    StudyId = study.Id,
                    Number = number,
                    Figures = JsonSerializer.Serialize(step.Point),
                    Scenario = step.Plan is null ? null : PackedScenario.Pack(step.Plan.Scenario),
                    Plan = step.Plan is null ? null : PlanFile.Write(step.Plan),
                    LowerBoundMinutes = step.Plan?.LowerBoundMinutes ?? 0,
                }
            );
        });
        return number;
    }

    private void End(StudyRow study, JobStatus status)
    {
        if (unfinished.TryRemove(study.Id, out _))
        {
            Update(study, (_, row) => row.Status = status);
        }
    }

    private void Update(StudyRow study, Action<Store, StudyRow> change)
    {
        database.Write(store => change(store, store.Studies.Find(study.Id)!));
        notifier.Publish(study.ScenarioId);
    }
}
