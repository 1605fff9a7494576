using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using MudBlazor;
using UavRecon.Web.Scenarios;
using Icon = MudBlazor.Icons.Material.Filled;

namespace UavRecon.Web.Editing;

/// <summary>
/// An editable list that draws only the rows in view. Under it is a form for the selected record, or for the many that
/// are picked.
/// </summary>
public partial class RecordGrid<T>
    where T : ScenarioRecord
{
    // As in grid.css.
    private const int RowHeight = 34;
    private const int Overscan = 4;

    private readonly GridRows<T> rows = new();
    private MudDataGrid<string> grid = default!;
    private ElementReference frame;
    private (ScenarioEditor?, MapTool?, string?, IReadOnlySet<string>?) drawnFor;
    private string? lastSelectedId;
    private string? revealedId;
    private bool showsFilters;
    private bool isWide;
    private bool scrollsToTop;

    /// <summary>What one record is called, such as "Site".</summary>
    [Parameter, EditorRequired]
    public string Kind { get; set; } = "";

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public IReadOnlyList<T> Records { get; set; } = [];

    [Parameter, EditorRequired]
    public IReadOnlyList<Column<T>> Columns { get; set; } = [];

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter]
    public string? SelectedId { get; set; }

    [Parameter, EditorRequired]
    public Action<string?> OnSelect { get; set; } = default!;

    [Parameter]
    public string? EmptyText { get; set; }

    /// <summary>Shown before the search field.</summary>
    [Parameter]
    public RenderFragment? Tools { get; set; }

    /// <summary>Shown under the form's fields.</summary>
    [Parameter]
    public RenderFragment<T>? FormNotes { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    private static string? ChipClass => typeof(T) == typeof(Drone) ? "drone-chip" : null;

    private IEnumerable<Column<T>> GridColumns => Columns.Where(column => column.Width is not null);

    private string WidenIcon => isWide ? Icon.KeyboardDoubleArrowLeft : Icon.KeyboardDoubleArrowRight;

    /// <summary>The page is drawn several times a second while a plan is sought. The grid need not be.</summary>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        var drawnScenario = Scenario;
        parameters.SetParameterProperties(this);
        var wanted = (Editor, Editor?.Tool, SelectedId, PickedIds);
        if (ReferenceEquals(Scenario, drawnScenario) && drawnFor == wanted)
        {
            return Task.CompletedTask;
        }

        drawnFor = wanted;
        return base.SetParametersAsync(ParameterView.Empty);
    }

    protected override void OnParametersSet()
    {
        rows.Follow(Records, Columns);
        FollowPicks();

        // A place that was just added or clicked on the map must not stay hidden by a search.
        if (rows.Find(SelectedId) is { } record && record.Id != lastSelectedId)
        {
            lastSelectedId = record.Id;
            if (!rows.Ids.Contains(record.Id))
            {
                ListAll();
            }
        }
    }

    /// <summary>Scrolls to a record once, when it becomes the selected one.</summary>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        var isNewlySelected = revealedId != SelectedId && rows.Find(SelectedId) is not null;
        revealedId = SelectedId;
        var row = isNewlySelected ? InShownOrder().IndexOf(SelectedId!) : -1;
        row = scrollsToTop ? 0 : row;
        scrollsToTop = false;
        if (row >= 0)
        {
            await Js.InvokeVoidAsync("uav.revealRow", frame, row, RowHeight);
        }
    }

    private static string FilterLabel(Column<T> column) => $"{Text.Filter}: {column.Label}";

    private static string? FilterHint(Column<T> column) => column.Numeric ? Text.NumberFilterHint : null;

    private static IEnumerable<(string, string)>? FilterChoices(Column<T> column) =>
        column.Choices?.Prepend(("", Text.AnyValue));

    private List<string> InShownOrder() => [.. grid.FilteredItems];

    private object? SortKey(Column<T> column, string id)
    {
        var record = rows.AsListed(id);
        return column.Numeric ? column.NumberOf(record) : column.Show(record);
    }

    private string? ChipColors(string id) => ChipClass is null ? null : DroneColor.Of(Scenario, id).Css;

    private string RowClass(string id, int index)
    {
        // The rows that are marked are those that the form under them would change.
        if (picked.Count > 0)
        {
            return PickedIds.Contains(id) ? "picked" : "";
        }

        return id == SelectedId ? "selected" : "";
    }

    private string HeadingOf(T record) => $"{Kind} {(record is CommandCenter ? record.Label : record.Id)}";

    private string CellLabel(string column, string id) => $"{column}, {Kind} {id}";

    private void Search(string? typed)
    {
        rows.Search(typed ?? "");
        scrollsToTop = true;
    }

    private void Filter(Column<T> column, string typed)
    {
        rows.Filter(column, typed);
        scrollsToTop = true;
    }

    private void Sorted()
    {
        rows.Relist();
        scrollsToTop = true;
    }

    private void ListAll() => rows.ShowOnly(null);

    private void ToggleWide() => isWide = !isWide;

    /// <summary>A filter that cannot be seen must not go on hiding rows.</summary>
    private void ToggleFilters()
    {
        showsFilters = !showsFilters;
        rows.ClearFilters();
    }

    private Task SaveAsync(T record, Column<T> column, string typed) =>
        Editor!.ApplyAsync(scenario => scenario.Change(record, present => column.Write(present, typed)));
}
