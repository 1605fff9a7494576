using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

/// <summary>The SQLite store in a data folder. A write that returns is on the disk.</summary>
internal sealed class Database
{
    public const string FileName = "uavrecon.db";

    private const int LockTimeoutSeconds = 5;
    private const int SqliteBusy = 5;
    private const int SqliteLocked = 6;
    private const int SqliteFull = 13;
    private const int SqliteConstraint = 19;

    private readonly Lock writing = new();
    private readonly DbContextOptions<Store> options;

    private Database(string folder)
    {
        var connection = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(folder, FileName),
            DefaultTimeout = LockTimeoutSeconds,
            ForeignKeys = true,
        };
        Folder = folder;
        ConnectionString = connection.ToString();
        options = new DbContextOptionsBuilder<Store>().UseSqlite(ConnectionString).Options;
    }

    public string Folder { get; }

    public string ConnectionString { get; }

    public static bool ExistsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>Makes the store, or brings it up to date after a backup. One from a newer release is refused.</summary>
    public static Database Open(string folder, bool mustExist = false)
    {
        var existed = ExistsIn(folder);
        if (mustExist && !existed)
        {
            throw new BadInputException(Text.NoStoreHere.With(folder));
        }

        var database = new Database(CreateFolder(folder));
        database.Read(store =>
        {
            var unknownMigrations = store.Database.GetAppliedMigrations().Except(store.Database.GetMigrations());
            if (unknownMigrations.Any())
            {
                throw new RefusedException(Refusal.Conflict, Text.StoreIsNewer.With(folder));
            }

            if (store.Database.GetPendingMigrations().Any())
            {
                database.Migrate(store, backUpFirst: existed);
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

    /// <exception cref="RefusedException">The store is locked, full or broken.</exception>
    public T Read<T>(Func<Store, T> query)
    {
        try
        {
            using var store = Connect();
            return query(store);
        }
        catch (Exception error) when (StoreFailureIn(error) is { } failure)
        {
            throw new RefusedException(Refusal.StoreUnavailable, Explain(failure));
        }
    }

    /// <summary>One transaction, one at a time, so that what the change reads is still true when it is saved.</summary>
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

    /// <summary>A broken constraint is the program's fault, not the store's, and so is left as it is.</summary>
    private static SqliteException? StoreFailureIn(Exception error)
    {
        var cause = error as SqliteException ?? error.InnerException as SqliteException;
        return cause?.SqliteErrorCode == SqliteConstraint ? null : cause;
    }

    private static string Explain(SqliteException failure) =>
        failure.SqliteErrorCode switch
        {
            SqliteBusy or SqliteLocked => Text.StoreLocked,
            SqliteFull => Text.DiskFull,
            _ => Text.StoreFailed.With(failure.Message),
        };

    /// <summary>The folder holds password hashes and cookie keys, so a new one is its owner's alone.</summary>
    private static string CreateFolder(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new BadInputException([new Fault("", "--data", Text.MustNotBeEmpty)]);
        }

        if (OperatingSystem.IsWindows())
        {
            return Directory.CreateDirectory(folder).FullName;
        }

        var ownerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        return Directory.CreateDirectory(folder, ownerOnly).FullName;
    }

    private void Migrate(Store store, bool backUpFirst)
    {
        if (backUpFirst)
        {
            var name = FormattableString.Invariant($"before-migration-{DateTime.UtcNow:yyyyMMdd-HHmmss}.zip");

            // No migration touches the pictures, and a second copy of them could fill the disk.
            Backups.Write(this, Path.Combine(Folder, name), withPhotos: false);
        }

        store.Database.Migrate();
    }
}
