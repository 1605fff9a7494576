namespace UavRecon.Web.Storage;

/// <summary>
/// The scenario file of each revision. Most edits change a few bytes of a large file, so most rows hold only the
/// stretch that differs from the revision before.
/// </summary>
internal static class RevisionFiles
{
    // No revision is further than this from a whole copy, which bounds the work of opening an old one.
    private const int WholeCopyEvery = 100;

    /// <param name="earlier">The file of the revision before, as it was stored; empty for the first.</param>
    public static RevisionRow RowFor(ScenarioRow scenario, byte[] earlier, byte[] file, int? terrainEdition)
    {
        var keptStart = file.AsSpan().CommonPrefixLength(earlier);
        var keptEnd = CommonEndLength(file.AsSpan(keptStart), earlier.AsSpan(keptStart));
        var changed = file[keptStart..^keptEnd];
        var isWhole = scenario.Revision % WholeCopyEvery == 0 || changed.Length > file.Length / 2;
        return new RevisionRow
        {
            ScenarioId = scenario.Id,
            Number = scenario.Revision,
            File = PackedScenario.Compress(isWhole ? file : changed),
            KeptStart = isWhole ? null : keptStart,
            KeptEnd = isWhole ? null : keptEnd,
            TerrainEdition = terrainEdition,
        };
    }

    public static (byte[] File, int? TerrainEdition) Read(Store store, string scenarioId, int number)
    {
        var soFar = store.Revisions.Where(row => row.ScenarioId == scenarioId && row.Number <= number);
        var wholeCopies = soFar.Where(row => row.KeptStart == null).OrderByDescending(row => row.Number);
        var lastWhole = wholeCopies.Select(row => row.Number).FirstOrDefault();
        var rows = soFar.Where(row => row.Number >= lastWhole).OrderBy(row => row.Number).ToList();
        if (rows.LastOrDefault()?.Number != number)
        {
            throw RefusedException.NotFound();
        }

        var file = new List<byte>();
        foreach (var row in rows)
        {
            var keptStart = row.KeptStart ?? 0;
            var keptEnd = row.KeptEnd ?? 0;
            file.RemoveRange(keptStart, file.Count - keptStart - keptEnd);
            file.InsertRange(keptStart, PackedScenario.Expand(row.File).AsSpan());
        }

        return ([.. file], rows[^1].TerrainEdition);
    }

    private static int CommonEndLength(ReadOnlySpan<byte> one, ReadOnlySpan<byte> other)
    {
        var most = Math.Min(one.Length, other.Length);
        var length = 0;
        while (length < most && one[^(length + 1)] == other[^(length + 1)])
        {
            length++;
        }

        return length;
    }
}
