using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary><paramref name="Number"/> is what the user's own program shows: the line, the row, or the feature's place in the file.</summary>
internal sealed record SheetRow(int Number, string[] Cells)
{
    /// <summary>A map feature's areas, each as its outer ring.</summary>
    public IReadOnlyList<Position[]> Outlines { get; init; } = [];

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>Something the user should know about a file, or about one row of it.</summary>
internal sealed record ImportNote(int? Row, string Message, bool Skipped = false)
{
    public override string ToString() =>
        Row is null ? Message : (Skipped ? Messages.RowSkipped : Messages.RowNote).With(Row, Message);
}

/// <summary>Any imported file as a table of text. A map file has a column for each property, and two for its geometry.</summary>
/// <param name="Headers">Empty texts when the file has no header.</param>
internal sealed record Sheet(string[] Headers, IReadOnlyList<SheetRow> Rows, IReadOnlyList<ImportNote> Notes)
{
    public const int MostRows = 5 * Limits.Sites;
    public const int MostColumns = 500;
    private const int MostTitleRows = 30;

    /// <summary>The code page that was taken, where the file did not say.</summary>
    public string? GuessedEncoding { get; init; }

    /// <summary>Finds the header among a table's first rows, and sets aside any title above it.</summary>
    public static Sheet FromTable(IEnumerable<SheetRow> table)
    {
        var rows = Bounded(
            table
                .Select(row => row with { Cells = [.. row.Cells.Select(Cells.Trim)] })
                .Where(row => row.Cells.Any(cell => cell.Length > 0))
        );
        static bool HoldsData(SheetRow row) =>
            row.Cells.Count(cell => Cells.Degrees(cell) is not null) >= 2
            || row.Cells.Any(cell => Cells.Pair(cell) is not null);
        static int Filled(SheetRow row) => row.Cells.Count(cell => cell.Length > 0);

        var above = rows.Take(MostTitleRows)
            .TakeWhile(row => !HoldsData(row) || row.Cells.Count(HeaderWords.IsKnown) > 2)
            .ToList();
        var firstData = rows.ElementAtOrDefault(above.Count);
        var header = above
            .Where(row => row.Cells.Count(HeaderWords.IsKnown) >= 2)
            .MaxBy(row => row.Cells.Count(HeaderWords.IsKnown))
            ?? (
                firstData is null
                    ? above.FirstOrDefault()
                    : above.LastOrDefault(row => Filled(row) >= Math.Max(2, Filled(firstData) - 1))
            );
        var titles = header is null ? (firstData is null ? 0 : above.Count) : rows.IndexOf(header);
        var width = rows.Skip(titles).Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        return new Sheet(
            [.. Enumerable.Range(0, width).Select(column => header?[column] ?? "")],
            rows[(header is null ? titles : titles + 1)..],
            [
                .. rows.Take(titles)
                    .Select(row => new ImportNote(
                        row.Number,
                        Messages.TakenAsTitle.With(string.Join(' ', row.Cells).Trim().Excerpt())
                    )),
            ]
        );
    }

    public static List<SheetRow> Bounded(IEnumerable<SheetRow> rows) =>
        [
            .. rows.Select(
                (row, index) =>
                    index >= MostRows || row.Cells.Length > MostColumns
                        ? throw new BadInputException(Messages.TableTooLarge.With(MostRows, MostColumns))
                        : row
            ),
        ];

    public IEnumerable<string> Values(int column) =>
        Rows.Take(500).Select(row => row[column]).Where(cell => cell.Length > 0);
}
