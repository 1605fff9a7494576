using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>Pictures as the API gives them.</summary>
internal static class PhotoAnswer
{
    public static ContentHttpResult Of(TakenPhoto taken)
    {
        var photo = taken.Photo;
        var body = new
        {
            photo.Id,
            File = photo.Name,
            Site = SiteOf(photo),
            Survey = SurveyOf(photo),
            Reason = ReasonOf(photo),
            Duplicate = taken.IsDuplicate,
        };
        return MissionJson.Answer(body, taken.IsDuplicate ? StatusCodes.Status200OK : StatusCodes.Status201Created);
    }

    public static ContentHttpResult OfCheck(PhotoRow? known) =>
        MissionJson.Answer(new { Duplicate = known is not null });

    public static ContentHttpResult Of(Album album) =>
        MissionJson.Answer(new { Queue = album.Queue.Select(subject => subject.Id), Photos = album.Photos.Select(Of) });

    private static object Of(Photo photo)
    {
        var row = photo.Row;
        return new
        {
            row.Id,
            File = row.Name,
            Site = SiteOf(row),
            Survey = SurveyOf(row),
            Reason = ReasonOf(row),
            row.PlacedBy,
            Reviewed = photo.IsReviewed,
            row.Who,
            row.Minute,
            row.TakenAt,
            row.Lat,
            row.Lon,
            row.Bytes,
            Sha256 = row.Hash,
        };
    }

    private static string? SurveyOf(PhotoRow photo) => Survey.IdInStop(photo.Site ?? "");

    private static string? SiteOf(PhotoRow photo) => SurveyOf(photo) is null ? photo.Site : null;

    private static string? ReasonOf(PhotoRow photo) => photo.Site is null ? PhotoWords.WhyUnplaced(photo) : null;
}
