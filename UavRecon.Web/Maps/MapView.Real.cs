using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Maps;

// Real positions come several times a second. The map fetches them by itself, so that no page is drawn anew for them.
public partial class MapView
{
    private static readonly TimeSpan BetweenRealPositions = TimeSpan.FromMilliseconds(200);

    private bool followsRealPositions;
    private List<RealDrones.Shape> drawnReal = [];

    /// <summary>Asked five times a second, so it must not wait for anything.</summary>
    [Parameter]
    public Func<RealDrones?>? Real { get; set; }

    private void StartFollowingRealPositions()
    {
        if (Real is not null && !followsRealPositions)
        {
            followsRealPositions = true;
            _ = FollowRealPositionsAsync();
        }
    }

    /// <summary>It waits for each drawing, so a slow browser skips to the newest positions.</summary>
    private async Task FollowRealPositionsAsync()
    {
        try
        {
            using var timer = new PeriodicTimer(BetweenRealPositions);
            while (await timer.WaitForNextTickAsync() && !IsClosed)
            {
                await DrawRealPositionsAsync();
            }
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    private async Task DrawRealPositionsAsync()
    {
        var real = Real?.Invoke();
        var wanted = real?.Shapes(shapes) ?? [];
        if (!wanted.SequenceEqual(drawnReal))
        {
            drawnReal = wanted;

            // A map with no state shows a plan that no one flies, such as a search's.
            await CallAsync("showReal", wanted, State is null ? null : real?.Minute);
        }
    }
}
