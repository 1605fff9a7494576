using System.Threading.Channels;

namespace UavRecon.Web.Common;

/// <summary>Long work, one job at a time and off the pages' threads. A job that throws fails alone.</summary>
internal abstract partial class JobQueue<TJob>(ILogger logger) : BackgroundService
    where TJob : class
{
    public const int MostWaiting = 20;

    private readonly Channel<TJob> waiting = Channel.CreateUnbounded<TJob>();

    protected static void RefuseIfFull(int unfinishedJobs)
    {
        if (unfinishedJobs > MostWaiting)
        {
            throw new RefusedException(Refusal.Busy, Text.QueueFull.With(MostWaiting));
        }
    }

    /// <summary>For solver work, so that the thread pool stays free for pages.</summary>
    protected static Task<T> RunOnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    protected static Task RunOnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>For a job whose work has returned.</summary>
    protected static JobStatus EndStatus(CancellationToken stop, CancellationToken shutdown)
    {
        if (shutdown.IsCancellationRequested)
        {
            return JobStatus.Interrupted;
        }

        return stop.IsCancellationRequested ? JobStatus.Stopped : JobStatus.Finished;
    }

    protected void Add(TJob job) => waiting.Writer.TryWrite(job);

    protected abstract Task RunAsync(TJob job, CancellationToken shutdown);

    protected abstract void Fail(TJob job);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var job in waiting.Reader.ReadAllAsync(stoppingToken))
        {
            // Jobs that still wait are stored as queued, and the next server starts them.
            if (stoppingToken.IsCancellationRequested)
            {
                return;
            }

            try
            {
                await RunAsync(job, stoppingToken);
            }
            catch (Exception error)
            {
                LogFailure(logger, error);
                Fail(job);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "A background job failed")]
    private static partial void LogFailure(ILogger logger, Exception error);
}
