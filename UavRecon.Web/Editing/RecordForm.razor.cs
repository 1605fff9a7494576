using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Every field of the selected record, under its grid.</summary>
public partial class RecordForm<T>
    where T : ScenarioRecord
{
    [Parameter, EditorRequired]
    public string Heading { get; set; } = "";

    [Parameter, EditorRequired]
    public T Record { get; set; } = default!;

    [Parameter, EditorRequired]
    public IReadOnlyList<Column<T>> Columns { get; set; } = [];

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter, EditorRequired]
    public Action<string?> OnSelect { get; set; } = default!;

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private Task SaveAsync(Column<T> column, string typed)
    {
        var record = Record;
        return Editor!.ApplyAsync(scenario => scenario.Change(record, present => column.Write(present, typed)));
    }
}
