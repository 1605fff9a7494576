using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>All the surveys' ground by its state. What has been confirmed comes first.</summary>
public partial class SurveyTally
{
    private SurveyProgress progress = default!;

    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    private string? Overdue
    {
        get
        {
            var since = State.Minute - SiteStatus.OverdueAfterMinutes;
            var parts = State.Surveys.SelectMany(status => status.Parts);
            var km = parts
                .Where(part => part.State == SiteState.Due && part.ExpectedMinute <= since)
                .Sum(part => part.Km);
            return km > 0 ? Text.OverdueStretches.With(GroundSize.LengthWords(km)) : null;
        }
    }

    protected override void OnParametersSet() => progress = new SurveyProgress(State.Surveys);

    private string? AlarmClass(SiteState state) =>
        state == SiteState.Open && progress.KmThatIs(state) > 0 ? "bad" : null;
}
