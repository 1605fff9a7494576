using System.IO.Compression;
using Microsoft.Data.Sqlite;

namespace UavRecon.Web.Storage;

/// <summary>A data folder as one ZIP file: the store, the cookie keys, settings, map, terrain and pictures.</summary>
internal static class Backups
{
    private static readonly string[] OptionalFiles = ["settings.json", "offline-map", "offline-map.json"];
    private static readonly string[] OptionalFolders = ["keys", TerrainStore.FolderName];

    /// <summary>The file appears only once it is whole.</summary>
    public static void Write(Database database, string path, bool withPhotos = true)
    {
        var storeCopy = Path.Combine(database.Folder, $"backup-{Store.NewId()}.db");
        var partial = $"{path}.partial";
        try
        {
            CopyStore(database, storeCopy);
            WriteArchive(partial, storeCopy, database.Folder, withPhotos);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(storeCopy);
            File.Delete(partial);
        }
    }

    /// <summary>Only into a folder with no store, so that nothing is overwritten. It is tried out first.</summary>
    public static void Restore(string path, string folder)
    {
        using var exclusive = Database.LockForServing(folder);
        if (Database.ExistsIn(folder))
        {
            throw new RefusedException(Refusal.Conflict, Text.RestoreNeedsEmptyFolder.With(folder));
        }

        var trial = Path.Combine(folder, $"restoring-{Store.NewId()}");
        try
        {
            ZipFile.ExtractToDirectory(path, trial);
            if (!Database.ExistsIn(trial))
            {
                throw NotABackup(path);
            }

            Database.Open(trial).Close();
            foreach (var entry in Directory.GetFileSystemEntries(trial))
            {
                Directory.Move(entry, Path.Combine(folder, Path.GetFileName(entry)));
            }
        }
        catch (InvalidDataException)
        {
            throw NotABackup(path);
        }
        finally
        {
            if (Directory.Exists(trial))
            {
                Directory.Delete(trial, recursive: true);
            }
        }
    }

    private static BadInputException NotABackup(string path) => new(Text.NotABackup.With(path));

    /// <summary>SQLite copies a consistent state even while the server writes.</summary>
    private static void CopyStore(Database database, string path)
    {
        var unpooled = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false };

        // Inside a read, a locked store or a full disk is refused in the usual words.
        database.Read(_ =>
        {
            using var source = new SqliteConnection(database.ConnectionString);
            using var target = new SqliteConnection(unpooled.ToString());
            source.Open();
            source.BackupDatabase(target);
            return path;
        });
    }

    private static void WriteArchive(string path, string storeCopy, string dataFolder, bool withPhotos)
    {
        using var archive = new ZipArchive(CreatePrivate(path), ZipArchiveMode.Create);
        archive.CreateEntryFromFile(storeCopy, Database.FileName);
        foreach (var name in OptionalFiles.Concat(OptionalFolders.SelectMany(folder => FilesIn(dataFolder, folder))))
        {
            var file = Path.Combine(dataFolder, name);
            if (File.Exists(file))
            {
                archive.CreateEntryFromFile(file, name, CompressionLevel.Fastest);
            }
        }

        // Only the originals, which are packed already.
        foreach (var name in withPhotos ? FilesIn(dataFolder, PhotoStore.FolderName) : [])
        {
            archive.CreateEntryFromFile(Path.Combine(dataFolder, name), name, CompressionLevel.NoCompression);
        }
    }

    /// <summary>Without uploads that are still arriving.</summary>
    private static IEnumerable<string> FilesIn(string dataFolder, string folder)
    {
        var path = Path.Combine(dataFolder, folder);
        if (!Directory.Exists(path))
        {
            return [];
        }

        var whole = Directory.GetFiles(path).Where(file => Path.GetExtension(file) != ".partial");
        return whole.Select(file => $"{folder}/{Path.GetFileName(file)}");
    }

    /// <summary>A backup holds password hashes and cookie keys.</summary>
    private static FileStream CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }
}
