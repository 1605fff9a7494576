using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Review;

public partial class HandEditForm
{
    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Takes the site, the drone, and how many of that drone's other sites come first.</summary>
    [Parameter, EditorRequired]
    public Action<string, string, int> Move { get; set; } = default!;

    private Site? Picked => Plan.Scenario.Sites.FirstOrDefault(site => site.Id == Selection.PlaceId);

    private RouteTimeline? Route => Plan.Routes.FirstOrDefault(route => route.Sites.Contains(Picked));

    private static string Describe(Site site) => Text.SiteWithPriority.With(site.Label, site.Priority);

    private static IEnumerable<(string, string)> Gaps(RouteTimeline route, Site moved) =>
        route
            .Sites.Where(site => site != moved)
            .Select(site => Text.AfterSite.With(Describe(site)))
            .Prepend(Text.First)
            .Select((label, gap) => (gap.Invariant(), label));

    private IEnumerable<(string, string)> Drones() =>
        Plan
            .Routes.Select(route =>
                (route.Drone.Id, $"{route.Drone.Label} · {route.Model.Label} · {Display.Minutes(route.Minutes)}")
            )
            .Concat(Route is null ? [("", "–")] : []);

    /// <summary>It lands last in its priority class, so that a change of drone alone never breaks the order.</summary>
    private void MoveTo(Site site, string droneId) =>
        Move(
            site.Id,
            droneId,
            Plan.Routes.First(route => route.Drone.Id == droneId)
                .Sites.Count(other => other != site && other.Priority >= site.Priority)
        );
}
