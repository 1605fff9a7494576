namespace UavRecon.Web.Editing;

/// <summary>
/// Which records a grid lists. As in a spreadsheet, a row that is edited keeps its place until the list is next
/// searched, filtered or sorted: it must not jump from under the keyboard.
/// </summary>
internal sealed class GridRows<T>
    where T : ScenarioRecord
{
    private readonly Dictionary<string, (string Typed, Func<T, bool> Passes)> filters = [];
    private IReadOnlyList<T> records = [];
    private IReadOnlyList<Column<T>> columns = [];
    private Dictionary<string, T> present = [];
    private Dictionary<string, T> asListed = [];
    private IReadOnlySet<string>? onlyIds;

    /// <summary>In the scenario's order. Ids, not records, so that a row outlasts an edit with its focus.</summary>
    public List<string> Ids { get; private set; } = [];

    public string SearchText { get; private set; } = "";

    public bool IsLimited => onlyIds is not null;

    public bool IsNarrowed => SearchText.Length > 0 || filters.Count > 0 || IsLimited;

    public T? Find(string? id) => id is null ? null : present.GetValueOrDefault(id);

    /// <summary>The record as it was when the list was last made, to sort by.</summary>
    public T AsListed(string id) => asListed[id];

    public string? FilterOf(Column<T> column) => filters.GetValueOrDefault(column.Label).Typed;

    public void Follow(IReadOnlyList<T> edited, IReadOnlyList<Column<T>> shownColumns)
    {
        columns = shownColumns;
        if (ReferenceEquals(edited, records))
        {
            return;
        }

        var keepsPlaces = HasAtMostOneEdit(edited);
        records = edited;
        present = edited.ToDictionary(record => record.Id);
        if (!keepsPlaces)
        {
            Relist();
        }
    }

    public void Search(string typed)
    {
        SearchText = typed;
        Relist();
    }

    /// <exception cref="BadInputException">The filter cannot be read. The one before it then stays.</exception>
    public void Filter(Column<T> column, string typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            filters.Remove(column.Label);
        }
        else
        {
            filters[column.Label] = (typed, ColumnFilter.Parse(column, typed));
        }

        Relist();
    }

    public void ClearFilters()
    {
        filters.Clear();
        Relist();
    }

    /// <summary>Lists these and no others, whatever was searched for. Null lists all.</summary>
    public void ShowOnly(IReadOnlySet<string>? ids)
    {
        onlyIds = ids;
        SearchText = "";
        ClearFilters();
    }

    public void Relist()
    {
        var search = new Search(SearchText);
        var listed = records.Where(record => onlyIds?.Contains(record.Id) ?? true);
        listed = listed.Where(record => filters.Values.All(filter => filter.Passes(record)));
        if (SearchText.Length > 0)
        {
            listed = listed.Where(record => search.Finds(WordsOf(record)));
        }

        Ids = [.. listed.Select(record => record.Id)];
        asListed = present;
    }

    private string WordsOf(T record)
    {
        var words = columns.Where(column => !column.Numeric).Select(column => column.Show(record));
        return string.Join(' ', words.Prepend(record.Id));
    }

    private bool HasAtMostOneEdit(IReadOnlyList<T> edited)
    {
        var hasSameIds = edited.Select(record => record.Id).SequenceEqual(records.Select(record => record.Id));
        return hasSameIds && edited.Zip(records).Count(pair => pair.First != pair.Second) <= 1;
    }
}
