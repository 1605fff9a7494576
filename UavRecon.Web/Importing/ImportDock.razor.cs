using UavRecon.Engine.Formats.Import;

namespace UavRecon.Web.Importing;

/// <summary>The file's first rows, and for an update what is changed, new and gone.</summary>
public partial class ImportDock
{
    private Tab? chosen;

    private enum Tab
    {
        Changed,
        New,
        Gone,
        File,
    }

    private static string[] TabNames => [Text.UpdateChanged, Text.UpdateNew, Text.UpdateGone, Text.RowsOfFile];

    /// <summary>Null unless the import updates sites or centers.</summary>
    private ScenarioImport? Update => Draft is { Mode: ImportMode.Update, HoldsPlaces: true } ? Draft.Import : null;

    private IEnumerable<ImportRow> WantedRows => Draft.Wanted is { LeftOut: > 0 } part ? part.Rows : Draft.File!.Rows;

    private MergeResult Merged => Update!.Merged;

    private int?[] Counts => [Merged.Changed.Count, Merged.Added.Count, Merged.Gone.Count + Merged.Unread.Count];

    private Tab Shown => Update is null ? Tab.File : chosen ?? FirstWithLines;

    private Tab FirstWithLines => Enum.GetValues<Tab>().First(tab => tab == Tab.File || Counts[(int)tab] > 0);

    private void Show(int tab) => chosen = (Tab)tab;

    private IEnumerable<UpdateLine> Lines() =>
        Shown switch
        {
            Tab.Changed => UpdateLine.OfChanged(Merged, Draft.Mission),
            Tab.New => UpdateLine.OfNew(Merged),
            _ => UpdateLine.OfGone(Merged, Draft.RemovesGone),
        };
}
