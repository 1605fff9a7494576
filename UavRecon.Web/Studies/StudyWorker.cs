using System.Collections.Concurrent;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Studies;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

/// <summary>
/// Runs the queued studies, and stores each point as it comes. Its queue is its own, so that a study never holds up a
/// plan.
/// </summary>
internal sealed class StudyWorker(
    Database database,
    Revisions revisions,
    AccessControl access,
    ChangeNotifier notifier,
    ILogger<StudyWorker> logger
) : JobQueue<StudyRow>(logger)
{
    // The way to stop each study that is queued or going, by its id.
    private readonly ConcurrentDictionary<string, CancellationTokenSource> unfinished = [];
    private readonly Lock admitting = new();

    public void Enqueue(StudyRow row)
    {
        // Two callers must not both take the last place.
        lock (admitting)
        {
            RefuseIfFull(unfinished.Count);
            database.Write(store => store.Studies.Add(row));
            Admit(row);
        }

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

    /// <summary>Takes up where the last server left off: a study that was going keeps its points so far.</summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        database.Write(store =>
        {
            foreach (var study in WithStatus(store, JobStatus.Running))
            {
                study.Status = JobStatus.Interrupted;
            }
        });

        var queued = database.Read(store => WithStatus(store, JobStatus.Queued));
        foreach (var study in queued)
        {
            Admit(study);
        }

        return base.StartAsync(cancellationToken);
    }

    protected override async Task RunAsync(StudyRow job, CancellationToken shutdown)
    {
        if (!unfinished.TryGetValue(job.Id, out var stop))
        {
            return;
        }

        using var cancel = CancellationTokenSource.CreateLinkedTokenSource(stop.Token, shutdown);
        MarkRunning(job);
        var scenario = revisions.Get(job.ScenarioId, job.Revision);
        var steps = Study.Run(scenario, StudyService.RequestOf(job), cancel: cancel.Token);

        // Each point is solved only when the loop asks for it.
        await RunOnOwnThread(() =>
        {
            foreach (var (number, step) in steps.Index())
            {
                SavePoint(job, number, step);
                if (access.IsDeleted(job.ScenarioId))
                {
                    // No one can reach the study to stop it.
                    stop.Cancel();
                }
            }
        });
        End(job, EndStatus(stop.Token, shutdown));
    }

    /// <summary>The store may be what failed, and may refuse this too.</summary>
    protected override void Fail(StudyRow job) => _ = Attempt.FaultOf(() => End(job, JobStatus.Failed));

    /// <summary>The oldest first.</summary>
    private static List<StudyRow> WithStatus(Store store, JobStatus status) =>
        [.. store.Studies.Where(study => study.Status == status).OrderBy(study => study.CreatedAt)];

    private void Admit(StudyRow row)
    {
        unfinished[row.Id] = new CancellationTokenSource();
        Add(row);
    }

    /// <summary>A study that has just been stopped stays so.</summary>
    private void MarkRunning(StudyRow study) => Update(study, (_, row) =>
        {
            if (row.Status == JobStatus.Queued)
            {
                row.Status = JobStatus.Running;
            }
        });

    private void SavePoint(StudyRow study, int number, StudyStep step)
    {
        var plan = step.Plan;
        var point = new StudyPointRow
        {
            StudyId = study.Id,
            Number = number,
            Figures = JsonSerializer.Serialize(step.Point),
            Scenario = plan is null ? null : PackedScenario.Pack(plan.Scenario),
            Plan = plan is null ? null : PlanFile.Write(plan),
            LowerBoundMinutes = plan?.LowerBoundMinutes ?? 0,
        };
        Update(study, (store, row) =>
        {
            row.Done = step.Done;
            store.StudyPoints.Add(point);
        });
    }

    /// <summary>Only the first call for a study counts.</summary>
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
