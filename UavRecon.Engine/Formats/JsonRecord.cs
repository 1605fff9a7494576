using System.Text.Json;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>Reads the fields of one JSON object. It notes each fault and goes on, so that all are reported at once.</summary>
internal sealed class JsonRecord
{
    private readonly Dictionary<string, JsonElement> fields = [];
    private readonly HashSet<string> known = [];
    private readonly List<Fault> faults;
    private readonly string path;
    private readonly string? id;
    private readonly bool isObject;

    private JsonRecord(JsonElement element, string path, List<Fault> faults)
    {
        (this.path, this.faults, isObject) = (path, faults, element.ValueKind == JsonValueKind.Object);
        if (!isObject)
        {
            Fail("", Messages.MustBeObject.With(Show(element)));
            return;
        }

        id =
            element.TryGetProperty("id", out var value) && value.ValueKind == JsonValueKind.String
                ? value.GetString()
                : null;
        foreach (var field in element.EnumerateObject().Where(field => !fields.TryAdd(field.Name, field.Value)))
        {
            Fail(field.Name.Excerpt(), Messages.RepeatedField);
        }
    }

    /// <summary>Reads an object, then reports each field that <paramref name="read"/> never asked for.</summary>
    public static T Read<T>(JsonElement element, string path, List<Fault> faults, Func<JsonRecord, T> read)
    {
        var record = new JsonRecord(element, path, faults);
        var value = read(record);
        foreach (var name in record.fields.Keys.Where(name => !record.known.Contains(name)))
        {
            var meant = Spelling.Nearest(name, record.known);
            record.Fail(
                name.Excerpt(),
                meant is null
                    ? Messages.UnknownField.With(string.Join(", ", record.known))
                    : Messages.MisspeltField.With(meant)
            );
        }

        return value;
    }

    public void Fail(string field, string message) => faults.Add(new Fault(path, field, message) { RecordId = id });

    public bool Has(string name) => fields.ContainsKey(name);

    /// <summary>Accepts fields whose values are worked out anew.</summary>
    public void Ignore(params string[] names) => known.UnionWith(names);

    /// <summary>Refuses another kind of file, or a newer version, outright: its other fields would only be noise.</summary>
    public void ExpectFormat(string format)
    {
        if (Text("format", required: false) is { } found && found != format)
        {
            var sameKind = found.StartsWith(format[..(format.IndexOf('/') + 1)], StringComparison.Ordinal);
            throw new BadInputException([
                new Fault(
                    "",
                    "format",
                    (sameKind ? Messages.NewerFormat : Messages.WrongFormat).With(found.Excerpt(), format)
                ),
            ]);
        }
    }

    public string? Text(string name, bool required = true) =>
        Take(name, required, Messages.MustBeText, JsonValueKind.String)?.GetString();

    public double? Number(string name, bool required = true) =>
        Take(name, required, Messages.MustBeNumber, JsonValueKind.Number)?.GetDouble();

    public int? Whole(string name, bool required = true)
    {
        var number = Number(name, required);
        if (number is { } value && !(double.IsInteger(value) && Math.Abs(value) <= int.MaxValue))
        {
            Fail(name, Messages.MustBeWhole.With(value));
            return null;
        }

        return (int?)number;
    }

    public long? Long(string name)
    {
        var value = Take(name, false, Messages.MustBeWhole, JsonValueKind.Number);
        if (value is { } number && !number.TryGetInt64(out _))
        {
            Fail(name, Messages.MustBeWhole.With(Show(number)));
            return null;
        }

        return value?.GetInt64();
    }

    public bool Flag(string name) =>
        Take(name, false, Messages.MustBeFlag, JsonValueKind.True, JsonValueKind.False)?.GetBoolean() ?? false;

    /// <summary>The index of the field's text among the choices.</summary>
    public int? Choice(string name, string[] choices, bool required = true)
    {
        if (Text(name, required) is not { } text)
        {
            return null;
        }

        var index = Array.IndexOf(choices, text);
        if (index < 0)
        {
            Fail(name, Messages.MustBeOneOf.With(string.Join(", ", choices), text.Excerpt()));
        }

        return index < 0 ? null : index;
    }

    public T? Child<T>(string name, Func<JsonRecord, T> read, bool required = false)
        where T : class =>
        Take(name, required, Messages.MustBeObject, JsonValueKind.Object) is { } child
            ? Read(child, PathOf(name), faults, read)
            : null;

    public T[] Records<T>(string name, Func<JsonRecord, T> read, bool required = true) =>
        [.. Items(name, required).Select((item, index) => Read(item, $"{PathOf(name)}[{index}]", faults, read))];

    public string[] Texts(string name)
    {
        var items = Items(name, required: true);
        foreach (var (index, item) in items.Index().Where(item => item.Item.ValueKind != JsonValueKind.String))
        {
            Fail($"{name}[{index}]", Messages.MustBeText.With(Show(item)));
        }

        return [.. items.Select(item => item.ToString())];
    }

    private static string Show(JsonElement value) => value.GetRawText().Excerpt().ReplaceLineEndings(" ");

    private string PathOf(string name) => path.Length == 0 ? name : $"{path}.{name}";

    private JsonElement[] Items(string name, bool required)
    {
        const int Most = 10 * Limits.Sites;
        var list = Take(name, required, Messages.MustBeList, JsonValueKind.Array);
        if (list?.GetArrayLength() > Most)
        {
            throw new BadInputException([
                new Fault(path, name, Messages.TooMany.With(Limits.Sites, list.Value.GetArrayLength())),
            ]);
        }

        return list is null ? [] : [.. list.Value.EnumerateArray()];
    }

    private JsonElement? Take(string name, bool required, string wrongKind, params ReadOnlySpan<JsonValueKind> kinds)
    {
        known.Add(name);
        if (!fields.TryGetValue(name, out var value) || value.ValueKind == JsonValueKind.Null)
        {
            if (required && isObject)
            {
                Fail(name, Messages.MissingField);
            }

            return null;
        }

        if (!kinds.Contains(value.ValueKind))
        {
            Fail(name, wrongKind.With(Show(value)));
            return null;
        }

        return value;
    }
}
