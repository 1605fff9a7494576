using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>One reading of a sheet: its cells by meaning, and the notes and questions that they give rise to.</summary>
internal sealed class RowReader(Sheet sheet, ImportOptions options)
{
    // Leaves room for the number that tells a repeated id apart.
    private const int LongestGivenId = Limits.IdLength - 8;
    private const int DegreeDecimals = 8;

    private readonly HashSet<string> ids = [];

    public Sheet Sheet => sheet;

    public ImportOptions Options => options;

    public ColumnFinder Finder { get; } = new(sheet, options);

    public Dictionary<ColumnMeaning, int> Columns => Finder.Meanings;

    public List<ImportNote> Notes { get; } = [.. sheet.Notes];

    public HashSet<ImportQuestion> Questions { get; } = [];

    public List<ImportDoubt> Doubts { get; } = [];

    public List<PriorityValue> Priorities { get; } = [];

    public RecordSources Sources { get; } = new();

    /// <summary>Made-up ids have a letter, so that they never match a center's number.</summary>
    public static string IdPrefixOf(ImportKind kind) =>
        kind switch
        {
            ImportKind.Sites => "s",
            ImportKind.Centers => "c",
            ImportKind.Zones => "z",
            ImportKind.Surveys => "a",
            _ => "f",
        };

    public static string GivenId(string cell) => Cells.Plain(cell).Cut(LongestGivenId);

    public bool Has(ColumnMeaning meaning) => Columns.ContainsKey(meaning);

    public string Cell(ImportRow row, ColumnMeaning meaning) =>
        Columns.TryGetValue(meaning, out var column) ? row[column] : "";

    public void Note(ImportRow row, string message) => Notes.Add(new ImportNote(row.Number, Placed(row, message)));

    public void Ask(ImportDoubt doubt)
    {
        Questions.Add(doubt.Question);
        Doubts.Add(doubt);
    }

    public void Skip(ImportRow row, string cause) =>
        Notes.Add(new ImportNote(row.Number, Placed(row, cause), skipped: true));

    /// <summary>
    /// The fallback is noted for a cell that cannot be read, but not for each row of a missing column.
    /// </summary>
    public T Value<T>(ImportRow row, ColumnMeaning meaning, Func<string, T?> read, T fallback)
        where T : struct
    {
        if (!Has(meaning))
        {
            return fallback;
        }

        return read(Cell(row, meaning)) ?? Assume(row, meaning, fallback);
    }

    /// <summary>Notes that this value stands in for the row's cell, and returns it.</summary>
    public T Assume<T>(ImportRow row, ColumnMeaning meaning, T value)
    {
        var cell = Cell(row, meaning);
        var template = cell.Length == 0 ? Messages.ValueMissing : Messages.ValueUnreadable;
        Note(row, template.With(ColumnMeanings.LabelOf(meaning), value, cell.Excerpt()));
        Sources.MarkAssumed(row, meaning);
        return value;
    }

    public string? NameOf(ImportRow row)
    {
        var name = Cell(row, ColumnMeaning.Name);
        if (name.Length > Limits.NameLength)
        {
            Note(row, Messages.NameCut.With(Limits.NameLength));
        }

        return name.Length == 0 ? null : name.Cut(Limits.NameLength);
    }

    /// <summary>An id for the next record: the row's own where it has one, with a number added if it repeats.</summary>
    /// <param name="isOneOfSeveral">The row stands for several records, so a repeat is no news.</param>
    public string NextId(ImportRow row, bool isOneOfSeveral = false)
    {
        var number = (ids.Count + 1).Invariant();
        var given = GivenId(Cell(row, ColumnMeaning.Id));
        var id = given.Length > 0 ? given : IdPrefixOf(options.Kind) + number;
        if (ids.Add(id))
        {
            return Sources.Add(id, row);
        }

        var numbered = $"{id}-{number}";
        ids.Add(numbered);
        if (given.Length > 0 && !isOneOfSeveral)
        {
            Note(row, Messages.IdChanged.With(id, numbered));
        }

        return Sources.Add(numbered, row);
    }

    public Position ToWgs84(Position lonLat)
    {
        // The numbers cannot show the datum.
        if (!Questions.Contains(ImportQuestion.Datum) && Datums.MayBeInChina(lonLat))
        {
            Questions.Add(ImportQuestion.Datum);
        }

        var converted = Datums.ToWgs84(lonLat, options.Datum ?? Datum.Wgs84);
        return new Position(Math.Round(converted.X, DegreeDecimals), Math.Round(converted.Y, DegreeDecimals));
    }

    private static string Placed(ImportRow row, string message) =>
        row.Worksheet is null ? message : $"{row.Worksheet}: {message}";
}
