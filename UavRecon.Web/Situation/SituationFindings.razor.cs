using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>What has been found at each site, beside the pictures that show it.</summary>
public partial class SituationFindings
{
    private const int MostPhotos = 2;

    private static string? PeopleClass(Subject subject) => subject.Found.PeopleFound > 0 ? "has-people" : null;

    /// <summary>
    /// The first is the one that was reviewed, so its preview has been made. Any other would take a while.
    /// </summary>
    private static string SourceOf(Photo photo, int index) => index == 0 ? photo.Preview : photo.Thumbnail;

    private string? PhotoCount(Subject subject) =>
        Report.Album.Of(subject.Id).Count is > MostPhotos and var count
            ? $"· {Text.SituationPhotoCount.With(count)}"
            : null;
}
