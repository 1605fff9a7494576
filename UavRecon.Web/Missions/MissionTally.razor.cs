using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>
/// The sites by their state. What has been confirmed comes first, and apart from all that is assumed.
/// </summary>
public partial class MissionTally
{
    private static readonly SiteState[] Unconfirmed = [SiteState.Due, SiteState.Planned, SiteState.Open];

    [Parameter, EditorRequired]
    public MissionState State { get; set; } = default!;

    private bool HasOnlySurveys => State is { Sites.Count: 0, Surveys.Count: > 0 };

    private int Overdue => State.Sites.Count(site => site.IsOverdue);

    private string PeopleLine
    {
        get
        {
            var confirmed = State.SitesThatAre(SiteState.Confirmed).ToList();
            var parts = new List<string>();
            if (PeopleAt(State.Sites) is > 0 and var listed)
            {
                parts.Add(Text.ConfirmedPeople.With(PeopleAt(confirmed), listed));
            }

            if (State.PeopleFound() is { } found)
            {
                parts.Add(Text.FoundPeople.With(found));
            }

            return string.Join(" · ", parts);
        }
    }

    private static long PeopleAt(IEnumerable<SiteStatus> sites) => sites.Sum(site => (long)site.Site.TrappedPeople);

    private int Count(SiteState state) => State.SitesThatAre(state).Count();

    private string? AlarmClass(SiteState state) => state == SiteState.Open && Count(state) > 0 ? "bad" : null;
}
