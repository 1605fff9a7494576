using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions.Photos;

/// <summary>One finding. Its controls are plain HTML, so that a key acts at once, however slow the link.</summary>
public partial class FindingForm
{
    private readonly Submission submission = new();
    private string people = "";
    private Damage? damage;
    private GroundAccess? access;
    private string note = "";
    private bool looksAgain;
    private bool confirms;
    private SiteState? lastState;

    [Parameter, EditorRequired]
    public Subject Subject { get; set; } = default!;

    [Parameter]
    public IReadOnlyList<Photo> Photos { get; set; } = [];

    /// <summary>Stores the finding, and whether it confirms the site; or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Func<Finding, bool, Task> Save { get; set; } = default!;

    private bool CanConfirm => Subject is { IsSurvey: false, State: not (null or SiteState.Confirmed) };

    /// <summary>
    /// A confirmed site is not flown, so a hasty Enter confirms only where a drone was due to take such pictures. One
    /// taken in passing, found wanting before, or older than the mission needs the reviewer's own tick.
    /// </summary>
    protected override void OnParametersSet()
    {
        // Someone else may reopen the site while this form is open.
        if (Subject.State != lastState)
        {
            lastState = Subject.State;
            confirms =
                lastState == SiteState.Due && Photos.Any(photo => !photo.IsReviewed && !photo.IsOlderThanMission);
        }
    }

    private async Task SubmitAsync() =>
        await submission.RunAsync(() =>
        {
            var finding = ToFinding();
            var isConfirmed = CanConfirm && confirms;

            // That would pass a site that no one has seen as one with nothing to report.
            if (finding == new Finding(Subject.Id) && Photos.Count == 0 && !isConfirmed)
            {
                throw new BadInputException(Text.FindingIsEmpty);
            }

            return Save(finding, isConfirmed);
        });

    private Finding ToFinding() =>
        new(Subject.Id)
        {
            PeopleFound = UserInput.ParseOptionalWhole(people),
            Damage = damage,
            Access = access,
            Note = UserInput.OrNull(note),
            LookAgain = looksAgain,
        };
}
