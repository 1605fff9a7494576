using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions;

/// <summary>What the plan says comes next: urgent sites still unseen, and each drone's next landing.</summary>
public partial class MissionBoard
{
    private const int MostRows = 8;
    private const int MostSiteRows = 4;

    private List<UnseenSite> unseen = [];
    private List<Landing> landings = [];

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter]
    public double Minute { get; set; }

    /// <summary>The sites that staff have marked as seen, whatever the plan's clock says.</summary>
    [Parameter]
    public IReadOnlySet<string> SeenSites { get; set; } = new HashSet<string>();

    /// <summary>Landings take the rows that the sites leave.</summary>
    private int MostLandingRows => MostRows - Math.Min(unseen.Count, MostSiteRows);

    private string LandingsHeading => landings.Count == 0 ? Text.AllLanded : Text.NextLandings;

    protected override void OnParametersSet()
    {
        unseen = UnseenUrgentSites();
        landings = NextLandings();
    }

    private static string NameOf(Site site) => site.Label == site.Id ? $"{Text.Site} {site.Id}" : site.Label;

    private static string Describe(Landing landing)
    {
        var fliesAgain = landing.Sortie.Number < landing.Route.Sorties.Count;
        var sentence = fliesAgain ? Text.SwapsAt : Text.LandsAt;
        return sentence.With(landing.Sortie.To.Label);
    }

    /// <summary>Those that no drone will see come first: they need people's attention most.</summary>
    private List<UnseenSite> UnseenUrgentSites()
    {
        var neverSeen = Plan.Unserved.Select(unserved => new UnseenSite(unserved.Site, Inspection: null));
        var seenLater = Plan
            .Inspections.Where(inspection => inspection.DoneMinute > Minute)
            .OrderBy(inspection => inspection.DoneMinute)
            .Select(inspection => new UnseenSite(inspection.Site, inspection));

        var topPriority = Plan.Scenario.Sites.Max(site => (int?)site.Priority);
        var urgent = neverSeen.Concat(seenLater).Where(each => each.Site.Priority == topPriority);
        return [.. urgent.Where(each => !SeenSites.Contains(each.Site.Id))];
    }

    /// <summary>The soonest first.</summary>
    private List<Landing> NextLandings()
    {
        var next = new List<Landing>();
        foreach (var route in Plan.Routes)
        {
            var sortie = route.Sorties.FirstOrDefault(each => each.LandingMinute > Minute);
            if (sortie is not null)
            {
                next.Add(new Landing(route, sortie));
            }
        }

        return [.. next.OrderBy(landing => landing.Sortie.LandingMinute)];
    }

    private string TimeUntil(double minute) => Text.InTime.With(Display.Clock(minute - Minute));

    /// <param name="Inspection">Null if the plan leaves the site out.</param>
    private sealed record UnseenSite(Site Site, Inspection? Inspection);

    private sealed record Landing(RouteTimeline Route, Sortie Sortie);
}
