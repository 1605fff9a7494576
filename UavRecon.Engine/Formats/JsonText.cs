using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>Bytes to JSON and back, for every JSON file that the product reads or writes.</summary>
internal static class JsonText
{
    // Files are never embedded in HTML, so names in any script can stay readable.
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>UTF-8, or UTF-16 and UTF-32 as Windows tools save them. JSON has no way to declare another code page.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            throw new BadInputException(Messages.FileTooLarge.With(Limits.FileBytes >> 20));
        }

        try
        {
            return UnicodeOf(bytes).GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            throw new BadInputException(Messages.NotUnicode);
        }
    }

    public static Encoding UnicodeOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false, true),
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => new UnicodeEncoding(false, false, true),
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => new UnicodeEncoding(true, false, true),
            _ => new UTF8Encoding(false, true),
        };

    public static JsonDocument Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new BadInputException(Messages.FileEmpty);
        }

        try
        {
            var options = new JsonDocumentOptions
            {
                MaxDepth = Limits.JsonDepth,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            var document = JsonDocument.Parse(text.TrimStart('\uFEFF'), options);
            ReadEveryText(document.RootElement);
            return document;
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new BadInputException(
                Messages.NotJson.With(error.LineNumber + 1, error.BytePositionInLine + 1, cause)
            );
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw new BadInputException(Messages.NotUnicode);
        }
    }

    /// <summary>Writes each record of a list on its own line, which reads and diffs better than full indenting.</summary>
    public static string Write(JsonObject root) =>
        "{\n" + string.Join(",\n", root.Select(field => $"  \"{field.Key}\": {Write(field.Value, "  ")}")) + "\n}\n";

    public static string Write(JsonNode? value, string indent) =>
        value is JsonArray { Count: > 0 } list
            ? "[\n"
                + string.Join(",\n", list.Select(item => indent + "  " + item?.ToJsonString(Plain)))
                + "\n"
                + indent
                + "]"
            : value?.ToJsonString(Plain) ?? "null";

    /// <summary>Leaves out the fields that are null.</summary>
    public static JsonObject Record(params IEnumerable<(string Name, JsonNode? Value)> fields) =>
        new(
            fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value))
        );

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => [.. items.Select(write)];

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
