using Microsoft.Net.Http.Headers;
using UavRecon.Engine.Formats.Photos;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>
/// Serves pictures, of an ended mission too. The type of each is that of its content, and never comes from the sender.
/// </summary>
internal sealed class PhotoFiles(Database database, PhotoStore files, AccessControl access) : IDisposable
{
    private const string Jpeg = "image/jpeg";

    // One at a time, so that a page of pictures leaves a processor for the wall and the solver.
    private readonly SemaphoreSlim shrinking = new(1);

    public void Dispose() => shrinking.Dispose();

    /// <exception cref="RefusedException">There is no such picture, or its file is gone.</exception>
    public PhotoRow Find(Caller caller, string scenarioId, string photoId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        var photo = database.Read(store => store.Photos.Find(photoId));
        if (photo?.ScenarioId != scenarioId)
        {
            throw RefusedException.NotFound();
        }

        var isThere = File.Exists(files.PathOf(photo));
        return isThere ? photo : throw new RefusedException(Refusal.Gone, Text.PhotoFileLost.With(photo.Name));
    }

    /// <summary>Its own name, unless that would have it saved as something else.</summary>
    public static string SavedNameOf(PhotoRow photo)
    {
        string[] endings = photo.IsPng ? [".png"] : [".jpg", ".jpeg"];
        var isHonest = endings.Contains(Path.GetExtension(photo.Name), StringComparer.OrdinalIgnoreCase);
        return isHonest ? photo.Name : photo.Name + endings[0];
    }

    public IResult Original(PhotoRow photo) =>
        Results.File(files.PathOf(photo), photo.IsPng ? "image/png" : Jpeg, entityTag: TagOf(photo));

    /// <summary>The original, if no smaller one can be made.</summary>
    public async Task<IResult> PreviewAsync(PhotoRow photo, CancellationToken cancel)
    {
        var preview = await PreviewOfAsync(photo, cancel);
        return preview is null ? Original(photo) : Results.File(preview, Jpeg, entityTag: TagOf(photo));
    }

    public async Task<IResult> ThumbnailAsync(PhotoRow photo, CancellationToken cancel) =>
        ThumbnailOf(photo) is { } thumbnail
            ? Results.File(thumbnail, Jpeg, entityTag: TagOf(photo))
            : await PreviewAsync(photo, cancel);

    /// <summary>The camera's own, if it made one and the file is there.</summary>
    public byte[]? ThumbnailOf(PhotoRow photo) =>
        File.Exists(files.PathOf(photo)) ? Make(photo, SmallPhotos.Thumbnail) : null;

    private static EntityTagHeaderValue TagOf(PhotoRow photo) => new($"\"{photo.Hash}\"");

    private async Task<byte[]?> PreviewOfAsync(PhotoRow photo, CancellationToken cancel)
    {
        if (KeptPreviewOf(photo) is { } kept)
        {
            return kept;
        }

        await shrinking.WaitAsync(cancel);
        try
        {
            return KeptPreviewOf(photo) ?? MakePreview(photo);
        }
        finally
        {
            shrinking.Release();
        }
    }

    private byte[]? KeptPreviewOf(PhotoRow photo)
    {
        var path = files.PreviewPathOf(photo);
        return File.Exists(path) ? File.ReadAllBytes(path) : null;
    }

    private byte[]? MakePreview(PhotoRow photo)
    {
        var preview = Make(photo, SmallPhotos.Preview);
        if (preview is not null)
        {
            files.KeepPreview(photo, preview);
        }

        return preview;
    }

    private byte[]? Make(PhotoRow photo, Func<Stream, byte[]?> smaller)
    {
        using var file = File.OpenRead(files.PathOf(photo));
        return smaller(file);
    }
}
