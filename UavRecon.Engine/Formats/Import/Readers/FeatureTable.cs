using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>A map file as a table: a row for each feature, a column for each property, and two for its point.</summary>
internal static class FeatureTable
{
    private const int MostCells = 6_000_000;
    private const int MostKeysWeighed = 5_000;

    /// <param name="projection">What the file says that its coordinates are in.</param>
    public static Sheet ToSheet(IEnumerable<Feature> source, string? projection = null)
    {
        // One too many is enough for the file to be refused.
        var features = source.Take(Sheet.MostRows + 1).ToList();
        var keyCounts = features.SelectMany(feature => feature.Properties.Keys).CountBy(key => key).ToList();
        var keys = KeysThatFit(keyCounts, features.Count);

        var points = features.ConvertAll(feature => feature.Places());
        var isProjected = 2 * points.Count(ofFeature => ofFeature.Any(CoordinateText.LooksLikeMetres)) > points.Count;
        var sheet = isProjected ? WithoutGeometry(features, keys, projection) : WithGeometry(features, keys, points);
        var leftOut = keyCounts.Count - keys.Length;
        return leftOut == 0 ? sheet : sheet.WithFirstNote(Messages.RarePropertiesLeftOut.With(leftOut));
    }

    /// <summary>OpenStreetMap has thousands of rare keys. Those with a meaning stay, and then the most used.</summary>
    private static string[] KeysThatFit(List<KeyValuePair<string, int>> keyCounts, int rowCount)
    {
        var room = Math.Min(Sheet.MostColumns - 2, MostCells / Math.Max(1, rowCount));
        if (keyCounts.Count <= room)
        {
            return [.. keyCounts.Select(count => count.Key)];
        }

        var mostUsed = keyCounts
            .OrderByDescending(count => count.Value)
            .Take(MostKeysWeighed)
            .Select(count => count.Key);
        return [.. mostUsed.OrderByDescending(HeaderWords.IsKnown).Take(room)];
    }

    private static Sheet WithGeometry(List<Feature> features, string[] keys, List<Position[]> points)
    {
        if (points.TrueForAll(ofFeature => ofFeature.Length == 0) && keys.Length > 0)
        {
            return TableLayout.WithOutlines(new Sheet(keys, RowsOf(features, keys), Notes: []));
        }

        ImportRow RowOf(Feature feature, int index)
        {
            string[] latLon = points[index] is [var first, ..] ? [first.Y.Invariant(), first.X.Invariant()] : ["", ""];
            return new ImportRow(index + 1, [.. CellsOf(feature, keys), .. latLon]) { Points = points[index] }.DrawnAs(
                feature
            );
        }

        string[] headers = [.. keys, HeaderWords.GeometryLat, HeaderWords.GeometryLon];
        var rows = Sheet.WithinLimits(features.Select(RowOf)).ToLookup(row => features[row.Number - 1].IsTrack);
        var sheet = new Sheet(headers, [.. rows[false]], Notes: []) { Tracks = [.. rows[true]] };
        var linesAndAreas = features.Count(feature => feature is { HasLineOrArea: true, IsTrack: false });
        return linesAndAreas == 0 ? sheet : sheet.WithNoteOnShapes(Messages.AreasBecamePoints.With(linesAndAreas));
    }

    /// <summary>
    /// Metres cannot be placed without the projection's maths, but the properties often hold degrees too.
    /// </summary>
    private static Sheet WithoutGeometry(List<Feature> features, string[] keys, string? projection)
    {
        var projectionName = projection ?? "?";
        if (!keys.Any(key => HeaderWords.Names(new Header(key), ColumnMeaning.Lat)))
        {
            throw new BadInputException(Messages.Projected.With(projectionName));
        }

        var note = ImportNote.OnFile(Messages.ProjectedButDegrees.With(projectionName));
        return new Sheet(keys, RowsOf(features, keys), [note]);
    }

    private static List<ImportRow> RowsOf(List<Feature> features, string[] keys) =>
        Sheet.WithinLimits(features.Select((feature, index) => new ImportRow(index + 1, CellsOf(feature, keys))));

    private static string[] CellsOf(Feature feature, string[] keys) =>
        [.. keys.Select(key => Cells.Trim(feature.Properties.GetValueOrDefault(key, "")))];
}
