using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions.Photos;

/// <summary>The review queue. Whatever arrives meanwhile, the site stays until its reviewer moves on.</summary>
public partial class PhotoReviewPage
{
    /// <summary>
    /// What a finding will cover: the pictures that have been shown, and at a site those that it had when it was
    /// opened.
    /// Each picture of a survey shows other ground.
    /// </summary>
    private readonly HashSet<string> looked = [];

    private Album album = default!;
    private Subject? subject;
    private IReadOnlyList<Photo> photos = [];
    private Photo? shown;
    private (string? Site, string? Photo)? followedAddress;
    private int saves;

    // Not in a snackbar, which would cover the next picture.
    private string? lastSaved;

    [SupplyParameterFromQuery(Name = "site")]
    public string? AskedSite { get; set; }

    [SupplyParameterFromQuery(Name = "photo")]
    public string? AskedPhoto { get; set; }

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private PhotoService Photos { get; set; } = default!;

    private bool CanReview => CurrentUser.Is(Role.Reviewer);

    private string EmptyWords =>
        album.Unplaced.Count > 0 ? Text.PhotosOnlyUnplacedLeft.With(album.Unplaced.Count) : Text.PhotosAllReviewed;

    protected override Action Read()
    {
        var mission = Missions.Open(Caller, ScenarioId);
        var read = Photos.AlbumOf(mission);
        return () =>
        {
            ScenarioName = mission.Row.Name;
            album = read;
            ShowAlbum();
        };
    }

    private void ShowAlbum()
    {
        var isNewAddress = followedAddress != (AskedSite, AskedPhoto);
        followedAddress = (AskedSite, AskedPhoto);
        if (isNewAddress && AskedSite != subject?.Id)
        {
            Open(album.Find(AskedSite) ?? FirstInQueue(), AskedPhoto);
        }
        else if (album.Find(subject?.Id) is { } same)
        {
            subject = same;
            photos = album.Of(same.Id);
            Show(FindPhoto(shown?.Id));
        }
        else
        {
            Open(FirstInQueue());
        }
    }

    private Subject? FirstInQueue() => album.Queue.Count > 0 ? album.Queue[0] : null;

    private void Open(Subject? next, string? photoId = null)
    {
        subject = next;
        photos = next is null ? [] : album.Of(next.Id);
        looked.Clear();
        if (next is { IsSurvey: false })
        {
            looked.UnionWith(photos.Select(photo => photo.Id));
        }

        Show(FindPhoto(photoId));
    }

    /// <summary>That one, or else the first that is not reviewed, or else the first.</summary>
    private Photo? FindPhoto(string? id) =>
        photos.OrderBy(photo => photo.Id != id).ThenBy(photo => photo.IsReviewed).FirstOrDefault();

    private void Show(Photo? photo)
    {
        shown = photo;
        if (photo is not null)
        {
            looked.Add(photo.Id);
        }
    }

    /// <summary>The address follows, so that a reload or a link comes back to the same site.</summary>
    private void GoTo(Subject? next)
    {
        Open(next);
        Navigation.NavigateTo(Links.Photos(ScenarioId, next?.Id), replace: true);
    }

    private void Skip(int step)
    {
        var index = album.Queue.ToList().FindIndex(each => each.Id == subject?.Id);
        if (album.Queue.Count > 0)
        {
            GoTo(album.Queue[Math.Clamp(index + step, 0, album.Queue.Count - 1)]);
        }
    }

    private async Task SaveAsync(Finding finding, bool confirms)
    {
        var review = new PhotoReview(finding with { Photo = shown?.Id }, [.. looked], confirms);
        await StoreThreads.RunAsync(() => Photos.Review(Caller, ScenarioId, review));
        lastSaved = ReportWords.Of(finding, album.State.EverythingKnown);
        await ReloadAsync();
        saves++;
        GoTo(FirstInQueue());
        StateHasChanged();
    }

    private async Task MoveAsync(Photo photo, string? site) =>
        await TryAsync(() => Photos.Place(Caller, ScenarioId, [photo.Id], site));
}
