using System.Security.Cryptography;
using UavRecon.Engine.Formats.Elevation;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Admin;

/// <summary>Adds and removes the server's elevation files, and moves the scenarios near them on.</summary>
internal sealed class TerrainService(
    Database database,
    TerrainStore terrain,
    Revisions revisions,
    AccessControl access,
    ChangeNotifier notifier
)
{
    private const int BufferBytes = 1 << 20;

    /// <summary>Those in use, by name.</summary>
    public List<TerrainFileRow> List(Caller caller)
    {
        access.Require(caller, Role.Planner);
        return database.Read(store => InUse(store).OrderBy(file => file.Name).ToList());
    }

    /// <summary>
    /// Nothing changes until the file has arrived whole and every sample of it has been read. It replaces one of the
    /// same name and extent.
    /// </summary>
    public async Task<TerrainFileRow> AddAsync(Caller caller, string? name, Stream content)
    {
        var grant = access.Require(caller, Role.Admin);
        var fileName = FileNameIn(name);
        Directory.CreateDirectory(terrain.Folder);
        var arriving = Path.Combine(terrain.Folder, $"{Store.NewId()}.partial");
        try
        {
            await FullDisk.RefuseAsync(ReceiveAsync(content, arriving, fileName));
            var file = await Task.Run(() => Describe(arriving, fileName));
            File.Move(arriving, terrain.PathOf(file.Hash), overwrite: true);
            var added = database.Write(store => Add(store, grant, file));
            notifier.PublishToAll();
            return added;
        }
        finally
        {
            File.Delete(arriving);
        }
    }

    public void Remove(Caller caller, string id)
    {
        var grant = access.Require(caller, Role.Admin);
        database.Write(store =>
        {
            var file = InUse(store).FirstOrDefault(row => row.Id == id) ?? throw RefusedException.NotFound();
            file.RemovedIn = TerrainStore.LatestEdition(store.TerrainFiles) + 1;
            Announce(store, grant, LogAction.RemovedTerrain, file);
        });
        notifier.PublishToAll();
    }

    private static IQueryable<TerrainFileRow> InUse(Store store) =>
        store.TerrainFiles.Where(file => file.RemovedIn == null);

    private static string FileNameIn(string? name)
    {
        var fileName = Path.GetFileName(name?.Replace('\\', '/') ?? "").Trim();
        if (fileName.Length is 0 or > Limits.NameLength || fileName.Any(char.IsControl))
        {
            throw new BadInputException([new Fault("", "name", Text.TerrainNameNeeded.With(Limits.NameLength))]);
        }

        return fileName;
    }

    private static async Task ReceiveAsync(Stream content, string path, string name)
    {
        await using var file = File.Create(path);
        var buffer = new byte[BufferBytes];
        while (await content.ReadAsync(buffer) is > 0 and var count)
        {
            if (file.Length + count > TerrainFiles.MostFileBytes)
            {
                throw new BadInputException(Text.TerrainTooLarge.With(name, TerrainFiles.MostFileBytes >> 20));
            }

            await file.WriteAsync(buffer.AsMemory(0, count));
        }

        file.Flush(flushToDisk: true);
    }

    private static TerrainFileRow Describe(string path, string name)
    {
        var extent = TerrainFiles.Describe(new TerrainFile(path, name));
        using var content = File.OpenRead(path);
        return new TerrainFileRow
        {
            Name = name,
            Hash = Convert.ToHexStringLower(SHA256.HashData(content)),
            Bytes = content.Length,
            West = extent.West,
            South = extent.South,
            East = extent.East,
            North = extent.North,
            SpacingMetres = extent.SpacingMetres,
            UnknownPercent = extent.UnknownPercent,
        };
    }

    private static bool Replaces(TerrainFileRow file, TerrainFileRow earlier) =>
        file.Name == earlier.Name
        && (file.West, file.South, file.East, file.North) == (earlier.West, earlier.South, earlier.East, earlier.North);

    private void Announce(Store store, Grant grant, LogAction action, TerrainFileRow file)
    {
        store.SaveChanges();
        store.Record(grant, action, scenarioId: null, file.Name);
        foreach (var scenario in revisions.FollowTerrain(store))
        {
            store.Record(grant, LogAction.ChangedTerrain, scenario.Id, scenario.Name);
        }
    }

    private TerrainFileRow Add(Store store, Grant grant, TerrainFileRow file)
    {
        var others = InUse(store).ToList();
        var earlier = others.Find(other => Replaces(file, other));
        if (earlier?.Hash == file.Hash)
        {
            return earlier;
        }

        // Together they may hold too many tiles, and then no scenario could be opened.
        var together = others.Where(other => other != earlier).Append(file);
        TerrainFiles.Open([.. together.Select(row => new TerrainFile(terrain.PathOf(row.Hash), row.Name))], id: "");

        file.AddedIn = TerrainStore.LatestEdition(store.TerrainFiles) + 1;
        earlier?.RemovedIn = file.AddedIn;
        store.TerrainFiles.Add(file);
        Announce(store, grant, LogAction.AddedTerrain, file);
        return file;
    }
}
