using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>A mission at one minute, for those outside the room. The page and every file are made from this.</summary>
public sealed class SituationReport
{
    internal SituationReport(string name, Album album, IEnumerable<MissionLine> log)
    {
        Name = name;
        Album = album;
        Log = [.. log.Concat(album.LogLines()).OrderBy(line => line.Minute)];
        var places = album.Subjects.SelectMany(subject => subject.Spots.Append(subject));
        Findings =
        [
            .. places
                .Where(subject => subject.HasNews)
                .OrderByDescending(subject => subject.Priority)
                .ThenByDescending(subject => subject.Found.PeopleFound ?? 0)
                .ThenByDescending(subject => subject.Found.Damage),
        ];
        NothingToReport =
        [
            .. That(SiteState.Confirmed).Where(site => site is { Found.Reports.Count: > 0, HasNews: false }),
        ];
        Surveys = [.. State.Surveys.OrderByDescending(status => status.Survey.Priority)];
    }

    public string Name { get; }

    /// <summary>In UTC. Null for a mission that was given as files, with no start.</summary>
    public DateTime? StartedAt { get; init; }

    /// <summary>Null while the mission runs.</summary>
    public double? EndMinute { get; init; }

    /// <summary>How many entries the log has gained since this minute.</summary>
    public int LaterEntries { get; init; }

    public Album Album { get; }

    public MissionState State => Album.State;

    public double Minute => State.Minute;

    /// <summary>Sites, and spots in surveys: by priority, then by the people found.</summary>
    public IReadOnlyList<Subject> Findings { get; }

    /// <summary>The sites that were reviewed and showed nothing. One that is not confirmed gets no all-clear.</summary>
    public IReadOnlyList<Subject> NothingToReport { get; }

    public IEnumerable<Subject> Sites => Album.Subjects.Where(subject => !subject.IsSurvey);

    public IReadOnlyList<SurveyStatus> Surveys { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<MissionLine> Log { get; }

    public int PlacesWithPeopleFound => Findings.Count(subject => subject.Found.PeopleFound > 0);

    /// <summary>The moment in words, which mean the same in every time zone.</summary>
    public string Moment =>
        TimeAt(Minute) is { } time
            ? Text.SituationMomentUtc.With(Display.Clock(Minute), time)
            : Text.SituationMoment.With(Display.Clock(Minute));

    /// <summary>Sites only: by priority, then by their time.</summary>
    public IReadOnlyList<Subject> That(SiteState state) =>
        [
            .. Sites
                .Where(site => site.State == state)
                .OrderByDescending(site => site.Priority)
                .ThenBy(site => site.ExpectedMinute ?? site.ConfirmedMinute),
        ];

    public int SitesThatAre(SiteState state) => State.SitesThatAre(state).Count();

    public long PeopleListedAt(SiteState state) => State.SitesThatAre(state).Sum(site => (long)site.Site.TrappedPeople);

    public DateTime? TimeAt(double? minute) =>
        minute is { } after && StartedAt is { } start
            ? DateTime.SpecifyKind(start.AddMinutes(after), DateTimeKind.Utc)
            : null;

    /// <summary>
    /// Those that findings point at come first, the latest finding's before all. A spot has no others.
    /// </summary>
    public IEnumerable<Photo> PhotosOf(Subject subject)
    {
        var pointedAt = subject.Found.Reports.OfType<Finding>().Select(finding => finding.Photo).ToList();
        var photos = Album.Of(subject.Id).Where(photo => !subject.IsSurvey || pointedAt.Contains(photo.Id));
        return photos.OrderByDescending(photo => pointedAt.LastIndexOf(photo.Id));
    }
}
