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

    private ElementReference list;
    private IReadOnlyList<T>? listed;
    private T[] rows = [];
    private string? revealed;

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

    [Inject]
    private IJSRuntime Js { get; set; } = default!;

    private static bool ShowsId => typeof(T) != typeof(DroneModel);

    private IEnumerable<Column<T>> GridColumns => Columns.Where(column => column.Width is not null);

    private T? Selected => rows.FirstOrDefault(record => record.Id == SelectedId);

    protected override void OnParametersSet() =>
        (rows, listed) = (ReferenceEquals(listed, Records) ? rows : [.. Records], Records);

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (revealed != SelectedId && (revealed = SelectedId) is not null && Selected is { } record)
        {
            await Js.InvokeVoidAsync("uav.revealRow", list, Array.IndexOf(rows, record), RowHeight);
        }
    }

    private void Select(T record) => OnSelect(record.Id);

    /// <summary>Edits the record as it stands now, since a quick typist can be a render ahead of the row.</summary>
    private void Save(T record, Column<T> column, string typed) =>
        Editor?.Apply(scenario =>
            scenario.Replace(
                column.Write(
                    rows.FirstOrDefault(row => row.Id == record.Id) ?? throw RefusedException.NotFound(),
                    typed
                )
            )
        );
}
