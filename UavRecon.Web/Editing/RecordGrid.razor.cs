using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>An editable list that draws only the rows in view, with a form for the selected record.</summary>
public partial class RecordGrid<T>
    where T : ScenarioRecord
{
    // As in forms.css.
    private const int RowHeight = 34;

    private ElementReference scroller;
    private T[] rows = [];
    private IReadOnlyList<T>? rowsAreFor;
    private string? revealedId;

    /// <summary>What one record is called, such as "Site".</summary>
    [Parameter, EditorRequired]
    public string Kind { get; set; } = "";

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

    /// <summary>Shown under the form's fields.</summary>
    [Parameter]
    public RenderFragment<T>? FormNotes { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    private IEnumerable<Column<T>> GridColumns => Columns.Where(column => column.Width is not null);

    private T? Selected => RowWithId(SelectedId);

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(rowsAreFor, Records))
        {
            rows = [.. Records];
            rowsAreFor = Records;
        }
    }

    /// <summary>Scrolls to a record once, when it becomes the selected one.</summary>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (revealedId == SelectedId)
        {
            return;
        }

        revealedId = SelectedId;
        if (Selected is { } record)
        {
            await Js.InvokeVoidAsync("uav.revealRow", scroller, Array.IndexOf(rows, record), RowHeight);
        }
    }

    private static string? ChipClass(T record) => record is Drone ? "drone-chip" : null;

    private string? ChipColors(T record) =>
        record is Drone && Editor is not null ? DroneColor.Of(Editor.Current, record.Id).Css : null;

    private string? SelectedClass(T record) => record.Id == SelectedId ? "selected" : null;

    private string CellLabel(T record, Column<T> column) => $"{column.Label}, {Kind} {record.Id}";

    private T? RowWithId(string? id) => rows.FirstOrDefault(record => record.Id == id);

    private void Select(T record) => OnSelect(record.Id);

    private void CloseForm() => OnSelect(null);

    private Task SaveAsync(T record, Column<T> column, string typed) =>
        Editor!.ApplyAsync(scenario => scenario.Change(record, present => column.Write(present, typed)));
}
