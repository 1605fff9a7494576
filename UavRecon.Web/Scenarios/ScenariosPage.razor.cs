using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using MudBlazor;
using UavRecon.Engine.Formats;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>The home page: every scenario that the user may see.</summary>
public partial class ScenariosPage
{
    private List<ScenarioRow> rows = [];
    private List<ScenarioRow> deletedRows = [];
    private string[] fileFaults = [];
    private string? fileFaultsTitle;
    private string? renamingId;
    private bool isCreating;

    // A new input for each upload, or choosing the same file again after mending it would do nothing.
    private int uploads;

    /// <summary>Any value opens the form for a new scenario.</summary>
    [SupplyParameterFromQuery]
    public string? New { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    protected override void OnInitialized()
    {
        base.OnInitialized();
        isCreating = New is not null && CanPlan;
    }

    protected override Action Read()
    {
        var listed = Scenarios.List(Caller);
        var deleted = CanPlan ? Scenarios.List(Caller, deleted: true) : [];
        return () => (rows, deletedRows) = (listed, deleted);
    }

    private static string NameOf(ScenarioRow row) => UserInput.OrNull(row.Name) ?? Text.Unnamed;

    private void OpenForm() => isCreating = true;

    private void CloseForm() => isCreating = false;

    private async Task CreateAsync(Scenario scenario)
    {
        var id = await StoreThreads.RunAsync(() => Scenarios.Create(Caller, () => scenario));
        Navigation.NavigateTo(Links.Workspace(id));
    }

    private void ToggleRenaming(ScenarioRow row) => renamingId = renamingId == row.Id ? null : row.Id;

    private void EndRenaming() => renamingId = null;

    private async Task RenameAsync(ScenarioRow row, string typed)
    {
        var name = UserInput.Required(typed, Limits.NameLength);
        await StoreThreads.RunAsync(() =>
            Scenarios.Change(Caller, row.Id, present => present.Scenario with { Name = name })
        );
    }

    private async Task CopyAsync(ScenarioRow row) => await TryOnceAsync(() => Scenarios.Copy(Caller, row.Id));

    private async Task RestoreAsync(ScenarioRow row) => await TryAsync(() => Scenarios.Restore(Caller, row.Id));

    private async Task DeleteAsync(ScenarioRow row)
    {
        if (await TryAsync(() => Scenarios.Delete(Caller, row.Id)))
        {
            OfferToRestore(row);
        }
    }

    private void OfferToRestore(ScenarioRow row) =>
        Snackbar.Add(Text.ScenarioDeleted.With(NameOf(row)), Severity.Normal, options =>
        {
            options.Action = Text.Undo;
            options.RequireInteraction = false;
            options.DuplicatesBehavior = SnackbarDuplicatesBehavior.Allow;
            options.OnClick = _ => InvokeAsync(() => RestoreAsync(row));
        });

    private async Task OpenFileAsync(InputFileChangeEventArgs picked)
    {
        fileFaultsTitle = Text.FileNotOpened.With(picked.File.Name);
        fileFaults = [];
        try
        {
            var scenario = ScenarioFile.Parse(await Uploads.ReadAsync(picked.File));
            if (scenario.Name.Length == 0)
            {
                scenario = scenario with { Name = Path.GetFileNameWithoutExtension(picked.File.Name) };
            }

            ShowRefusal(await Attempt.FaultOfAsync(() => CreateAsync(scenario)));
        }
        catch (BadInputException bad)
        {
            fileFaults = [.. bad.Faults.Select(fault => fault.ToString())];
        }

        uploads++;
    }
}
