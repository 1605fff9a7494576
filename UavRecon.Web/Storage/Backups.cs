using System.IO.Compression;
using Microsoft.Data.Sqlite;

namespace UavRecon.Web.Storage;

/// <summary>A data folder as one ZIP file: the store, the cookie keys, the settings and the offline map.</summary>
internal static class Backups
{
    private static readonly string[] OtherFiles = ["settings.json", "offline-map", "offline-map.json"];

    /// <summary>SQLite copies a consistent state even while the server writes.</summary>
    public static void Write(Database database, string path)
    {
        var copy = Path.Combine(database.Folder, $"backup-{Store.NewId()}.db");
        var partial = $"{path}.partial";
        try
        {
            database.Read(_ =>
            {
                using SqliteConnection source = new(database.ConnectionString),
                    target = new(new SqliteConnectionStringBuilder { DataSource = copy, Pooling = false }.ToString());
                source.Open();
                source.BackupDatabase(target);
                return copy;
            });
            using (var archive = new ZipArchive(CreatePrivate(partial), ZipArchiveMode.Create))
            {
                archive.CreateEntryFromFile(copy, Database.FileName);
                var keys = Path.Combine(database.Folder, "keys");
                foreach (
                    var name in OtherFiles
                        .Concat(
                            Directory.Exists(keys)
                                ? Directory.GetFiles(keys).Select(key => $"keys/{Path.GetFileName(key)}")
                                : []
                        )
                        .Where(name => File.Exists(Path.Combine(database.Folder, name)))
                )
                {
                    archive.CreateEntryFromFile(Path.Combine(database.Folder, name), name, CompressionLevel.Fastest);
                }
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(copy);
            File.Delete(partial);
        }
    }

    /// <summary>Only into a folder with no store, so that nothing is ever overwritten. The backup is tried out first.</summary>
    public static void Restore(string path, string folder)
    {
        using var exclusive = Database.LockForServing(folder);
        if (File.Exists(Path.Combine(folder, Database.FileName)))
        {
            throw new RefusedException(Refusal.Conflict, Text.RestoreNeedsEmptyFolder.With(folder));
        }

        var trial = Path.Combine(folder, $"restoring-{Store.NewId()}");
        try
        {
            ZipFile.ExtractToDirectory(path, trial);
            var database = File.Exists(Path.Combine(trial, Database.FileName))
                ? Database.Open(trial)
                : throw new InvalidDataException();
            database.Close();
            foreach (var entry in Directory.GetFileSystemEntries(trial))
            {
                Directory.Move(entry, Path.Combine(folder, Path.GetFileName(entry)));
            }
        }
        catch (InvalidDataException)
        {
            throw new BadInputException(Text.NotABackup.With(path));
        }
        finally
        {
            Directory.CreateDirectory(trial).Delete(recursive: true);
        }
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
