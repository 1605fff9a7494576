using System.Globalization;
using UavRecon.Engine.Formats.Elevation;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Storage;

/// <summary>The editions of the server's terrain. One that is opened has its number as its id.</summary>
internal sealed class TerrainStore(Database database)
{
    public const string FolderName = "terrain";

    // A leg may stray this far from the places, surveys and zones, on a great circle or around a corner.
    private const double MarginDegrees = 0.01;

    // An edition holds the samples that have been read, so it is shared, and let go with the last scenario over it.
    private readonly Dictionary<int, WeakReference<Terrain>> opened = [];
    private readonly Lock opening = new();

    public string Folder => Path.Combine(database.Folder, FolderName);

    public static int? EditionOf(Scenario scenario) =>
        scenario.Terrain is { } terrain ? int.Parse(terrain.Id, CultureInfo.InvariantCulture) : null;

    /// <summary>
    /// The edition that brought the last change near the scenario, so that a file for another place outdates no plan.
    /// Null if no file in use is near it.
    /// </summary>
    public static int? EditionFor(Scenario scenario, IEnumerable<TerrainFileRow> files)
    {
        var placing = new Placing(scenario);
        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites).Select(place => place.Position);
        var zoneCorners = scenario.NoFlyZones.SelectMany(zone => zone.Polygon);
        var corners = zoneCorners.Concat(scenario.Surveys.SelectMany(survey => survey.Corners));
        var points = places.Concat(corners).Select(placing.ToLonLat).ToList();
        if (!placing.IsOnEarth || points.Count == 0)
        {
            return null;
        }

        var west = points.Min(point => point.X) - MarginDegrees;
        var east = points.Max(point => point.X) + MarginDegrees;
        var south = points.Min(point => point.Y) - MarginDegrees;
        var north = points.Max(point => point.Y) + MarginDegrees;
        var near = files
            .Where(file => file.West <= east && file.East >= west && file.South <= north && file.North >= south)
            .ToList();
        return near.Exists(file => file.RemovedIn is null) ? LatestEdition(near) : null;
    }

    public static int LatestEdition(IEnumerable<TerrainFileRow> files) =>
        files.Max(file => (int?)(file.RemovedIn ?? file.AddedIn)) ?? 0;

    public string PathOf(string hash) => Path.Combine(Folder, hash);

    /// <summary>Over the files that are in use now.</summary>
    public Scenario OverPresent(Scenario scenario)
    {
        var files = database.Read(store => store.TerrainFiles.ToList());
        var edition = files.Count == 0 ? null : EditionFor(scenario, files);
        return Over(edition, scenario);
    }

    /// <exception cref="RefusedException">A file of that edition is gone from the data folder.</exception>
    public Scenario Over(int? edition, Scenario scenario)
    {
        if (edition == EditionOf(scenario))
        {
            return scenario;
        }

        return scenario with
        {
            Terrain = edition is { } number ? Open(number) : null,
        };
    }

    private Terrain Open(int edition)
    {
        lock (opening)
        {
            if (opened.TryGetValue(edition, out var known) && known.TryGetTarget(out var shared))
            {
                return shared;
            }

            var terrain = TerrainFiles.Open(FilesOf(edition), edition.Invariant());
            opened[edition] = new WeakReference<Terrain>(terrain);
            return terrain;
        }
    }

    private List<TerrainFile> FilesOf(int edition)
    {
        var rows = database.Read(store =>
        {
            var added = store.TerrainFiles.Where(file => file.AddedIn <= edition);
            var kept = added.Where(file => file.RemovedIn == null || file.RemovedIn > edition);
            return kept.OrderByDescending(file => file.AddedIn).ToList();
        });
        if (rows.Find(row => !File.Exists(PathOf(row.Hash))) is { } lost)
        {
            throw new RefusedException(Refusal.StoreUnavailable, Text.TerrainFileLost.With(lost.Name));
        }

        return rows.ConvertAll(row => new TerrainFile(PathOf(row.Hash), row.Name));
    }
}
