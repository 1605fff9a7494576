using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Any imported file as a table of text.</summary>
/// <param name="Headers">Empty texts when the file has no header.</param>
internal sealed record Sheet(string[] Headers, IReadOnlyList<ImportRow> Rows, IReadOnlyList<ImportNote> Notes)
{
    public const int MostRows = 5 * Limits.Sites;
    public const int MostColumns = 500;

    private const int SampleRows = 500;

    /// <summary>The code page that was taken, where the file did not say.</summary>
    public string? GuessedEncoding { get; init; }

    public bool IsOneOfSeveralLayers { get; init; }

    /// <summary>The tracks and routes of a GPX file. They are rows only for surveys.</summary>
    public IReadOnlyList<ImportRow> Tracks { get; init; } = [];

    /// <summary>The models that a fleet in the product's own format comes with.</summary>
    public IReadOnlyList<DroneModel> Models { get; init; } = [];

    /// <summary>Where the file has lists of several shapes, all of them by name. This is the first.</summary>
    public IReadOnlyList<(string Name, Sheet Sheet)> Choices { get; private init; } = [];

    public static Sheet FirstOf(List<(string Name, Sheet Sheet)> lists) =>
        lists.Count == 1 ? lists[0].Sheet : lists[0].Sheet with { Choices = lists };

    public static BadInputException TooLarge() => new(Messages.TableTooLarge.With(MostRows, MostColumns));

    /// <summary>Takes the rows in, and refuses them as soon as they pass a limit.</summary>
    /// <param name="spareRows">Room for a title and a header, which do not count.</param>
    public static List<ImportRow> WithinLimits(IEnumerable<ImportRow> source, int spareRows = 0)
    {
        var rows = new List<ImportRow>();
        foreach (var row in source)
        {
            if (rows.Count >= MostRows + spareRows || row.Cells.Length > MostColumns)
            {
                throw TooLarge();
            }

            rows.Add(row);
        }

        return rows;
    }

    /// <summary>A column's first cells that are not empty: enough to tell what it holds.</summary>
    public List<string> Sample(int column) =>
        [.. Rows.Select(row => row[column]).Where(cell => cell.Length > 0).Take(SampleRows)];

    public Sheet WithTracksFor(ImportKind? kind) =>
        kind == ImportKind.Surveys ? this with { Rows = [.. Rows, .. Tracks], Tracks = [] } : this;

    /// <summary>With the rows and notes that bear on such a list.</summary>
    /// <exception cref="BadInputException">It has only tracks, and they are not wanted.</exception>
    public Sheet For(ImportKind kind)
    {
        if (kind == ImportKind.Surveys)
        {
            return WithTracksFor(kind) with { Notes = [.. Notes.Where(note => !note.IsOnUnsurveyedShapes)] };
        }

        return Rows.Count > 0
            ? this
            : throw new BadInputException(Notes is [var why, ..] ? why.Message : Messages.NoRows);
    }

    public Sheet WithNoteOnShapes(string message) =>
        this with
        {
            Notes = [ImportNote.OnFile(message) with { IsOnUnsurveyedShapes = true }, .. Notes],
        };

    public Sheet WithFirstNote(string message) => this with { Notes = [ImportNote.OnFile(message), .. Notes] };
}
