using System.Collections.Concurrent;

namespace UavRecon.Web.Common;

/// <summary>
/// Where pages and routes wait for the store. SQLite has no asynchronous I/O: its "async" calls block their thread too.
/// On these threads a slow disk holds up only those who asked it something, and the shared pool stays free to draw
/// pages and feed the hub.
/// </summary>
internal sealed class StoreThreads : TaskScheduler
{
    private const int MostThreads = 64;
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(20);
    private static readonly StoreThreads Scheduler = new();
    private static readonly TaskFactory Factory = new(
        CancellationToken.None,
        TaskCreationOptions.HideScheduler | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskContinuationOptions.None,
        Scheduler
    );

    private static readonly BlockingCollection<Task> Waiting = [];

    private readonly Lock counting = new();
    private int threads;
    private int unfinished;

    /// <summary>The caller's language goes along. The work must not touch a page, which may be drawn meanwhile.</summary>
    public static Task<T> RunAsync<T>(Func<T> work) => Factory.StartNew(work);

    public static Task RunAsync(Action work) => Factory.StartNew(work);

    /// <summary>The work comes back to these threads after each of its own waits, as for a request's body.</summary>
    public static Task StayAsync(Func<Task> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.None, Scheduler).Unwrap();

    protected override IEnumerable<Task> GetScheduledTasks() => Waiting.ToArray();

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override void QueueTask(Task task)
    {
        lock (counting)
        {
            Waiting.Add(task);
            unfinished++;
            if (unfinished > threads && threads < MostThreads)
            {
                threads++;
                new Thread(Work) { IsBackground = true, Name = "Store" }.UnsafeStart();
            }
        }
    }

    private void Work()
    {
        while (true)
        {
            if (Waiting.TryTake(out var task, IdleTime))
            {
                TryExecuteTask(task);
                CountFinished();
            }
            else if (TryRetire())
            {
                return;
            }
        }
    }

    private void CountFinished()
    {
        lock (counting)
        {
            unfinished--;
        }
    }

    private bool TryRetire()
    {
        lock (counting)
        {
            if (unfinished >= threads)
            {
                return false;
            }

            threads--;
            return true;
        }
    }
}
