using System.Collections.Concurrent;
using System.Threading.Channels;

namespace UavRecon.Web.Common;

/// <summary>Tells open pages that something has changed, so that they read it again. Bursts merge, and no publisher waits.</summary>
internal sealed class ChangeNotifier
{
    private readonly ConcurrentDictionary<Channel<bool>, string?> listeners = [];

    public int ListenerCount => listeners.Count;

    /// <summary>Reaches those who follow this scenario or all scenarios. With null, reaches everyone.</summary>
    public void Publish(string? scenarioId)
    {
        foreach (var (channel, followed) in listeners)
        {
            if (scenarioId is null || followed is null || followed == scenarioId)
            {
                channel.Writer.TryWrite(true);
            }
        }
    }

    /// <summary>Listens from this call on, so that a page can subscribe before it first reads, and miss nothing between.</summary>
    public IAsyncEnumerable<bool> Follow(string? scenarioId, CancellationToken until)
    {
        var channel = Channel.CreateBounded<bool>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
        );
        listeners[channel] = scenarioId;
        until.Register(() =>
        {
            listeners.TryRemove(channel, out _);
            channel.Writer.TryComplete();
        });
        return channel.Reader.ReadAllAsync(CancellationToken.None);
    }
}
