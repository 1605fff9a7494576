using System.CommandLine;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Cli;

internal static class ImportCommand
{
    private static readonly Dictionary<string, Meaning> Meanings = new(
        [
            .. ColumnFinder
                .MeaningsFor(ImportKind.Sites)
                .Select(meaning => KeyValuePair.Create(meaning.ToString(), meaning)),
            new("baseMinutes", Meaning.Minutes),
            new("trappedPeople", Meaning.People),
        ],
        StringComparer.OrdinalIgnoreCase
    );

    public static Command Create()
    {
        var (file, output) = (
            new Argument<string>("file") { Description = "CSV, TSV, XLSX, XLS, GeoJSON, KML, KMZ or GPX" },
            CommonOptions.Out()
        );
        var columns = new Option<string?>("--columns")
        {
            Description =
                "Columns from 1, such as name=1,lat=3,lon=4. Also id, position, priority, people and minutes; 0 for none",
        };
        var datum = new Option<string?>("--datum").AcceptOnlyFromAmong("wgs84", "gcj02", "bd09");
        var urgent = new Option<string?>("--most-urgent")
        {
            Description = "Which priority number goes first (default: highest)",
        }.AcceptOnlyFromAmong("highest", "lowest");
        var order = new Option<string?>("--order")
        {
            Description = "For both coordinates in one cell",
        }.AcceptOnlyFromAmong("lat-lon", "lon-lat");
        var encoding = new Option<string?>("--encoding")
        {
            Description = "The file's code page, such as gb18030 (default: found from the content)",
        };
        var command = new Command("import", "Prints a file's sites as a JSON array")
        {
            file,
            columns,
            datum,
            urgent,
            order,
            encoding,
            output,
        };
        command.SetAction(given =>
        {
            var (sheet, imported) = InputFiles.Read(given.GetRequiredValue(file), bytes =>
            {
                var read = SheetReader.Read(bytes, given.GetValue(encoding));
                return (
                    read,
                    new Imported(
                        read,
                        new ImportOptions
                        {
                            Columns = ParseColumns(given.GetValue(columns), read.Headers.Length),
                            Datum = given.GetValue(datum) is { } name
                                ? Enum.Parse<Datum>(name, ignoreCase: true)
                                : null,
                            OneIsMostUrgent = given.GetValue(urgent) == "lowest",
                            LonFirst = given.GetValue(order) is { } first ? first == "lon-lat" : null,
                        }
                    )
                );
            });
            string[] remarks =
            [
                Text.CliColumnsTaken.With(
                    string.Join(
                        ", ",
                        imported
                            .Columns.OrderBy(column => column.Value)
                            .Select(column =>
                                $"{column.Key.ToString().ToLowerInvariant()}={column.Value + 1} {sheet.Headers[column.Value].Excerpt()}".Trim()
                            )
                    )
                ),
                .. imported.Notes.Select(note => note.ToString()),
                .. imported.MayBeInChina && given.GetValue(datum) is null
                    ? [Text.CliAssumedWgs84]
                    : Array.Empty<string>(),
                .. imported.HasNumberedPriorities && given.GetValue(urgent) is null
                    ? [Text.CliAssumedHighest]
                    : Array.Empty<string>(),
                Text.ImportSummary.With(imported.Records.Count, imported.Notes.Count(note => note.Skipped)),
            ];
            given.Print(
                JsonText.Write(
                    JsonText.List(imported.Records.Cast<Site>(), site =>
                        ScenarioWriter.ToJson(site, Coordinates.Wgs84)
                    ),
                    ""
                ) + "\n",
                given.GetValue(output)
            );
            Array.ForEach(remarks, given.Say);
        });
        return command;
    }

    private static Dictionary<Meaning, int> ParseColumns(string? text, int width) =>
        CommonOptions
            .Pairs(text, "--columns")
            .Select(pair =>
                Meanings.TryGetValue(pair.Name, out var meaning)
                && double.IsInteger(pair.Value)
                && pair.Value >= 0
                && pair.Value <= width
                    ? (meaning, (int)pair.Value - 1)
                    : throw new BadInputException(
                        Text.CliBadColumn.With(pair.Name, width, string.Join(", ", Meanings.Keys).ToLowerInvariant())
                    )
            )
            .DistinctBy(pair => pair.meaning)
            .ToDictionary();
}
