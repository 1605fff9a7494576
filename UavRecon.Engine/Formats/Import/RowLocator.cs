using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Reads each row's position, mends what can have only one meaning, and notes whatever looks wrong.</summary>
internal sealed class RowLocator(
    Sheet sheet,
    Dictionary<Meaning, int> columns,
    ImportOptions options,
    List<ImportNote> notes
)
{
    private const double FarKm = 50;

    public List<(SheetRow Row, Position LonLat)> Locate()
    {
        var inOneCell = columns.TryGetValue(Meaning.Position, out var both);
        if (!inOneCell && !(columns.ContainsKey(Meaning.Lat) && columns.ContainsKey(Meaning.Lon)))
        {
            throw new BadInputException(Messages.ChooseCoordinates);
        }

        var lonFirst =
            inOneCell && (options.LonFirst ?? OrderOf(both) ?? throw new BadInputException(Messages.ChooseOrder));
        var read = sheet
            .Rows.Select(row => (Row: row, At: inOneCell ? FromPair(row[both], lonFirst) : FromColumns(row)))
            .ToList();
        if (2 * read.Count(entry => InMetres(entry.At)) > read.Count)
        {
            throw new BadInputException(Messages.Projected.With("?"));
        }

        var located = read.Select(entry => (entry.Row, At: Sound(entry.Row, entry.At)))
            .Where(entry => entry.At is not null)
            .Select(entry => (entry.Row, At: entry.At!.Value))
            .ToList();
        FlagStrays(located);
        foreach (var same in located.GroupBy(entry => (Math.Round(entry.At.X, 5), Math.Round(entry.At.Y, 5))))
        {
            notes.AddRange(
                same.Skip(1)
                    .Select(entry => new ImportNote(
                        entry.Row.Number,
                        Messages.RepeatsRow.With(same.First().Row.Number)
                    ))
            );
        }

        return located;
    }

    private static bool InMetres(Position? at) =>
        at is { } known && Math.Max(Math.Abs(known.X), Math.Abs(known.Y)) > 360;

    private static Position Swapped(Position at) => new(at.Y, at.X);

    private static Position? FromPair(string cell, bool lonFirst) =>
        Cells.Pair(cell) is var (first, second, _)
            ? (lonFirst ? new Position(first, second) : new Position(second, first))
            : null;

    private bool? OrderOf(int column) =>
        sheet
            .Values(column)
            .Select(cell => Cells.Pair(cell)?.LonFirst)
            .OfType<bool>()
            .CountBy(order => order)
            .OrderByDescending(votes => votes.Value)
            .Select(votes => (bool?)votes.Key)
            .FirstOrDefault()
        ?? HeaderWords.NamesLonFirst(sheet.Headers[column]);

    private Position? FromColumns(SheetRow row) =>
        (Cells.Degrees(row[columns[Meaning.Lon]]), Cells.Degrees(row[columns[Meaning.Lat]])) is ({ } lon, { } lat)
            ? new Position(lon, lat)
            : null;

    private Position? Sound(SheetRow row, Position? read)
    {
        var typed = string.Join(
                " / ",
                columns.Where(column => column.Key <= Meaning.Position).Select(column => row[column.Value].Excerpt())
            )
            .Trim(' ', '/');
        var lastHeader = Array.FindLastIndex(sheet.Headers, header => header.Length > 0);
        var fault = read switch
        {
            // An unquoted separator has pushed every later value into the wrong column.
            _ when lastHeader >= 0
                    && row.Cells.Skip(lastHeader + 1).Any(cell => cell.Length > 0)
                    && sheet.Rows.Take(20).Any(other => other.Cells.Length < row.Cells.Length) => Messages.TooManyCells,
            null => typed.Length == 0 ? Messages.NoCoordinates : Messages.UnreadableCoordinates.With(typed),
            { X: 0, Y: 0 } => Messages.NullIsland,
            _ when InMetres(read) => Messages.InMetres.With(typed),
            { } at when !at.IsOnGlobe() && !Swapped(at).IsOnGlobe() => Messages.UnreadableCoordinates.With(typed),
            _ => null,
        };
        if (fault is not null || !read!.Value.IsOnGlobe())
        {
            notes.Add(new ImportNote(row.Number, fault ?? Messages.WasSwapped, Skipped: fault is not null));
            return fault is null ? Swapped(read!.Value) : null;
        }

        return read;
    }

    /// <summary>A point far from the rest is flagged. If it lies among them once swapped, it was swapped.</summary>
    private void FlagStrays(List<(SheetRow Row, Position At)> located)
    {
        if (located.Count < 3)
        {
            return;
        }

        double Median(Func<Position, double> of) =>
            located.Select(entry => of(entry.At)).Order().ElementAt((located.Count - 1) / 2);
        var middle = new Position(Median(at => at.X), Median(at => at.Y));
        var far = Math.Max(FarKm, 10 * Median(at => Earth.Km(at, middle)));
        foreach (
            var (index, (row, at)) in located.Index().Where(entry => Earth.Km(entry.Item.At, middle) > far).ToList()
        )
        {
            var wasSwapped =
                Swapped(at).IsOnGlobe() && Earth.Km(Swapped(at), middle) <= far / 2 && Earth.Km(at, middle) > 3 * far;
            located[index] = (row, wasSwapped ? Swapped(at) : at);
            notes.Add(
                new ImportNote(
                    row.Number,
                    wasSwapped ? Messages.WasSwapped : Messages.FarFromRest.With(Earth.Km(at, middle))
                )
            );
        }
    }
}
