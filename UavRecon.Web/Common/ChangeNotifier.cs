using System.Collections.Concurrent;
using System.Threading.Channels;

namespace UavRecon.Web.Common;

/// <summary>
/// Tells open pages that something has changed, so that they read it again. Bursts merge, and no publisher waits.
/// </summary>
internal sealed class ChangeNotifier
{
    // Each listener's channel, with the scenario that it follows, or null if it follows all.
    private readonly ConcurrentDictionary<Channel<bool>, string?> listeners = [];

    public int ListenerCount => listeners.Count;

    /// <summary>Reaches those who follow this scenario or all scenarios.</summary>
    public void Publish(string scenarioId)
    {
        foreach (var (channel, followed) in listeners)
        {
            if (followed is null || followed == scenarioId)
            {
                channel.Writer.TryWrite(true);
            }
        }
    }

    /// <summary>For changes that belong to no scenario, such as those to accounts.</summary>
    public void PublishToAll()
    {
        foreach (var (channel, _) in listeners)
        {
            channel.Writer.TryWrite(true);
        }
    }

    /// <summary>Listens from this call on, so that a page that then reads its state misses nothing between.</summary>
    /// <param name="scenarioId">Null follows all scenarios.</param>
    public IAsyncEnumerable<bool> Follow(string? scenarioId, CancellationToken until)
    {
        var holdsOne = new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite };
        var channel = Channel.CreateBounded<bool>(holdsOne);
        listeners[channel] = scenarioId;
        until.Register(() =>
        {
            listeners.TryRemove(channel, out _);
            channel.Writer.TryComplete();
        });
        return channel.Reader.ReadAllAsync(CancellationToken.None);
    }

    /// <summary>Hears only what is published to all.</summary>
    public IAsyncEnumerable<bool> FollowNoScenario(CancellationToken until) => Follow(scenarioId: "", until);
}
