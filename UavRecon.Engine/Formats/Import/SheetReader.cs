using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Tells a file's format from its content, and reads it as a <see cref="Sheet"/>.</summary>
internal static partial class SheetReader
{
    private const int MostUnpackedBytes = 128 * 1024 * 1024;
    private static readonly string[] Separators = ["\t", ";", ",", "|", "，"];

    public static Sheet Read(byte[] bytes, string? codePage = null)
    {
        var sheet = bytes switch
        {
            { Length: > Limits.FileBytes } => throw new BadInputException(
                Messages.FileTooLarge.With(Limits.FileBytes >> 20)
            ),
            [(byte)'P', (byte)'K', 3, 4, ..] => Guarded(() => ReadArchive(bytes, codePage)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, _, 0, _, not (>= 0x20 and < 0x7F), ..] => Guarded(
                () =>
                    ReadWorkbook(bytes)
            ),
            _ => ReadText(bytes, codePage),
        };
        return sheet.Rows.Count > 0 ? sheet : throw new BadInputException(Messages.NoRows);
    }

    /// <summary>The archive and spreadsheet libraries throw all kinds of things at a damaged file.</summary>
    private static Sheet Guarded(Func<Sheet> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not BadInputException)
        {
            throw new BadInputException(Messages.FileDamaged.With(error.Message));
        }
    }

    private static Sheet ReadArchive(byte[] bytes, string? codePage)
    {
        // No entry yields more than the size that it declares, so the declared sizes are a true limit.
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
        {
            throw new BadInputException(Messages.UnpacksTooLarge.With(MostUnpackedBytes >> 20));
        }

        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return ReadWorkbook(bytes);
        }

        var layers = archive
            .Entries.Where(entry =>
                entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.')
            )
            .Select(entry =>
            {
                using var content = new MemoryStream();
                entry.Open().CopyTo(content);
                return Decode(content.ToArray(), codePage).Text;
            })
            .ToList();
        return layers.Count > 0 ? XmlFeatures.Read(layers) : throw new BadInputException(Messages.UnknownFormat);
    }

    /// <summary>Takes the first worksheet with coordinates in its header, else the longest, and names the others.</summary>
    private static Sheet ReadWorkbook(byte[] bytes)
    {
        var western = TextDecoder.Named("windows-1252");
        using var reader = ExcelReaderFactory.CreateReader(
            new MemoryStream(bytes),
            new ExcelReaderConfiguration { FallbackEncoding = western }
        );
        var sheets = new List<(string Name, Sheet Sheet)>();
        do
        {
            sheets.Add((reader.Name, Sheet.FromTable(Rows())));
        } while (reader.NextResult());

        var (name, sheet) = sheets
            .OrderByDescending(entry =>
                entry.Sheet.Headers.Any(header => HeaderWords.Fit(header, Meaning.Lat) > 0)
                    ? int.MaxValue
                    : entry.Sheet.Rows.Count
            )
            .First();
        var others = sheets
            .Where(entry => entry.Sheet != sheet && entry.Sheet.Rows.Count > 0)
            .Select(entry => entry.Name)
            .ToList();
        return others.Count == 0
            ? sheet
            : sheet with
            {
                Notes =
                [
                    new ImportNote(null, Messages.OtherWorksheets.With(name, string.Join(", ", others))),
                    .. sheet.Notes,
                ],
            };

        IEnumerable<SheetRow> Rows()
        {
            for (var number = 1; number <= 4 * Sheet.MostRows && reader.Read(); number++)
            {
                yield return new SheetRow(
                    number,
                    [
                        .. Enumerable
                            .Range(0, Math.Min(reader.FieldCount, Sheet.MostColumns))
                            .Select(column =>
                                Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? ""
                            ),
                    ]
                );
            }

            if (reader.Read() && Enumerable.Range(0, reader.FieldCount).Any(column => !reader.IsDBNull(column)))
            {
                throw new BadInputException(Messages.TableTooLarge.With(Sheet.MostRows, Sheet.MostColumns));
            }
        }
    }

    /// <summary>XML may name its own encoding, though a file saved again often keeps a name that is no longer true.</summary>
    private static (string Text, string? Guessed) Decode(byte[] bytes, string? codePage)
    {
        var decoded = TextDecoder.Decode(bytes, codePage);
        var declared = DeclaredEncoding().Match(Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 200)));
        return decoded.Guessed is not null && declared.Success
            ? TextDecoder.Decode(bytes, declared.Groups[1].Value)
            : decoded;
    }

    private static Sheet ReadText(byte[] bytes, string? codePage)
    {
        var (text, guessed) = Decode(bytes, codePage);
        text = text.TrimEnd('\0', '\x1A');
        var sheet = text.AsSpan().TrimStart() switch
        {
            [] => throw new BadInputException(Messages.FileEmpty),
            _ when text.Contains('\0') => throw new BadInputException(Messages.UnknownFormat),
            ['{', ..] or ['[', '{' or ' ' or '\r' or '\n', ..] => GeoJsonFeatures.Read(text),
            ['<', ..] => XmlFeatures.Read([text]),
            _ => ReadDelimited(text.ReplaceLineEndings("\n")),
        };
        return guessed is null
            ? sheet
            : sheet with
            {
                GuessedEncoding = guessed,
                Notes = [new ImportNote(null, Messages.EncodingGuessed.With(guessed)), .. sheet.Notes],
            };
    }

    /// <summary>The right separator lays bare the most numbers and known headers. A tie goes against the comma, which may be decimal.</summary>
    private static Sheet ReadDelimited(string text)
    {
        var sample = text[..Math.Min(text.Length, 8_000)];
        var separator = Separators.MaxBy(candidate =>
            Split(sample, candidate, strict: false)
                .Take(60)
                .Where(row => row.Cells.Length > 1)
                .Sum(row =>
                    row.Cells.Count(cell =>
                        Cells.Degrees(cell) is not null
                        || Cells.Pair(cell) is not null
                        || (HeaderWords.IsKnown(cell) && !Separators.Any(cell.Contains))
                    )
                )
        )!;
        return Sheet.FromTable(Split(text, separator, strict: true));
    }

    private static IEnumerable<SheetRow> Split(string text, string separator, bool strict)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // A quote left open swallows the rows after it.
            if (
                strict
                && parser.RawRecord.TrimEnd('\n').Contains('\n')
                && parser.RawRecord.Count(letter => letter == '"') % 2 == 1
            )
            {
                throw new BadInputException(Messages.RowNote.With(line, Messages.QuoteNotClosed));
            }

            yield return parser.Count > Sheet.MostColumns && strict
                ? throw new BadInputException(Messages.TableTooLarge.With(Sheet.MostRows, Sheet.MostColumns))
                : new SheetRow(line, parser.Record ?? []);
        }
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredEncoding();
}
