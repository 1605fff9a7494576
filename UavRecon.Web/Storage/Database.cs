using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

/// <summary>The SQLite store in a data folder. A write that returns is on the disk.</summary>
internal sealed class Database
{
    public const string FileName = "uavrecon.db";

    private readonly Lock writing = new();
    private readonly DbContextOptions<Store> options;

    private Database(string folder)
    {
        Folder = folder;
        ConnectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(folder, FileName),
            DefaultTimeout = 5,
            ForeignKeys = true,
        }.ToString();
        options = new DbContextOptionsBuilder<Store>().UseSqlite(ConnectionString).Options;
    }

    public string Folder { get; }

    public string ConnectionString { get; }

    public static Database Open(string folder, bool mustExist = false)
    {
        if (mustExist && !File.Exists(Path.Combine(folder, FileName)))
        {
            throw new BadInputException(Text.NoStoreHere.With(folder));
        }

        var database = new Database(CreateFolder(folder));
        var isNew = !File.Exists(Path.Combine(folder, FileName));
        database.Read(store =>
        {
            if (store.Database.GetAppliedMigrations().Except(store.Database.GetMigrations()).Any())
            {
                throw new RefusedException(Refusal.Conflict, Text.StoreIsNewer.With(folder));
            }

            if (store.Database.GetPendingMigrations().Any())
            {
                if (!isNew)
                {
                    Backups.Write(
                        database,
                        Path.Combine(
                            folder,
                            FormattableString.Invariant($"before-migration-{DateTime.UtcNow:yyyyMMdd-HHmmss}.zip")
                        )
                    );
                }

                store.Database.Migrate();
            }

            return store.Database.ExecuteSqlRaw("PRAGMA journal_mode = WAL");
        });
        return database;
    }

    /// <summary>The system drops the lock when the process ends, however it ends.</summary>
    public static IDisposable LockForServing(string folder)
    {
        var path = Path.Combine(CreateFolder(folder), "server.lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new RefusedException(Refusal.Conflict, Text.FolderInUse.With(folder));
        }
    }

    public Store Connect() => new(options);

    /// <summary>Lets go of the pooled connections, so that the files can be moved.</summary>
    public void Close()
    {
        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
    }

    public T Read<T>(Func<Store, T> query)
    {
        try
        {
            using var store = Connect();
            return query(store);
        }
        catch (Exception error)
            when ((error as SqliteException ?? error.InnerException as SqliteException)
                    is { SqliteErrorCode: not 19 } cause
            )
        {
            throw new RefusedException(
                Refusal.StoreUnavailable,
                cause.SqliteErrorCode switch
                {
                    5 or 6 => Text.StoreLocked,
                    13 => Text.DiskFull,
                    _ => Text.StoreFailed.With(cause.Message),
                }
            );
        }
    }

    /// <summary>One transaction, one at a time, so that what <paramref name="change"/> reads is still true when it is saved.</summary>
    public T Write<T>(Func<Store, T> change)
    {
        lock (writing)
        {
            return Read(store =>
            {
                using var transaction = store.Database.BeginTransaction();
                var result = change(store);
                store.SaveChanges();
                transaction.Commit();
                return result;
            });
        }
    }

    public void Write(Action<Store> change) =>
        Write(store =>
        {
            change(store);
            return true;
        });

    /// <summary>The folder holds password hashes and cookie keys, so a new one is its owner's alone.</summary>
    private static string CreateFolder(string folder) =>
        string.IsNullOrWhiteSpace(folder)
            ? throw new BadInputException([new Fault("", "--data", Text.MustNotBeEmpty)])
            : (
                OperatingSystem.IsWindows()
                    ? Directory.CreateDirectory(folder)
                    : Directory.CreateDirectory(
                        folder,
                        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                    )
            ).FullName;
}
