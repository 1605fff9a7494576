using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>A mission's pictures at one minute, by what they show.</summary>
public sealed class Album
{
    private readonly OrderedDictionary<string, Subject> subjects = [];
    private readonly ILookup<string?, Photo> bySubject;

    internal Album(MissionState state, IEnumerable<PhotoRow> rows)
    {
        State = state;
        foreach (var subject in Subject.AllOf(state))
        {
            subjects[subject.Id] = subject;
        }

        var findings = Subjects.SelectMany(subject => subject.Recorded);
        var reviews = findings.Select(finding => ((string?)finding.Site, finding.Minute)).ToHashSet();
        var asTaken = rows.OrderBy(row => row.TakenAt).ThenBy(row => row.Name, StringComparer.Ordinal);
        Photos = [.. asTaken.Select(row => new Photo(row, reviews.Contains((row.Site, row.ReviewedMinute))))];
        bySubject = Photos.ToLookup(photo => Find(photo.Row.Site)?.Id);
        Unplaced = [.. bySubject[null].Where(photo => !photo.Row.IsSetAside)];
        SetAside = [.. bySubject[null].Where(photo => photo.Row.IsSetAside)];
        Pictured = [.. Subjects.Where(subject => bySubject.Contains(subject.Id))];
        Queue = [.. Pictured.Where(subject => Of(subject.Id).Any(photo => !photo.IsReviewed))];
    }

    public MissionState State { get; }

    /// <summary>In the order in which they were taken.</summary>
    public IReadOnlyList<Photo> Photos { get; }

    /// <summary>Those that wait to be placed by hand.</summary>
    public IReadOnlyList<Photo> Unplaced { get; }

    public IReadOnlyList<Photo> SetAside { get; }

    /// <summary>Most urgent first.</summary>
    public IEnumerable<Subject> Subjects => subjects.Values;

    /// <summary>The subjects that have pictures.</summary>
    public IReadOnlyList<Subject> Pictured { get; }

    /// <summary>Those of them with a picture that no finding covers.</summary>
    public IReadOnlyList<Subject> Queue { get; }

    internal (string Value, string Label)[] SubjectChoices =>
        field ??= [("", Text.Choose), .. Subjects.Select(subject => (subject.Id, subject.Title))];

    public Subject? Find(string? id) => id is null ? null : subjects.GetValueOrDefault(id);

    public IReadOnlyList<Photo> Of(string subjectId) => [.. bySubject[subjectId]];

    public bool HasAnythingOf(Subject subject) => bySubject.Contains(subject.Id) || subject.Found.Reports.Count > 0;

    /// <summary>For the mission's log: one line for each batch that someone has sent.</summary>
    internal IEnumerable<MissionLine> LogLines()
    {
        const double mostMinutesApart = 2;
        foreach (var sender in Photos.GroupBy(photo => photo.Row.Who, photo => photo.Row.Minute))
        {
            var minutes = sender.Order().ToList();
            var count = 0;
            foreach (var (index, minute) in minutes.Index())
            {
                count++;
                if (index == minutes.Count - 1 || minutes[index + 1] - minute > mostMinutesApart)
                {
                    yield return new MissionLine(minute, Text.PhotosAdded.With(count)) { Who = sender.Key };
                    count = 0;
                }
            }
        }
    }
}
