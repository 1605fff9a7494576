using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>
/// The sites that a re-plan takes as flown on the clock's word. Unticking one reports it as not seen.
/// </summary>
public partial class AssumedSites
{
    private const int MostShownAtOnce = 12;

    private readonly HashSet<string> unticked = [];

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<Site> Sites { get; set; } = [];

    [Parameter]
    public bool CanUntick { get; set; }

    [Inject]
    private ReportService Reports { get; set; } = default!;

    [Inject]
    private CurrentUser CurrentUser { get; set; } = default!;

    private void Toggle(Site site)
    {
        if (!unticked.Remove(site.Id))
        {
            unticked.Add(site.Id);
        }
    }

    private void ReportUnticked() =>
        Reports.Report(CurrentUser.Caller, ScenarioId, [.. unticked.Select(site => new SiteNotSeen(site))]);
}
