using System.Runtime.ExceptionServices;

namespace UavRecon.Engine.Solving;

/// <summary>Threads of the solver's own, so that the thread pool stays free to serve pages.</summary>
internal static class SolverThreads
{
    /// <summary>Runs the work once for each index, the first on this thread, and waits for all of it.</summary>
    public static void Run(int count, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var others = new List<Thread>();
        foreach (var index in Enumerable.Range(1, count - 1))
        {
            var thread = new Thread(() => Attempt(index)) { IsBackground = true, Name = "Solver" };
            thread.Start();
            others.Add(thread);
        }

        Attempt(0);
        foreach (var thread in others)
        {
            thread.Join();
        }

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
