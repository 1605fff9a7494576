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
    private const int CopyBufferBytes = 1 << 20;

    public OfflineMap? Offline { get; private set; } = ReadInfo(database);

    public TileSource? Tiles => Offline?.Source ?? configured;

    public string TileOrigin => configured?.Origin ?? "";

    public string FilePath => Path.Combine(database.Folder, "offline-map");

    public bool HoldsPmTiles => OfflineAddressContains("pmtiles");

    public bool HoldsMbTiles => OfflineAddressContains("/tiles/");

    /// <summary>The map in use stays until the new file has arrived whole and proved readable.</summary>
    public async Task AddAsync(Caller caller, string name, Stream content, Datum datum)
    {
        access.Require(caller, Role.Admin);
        var arriving = $"{FilePath}.{Store.NewId()}";
        var arrivingInfo = $"{arriving}.json";
        try
        {
            await FullDisk.RefuseAsync(ReceiveAsync(content, arriving));
            var source = TileArchive.Describe(arriving, version: Store.NewId());
            var map = new OfflineMap(name, source with { Datum = datum });
            await FullDisk.RefuseAsync(File.WriteAllTextAsync(arrivingInfo, JsonSerializer.Serialize(map)));
            File.Move(arriving, FilePath, overwrite: true);
            File.Move(arrivingInfo, InfoPath(database), overwrite: true);
            Offline = map;
        }
        finally
        {
            File.Delete(arriving);
            File.Delete(arrivingInfo);
        }

        notifier.PublishToAll();
    }

    public void Remove(Caller caller)
    {
        access.Require(caller, Role.Admin);
        Offline = null;
        File.Delete(InfoPath(database));
        File.Delete(FilePath);
        notifier.PublishToAll();
    }

    private static async Task ReceiveAsync(Stream content, string path)
    {
        await using var file = File.Create(path);
        await content.CopyToAsync(file, CopyBufferBytes);
    }

    private static string InfoPath(Database database) => Path.Combine(database.Folder, "offline-map.json");

    private static OfflineMap? ReadInfo(Database database)
    {
        var path = InfoPath(database);
        return File.Exists(path) ? JsonSerializer.Deserialize<OfflineMap>(File.ReadAllText(path)) : null;
    }

    private bool OfflineAddressContains(string part) =>
        Offline is { } map && map.Source.Url.Contains(part, StringComparison.Ordinal);
}
