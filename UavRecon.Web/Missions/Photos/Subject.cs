using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions.Live;

namespace UavRecon.Web.Missions.Photos;

/// <summary>What a picture can show and a finding be about, as the mission has it at one minute.</summary>
/// <param name="Id">A site's, or a survey's stop id.</param>
/// <param name="Title">Its id and name.</param>
public sealed record Subject(string Id, string Title, int Priority, Findings Found)
{
    public string? Name { get; init; }

    /// <summary>Null for a survey, and for a spot in one whose findings do not say where.</summary>
    public Position? Position { get; init; }

    public bool IsSurvey => Survey.IdInStop(Id) is not null;

    /// <summary>A survey has no findings but those of its spots. Each is a subject with the survey's id.</summary>
    public IReadOnlyList<Subject> Spots { get; init; } = [];

    public IEnumerable<Finding> Recorded => Spots.Append(this).SelectMany(each => each.Found.Reports).OfType<Finding>();

    public int PeopleListed { get; init; }

    /// <summary>Null for one that has been dropped from the mission. What was found there still counts.</summary>
    public SiteState? State { get; init; }

    /// <summary>Known: when it was reported as seen.</summary>
    public double? ConfirmedMinute { get; init; }

    /// <summary>The track that confirms it, if no person has.</summary>
    public string? ConfirmedBy { get; init; }

    /// <summary>Assumed: when a drone is through there. Null once it is confirmed.</summary>
    public double? ExpectedMinute { get; init; }

    /// <summary>Assumed: which drone that is.</summary>
    public Drone? Drone { get; init; }

    public string FactWords => (IsSurvey ? Text.SubjectSurveyFacts : Text.SubjectFacts).With(Priority, PeopleListed);

    /// <summary>A survey's state is that of its least advanced part.</summary>
    public string StateWords =>
        State is { } state ? Display.NameOf(state, IsSurvey ? "Survey" : "") : Text.SubjectDropped;

    /// <summary>Whether its findings say more than that there is nothing to report.</summary>
    public bool HasNews =>
        Found is not { PeopleFound: null, Damage: null, Access: null, NeedsAnotherLook: false } || Found.Notes.Any();

    /// <summary>Most urgent first, and otherwise in the scenario's order.</summary>
    internal static IEnumerable<Subject> AllOf(MissionState mission)
    {
        var statuses = mission.Sites.ToDictionary(status => status.Site.Id);
        var sites = mission.EverythingKnown.Sites.Select(site =>
            Of(site, statuses.GetValueOrDefault(site.Id), mission)
        );
        var surveys = mission.EverythingKnown.Surveys.Select(survey => Of(survey, mission));
        var all = sites.Concat(surveys);
        return all.OrderByDescending(subject => subject.Priority).ThenByDescending(subject => subject.PeopleListed);
    }

    private static Subject Of(Survey survey, MissionState mission)
    {
        var title = Text.SubjectSurvey.With(Display.IdAndName(survey));
        var whole = new Subject(survey.StopId, title, survey.Priority, Findings.None)
        {
            Name = survey.Name,
            State = mission.Surveys.FirstOrDefault(status => status.Survey.Id == survey.Id)?.State,
        };
        var spots = mission
            .SpotsIn(survey.Id)
            .Select(spot => whole with { Position = spot.Position, Found = spot.Found });
        return whole with { Spots = [.. spots] };
    }

    private static Subject Of(Site site, SiteStatus? status, MissionState mission)
    {
        var assumed = status?.State == SiteState.Confirmed ? null : status;
        return new Subject(site.Id, SiteMarks.NameOf(site), site.Priority, mission.FindingsAt(site.Id))
        {
            Name = site.Name,
            Position = site.Position,
            PeopleListed = site.TrappedPeople,
            State = status?.State,
            ConfirmedMinute = status?.Report?.Minute,
            ConfirmedBy = status?.Report?.Source is { } source ? TelemetryWords.SourceOf(source) : null,
            ExpectedMinute = assumed?.ExpectedMinute,
            Drone = assumed?.Drone,
        };
    }
}
