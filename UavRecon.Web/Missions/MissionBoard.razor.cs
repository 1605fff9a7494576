using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions;

/// <summary>What the plan says comes next: urgent sites still unseen, and each drone's next landing.</summary>
public partial class MissionBoard
{
    private const int MostRows = 4;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter]
    public double Minute { get; set; }

    /// <summary>The sites that staff have marked as seen, whatever the plan's clock says.</summary>
    [Parameter]
    public IReadOnlySet<string> Seen { get; set; } = new HashSet<string>();

    /// <summary>Those that no drone will see come first: they need people's attention most.</summary>
    private List<(Site Site, Inspection? Inspection)> Unseen { get; set; } = [];

    private List<(RouteTimeline Route, Sortie Sortie)> Landings { get; set; } = [];

    protected override void OnParametersSet()
    {
        var top = Plan.Scenario.Sites.Max(site => (int?)site.Priority);
        Unseen =
        [
            .. Plan
                .Unserved.Select(unserved => (unserved.Site, (Inspection?)null))
                .Concat(
                    Plan.Inspections.Where(inspection => inspection.DoneMinute > Minute)
                        .OrderBy(inspection => inspection.DoneMinute)
                        .Select(inspection => (inspection.Site, (Inspection?)inspection))
                )
                .Where(entry => entry.Site.Priority == top && !Seen.Contains(entry.Site.Id)),
        ];
        Landings =
        [
            .. Plan
                .Routes.SelectMany(route =>
                    route
                        .Sorties.Where(sortie => sortie.LandingMinute > Minute)
                        .Take(1)
                        .Select(sortie => (route, sortie))
                )
                .OrderBy(next => next.sortie.LandingMinute),
        ];
    }

    private string In(double minute) => Text.InTime.With(Display.Clock(minute - Minute));
}
