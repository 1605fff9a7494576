using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>The pictures that show no site by their position, for someone to place by hand.</summary>
public partial class UnplacedPhotosPage
{
    private const int PagePhotos = 60;
    private const double MostMetresSuggested = 1_000;

    private readonly HashSet<string> ticked = [];
    private Album album = default!;
    private int mostShown = PagePhotos;
    private bool showsSetAside;

    [Inject]
    private MissionService Missions { get; set; } = default!;

    [Inject]
    private PhotoService Photos { get; set; } = default!;

    private bool CanReview => CurrentUser.Is(Role.Reviewer);

    private IReadOnlyList<Photo> Listed => showsSetAside && album.SetAside.Count > 0 ? album.SetAside : album.Unplaced;

    private IEnumerable<Photo> Shown => Listed.Take(mostShown);

    /// <summary>Without those that someone else has placed meanwhile.</summary>
    private List<string> Ticked => [.. Shown.Select(photo => photo.Id).Where(ticked.Contains)];

    private bool AreAllTicked => Shown.All(photo => ticked.Contains(photo.Id));

    protected override Action Read()
    {
        var mission = Missions.Open(Caller, ScenarioId);
        var read = Photos.AlbumOf(mission);
        return () =>
        {
            ScenarioName = mission.Row.Name;
            album = read;
        };
    }

    private static string DetailsOf(Photo photo)
    {
        var time = photo.Row.TakenAt is { } takenAt ? $" · {Text.PhotoTakenAt.With(takenAt)}" : null;
        return $"{PhotoWords.WhyUnplaced(photo.Row)} {Text.PhotoSentBy.With(photo.Row.Who)}{time}";
    }

    private Subject? SuggestionFor(Photo photo) =>
        photo.Row.NearestMetres <= MostMetresSuggested ? album.Find(photo.Row.NearestSite) : null;

    private void Toggle(Photo photo)
    {
        if (!ticked.Remove(photo.Id))
        {
            ticked.Add(photo.Id);
        }
    }

    private void ToggleAll()
    {
        if (AreAllTicked)
        {
            ticked.Clear();
        }
        else
        {
            ticked.UnionWith(Shown.Select(photo => photo.Id));
        }
    }

    private void ShowMore() => mostShown += PagePhotos;

    private async Task PlaceAsync(List<string> photoIds, string? site)
    {
        if (await TryOnceAsync(() => Photos.Place(Caller, ScenarioId, photoIds, site)))
        {
            ticked.ExceptWith(photoIds);
        }
    }

    private async Task MatchAgainAsync()
    {
        var placed = 0;
        if (await TryOnceAsync(() => placed = Photos.MatchAgain(Caller, ScenarioId)))
        {
            Snackbar.Add(Text.SendPlaced.With(placed));
        }
    }
}
