using System.Runtime.ExceptionServices;

namespace UavRecon.Engine.Solving;

internal static class SolverThreads
{
    /// <summary>Runs the work on this thread and others of its own. The thread pool stays free to serve pages.</summary>
    public static void Run(int count, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var helpers = Enumerable
            .Range(1, count - 1)
            .Select(index => new Thread(() => Attempt(index)) { IsBackground = true, Name = "Solver" })
            .ToList();
        helpers.ForEach(thread => thread.Start());
        Attempt(0);
        helpers.ForEach(thread => thread.Join());
        failure?.Throw();

        void Attempt(int index)
        {
            try
            {
                work(index);
            }
            catch (Exception error)
            {
                // Left unhandled on its own thread, it would end the whole server.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
