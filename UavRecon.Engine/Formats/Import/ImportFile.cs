using UavRecon.Engine.Formats.Import.Gis;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// An opened file, as a table of text. A map file has a column for each property, and two for its geometry.
/// It can be read any number of times, with other options each time.
/// </summary>
public sealed class ImportFile
{
    private readonly Sheet sheet;
    private readonly GisFile? layered;

    internal ImportFile(Sheet sheet) => this.sheet = sheet;

    internal ImportFile(GisFile layered, (ImportLayer Layer, Sheet Sheet) read)
    {
        this.layered = layered;
        Layer = read.Layer;
        sheet = read.Sheet with { IsOneOfSeveralLayers = Layers.Count > 1 };
    }

    /// <summary>
    /// Those of a GeoPackage or of zipped shapefiles that hold anything, or the lists of places in a workbook or a JSON
    /// file where they differ in shape. None for other files.
    /// </summary>
    public IReadOnlyList<ImportLayer> Layers => layered?.Layers ?? [];

    /// <summary>The one whose headers and rows these are. Until one is picked, it is the longest of points.</summary>
    public ImportLayer? Layer { get; }

    /// <summary>
    /// Whether it is ED-269, ED-318 or OpenAir, and so can only be read as <see cref="ImportKind.Zones"/>.
    /// </summary>
    public bool HoldsOfficialZones => ZoneReader.IsOfficial(sheet);

    /// <summary>Whether it has areas or lines, which can be read as one point each or as surveys.</summary>
    public bool HoldsShapes => sheet.Tracks.Count > 0 || sheet.Rows.Any(row => row.HasShapes);

    /// <summary>One for each column; empty texts when the file has no header.</summary>
    public IReadOnlyList<string> Headers => sheet.Headers;

    public IReadOnlyList<ImportRow> Rows => sheet.Rows.Count > 0 ? sheet.Rows : sheet.Tracks;

    /// <summary>The code page that was taken, where the file did not say.</summary>
    public string? GuessedEncoding => sheet.GuessedEncoding;

    /// <summary>
    /// The column, from 0, that <see cref="Read"/> takes for each meaning. It answers even where reading fails.
    /// </summary>
    public IReadOnlyDictionary<ColumnMeaning, int> FindColumns(ImportOptions? options = null) =>
        ColumnFinder.Find(WithLayer(options?.Layer).sheet.WithTracksFor(options?.Kind), options ?? new ImportOptions());

    /// <summary>The same file, with the headers and rows of that layer. Null changes nothing.</summary>
    /// <exception cref="BadInputException">It has no such layer, or that layer cannot be read.</exception>
    public ImportFile WithLayer(string? name)
    {
        if (name is null || name == Layer?.Name)
        {
            return this;
        }

        var layer = layered?.Named(name) ?? throw new BadInputException(Messages.GisNoLayers);
        return new ImportFile(layered, (layer, layered.Read(layer)));
    }

    /// <summary>Reads the rows as records.</summary>
    /// <exception cref="BadInputException">It names the choice or the mend that is needed first.</exception>
    public ImportResult Read(ImportOptions? options = null)
    {
        var picked = WithLayer(options?.Layer).sheet;
        if (options?.Layer is null && Layers.Count > 1)
        {
            picked = picked.WithFirstNote(Messages.GisLayerAssumed.With(Layers.Count, Layer?.Name));
        }

        return new ImportResult(picked, options ?? new ImportOptions());
    }
}
