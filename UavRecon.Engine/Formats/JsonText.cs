using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>Bytes to JSON and back, for every JSON file that the product reads or writes.</summary>
internal static class JsonText
{
    public const char ByteOrderMark = '\uFEFF';

    private const string Indent = "  ";

    // A parsed document takes memory for each name, value and bracket, however short its text.
    private const int MostTokens = 5_000_000;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        MaxDepth = Limits.JsonDepth,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    // Files are never embedded in HTML, so names in any script can stay readable.
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// UTF-8, or UTF-16 and UTF-32 as Windows tools save them. JSON has no way to declare another code page.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            throw new BadInputException(Messages.FileTooLarge.With(Limits.FileBytes >> 20));
        }

        try
        {
            return UnicodeOf(bytes).GetString(bytes).TrimStart(ByteOrderMark);
        }
        catch (DecoderFallbackException)
        {
            throw new BadInputException(Messages.NotUnicode);
        }
    }

    /// <summary>By the byte order mark, or else by the zero bytes that UTF-16 puts beside ASCII letters.</summary>
    public static Encoding UnicodeOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => StrictUtf32(bigEndian: false),
            [0, 0, 0xFE, 0xFF, ..] => StrictUtf32(bigEndian: true),
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => StrictUtf16(bigEndian: false),
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => StrictUtf16(bigEndian: true),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };

    public static JsonDocument Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new BadInputException(Messages.FileEmpty);
        }

        try
        {
            var json = text.TrimStart(ByteOrderMark);
            ExpectFewEnoughTokens(json);
            var document = JsonDocument.Parse(json, Lenient);
            ReadEveryText(document.RootElement);
            return document;
        }
        catch (JsonException error)
        {
            var line = error.LineNumber + 1;
            var column = error.BytePositionInLine + 1;
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new BadInputException(Messages.NotJson.With(line, column, cause));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw new BadInputException(Messages.NotUnicode);
        }
    }

    /// <summary>
    /// Writes each record of a list on its own line, which reads and diffs better than full indenting.
    /// </summary>
    public static string Write(JsonObject root)
    {
        var lines = root.Select(field => $"{Indent}\"{field.Key}\": {WriteField(field.Value)}");
        return "{\n" + string.Join(",\n", lines) + "\n}\n";
    }

    /// <summary>Leaves out the fields that are null.</summary>
    public static JsonObject Record(params IEnumerable<(string Name, JsonNode? Value)> fields)
    {
        var record = new JsonObject();
        foreach (var (name, value) in fields)
        {
            if (value is not null)
            {
                record.Add(name, value);
            }
        }

        return record;
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

    private static void ExpectFewEnoughTokens(string json)
    {
        if (json.Length <= MostTokens)
        {
            return;
        }

        var options = new JsonReaderOptions
        {
            MaxDepth = Lenient.MaxDepth,
            AllowTrailingCommas = Lenient.AllowTrailingCommas,
            CommentHandling = Lenient.CommentHandling,
        };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json), options);
        for (var tokens = 1; reader.Read(); tokens++)
        {
            if (tokens > MostTokens)
            {
                throw new BadInputException(Messages.JsonTooIntricate.With(MostTokens));
            }
        }
    }

    private static string WriteField(JsonNode? value)
    {
        if (value is not JsonArray { Count: > 0 } list)
        {
            return value?.ToJsonString(Plain) ?? "null";
        }

        var lines = list.Select(item => Indent + Indent + item?.ToJsonString(Plain));
        return "[\n" + string.Join(",\n", lines) + "\n" + Indent + "]";
    }

    private static UTF32Encoding StrictUtf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    private static UnicodeEncoding StrictUtf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    /// <summary>Half a surrogate pair parses, and throws only when read: meet it here, once.</summary>
    private static void ReadEveryText(JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.String:
                _ = element.GetString();
                break;
            case JsonValueKind.Array:
                foreach (var item in element.EnumerateArray())
                {
                    ReadEveryText(item);
                }

                break;
            case JsonValueKind.Object:
                foreach (var field in element.EnumerateObject())
                {
                    _ = field.Name;
                    ReadEveryText(field.Value);
                }

                break;
        }
    }
}
