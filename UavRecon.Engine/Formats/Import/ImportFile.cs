using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// An opened file, as a table of text. A map file has a column for each property, and two for its geometry.
/// It can be read any number of times, with other options each time.
/// </summary>
public sealed class ImportFile
{
    private readonly Sheet sheet;

    internal ImportFile(Sheet sheet) => this.sheet = sheet;

    /// <summary>One for each column; empty texts when the file has no header.</summary>
    public IReadOnlyList<string> Headers => sheet.Headers;

    public IReadOnlyList<ImportRow> Rows => sheet.Rows;

    /// <summary>The code page that was taken, where the file did not say.</summary>
    public string? GuessedEncoding => sheet.GuessedEncoding;

    /// <summary>
    /// The column, from 0, that <see cref="Read"/> takes for each meaning. It answers even where reading fails.
    /// </summary>
    public IReadOnlyDictionary<ColumnMeaning, int> FindColumns(ImportOptions? options = null) =>
        ColumnFinder.Find(sheet, options ?? new ImportOptions());

    /// <summary>Reads the rows as records.</summary>
    /// <exception cref="BadInputException">It names the choice or the mend that is needed first.</exception>
    public ImportResult Read(ImportOptions? options = null) => new(sheet, options ?? new ImportOptions());
}
