using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>
/// The sites that are due, each with the two answers. The urgent come first, then the longest waited for.
/// </summary>
public partial class WaitingSites
{
    private const int MostRows = 5;

    private List<SiteStatus> waiting = [];

    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    [Parameter, EditorRequired]
    public Func<MissionEvent, Task> Report { get; set; } = default!;

    protected override void OnParametersSet()
    {
        var due = State.SitesThatAre(SiteState.Due);
        waiting = [.. due.OrderByDescending(site => State.IsUrgent(site.Site)).ThenBy(site => site.ExpectedMinute)];
    }

    private Task SeenAsync(SiteStatus status) => Report(new SiteSeen(status.Site.Id));

    private Task NotSeenAsync(SiteStatus status) => Report(new SiteNotSeen(status.Site.Id));
}
