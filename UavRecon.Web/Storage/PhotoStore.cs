using System.Buffers;
using System.Security.Cryptography;

namespace UavRecon.Web.Storage;

/// <summary>A file that has arrived whole. Unless it is kept, disposing deletes it.</summary>
internal sealed record ArrivedFile(string Path, string Hash, long Bytes) : IDisposable
{
    public void Dispose() => File.Delete(Path);
}

/// <summary>The pictures' files in the data folder. They never take the room that the mission's log needs.</summary>
internal sealed class PhotoStore
{
    public const string FolderName = "photos";
    public const long MostBytes = 200 * Megabyte;

    private const long Megabyte = 1 << 20;
    private const int BufferBytes = 1 << 20;
    private const long UsualFreeMegabytes = 1_024;

    private readonly string folder;
    private readonly string arrivingFolder;
    private readonly string previewFolder;
    private readonly long keepFreeBytes;

    public PhotoStore(Database database, IConfiguration settings)
    {
        folder = Path.Combine(database.Folder, FolderName);
        arrivingFolder = Path.Combine(folder, "arriving");
        previewFolder = Path.Combine(folder, "previews");
        keepFreeBytes = KeepFreeMegabytesIn(settings) * Megabyte;

        // What a killed server left half written.
        if (Directory.Exists(arrivingFolder))
        {
            Directory.Delete(arrivingFolder, recursive: true);
        }
    }

    public string PathOf(PhotoRow photo) => Path.Combine(folder, photo.Hash + (photo.IsPng ? ".png" : ".jpg"));

    public string PreviewPathOf(PhotoRow photo) => Path.Combine(previewFolder, $"{photo.Hash}.jpg");

    /// <exception cref="BadInputException">No picture is so large.</exception>
    /// <exception cref="RefusedException">The disk is too full.</exception>
    public void ExpectRoomFor(long bytes)
    {
        ExpectPictureSize(bytes);
        if (!HasRoomFor(bytes))
        {
            var message = Text.PhotoDiskNearlyFull.With(FreeBytes() / Megabyte, keepFreeBytes / Megabyte);
            throw new RefusedException(Refusal.NoRoom, message);
        }
    }

    /// <summary>Streams it to the disk, and stops as soon as it is too large or the disk too full.</summary>
    public async Task<ArrivedFile> ReceiveAsync(Stream content, CancellationToken cancel)
    {
        var path = NewArrivingPath();
        try
        {
            return await WriteAsync(content, path, cancel);
        }
        catch
        {
            File.Delete(path);
            throw;
        }
    }

    public void Keep(ArrivedFile file, PhotoRow photo)
    {
        if (!File.Exists(PathOf(photo)))
        {
            File.Move(file.Path, PathOf(photo), overwrite: true);
        }
    }

    /// <summary>Only if there is room, since it can always be made again.</summary>
    public void KeepPreview(PhotoRow photo, byte[] preview)
    {
        if (!HasRoomFor(preview.Length))
        {
            return;
        }

        var path = NewArrivingPath();
        File.WriteAllBytes(path, preview);
        Directory.CreateDirectory(previewFolder);
        File.Move(path, PreviewPathOf(photo), overwrite: true);
    }

    private static long KeepFreeMegabytesIn(IConfiguration settings)
    {
        const string name = "Photos:KeepFreeMegabytes";
        if (settings[name] is not { } typed)
        {
            return UsualFreeMegabytes;
        }

        return uint.TryParse(typed, out var megabytes)
            ? megabytes
            : throw new BadInputException([new Fault("", name, Text.PhotoKeepFreeShape.With(typed.Excerpt()))]);
    }

    private static void ExpectPictureSize(long bytes)
    {
        if (bytes > MostBytes)
        {
            throw new BadInputException(Text.PhotoTooLarge.With(MostBytes / Megabyte));
        }
    }

    private async Task<ArrivedFile> WriteAsync(Stream content, string path, CancellationToken cancel)
    {
        using var buffer = MemoryPool<byte>.Shared.Rent(BufferBytes);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        await using var file = File.Create(path);
        while (await FillAsync() is > 0 and var count)
        {
            ExpectPictureSize(file.Position + count);
            ExpectRoomFor(count);
            hash.AppendData(buffer.Memory.Span[..count]);
            file.Write(buffer.Memory.Span[..count]);
        }

        // The card may be wiped as soon as the sender hears that it has arrived.
        file.Flush(flushToDisk: true);
        return new ArrivedFile(path, Convert.ToHexStringLower(hash.GetHashAndReset()), file.Length);

        ValueTask<int> FillAsync() =>
            content.ReadAtLeastAsync(buffer.Memory, BufferBytes, throwOnEndOfStream: false, cancel);
    }

    private string NewArrivingPath() => Path.Combine(Directory.CreateDirectory(arrivingFolder).FullName, Store.NewId());

    private bool HasRoomFor(long bytes) => FreeBytes() - bytes >= keepFreeBytes;

    private long FreeBytes() => new DriveInfo(Directory.CreateDirectory(folder).FullName).AvailableFreeSpace;
}
