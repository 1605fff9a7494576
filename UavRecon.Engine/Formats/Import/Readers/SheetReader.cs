using System.IO.Compression;
using UavRecon.Engine.Formats.Import.Airspaces;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Tells a file's format from its content, and reads it as a <see cref="Sheet"/>.</summary>
internal static class SheetReader
{
    private const int Megabyte = 1024 * 1024;
    private const int MostUnpackedBytes = 128 * Megabyte;
    private const char DosEndOfFile = '\x1A';

    public static Sheet Read(byte[] bytes, string? codePage)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            throw new BadInputException(Messages.FileTooLarge.With(Limits.FileBytes / Megabyte));
        }

        var sheet = IsZip(bytes) || IsOldWorkbook(bytes) ? ReadBinary(bytes, codePage) : ReadText(bytes, codePage);
        if (sheet.Rows.Count + sheet.Tracks.Count == 0)
        {
            throw new BadInputException(Messages.NoRows);
        }

        return sheet;
    }

    /// <summary>No entry yields more than the size that it declares, so the declared sizes are a true limit.</summary>
    public static void ExpectUnpacksWithinLimit(ZipArchive archive)
    {
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
        {
            throw new BadInputException(Messages.UnpacksTooLarge.With(MostUnpackedBytes / Megabyte));
        }
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsOldWorkbook(byte[] bytes)
    {
        var isCompoundFile = bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

        // A bare stream of records starts like UTF-16 text that starts with a tab, but has no letter as its sixth byte.
        var isBareRecords = bytes is [0x09, 0 or 2 or 4 or 8, _, 0, _, not (>= 0x20 and < 0x7F), ..];
        return isCompoundFile || isBareRecords;
    }

    /// <summary>The archive and spreadsheet libraries throw all kinds of things at a damaged file.</summary>
    private static Sheet ReadBinary(byte[] bytes, string? codePage)
    {
        try
        {
            return IsZip(bytes) ? ReadArchive(bytes, codePage) : WorkbookReader.Read(bytes);
        }
        catch (Exception error) when (error is not BadInputException)
        {
            throw new BadInputException(Messages.FileDamaged.With(error.Message));
        }
    }

    /// <summary>XLSX, ODS or KMZ.</summary>
    private static Sheet ReadArchive(byte[] bytes, string? codePage)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        ExpectUnpacksWithinLimit(archive);
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return WorkbookReader.Read(bytes);
        }

        if (OdsReader.Read(archive) is { } spreadsheet)
        {
            return spreadsheet;
        }

        var layers = archive.Entries.Where(IsKml).Select(entry => TextOf(entry, codePage)).ToList();
        if (layers.Count == 0)
        {
            throw new BadInputException(Messages.UnknownFormat);
        }

        return XmlFeatures.Read(layers);
    }

    /// <summary>macOS packs a hidden twin beside each file, which is no KML.</summary>
    private static bool IsKml(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.');

    private static string TextOf(ZipArchiveEntry entry, string? codePage)
    {
        using var packed = entry.Open();
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return TextDecoder.Decode(content.ToArray(), codePage).Text;
    }

    private static Sheet ReadText(byte[] bytes, string? codePage)
    {
        var (text, guessedEncoding) = TextDecoder.Decode(bytes, codePage);
        var sheet = ReadText(text.TrimEnd('\0', DosEndOfFile));
        if (guessedEncoding is null)
        {
            return sheet;
        }

        var noted = sheet.WithFirstNote(Messages.EncodingGuessed.With(guessedEncoding));
        return noted with { GuessedEncoding = guessedEncoding };
    }

    private static Sheet ReadText(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new BadInputException(Messages.FileEmpty);
        }

        if (text.Contains('\0'))
        {
            throw new BadInputException(Messages.UnknownFormat);
        }

        if ((GeoZoneReader.Read(text) ?? OpenAirReader.Read(text)) is { } zones)
        {
            return zones;
        }

        return text.AsSpan().Trim() switch
        {
            ['{' or JsonReader.RecordSeparator, ..]
            or ['/', '/' or '*', .., '}' or ']']
            or ['[', '{' or '[' or ']' or '"' or ' ' or '\t' or '\r' or '\n', ..] => JsonReader.Read(text),
            ['<', ..] => XmlFeatures.Read([text]),
            _ => DelimitedReader.Read(text.ReplaceLineEndings("\n")),
        };
    }
}
