namespace UavRecon.Engine.Formats.Import;

/// <summary>Finds the header among a table's first rows, and sets aside any title above it.</summary>
internal static class TableLayout
{
    private const int MostTitleRows = 30;

    public static Sheet ToSheet(IEnumerable<ImportRow> table)
    {
        var rows = Sheet.WithinLimits(table.Select(Trimmed).Where(row => FilledCells(row) > 0), MostTitleRows);
        var (header, titleCount, dataStart) = FindHeader(rows);
        var dataRows = Sheet.WithinLimits(rows[dataStart..]);
        var width = dataRows.Select(row => row.Cells.Length).Append(header?.Cells.Length ?? 0).Max();
        var headers = Enumerable.Range(0, width).Select(column => header?[column] ?? "");
        return WithOutlines(new Sheet([.. headers], dataRows, [.. rows.Take(titleCount).Select(TakenAsTitle)]));
    }

    /// <summary>Areas and lines that are typed into cells can be zones and surveys too.</summary>
    public static Sheet WithOutlines(Sheet sheet)
    {
        bool HoldsShapes(int column) => sheet.Sample(column).Exists(PlaceText.IsAreaOrLine);
        var column = Enumerable.Range(0, sheet.Headers.Length).FirstOrDefault(HoldsShapes, ImportOptions.NoColumn);
        if (column == ImportOptions.NoColumn)
        {
            return sheet;
        }

        ImportRow WithOutline(ImportRow row) => row.DrawnAs(PlaceText.Shape(row[column]));
        return sheet with { Rows = [.. sheet.Rows.Select(WithOutline)] };
    }

    private static (ImportRow? Header, int TitleCount, int DataStart) FindHeader(List<ImportRow> rows)
    {
        var aboveData = rows.Take(MostTitleRows).TakeWhile(CanBeAboveData).ToList();
        var tagRow = aboveData.FindIndex(HeaderRows.HoldsTags);
        if (tagRow >= 0)
        {
            var tagged = HeaderRows.WithTags(aboveData.ElementAtOrDefault(tagRow - 1), aboveData[tagRow]);
            return (tagged, Math.Max(0, tagRow - 1), tagRow + 1);
        }

        var header = HeaderByWords(aboveData) ?? HeaderByPlace(aboveData, rows.ElementAtOrDefault(aboveData.Count));
        if (header is null)
        {
            return (null, aboveData.Count, aboveData.Count);
        }

        var first = aboveData.IndexOf(header);
        var next = first + 1;
        for (; next < aboveData.Count && HeaderRows.AreOneHeader(header, aboveData[next]); next++)
        {
            header = HeaderRows.Join(header, aboveData[next]);
        }

        for (; first > 0 && HeaderRows.AreOneHeader(aboveData[first - 1], header); first--)
        {
            header = HeaderRows.Join(aboveData[first - 1], header);
        }

        return (header, first, next);
    }

    private static ImportRow Trimmed(ImportRow row) => new(row.Number, [.. row.Cells.Select(Cells.Trim)]);

    private static int FilledCells(ImportRow row) => row.Cells.Count(cell => cell.Length > 0);

    private static int KnownHeaders(ImportRow row) => row.Cells.Count(HeaderWords.IsKnown);

    /// <summary>A header may have numbers in it, such as years, if it has enough known words too.</summary>
    private static bool CanBeAboveData(ImportRow row) =>
        !HoldsData(row) || (KnownHeaders(row) > 2 && !row.Cells.Any(CoordinateText.IsFineDegrees));

    private static bool HoldsData(ImportRow row)
    {
        var numbers = row.Cells.Count(cell => CoordinateText.Degrees(Hemispheres.WithoutO(cell)) is not null);
        return numbers >= 2 || row.Cells.Any(PlaceText.IsPlace);
    }

    private static ImportRow? HeaderByWords(List<ImportRow> aboveData) =>
        aboveData.Where(row => KnownHeaders(row) >= 2).MaxBy(KnownHeaders);

    /// <summary>A header in an unknown language is the last row above the data that is about as wide as they.</summary>
    private static ImportRow? HeaderByPlace(List<ImportRow> aboveData, ImportRow? firstData)
    {
        if (firstData is null)
        {
            return aboveData.FirstOrDefault();
        }

        var fewestCells = Math.Max(2, FilledCells(firstData) - 1);
        return aboveData.LastOrDefault(row => FilledCells(row) >= fewestCells);
    }

    private static ImportNote TakenAsTitle(ImportRow row)
    {
        var title = string.Join(' ', row.Cells).Trim();
        return new ImportNote(row.Number, Messages.TakenAsTitle.With(title.Excerpt()));
    }
}
