using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>CSV and its kin, whatever the separator.</summary>
internal static class DelimitedReader
{
    private const int SampleLength = 8_000;
    private const int SampleRows = 60;

    // In a tie the earlier is taken, which goes against the comma, since that may be decimal.
    public static readonly string[] Separators = ["\t", ";", ",", "|", "，"];

    /// <param name="text">With \n at the ends of lines.</param>
    public static Sheet Read(string text)
    {
        var sample = PlaceText.WithoutShapes(text[..Math.Min(text.Length, SampleLength)]);
        var separator = Separators.MaxBy(candidate => TellingCells(sample, candidate))!;
        return TableLayout.ToSheet(Rows(text, separator));
    }

    /// <summary>The right separator lays bare the most numbers and known headers.</summary>
    private static int TellingCells(string sample, string separator)
    {
        using var parser = Parser(sample, separator);
        var count = 0;
        for (var row = 0; row < SampleRows; row++)
        {
            if (!parser.Read())
            {
                break;
            }

            if (parser.Record is { Length: > 1 } cells)
            {
                count += cells.Count(IsTelling);
            }
        }

        return count;
    }

    private static bool IsTelling(string cell)
    {
        if (CoordinateText.Degrees(cell) is not null || PlaceText.IsPlace(cell))
        {
            return true;
        }

        return HeaderWords.IsKnown(cell) && !Separators.Any(cell.Contains);
    }

    public static IEnumerable<ImportRow> Rows(string text, string separator)
    {
        using var parser = Parser(text, separator);
        var line = 1;
        while (parser.Read())
        {
            if (HasOpenQuote(parser.RawRecord))
            {
                throw new BadInputException(Messages.RowNote.With(line, Messages.QuoteNotClosed));
            }

            if (parser.Count > Sheet.MostColumns)
            {
                throw Sheet.TooLarge();
            }

            yield return new ImportRow(line, parser.Record ?? []);

            // A quoted cell may span lines.
            line = parser.RawRow + 1;
        }
    }

    /// <summary>A quote left open swallows the rows after it.</summary>
    private static bool HasOpenQuote(string rawRecord)
    {
        var spansLines = rawRecord.TrimEnd('\n').Contains('\n');
        return spansLines && rawRecord.Count(letter => letter == '"') % 2 == 1;
    }

    private static CsvParser Parser(string text, string separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        return new CsvParser(new StringReader(text), settings);
    }
}
