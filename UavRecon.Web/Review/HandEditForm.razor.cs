using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Review;

/// <summary>Moves the selected site to another drone, or to another place in its drone's order.</summary>
public partial class HandEditForm
{
    private static readonly (string Value, string Label) NoChoice = ("", "–");

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Takes the site, the drone, and how many of that drone's other sites come first.</summary>
    [Parameter, EditorRequired]
    public Action<string, string, int> Move { get; set; } = default!;

    private Site? PickedSite => Plan.Scenario.Sites.FirstOrDefault(site => site.Id == Selection.PlaceId);

    /// <summary>Null if the plan leaves the picked site out.</summary>
    private RouteTimeline? PickedRoute => Plan.Routes.FirstOrDefault(route => route.Sites.Contains(PickedSite));

    private static string Describe(Site site) => Text.SiteWithPriority.With(site.Label, site.Priority);

    private static string Describe(RouteTimeline route) =>
        $"{route.Drone.Label} · {route.Model.Label} · {Display.Minutes(route.Minutes)}";

    private static string PlaceInOrder(RouteTimeline route, Site site) =>
        route.Sites.ToList().IndexOf(site).Invariant();

    private static IEnumerable<(string, string)> PlaceChoices(RouteTimeline route, Site moved)
    {
        var others = route.Sites.Where(site => site != moved);
        string[] labels = [Text.First, .. others.Select(site => Text.AfterSite.With(Describe(site)))];
        return labels.Select((label, place) => (place.Invariant(), label));
    }

    private IEnumerable<(string, string)> SiteChoices() =>
        Plan.Scenario.Sites.Select(site => (site.Id, Describe(site))).Prepend(NoChoice);

    private List<(string, string)> DroneChoices()
    {
        var choices = Plan.Routes.Select(route => (route.Drone.Id, Describe(route))).ToList();
        if (PickedRoute is null)
        {
            choices.Add(NoChoice);
        }

        return choices;
    }

    private void Pick(string siteId) => Selection.SelectPlace(UserInput.OrNull(siteId));

    /// <summary>It lands last in its priority class, so that a change of drone alone never breaks the order.</summary>
    private void MoveToDrone(Site site, string droneId)
    {
        var route = Plan.Routes.First(each => each.Drone.Id == droneId);
        var sitesBefore = route.Sites.Count(other => other != site && other.Priority >= site.Priority);
        Move(site.Id, droneId, sitesBefore);
    }

    private void MoveWithinRoute(RouteTimeline route, Site site, string place) =>
        Move(site.Id, route.Drone.Id, UserInput.ParseWhole(place));
}
