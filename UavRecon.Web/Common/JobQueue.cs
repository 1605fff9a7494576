using System.Threading.Channels;

namespace UavRecon.Web.Common;

public enum JobStatus
{
    Queued,
    Running,
    Finished,
    Stopped,
    Interrupted,
    Failed,
}

/// <summary>Long work, one job at a time and off the pages' threads. A job that throws fails alone.</summary>
internal abstract partial class JobQueue<TJob>(ILogger logger) : BackgroundService
    where TJob : class
{
    public const int MostWaiting = 20;

    private readonly Channel<TJob> waiting = Channel.CreateUnbounded<TJob>();

    protected static void ExpectRoom(int unfinishedJobs)
    {
        if (unfinishedJobs > MostWaiting)
        {
            throw new RefusedException(Refusal.Busy, Text.QueueFull.With(MostWaiting));
        }
    }

    /// <summary>Runs solver work on a thread of its own, so that the pool stays free for pages.</summary>
    protected static Task<T> OffPool<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    protected void Add(TJob job) => waiting.Writer.TryWrite(job);

    protected abstract Task RunAsync(TJob job, CancellationToken shutdown);

    protected abstract void Fail(TJob job);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (
            await waiting.Reader.WaitToReadAsync(stoppingToken)
            && !stoppingToken.IsCancellationRequested
            && waiting.Reader.TryRead(out var job)
        )
        {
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
