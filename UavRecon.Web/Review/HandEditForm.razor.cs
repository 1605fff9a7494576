using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Review;

/// <param name="Visit">Which of a shared site's visits, from 0 in the order of the routes.</param>
/// <param name="Position">How many of the drone's other visits come first.</param>
public sealed record HandMove(string Site, int Visit, string Drone, int Position);

/// <summary>
/// Moves the selected site, or one share of it, to another drone or another place in its drone's order.
/// </summary>
public partial class HandEditForm
{
    private static readonly (string Value, string Label) NoChoice = ("", "–");

    private int visitNumber;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter, EditorRequired]
    public Action<HandMove> Move { get; set; } = default!;

    private Site? PickedSite => Plan.Scenario.Sites.FirstOrDefault(site => site.Id == Selection.PlaceId);

    private string? SurveyHint => Plan.Surveys.Count > 0 ? Text.HandEditKeepsStretches : null;

    private static string Describe(Site site) => Text.SiteWithPriority.With(Display.IdAndName(site), site.Priority);

    private static string Describe(RouteTimeline route) =>
        $"{route.Drone.Label} · {route.Model.Label} · {Display.Minutes(route.Minutes)}";

    private static string Describe(Visit visit) =>
        $"{visit.Route.Drone.Label} · {Display.Clock(visit.Leg.ArrivalMinute)} · {PlanWords.Share(visit.Leg)}";

    private static IEnumerable<Visit> VisitsOf(RouteTimeline route) =>
        route.Legs.Where(leg => leg.To is Site).Select((leg, turn) => new Visit(route, leg, turn));

    private static IEnumerable<(string, string)> PlaceChoices(Visit moved)
    {
        var others = VisitsOf(moved.Route).Where(visit => visit != moved);
        string[] labels = [Text.First, .. others.Select(visit => Text.AfterSite.With(Describe(visit.Site)))];
        return labels.Select((label, place) => (place.Invariant(), label));
    }

    private List<Visit> VisitsTo(Site site) => [.. Plan.Routes.SelectMany(VisitsOf).Where(visit => visit.Site == site)];

    private int VisitNumber(Site site) => Math.Clamp(visitNumber, 0, Math.Max(0, VisitsTo(site).Count - 1));

    /// <summary>Null if the plan leaves the site out.</summary>
    private Visit? PickedVisit(Site site) => VisitsTo(site).ElementAtOrDefault(VisitNumber(site));

    private IEnumerable<(string, string)> SiteChoices() =>
        Plan.Scenario.Sites.Select(site => (site.Id, Describe(site))).Prepend(NoChoice);

    private IEnumerable<(string, string)> VisitChoices(Site site) =>
        VisitsTo(site).Select((visit, number) => (number.Invariant(), Describe(visit)));

    private List<(string, string)> DroneChoices(Site site)
    {
        var choices = Plan.Routes.Select(route => (route.Drone.Id, Describe(route))).ToList();
        if (PickedVisit(site) is null)
        {
            choices.Add(NoChoice);
        }

        return choices;
    }

    private void Pick(string siteId) => Selection.SelectPlace(UserInput.OrNull(siteId));

    private void PickVisit(string number) => visitNumber = UserInput.ParseWhole(number);

    /// <summary>It lands last in its priority class, so that a change of drone alone never breaks the order.</summary>
    private void MoveToDrone(Site site, string droneId)
    {
        var route = Plan.Routes.First(each => each.Drone.Id == droneId);
        var moved = PickedVisit(site);
        MoveTo(site, route, VisitsOf(route).Count(visit => visit != moved && visit.Site.Priority >= site.Priority));
    }

    private void MoveTo(Site site, RouteTimeline route, int position)
    {
        var moved = PickedVisit(site);
        var move = new HandMove(site.Id, VisitNumber(site), route.Drone.Id, position);

        // The form stays on the share that was moved, whose number changes with its place.
        var onEarlierRoutes = Plan
            .Routes.TakeWhile(other => other != route)
            .SelectMany(VisitsOf)
            .Where(visit => visit != moved);
        var earlierOnRoute = VisitsOf(route).Where(visit => visit != moved).Take(position);
        visitNumber = onEarlierRoutes.Concat(earlierOnRoute).Count(visit => visit.Site == site);
        Move(move);
    }

    /// <param name="Turn">Its place among the drone's visits, from 0.</param>
    private sealed record Visit(RouteTimeline Route, Leg Leg, int Turn)
    {
        public Site Site => (Site)Leg.To;
    }
}
