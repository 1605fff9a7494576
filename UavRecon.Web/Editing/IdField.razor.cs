using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>Changes a record's id, and says what goes on using the old one.</summary>
public partial class IdField
{
    [Parameter, EditorRequired]
    public ScenarioRecord Record { get; set; } = default!;

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>Is given the new id, for whatever points at the record.</summary>
    [Parameter]
    public Action<string>? Changed { get; set; }

    /// <inheritdoc cref="Field.Bare"/>
    [Parameter]
    public bool Bare { get; set; }

    [Parameter]
    public string? Class { get; set; }

    [Inject]
    private ISnackbar Snackbar { get; set; } = default!;

    private string Label => Bare ? $"{Text.Id}, {Record.Id}" : Text.Id;

    private async Task SaveAsync(string typed)
    {
        var (record, id) = (Record, UserInput.Required(typed, Limits.IdLength));
        if (id == record.Id)
        {
            return;
        }

        await Editor!.ChangeIdAsync(record, id);
        Changed?.Invoke(id);
        Snackbar.Add(Text.IdChanged.With(record.Id, id));
    }
}
