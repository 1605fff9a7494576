using Microsoft.EntityFrameworkCore;
using UavRecon.Engine.Formats.Photos;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>A mission's pictures, for those who may: planners add them, and reviewers place and review them.</summary>
internal sealed class PhotoService(
    Database database,
    PhotoStore files,
    PhotoIntake intake,
    MissionLogs logs,
    ReportService reports,
    AccessControl access,
    ChangeNotifier notifier,
    TimeProvider clock
)
{
    public Album Open(Caller caller, string scenarioId) => AlbumOf(OpenAs(caller, Role.Viewer, scenarioId).Mission);

    /// <summary>For a caller who has been let in to the mission: all its pictures.</summary>
    public Album AlbumOf(Mission mission)
    {
        mission.RunningLog();
        return new Album(mission.RecentState(clock)!, RowsOf(mission));
    }

    /// <summary>The same, with only those that had arrived by that state's minute.</summary>
    public Album AlbumAt(Mission mission, MissionState state) =>
        new(state, RowsOf(mission).Where(row => row.Minute <= state.Minute));

    /// <inheritdoc cref="PhotoIntake.Expect"/>
    public PhotoRow? Expect(Caller caller, string scenarioId, string? sha256, long bytes) =>
        intake.Expect(OpenAs(caller, Role.Planner, scenarioId).Mission, sha256, bytes);

    public Task<TakenPhoto> AddAsync(Caller caller, string scenarioId, PhotoUpload upload)
    {
        var (grant, mission) = OpenAs(caller, Role.Planner, scenarioId);
        return intake.TakeAsync(grant, mission, upload);
    }

    /// <param name="site">Null sets them aside, as showing no site.</param>
    public void Place(Caller caller, string scenarioId, IReadOnlyCollection<string> photoIds, string? site)
    {
        var (grant, mission) = OpenAs(caller, Role.Reviewer, scenarioId);
        if (site is not null && AlbumOf(mission).Find(site) is null)
        {
            throw new BadInputException([new Fault("", "site", Text.PhotoNoSuchSite.With(site.Excerpt()))]);
        }

        Change(mission, photoIds, (store, photos) =>
        {
            photos.ForEach(photo => photo.PlaceByHand(site, grant.Name));
            var detail = site is null ? "{0}".With(photos.Count) : "{0} → {1}".With(photos.Count, site);
            store.Record(grant, site is null ? LogAction.SetPhotosAside : LogAction.PlacedPhotos, scenarioId, detail);
        });
    }

    /// <summary>For when sites have been added or moved since. Returns how many have now found one.</summary>
    public int MatchAgain(Caller caller, string scenarioId)
    {
        var mission = OpenAs(caller, Role.Reviewer, scenarioId).Mission;
        var album = AlbumOf(mission);
        var matcher = new PhotoMatcher(album.State.Scenario);
        var matches = album.Unplaced.ToDictionary(photo => photo.Id, photo => Match(photo, matcher));
        var placed = 0;
        Change(mission, matches.Keys, (_, photos) =>
        {
            foreach (var photo in photos)
            {
                if (photo.PlacedBy is null && matches[photo.Id] is { } match)
                {
                    PhotoIntake.Place(photo, match);
                    placed += photo.Site is null ? 0 : 1;
                }
            }
        });
        return placed;
    }

    /// <summary>
    /// Records a finding over the pictures that the reviewer had before them. Any that have arrived since keep the site
    /// in the queue.
    /// </summary>
    public void Review(Caller caller, string scenarioId, PhotoReview review)
    {
        var (grant, mission) = OpenAs(caller, Role.Reviewer, scenarioId);
        var album = AlbumOf(mission);
        if (review.Finding.Photo is { } photoId && !album.Photos.Any(photo => photo.Id == photoId))
        {
            throw new BadInputException([new Fault("", "photo", Text.PhotoNoSuchPicture.With(photoId.Excerpt()))]);
        }

        var finding = Located(review.Finding, album) with { Minute = logs.MinuteOf(mission) };
        var confirms = review.ConfirmsSite && finding is { LookAgain: false, Survey: null };
        var seen = new SiteSeen(finding.Site) { Minute = finding.Minute };
        reports.Add(grant, scenarioId, confirms ? [seen, finding] : [finding]);

        var covered = album.Of(finding.Site).Where(photo => !photo.IsReviewed && review.PhotoIds.Contains(photo.Id));
        Change(mission, [.. covered.Select(photo => photo.Id)], (_, photos) =>
            photos.ForEach(photo => photo.ReviewedMinute = finding.Minute)
        );
    }

    private List<PhotoRow> RowsOf(Mission mission) =>
        database.Read(store => PhotoIntake.PhotosOf(store, mission.Row).AsNoTracking().ToList());

    /// <summary>A finding in a survey is where its picture looks, unless it says otherwise.</summary>
    private Finding Located(Finding finding, Album album)
    {
        var photo = album.Photos.FirstOrDefault(each => each.Id == finding.Photo);
        if (finding is not { Survey: not null, Position: null } || photo is null)
        {
            return finding;
        }

        // One that was placed by hand may have a position that is far off, and no team must be sent there.
        var middle = Match(photo, new PhotoMatcher(album.State.Scenario))?.Middle;
        var survey = album.State.Surveys.FirstOrDefault(status => status.Survey.Id == finding.Survey);
        var isElsewhere = middle is { } position && survey?.IsInSightOf(position) == false;
        return isElsewhere ? finding : finding with { Position = middle };
    }

    /// <summary>Null if its file is gone.</summary>
    private PhotoMatch? Match(Photo photo, PhotoMatcher matcher)
    {
        var path = files.PathOf(photo.Row);
        return File.Exists(path) ? matcher.Match(PhotoIntake.FactsOf(path)) : null;
    }

    private (Grant Grant, Mission Mission) OpenAs(Caller caller, Role role, string scenarioId) =>
        (access.Require(caller, role, scenarioId), logs.Open(scenarioId));

    /// <summary>All of them or none.</summary>
    private void Change(Mission mission, IReadOnlyCollection<string> photoIds, Action<Store, List<PhotoRow>> change)
    {
        var ids = photoIds.Distinct().ToList();
        database.Write(store =>
        {
            // As one parameter, since SQLite takes only so many.
            var ofMission = PhotoIntake.PhotosOf(store, mission.Row);
            var photos = ofMission.Where(row => EF.Parameter(ids).Contains(row.Id)).ToList();
            if (photos.Count < ids.Count)
            {
                throw RefusedException.NotFound();
            }

            change(store, photos);
        });
        notifier.Publish(mission.Row.Id);
    }
}
