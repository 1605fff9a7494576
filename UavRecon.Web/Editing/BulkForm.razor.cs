using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Changes or deletes many records in one edit, so that one undo takes it back.</summary>
public partial class BulkForm<T>
    where T : ScenarioRecord
{
    // Stands in a list of choices for "not all alike". No id has a line break.
    private const string Differing = "\n";

    private HashSet<string> picks = [];

    [Parameter, EditorRequired]
    public string Heading { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<T> Records { get; set; } = [];

    [Parameter, EditorRequired]
    public IReadOnlyList<Column<T>> Columns { get; set; } = [];

    [Parameter, EditorRequired]
    public ScenarioEditor Editor { get; set; } = default!;

    /// <summary>How many of the records a search or filter hides.</summary>
    [Parameter]
    public int Unlisted { get; set; }

    [Parameter]
    public EventCallback OnList { get; set; }

    [Parameter]
    public EventCallback OnClose { get; set; }

    [Inject]
    private ISnackbar Snackbar { get; set; } = default!;

    protected override void OnParametersSet()
    {
        var ids = Records.Select(record => record.Id);
        if (!picks.SetEquals(ids))
        {
            picks = [.. ids];
        }
    }

    private bool AreAlike(Column<T> column) => !Records.Select(column.Read).Distinct().Skip(1).Any();

    private string? ValueOfAll(Column<T> column)
    {
        if (AreAlike(column))
        {
            return column.Read(Records[0]);
        }

        return column.Choices is null ? null : Differing;
    }

    /// <summary>Empty fields can differ too, where each has a default of its own.</summary>
    private string PlaceholderOf(Column<T> column) =>
        Records.Select(column.Show).Distinct().Take(2).ToList() is [var only] ? only : Text.ValuesDiffer;

    private IEnumerable<(string, string)>? ChoicesOf(Column<T> column) =>
        AreAlike(column) ? column.Choices : column.Choices?.Prepend((Differing, Text.ValuesDiffer));

    private async Task SaveAsync(Column<T> column, string typed)
    {
        if (typed == Differing)
        {
            return;
        }

        var records = Records;
        await Editor.ApplyAsync(scenario => scenario.Change(records, present => column.Write(present, typed)));
        Tell(Text.ChangedMany.With(column.Label, records.Count));
    }

    /// <summary>The message offers an undo, which no other page has.</summary>
    private void Tell(string message) =>
        Snackbar.Add(message, configure: options => options.CloseAfterNavigation = true);

    private async Task DeleteAsync()
    {
        var records = Records;
        if (await Editor.TryApplyAsync(scenario => scenario.Remove(records)))
        {
            Tell(Text.DeletedMany.With(records.Count));
            await OnClose.InvokeAsync();
        }
    }
}
