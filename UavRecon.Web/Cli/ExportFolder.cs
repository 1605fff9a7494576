using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Cli;

/// <summary>A folder that holds the exports of one plan. What they replace is set aside, and never deleted.</summary>
internal sealed class ExportFolder(string path)
{
    // The folder's name, and a suffix that no ground station opens.
    private const string Superseded = "superseded";

    public string SupersededPath => Path.Combine(Path.GetFullPath(path), Superseded);

    /// <summary>The paths of the files that were exported from other plans.</summary>
    public List<string> StaleFiles(PlanExport export)
    {
        string[] files = Directory.Exists(path) ? Directory.GetFiles(path) : [];
        return [.. files.Where(file => export.Supersedes(Path.GetFileName(file), () => File.ReadAllBytes(file)))];
    }

    /// <summary>Sets aside the stale files, and any that the new ones would overwrite. Returns how many.</summary>
    public int MakeRoom(PlanExport export, IReadOnlyList<ExportFile> files)
    {
        var stale = StaleFiles(export);
        stale.ForEach(SetAside);

        var inTheWay = files.Where(DiffersFromExisting).Select(PathOf).ToList();
        inTheWay.ForEach(SetAside);
        return stale.Count + inTheWay.Count;
    }

    /// <summary>Returns its full path.</summary>
    public string Write(ExportFile file)
    {
        Directory.CreateDirectory(path);
        File.WriteAllBytes(PathOf(file), file.Content);
        return PathOf(file);
    }

    private string PathOf(ExportFile file) => Path.Combine(Path.GetFullPath(path), file.Name);

    private bool DiffersFromExisting(ExportFile file) =>
        File.Exists(PathOf(file)) && !File.ReadAllBytes(PathOf(file)).SequenceEqual(file.Content);

    private void SetAside(string file)
    {
        Directory.CreateDirectory(SupersededPath);
        var stem = Path.Combine(SupersededPath, Path.GetFileName(file));
        var target = $"{stem}.{Superseded}";
        for (var copy = 2; Path.Exists(target); copy++)
        {
            target = $"{stem}.{copy}.{Superseded}";
        }

        File.Move(file, target);
    }
}
