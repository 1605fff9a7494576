using System.Text.Json;
using UavRecon.Engine.Geography;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Maps;

internal sealed record OfflineMap(string Name, TileSource Source);

/// <summary>The tiles in use: an offline map file if an admin has added one, else the configured address.</summary>
internal sealed class MapService(
    Database database,
    TileSource? configured,
    AccessControl access,
    ChangeNotifier notifier
)
{
    public const long MostBytes = 16L << 30;

    public OfflineMap? Offline { get; private set; } =
        File.Exists(InfoPath(database))
            ? JsonSerializer.Deserialize<OfflineMap>(File.ReadAllText(InfoPath(database)))
            : null;

    public TileSource? Tiles => Offline?.Source ?? configured;

    public string TileOrigin => configured?.Origin ?? "";

    public string FilePath => Path.Combine(database.Folder, "offline-map");

    public bool Holds(string kind) => Offline?.Source.Url.Contains(kind, StringComparison.Ordinal) == true;

    /// <summary>The map in use stays until the new file has arrived whole and proved readable.</summary>
    public async Task AddAsync(Caller caller, string name, Stream content, Datum datum)
    {
        access.Require(caller, Role.Admin);
        var arriving = $"{FilePath}.{Store.NewId()}";
        try
        {
            await using (var file = File.Create(arriving))
            {
                await content.CopyToAsync(file, 1 << 20);
            }

            var map = new OfflineMap(name, TileArchive.Describe(arriving, Store.NewId()) with { Datum = datum });
            await File.WriteAllTextAsync(arriving + ".json", JsonSerializer.Serialize(map));
            File.Move(arriving, FilePath, overwrite: true);
            File.Move(arriving + ".json", InfoPath(database), overwrite: true);
            Offline = map;
        }
        finally
        {
            File.Delete(arriving);
        }

        notifier.Publish(null);
    }

    public void Remove(Caller caller)
    {
        access.Require(caller, Role.Admin);
        Offline = null;
        File.Delete(InfoPath(database));
        File.Delete(FilePath);
        notifier.Publish(null);
    }

    private static string InfoPath(Database database) => Path.Combine(database.Folder, "offline-map.json");
}
