using System.CommandLine;
using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Cli;

internal sealed class ImportCommand : Command
{
    private static readonly Dictionary<string, ColumnMeaning> MeaningsByName = NameMeanings();

    private readonly Argument<string> file = new("file")
    {
        Description = "CSV, TSV, XLSX, XLS, GeoJSON, KML, KMZ or GPX",
    };
    private readonly Option<string?> columns = new("--columns")
    {
        Description =
            "Columns from 1, such as name=1,lat=3,lon=4. Also id, position, priority, people and minutes; 0 for none",
    };
    private readonly Option<string?> datum = new("--datum");
    private readonly Option<string?> mostUrgent = new("--most-urgent")
    {
        Description = "Which priority number goes first (default: highest)",
    };
    private readonly Option<string?> order = new("--order") { Description = "For both coordinates in one cell" };
    private readonly Option<string?> encoding = new("--encoding")
    {
        Description = "The file's code page, such as gb18030 (default: found from the content)",
    };
    private readonly Option<string?> output = CommonOptions.Out();

    public ImportCommand()
        : base("import", "Prints a file's sites as a JSON array")
    {
        Add(file);
        Add(columns);
        Add(datum.AcceptOnlyFromAmong("wgs84", "gcj02", "bd09"));
        Add(mostUrgent.AcceptOnlyFromAmong("highest", "lowest"));
        Add(order.AcceptOnlyFromAmong("lat-lon", "lon-lat"));
        Add(encoding);
        Add(output);
        SetAction(Run);
    }

    private static Dictionary<string, ColumnMeaning> NameMeanings()
    {
        var meanings = Importer.MeaningsFor(ImportKind.Sites);
        var byName = meanings.ToDictionary(meaning => meaning.ToString(), StringComparer.OrdinalIgnoreCase);

        // As a scenario file calls them.
        byName["baseMinutes"] = ColumnMeaning.Minutes;
        byName["trappedPeople"] = ColumnMeaning.People;
        return byName;
    }

    /// <summary>The list of sites just as a scenario file has it, so that it can be pasted into one.</summary>
    private static string ToJson(ImportResult imported)
    {
        var scenario = new Scenario { Coordinates = Coordinates.Wgs84, Sites = [.. imported.Records.Cast<Site>()] };
        using var document = JsonDocument.Parse(ScenarioFile.Write(scenario));
        var sites = document.RootElement.GetProperty("sites").EnumerateArray();
        var lines = sites.Select(site => "  " + site.GetRawText());
        return "[\n" + string.Join(",\n", lines) + "\n]\n";
    }

    private static IEnumerable<string> Remarks(ImportFile opened, ImportResult imported)
    {
        var byColumn = imported.Columns.OrderBy(entry => entry.Value);
        var taken = byColumn.Select(entry => Describe(entry.Key, entry.Value, opened));
        yield return Text.CliColumnsTaken.With(string.Join(", ", taken));

        foreach (var note in imported.Notes)
        {
            yield return note.ToString();
        }

        if (imported.OpenQuestions.Contains(ImportQuestion.Datum))
        {
            yield return Text.CliAssumedWgs84;
        }

        if (imported.OpenQuestions.Contains(ImportQuestion.PriorityOrder))
        {
            yield return Text.CliAssumedHighest;
        }

        yield return Text.ImportSummary.With(imported.Records.Count, imported.Notes.Count(note => note.Skipped));
    }

    /// <summary>As --columns would choose it, and then its header.</summary>
    private static string Describe(ColumnMeaning meaning, int column, ImportFile opened)
    {
        var name = meaning.ToString().ToLowerInvariant();
        return $"{name}={column + 1} {opened.Headers[column].Excerpt()}".Trim();
    }

    private void Run(ParseResult given)
    {
        var (opened, imported) = InputFiles.Read(given.GetRequiredValue(file), bytes => Import(given, bytes));
        given.Print(ToJson(imported), given.GetValue(output));
        given.Say(Remarks(opened, imported));
    }

    private (ImportFile Opened, ImportResult Imported) Import(ParseResult given, byte[] bytes)
    {
        var opened = Importer.Open(bytes, given.GetValue(encoding));
        var options = new ImportOptions
        {
            Columns = ReadColumns(given, opened.Headers.Count),
            Datum = given.GetValue(datum) is { } name ? Enum.Parse<Datum>(name, ignoreCase: true) : null,
            OneIsMostUrgent = given.GetValue(mostUrgent) is { } end ? end == "lowest" : null,
            LonFirst = given.GetValue(order) is { } both ? both == "lon-lat" : null,
        };
        return (opened, opened.Read(options));
    }

    private Dictionary<ColumnMeaning, int> ReadColumns(ParseResult given, int width)
    {
        var chosen = new Dictionary<ColumnMeaning, int>();
        foreach (var (name, number) in CommonOptions.Pairs(given.GetValue(columns), columns.Name))
        {
            var isColumn = double.IsInteger(number) && number >= 0 && number <= width;
            if (!isColumn || !MeaningsByName.TryGetValue(name, out var meaning))
            {
                var names = string.Join(", ", MeaningsByName.Keys).ToLowerInvariant();
                throw new BadInputException(Text.CliBadColumn.With(name, width, names));
            }

            chosen.TryAdd(meaning, number == 0 ? ImportOptions.NoColumn : (int)number - 1);
        }

        return chosen;
    }
}
