using UavRecon.Engine.Formats.Import.Gis;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// Reads people's own lists of sites, centers, drones, zones or surveys. An import has three steps, so that a user can
/// correct each: <see cref="Open"/>, <see cref="ImportFile.Read"/> and
/// <see cref="ImportResult.MergeInto(Scenario, MergeOptions)"/>.
/// </summary>
public static class Importer
{
    /// <summary>The code pages among which a guess is made, for a user who must choose another.</summary>
    public static IReadOnlyList<string> Encodings => TextDecoder.CodePages;

    /// <summary>Opens a file in any format of docs/formats.md, which is told from its content.</summary>
    /// <param name="encoding">The name of the text's code page; found from the content when null.</param>
    /// <exception cref="BadInputException">The file is damaged, too large, empty or of no known format.</exception>
    public static ImportFile Open(byte[] content, string? encoding = null)
    {
        if (GisFile.Open(content, encoding) is { } layered)
        {
            return new ImportFile(layered, layered.ReadLikeliest());
        }

        var sheet = SheetReader.Read(content, encoding);
        if (sheet.Choices.Count == 0)
        {
            return new ImportFile(sheet);
        }

        var lists = GisFile.Of(sheet.Choices);
        return new ImportFile(lists, (lists.Layers[0], sheet));
    }

    /// <summary>
    /// What the columns of such a list can hold. Where a header fits several as well, the first takes it.
    /// </summary>
    public static IReadOnlyList<ColumnMeaning> MeaningsFor(ImportKind kind) => ColumnMeanings.For(kind);

    /// <summary>The units that a column can be in; none if it holds neither times nor speeds.</summary>
    public static IReadOnlyList<ImportUnit> UnitsFor(ColumnMeaning meaning) => ColumnMeanings.UnitsOf(meaning);

    /// <summary>What the notes call a column, in the reader's language.</summary>
    public static string LabelOf(ColumnMeaning meaning) => ColumnMeanings.LabelOf(meaning);
}
