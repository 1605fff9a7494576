using System.Runtime.CompilerServices;

namespace UavRecon.Web.Common;

/// <summary>A slot for the newest value. A slow watcher skips ahead, delays no one, and always gets the last.</summary>
internal sealed class LatestValue<T>(T first)
{
    private volatile Entry entry = new(first, IsLast: false);

    public T Value => entry.Value;

    /// <summary>For one writer at a time.</summary>
    public void Set(T value, bool isLast = false)
    {
        var before = entry;
        entry = new Entry(value, isLast);
        before.Replaced.TrySetResult();
    }

    public async IAsyncEnumerable<T> Watch([EnumeratorCancellation] CancellationToken cancel)
    {
        while (true)
        {
            var seen = entry;
            yield return seen.Value;
            if (seen.IsLast)
            {
                yield break;
            }

            await seen.Replaced.Task.WaitAsync(cancel);
        }
    }

    private sealed record Entry(T Value, bool IsLast)
    {
        public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
