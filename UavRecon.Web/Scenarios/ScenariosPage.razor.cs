using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using MudBlazor;
using UavRecon.Engine.Formats;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

public partial class ScenariosPage
{
    private List<ScenarioRow> rows = [],
        deleted = [];
    private string[] fileFaults = [];
    private string? fileRefused,
        renaming;
    private bool creating;

    // A new input for each upload, or choosing the same file again after mending it would do nothing.
    private int uploads;

    /// <summary>Any value opens the form for a new scenario.</summary>
    [SupplyParameterFromQuery]
    public string? New { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    private bool CanEdit => CurrentUser.Is(Role.Planner);

    protected override void OnInitialized()
    {
        base.OnInitialized();
        creating = New is not null && CanEdit;
    }

    protected override void Load() =>
        (rows, deleted) = (Scenarios.List(Caller), CanEdit ? Scenarios.List(Caller, deleted: true) : []);

    private static string NameOf(ScenarioRow row) => UserInput.OrNull(row.Name) ?? Text.Unnamed;

    private void Create(Scenario scenario) =>
        Navigation.NavigateTo(Links.Workspace(Scenarios.Create(Caller, () => scenario)));

    private void Rename(string id, string name)
    {
        var scenario = Scenarios.Open(Caller, id).Scenario;
        Scenarios.Save(Caller, id, scenario, scenario with { Name = UserInput.Required(name, Limits.NameLength) });
    }

    private void Restore(ScenarioRow row) => Try(() => Scenarios.Restore(Caller, row.Id));

    private void Delete(ScenarioRow row)
    {
        if (Try(() => Scenarios.Delete(Caller, row.Id)))
        {
            Snackbar.Add(Text.ScenarioDeleted.With(NameOf(row)), Severity.Normal, options =>
            {
                (options.Action, options.RequireInteraction, options.DuplicatesBehavior) = (
                    Text.Undo,
                    false,
                    SnackbarDuplicatesBehavior.Allow
                );
                options.OnClick = _ => InvokeAsync(() => Restore(row));
            });
        }
    }

    private async Task OpenFileAsync(InputFileChangeEventArgs picked)
    {
        (fileRefused, fileFaults) = (Text.FileNotOpened.With(picked.File.Name), []);
        try
        {
            var scenario = ScenarioFile.Parse(await Uploads.ReadAsync(picked.File));
            Try(() =>
                Create(
                    scenario.Name.Length > 0
                        ? scenario
                        : scenario with
                        {
                            Name = Path.GetFileNameWithoutExtension(picked.File.Name),
                        }
                )
            );
        }
        catch (BadInputException bad)
        {
            fileFaults = [.. bad.Faults.Select(fault => fault.ToString())];
        }

        uploads++;
    }
}
