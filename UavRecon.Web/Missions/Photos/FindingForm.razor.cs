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
    protected override void OnInitialized() =>
        confirms =
            Subject.State == SiteState.Due && Photos.Any(photo => !photo.IsReviewed && !photo.IsOlderThanMission);

    private async Task SubmitAsync() => await submission.RunAsync(() => Save(ToFinding(), CanConfirm && confirms));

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
