using System.Text.Json;

namespace UavRecon.Engine.Formats.Import;

/// <summary>An object of a JSON file.</summary>
/// <param name="Key">Its name, where the list is an object with a field for each record.</param>
internal readonly record struct JsonItem(JsonElement Value, string? Key, JsonFrame Frame);

/// <summary>What the objects around a record say about it.</summary>
/// <param name="IsCutShort">An Esri server has more records than it sent.</param>
internal sealed record JsonFrame(JsonSystem System, bool IsCutShort)
{
    public JsonFrame Within(JsonElement record, JsonSystems systems)
    {
        var flags = record.Field("properties").IsObject() ? record.Field("properties") : record;
        var isCutShort = flags.Field("exceededTransferLimit").ValueKind == JsonValueKind.True;
        var system = systems.NamedIn(record);
        return system is null && !isCutShort ? this : new JsonFrame(system ?? System, isCutShort || IsCutShort);
    }
}

/// <summary>All the objects at one path, such as districts.shelters.</summary>
/// <param name="IsLoneRecord">It is one object that stands in no list.</param>
/// <param name="Order">Its place among the lists of the file.</param>
internal sealed record JsonList(string Path, List<JsonItem> Records, bool IsLoneRecord = false, int Order = 0);

/// <summary>Finds the lists of a JSON file, however they are nested.</summary>
internal static class JsonLists
{
    private const int MostObjects = 20 * Sheet.MostRows;
    private const int MostFieldsFollowed = 500;
    private const string RootPath = "$";

    public static List<JsonList> In(JsonElement root)
    {
        var lists = new List<JsonList>();
        var systems = new JsonSystems();
        var count = 0;
        void Follow(string path, List<JsonItem> values, bool isInList)
        {
            var holdsLists = values.Exists(value => value.Value.IsList() || IsKeyedList(value.Value, isInList));
            var records = values.SelectMany(value => RecordsOf(value, isInList)).Take(MostObjects + 1 - count).ToList();
            count += records.Count;
            if (count > MostObjects)
            {
                throw Sheet.TooLarge();
            }

            // An object within a record is part of that record.
            if (records.Count > 0 && (holdsLists || !isInList))
            {
                lists.Add(new JsonList(path, records, IsLoneRecord: !holdsLists, lists.Count));
            }

            foreach (var (name, children) in ChildrenOf(records, systems))
            {
                Follow(
                    path == RootPath ? name.Excerpt() : $"{path}.{name.Excerpt()}",
                    children,
                    isInList || holdsLists
                );
            }
        }

        Follow(
            RootPath,
            [new JsonItem(root, Key: null, new JsonFrame(JsonSystem.Unnamed, IsCutShort: false))],
            isInList: false
        );
        return lists;
    }

    /// <summary>
    /// Lists side by side whose records have the same fields are one, like the worksheets of a workbook.
    /// </summary>
    public static IEnumerable<JsonList> JoinLike(IEnumerable<JsonList> lists)
    {
        static (string, string) ShapeOf(JsonList list)
        {
            var first = list.Records[0].Value;
            var names = first.Fields().Select(field => field.Name).Order(StringComparer.Ordinal);
            var parent = list.Path[..(list.Path.LastIndexOf('.') + 1)];

            // All features have the same fields, whatever they stand for.
            return (JsonShapes.IsDrawn(first) ? list.Path : parent, string.Join('\n', names));
        }

        foreach (var like in lists.GroupBy(ShapeOf))
        {
            var inOrder = like.OrderBy(list => list.Order).ToList();
            var path = string.Join('+', inOrder.Select(list => list.Path));
            yield return new JsonList(path, [.. inOrder.SelectMany(list => list.Records)]);
        }
    }

    /// <summary>A list of lists of cells, below the column names that stand beside it, if any do.</summary>
    public static IEnumerable<ImportRow>? TableIn(JsonElement element, JsonElement parent = default)
    {
        if (!element.Items().FirstOrDefault().IsList())
        {
            return element
                .Fields()
                .Select(field => TableIn(field.Value, element))
                .FirstOrDefault(table => table is not null);
        }

        static string NameOf(JsonElement column) => column.IsObject() ? column.Field("name").Cell() : column.Cell();
        static ImportRow Row(int number, IEnumerable<string> cells) =>
            new(number, [.. cells.Take(Sheet.MostColumns + 1)]);

        JsonElement[] places =
        [
            parent.Field("columns"),
            parent.Field("fields"),
            parent.Field("meta").Field("view").Field("columns"),
        ];
        var header = Row(0, places.FirstOrDefault(JsonParts.IsList).Items().Select(NameOf));
        return element
            .Items()
            .Select((row, index) => Row(index + 1, row.Items().Select(JsonParts.Cell)))
            .Prepend(header);
    }

    private static IEnumerable<JsonItem> RecordsOf(JsonItem item, bool isInList)
    {
        if (item.Value.IsList())
        {
            return item.Value.Items().SelectMany(value => RecordsOf(item with { Value = value }, isInList: true));
        }

        if (IsKeyedList(item.Value, isInList))
        {
            return item.Value.Fields().Select(field => item with { Value = field.Value, Key = field.Name });
        }

        return item.Value.IsObject() ? [item] : [];
    }

    /// <summary>Such as {"a7": {…}, "b2": {…}}, where the records share most of their fields.</summary>
    private static bool IsKeyedList(JsonElement element, bool isInList)
    {
        if (isInList || element.Fields().Take(2).ToList() is not [var first, var second])
        {
            return false;
        }

        var names = first.Value.Fields().Take(MostFieldsFollowed).Select(field => field.Name).ToList();
        var shared = names.Count(name => second.Value.Field(name).ValueKind != JsonValueKind.Undefined);
        return 2 * shared > names.Count && element.Fields().All(field => field.Value.IsObject());
    }

    private static bool HasChildren(JsonElement record) => record.Fields().Any(field => MayHoldRecords(field.Value));

    private static bool MayHoldRecords(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value.GetPropertyCount() > 0,
            JsonValueKind.Array => value.Items().Any(item => item.IsObject() || MayHoldRecords(item)),
            _ => false,
        };

    /// <summary>A feed may have an outline of its own beside its list.</summary>
    private static bool IsOnlyDrawn(JsonElement record) =>
        JsonShapes.IsDrawn(record)
        && !record
            .Fields()
            .Any(field =>
                field.Name is not ("polygon" or "line" or "geometries") && field.Value.Items().Any(JsonParts.IsObject)
            );

    /// <summary>By name, the fields that may hold more records. What is drawn holds none.</summary>
    private static Dictionary<string, List<JsonItem>> ChildrenOf(List<JsonItem> records, JsonSystems systems)
    {
        var children = new Dictionary<string, List<JsonItem>>();
        foreach (var record in records.Where(record => HasChildren(record.Value) && !IsOnlyDrawn(record.Value)))
        {
            var frame = record.Frame.Within(record.Value, systems);
            foreach (var field in record.Value.Fields().Where(field => MayHoldRecords(field.Value)))
            {
                if (children.Count < MostFieldsFollowed)
                {
                    children.TryAdd(field.Name, []);
                }

                children.GetValueOrDefault(field.Name)?.Add(new JsonItem(field.Value, Key: null, frame));
            }
        }

        return children;
    }
}
