using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>How much of the surveys a re-plan takes as flown on the clock's word, with a way to deny that.</summary>
public partial class AssumedStretches
{
    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    /// <summary>At the minute of the re-plan.</summary>
    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    [Parameter]
    public bool CanDeny { get; set; }

    [Inject]
    private ReportService Reports { get; set; } = default!;

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private CurrentUser CurrentUser { get; set; } = default!;

    [Inject]
    private TimeProvider Clock { get; set; } = default!;

    private double DueKm => State.Surveys.Sum(status => status.KmThatIs(SiteState.Due));

    /// <summary>By the mission as it is now, so that what has been confirmed since stays confirmed.</summary>
    private void ReportNotFlown()
    {
        var surveys = Missions.Open(CurrentUser.Caller, ScenarioId).StateAt(Clock)?.Surveys ?? [];
        var reports = surveys.SelectMany(status =>
        {
            var due = status.Parts.Where(part => part.State == SiteState.Due);
            return StretchReports.Of(status.Survey, due.Select(part => part.Path), isFlown: false);
        });
        Reports.Report(CurrentUser.Caller, ScenarioId, [.. reports]);
    }
}
