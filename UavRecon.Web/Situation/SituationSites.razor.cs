using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>The sites of one state, so that no table mixes what is confirmed with what is only due.</summary>
public partial class SituationSites
{
    private IReadOnlyList<Subject> subjects = [];

    [Parameter, EditorRequired]
    public SiteState State { get; set; }

    protected override void OnParametersSet() => subjects = Report.That(State);

    private string RemarkOn(Subject subject)
    {
        string?[] parts =
        [
            subject.Drone?.Label,
            subject.ConfirmedBy is { } track ? Text.SituationByTrack.With(track) : null,
            State == SiteState.Open ? SituationWords.Where(subject, Placing) : null,
            subject.Found.NeedsAnotherLook ? Text.FindingLookAgain : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }
}
