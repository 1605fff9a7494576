using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Formats.Import;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>Shows what a file would do to the scenario, and lets the user correct the reading. The import is one edit, so one undo takes it back.</summary>
public partial class ImportPanel
{
    private const int RowsShown = 30;

    private byte[] bytes = [];
    private string? fileName,
        codePage,
        summary;
    private Sheet? sheet;
    private ImportOptions options = new();
    private ImportMode mode;
    private Dictionary<Meaning, int> columns = [];
    private Imported? imported;
    private Scenario? preview;
    private string[] faults = [],
        notes = [];
    private int uploads;

    [Parameter, EditorRequired]
    public ScenarioEditor Editor { get; set; } = default!;

    [Parameter]
    public EventCallback OnClose { get; set; }

    /// <summary>A wrong guess at either would send drones to the wrong place, or to the least urgent first.</summary>
    private bool HasOpenQuestion =>
        imported is not null
        && (
            (imported.HasNumberedPriorities && options.OneIsMostUrgent is null)
            || (imported.MayBeInChina && options.Datum is null)
        );

    private IEnumerable<int> ShownColumns =>
        Enumerable.Range(0, sheet!.Headers.Length).OrderBy(column => !columns.ContainsValue(column)).Take(30);

    private static string? Asking(object? answer) => answer is null ? "asking" : null;

    private static bool? Answer(string answer) => bool.TryParse(answer, out var yes) ? yes : null;

    private static (string, string)[] YesOrNo(string yes, string no) =>
        [("", Text.Choose), (bool.TrueString, yes), (bool.FalseString, no)];

    private string? MeaningOf(int column) =>
        columns.Where(entry => entry.Value == column).Select(entry => Imported.NameOf(entry.Key)).FirstOrDefault();

    private IEnumerable<(string, string)> ColumnChoices() =>
        sheet!
            .Headers.Select(
                (header, column) =>
                    (
                        column.Invariant(),
                        $"{column + 1}: {(UserInput.OrNull(header) ?? sheet.Values(column).FirstOrDefault() ?? "").Excerpt()}"
                    )
            )
            .Prepend(("-1", "–"));

    private async Task ReadAsync(InputFileChangeEventArgs picked)
    {
        (fileName, codePage, sheet, imported, preview, notes) = (picked.File.Name, null, null, null, null, []);
        try
        {
            bytes = await Uploads.ReadAsync(picked.File);
            sheet = await Task.Run(() => SheetReader.Read(bytes));
            Set(new ImportOptions { Kind = options.Kind });
        }
        catch (BadInputException bad)
        {
            faults = [bad.Message];
        }

        uploads++;
    }

    private void Decode(string chosen)
    {
        (sheet, codePage) = (SheetReader.Read(bytes, chosen), chosen);
        Set(options);
    }

    /// <summary>Coordinates come from two columns or from one, so choosing either way drops the other.</summary>
    private void Choose(Meaning meaning, int column)
    {
        var chosen = new Dictionary<Meaning, int>(options.Columns) { [meaning] = column };
        if (meaning is Meaning.Lat or Meaning.Lon && column >= 0)
        {
            chosen[Meaning.Position] = -1;
        }

        Set(options with { Columns = chosen });
    }

    private void Set(ImportOptions changed, ImportMode? changedMode = null)
    {
        (options, mode, imported, preview, faults, notes) = (changed, changedMode ?? mode, null, null, [], []);
        try
        {
            if (sheet is not null)
            {
                columns = ColumnFinder.Find(sheet, options.Kind, options.Columns);
                imported = new Imported(sheet, options);
                (preview, var updated, var renamed) = ImportMerge.Into(Editor.Current, imported, mode);
                summary = Text.ImportSummary.With(imported.Records.Count, imported.Notes.Count(note => note.Skipped));
                string[] effect =
                    updated + renamed > 0 || mode == ImportMode.Update
                        ? [Text.ImportEffect.With(imported.Records.Count - updated, updated, renamed)]
                        : [];
                notes = [.. effect, .. TooLong(preview, imported), .. imported.Notes.Select(note => note.ToString())];
            }
        }
        catch (BadInputException bad)
        {
            faults = [.. bad.Faults.Select(fault => fault.ToString())];
        }

        StateHasChanged();
    }

    /// <summary>A shelter's head count read as trapped people gives inspections of hours.</summary>
    private static string[] TooLong(Scenario scenario, Imported imported) =>
        imported
            .Records.OfType<Site>()
            .Count(site =>
                scenario.Models.Count > 0
                && scenario.Models.All(model => scenario.InspectionMinutes(site, model) > scenario.UsableMinutes(model))
            )
            is > 0
                and var count
            ? [Text.TooLongToInspect.With(count)]
            : [];

    private Task Confirm()
    {
        faults = Attempt.FaultOf(() => Editor.Apply(scenario => ImportMerge.Into(scenario, imported!, mode).Scenario))
            is { } fault
            ? [fault]
            : [];
        return faults.Length == 0 ? OnClose.InvokeAsync() : Task.CompletedTask;
    }
}
