using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Net.Http.Headers;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

internal static class PhotoApi
{
    public static void MapPhotoApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup(Links.PhotoFiles("{id}")).WithTags("Pictures");
        api.MapGet("", List).Produces<JsonElement>().WithSummary("Lists the mission's pictures, and the review queue");
        api.MapPost("", AddAsync)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .Produces<JsonElement>(StatusCodes.Status201Created)
            .WithSummary("Adds one JPEG or PNG picture, and gives it to the site that it shows");
        api.MapPost("check", Check)
            .Produces<JsonElement>()
            .WithSummary("Says whether a picture is here already, and refuses one that there is no room for");
        api.MapPost("match", MatchAgain).Produces<JsonElement>().WithSummary("Matches the unplaced pictures again");
        api.MapPost("reviews", ReviewAsync)
            .Accepts<JsonElement>("application/json", "*/*")
            .Produces<JsonElement>()
            .WithSummary("Records a finding, and marks the pictures of its site as reviewed");
        api.MapPut("{photoId}/site", Place).WithSummary("Gives a picture to a site, or with none sets it aside");
        api.MapGet("{photoId}", Original).WithSummary("Returns a picture as it was sent");
        api.MapGet("{photoId}/preview", PreviewAsync).WithSummary("Returns a picture at the size of a screen");
        api.MapGet("{photoId}/thumbnail", ThumbnailAsync).WithSummary("Returns a picture at its smallest");
    }

    private static ContentHttpResult List(string id, Caller caller, PhotoService photos) =>
        PhotoAnswer.Of(photos.Open(caller, id));

    private static async Task<ContentHttpResult> AddAsync(
        string id,
        string? name,
        string? site,
        Caller caller,
        HttpContext context,
        PhotoService photos
    ) => PhotoAnswer.Of(await photos.AddAsync(caller, id, PhotoUpload.Of(context, name, site)));

    private static ContentHttpResult Check(
        string id,
        string? sha256,
        long? bytes,
        Caller caller,
        PhotoService photos
    ) => PhotoAnswer.OfCheck(photos.Expect(caller, id, sha256, bytes ?? 0));

    private static ContentHttpResult MatchAgain(string id, Caller caller, PhotoService photos) =>
        MissionJson.Answer(new { Placed = photos.MatchAgain(caller, id) });

    private static async Task<ContentHttpResult> ReviewAsync(
        string id,
        bool? seen,
        Caller caller,
        HttpRequest request,
        PhotoService photos,
        AccessControl access
    )
    {
        access.Require(caller, Role.Reviewer, id);
        var album = photos.Open(caller, id);
        var file = EventsFile.Parse(await Uploads.ReadAsync(request.Body), album.State.Scenario.Coordinates);
        if (file.Events is not [Finding { Minute: null } finding])
        {
            throw new BadInputException(Text.PhotoReviewShape);
        }

        // Each picture of a survey shows other ground, so a finding there covers only its own.
        var covered = album.Of(finding.Site).Where(photo => finding.Survey is null || photo.Id == finding.Photo);
        var photoIds = covered.Select(photo => photo.Id).ToHashSet();
        photos.Review(caller, id, new PhotoReview(finding, photoIds, seen ?? false));
        return List(id, caller, photos);
    }

    private static NoContent Place(string id, string photoId, string? site, Caller caller, PhotoService photos)
    {
        photos.Place(caller, id, [photoId], UserInput.OrNull(site ?? ""));
        return TypedResults.NoContent();
    }

    private static IResult Original(string id, string photoId, HttpContext context, PhotoFiles files) =>
        files.Original(Open(id, photoId, context, files));

    private static Task<IResult> PreviewAsync(string id, string photoId, HttpContext context, PhotoFiles files) =>
        files.PreviewAsync(Open(id, photoId, context, files), context.RequestAborted);

    private static Task<IResult> ThumbnailAsync(string id, string photoId, HttpContext context, PhotoFiles files) =>
        files.ThumbnailAsync(Open(id, photoId, context, files), context.RequestAborted);

    private static PhotoRow Open(string id, string photoId, HttpContext context, PhotoFiles files)
    {
        var photo = files.Find(Caller.Of(context.User), id, photoId);
        var disposition = new ContentDispositionHeaderValue("inline");
        disposition.SetHttpFileName(PhotoFiles.SavedNameOf(photo));
        context.Response.Headers.ContentDisposition = disposition.ToString();

        // A browser may keep it, but asks each time, so that a revoked link shows nothing more.
        context.Response.Headers.CacheControl = "private, no-cache";
        return photo;
    }
}
