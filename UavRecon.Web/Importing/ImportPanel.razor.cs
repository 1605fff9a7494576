using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Maps;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>
/// Shows what a file would do to the scenario, and lets the user correct the reading.
/// The import is one edit, so one undo takes it back.
/// </summary>
public partial class ImportPanel
{
    private readonly ImportDraft draft;
    private readonly PreviewMap previewMap = new();
    private MapView? map;
    private string? fileName;
    private string? refusal;
    private bool isOpening;
    private bool isSaving;

    // Keys the file input, so that the same file can be picked again.
    private int uploads;

    public ImportPanel() => draft = new ImportDraft(Redraw);

    [Parameter, EditorRequired]
    public ScenarioEditor Editor { get; set; } = default!;

    /// <summary>Null unless one is under way.</summary>
    [Parameter]
    public MissionState? Mission { get; set; }

    [Parameter]
    public EventCallback OnClose { get; set; }

    private string? DropClass => draft.File is null ? "waiting" : null;

    private bool CanConfirm => draft.Import is not null && !draft.HasOpenQuestion && !isSaving;

    private string ConfirmLabel =>
        draft is { Mode: ImportMode.Update, Import.Merged.Updated: > 0 }
            ? Text.ImportSaveUpdate
            : Text.ImportCount.With(draft.Wanted?.Records.Count ?? 0);

    private string? Reminder
    {
        get
        {
            if (draft.HasOpenQuestion)
            {
                return Text.AnswerFirst;
            }

            return draft.IsTooLong ? Text.CutDownFirst : null;
        }
    }

    /// <summary>The import's own save must not be previewed as a second import.</summary>
    protected override void OnParametersSet()
    {
        if (!isSaving)
        {
            draft.Follow(Editor.Current, Mission);
        }
    }

    private void Redraw()
    {
        refusal = null;
        StateHasChanged();
    }

    private async Task OpenAsync(InputFileChangeEventArgs picked)
    {
        fileName = picked.File.Name;
        isOpening = true;
        await draft.OpenAsync(() => Uploads.ReadAsync(picked.File));
        isOpening = false;
        uploads++;
    }

    private void ChooseKind(string chosen) => draft.ChooseKind(Enum.Parse<ImportKind>(chosen));

    private Task<GeoBox?> AskMapViewAsync() => map!.AskViewAsync();

    private async Task ConfirmAsync()
    {
        await Editor.SettleAsync();
        if (!CanConfirm)
        {
            return;
        }

        var imported = draft.Import!.After;
        isSaving = true;
        refusal = await Attempt.FaultOfAsync(() => Editor.ApplyAsync(_ => imported));
        isSaving = false;
        if (refusal is null)
        {
            await OnClose.InvokeAsync();
        }
    }
}
