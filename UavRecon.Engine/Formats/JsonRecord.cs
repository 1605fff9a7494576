using System.Text.Json;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>
/// Reads the fields of one JSON object. It notes each fault and goes on, so that all are reported at once.
/// A field that is missing or wrong reads as null. Faults come in the order in which the fields are asked for.
/// </summary>
internal sealed class JsonRecord
{
    // A longer list is refused unread, since each of its items could add a fault.
    private const int LongestList = 10 * Limits.Sites;

    private readonly Dictionary<string, JsonElement> fields = [];
    private readonly HashSet<string> askedFor = [];
    private readonly List<Fault> faults;
    private readonly string path;
    private readonly string? id;
    private readonly bool isObject;

    private JsonRecord(JsonElement element, string path, List<Fault> faults)
    {
        this.path = path;
        this.faults = faults;
        isObject = element.ValueKind == JsonValueKind.Object;
        if (!isObject)
        {
            Fail("", Messages.MustBeObject.With(Show(element)));
            return;
        }

        if (element.TryGetProperty("id", out var givenId) && givenId.ValueKind == JsonValueKind.String)
        {
            id = givenId.GetString();
        }

        foreach (var field in element.EnumerateObject())
        {
            if (!fields.TryAdd(field.Name, field.Value))
            {
                Fail(field.Name.Excerpt(), Messages.RepeatedField);
            }
        }
    }

    /// <summary>Reads an object, then reports each field that <paramref name="read"/> never asked for.</summary>
    public static T Read<T>(JsonElement element, string path, List<Fault> faults, Func<JsonRecord, T> read)
    {
        var record = new JsonRecord(element, path, faults);
        var value = read(record);
        record.ReportUnknownFields();
        return value;
    }

    /// <summary>Reads a whole file that is one object.</summary>
    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static T ReadFile<T>(string json, Func<JsonRecord, T> read)
    {
        using var document = JsonText.Parse(json);
        var faults = new List<Fault>();
        var value = Read(document.RootElement, "", faults, read);
        BadInputException.ThrowIfAny(faults);
        return value;
    }

    public bool Has(string name) => fields.ContainsKey(name);

    /// <summary>Accepts fields whose values are worked out anew.</summary>
    public void Ignore(params string[] names) => askedFor.UnionWith(names);

    /// <summary>
    /// Refuses another kind of file, or a newer version, outright: its other fields would only be noise.
    /// </summary>
    public void ExpectFormat(string format)
    {
        var found = Text("format", required: false);
        if (found is null || found == format)
        {
            return;
        }

        var withoutVersion = format[..(format.IndexOf('/') + 1)];
        var isSameKind = found.StartsWith(withoutVersion, StringComparison.Ordinal);
        var message = isSameKind ? Messages.NewerFormat : Messages.WrongFormat;
        throw new BadInputException([new Fault("", "format", message.With(found.Excerpt(), format))]);
    }

    public string? Text(string name, bool required = true) =>
        Take(name, required, Messages.MustBeText, JsonValueKind.String)?.GetString();

    public double? Number(string name, bool required = true) =>
        Take(name, required, Messages.MustBeNumber, JsonValueKind.Number)?.GetDouble();

    public int? Whole(string name, bool required = true)
    {
        if (Number(name, required) is not { } number)
        {
            return null;
        }

        if (!double.IsInteger(number) || Math.Abs(number) > int.MaxValue)
        {
            Fail(name, Messages.MustBeWhole.With(number));
            return null;
        }

        return (int)number;
    }

    /// <summary>An optional whole number that a double could not hold exactly, such as a seed.</summary>
    public long? Long(string name)
    {
        if (Take(name, required: false, Messages.MustBeWhole, JsonValueKind.Number) is not { } number)
        {
            return null;
        }

        if (!number.TryGetInt64(out var whole))
        {
            Fail(name, Messages.MustBeWhole.With(Show(number)));
            return null;
        }

        return whole;
    }

    /// <summary>False unless the field is there and true.</summary>
    public bool Flag(string name)
    {
        var flag = Take(name, required: false, Messages.MustBeFlag, JsonValueKind.True, JsonValueKind.False);
        return flag?.GetBoolean() ?? false;
    }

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
            return null;
        }

        return index;
    }

    public T? Child<T>(string name, Func<JsonRecord, T> read, bool required = false)
        where T : class
    {
        if (Take(name, required, Messages.MustBeObject, JsonValueKind.Object) is not { } child)
        {
            return null;
        }

        return Read(child, PathOf(name), faults, read);
    }

    public T[] Records<T>(string name, Func<JsonRecord, T> read, bool required = true)
    {
        var items = Items(name, required);
        return [.. items.Select((item, index) => Read(item, $"{PathOf(name)}[{index}]", faults, read))];
    }

    public string[] Texts(string name)
    {
        var items = Items(name, required: true);
        foreach (var (index, item) in items.Index())
        {
            if (item.ValueKind != JsonValueKind.String)
            {
                Fail($"{name}[{index}]", Messages.MustBeText.With(Show(item)));
            }
        }

        return [.. items.Select(item => item.ToString())];
    }

    /// <summary>Null where the field is left out.</summary>
    public double[]? Numbers(string name)
    {
        if (Take(name, required: false, Messages.MustBeList, JsonValueKind.Array) is null)
        {
            return null;
        }

        var numbers = new List<double>();
        foreach (var (index, item) in Items(name, required: false).Index())
        {
            var isNumber = item.ValueKind == JsonValueKind.Number;
            numbers.Add(isNumber ? item.GetDouble() : 0);
            if (!isNumber)
            {
                Fail($"{name}[{index}]", Messages.MustBeNumber.With(Show(item)));
            }
        }

        return [.. numbers];
    }

    private static string Show(JsonElement value) => value.GetRawText().Excerpt().ReplaceLineEndings(" ");

    public void Fail(string field, string message) => faults.Add(new Fault(path, field, message) { RecordId = id });

    private string PathOf(string name) => path.Length == 0 ? name : $"{path}.{name}";

    private void ReportUnknownFields()
    {
        foreach (var name in fields.Keys)
        {
            if (askedFor.Contains(name))
            {
                continue;
            }

            if (Spelling.Nearest(name, askedFor) is { } meant)
            {
                Fail(name.Excerpt(), Messages.MisspeltField.With(meant));
            }
            else
            {
                Fail(name.Excerpt(), Messages.UnknownField.With(string.Join(", ", askedFor)));
            }
        }
    }

    private JsonElement[] Items(string name, bool required)
    {
        if (Take(name, required, Messages.MustBeList, JsonValueKind.Array) is not { } list)
        {
            return [];
        }

        var length = list.GetArrayLength();
        if (length > LongestList)
        {
            throw new BadInputException([new Fault(path, name, Messages.TooMany.With(Limits.Sites, length))]);
        }

        return [.. list.EnumerateArray()];
    }

    private JsonElement? Take(string name, bool required, string wrongKind, params ReadOnlySpan<JsonValueKind> kinds)
    {
        askedFor.Add(name);
        if (!fields.TryGetValue(name, out var value) || value.ValueKind == JsonValueKind.Null)
        {
            // What is no object has been reported once, and is not reported again for each field.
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
