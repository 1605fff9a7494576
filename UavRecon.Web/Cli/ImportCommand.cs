using System.CommandLine;
using UavRecon.Engine.Formats.Import;
using UavRecon.Web.Importing;

namespace UavRecon.Web.Cli;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string> file = new("file")
    {
        Description = "A table, JSON, KML, KMZ, GPX, zipped shapefiles, a GeoPackage, ED-269, ED-318 or OpenAir",
    };
    private readonly Dictionary<ImportSetting, Option<string[]>> flags = [];
    private readonly Option<string?> scenario = new("--scenario")
    {
        Description =
            "A scenario file. Zones are cut to its surroundings and ceiling, and surveys spaced for its fleet",
    };
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();

    public ImportCommand()
        : base("import", "Prints a file's sites, centers, zones, surveys or fleet as JSON")
    {
        Add(file);
        foreach (var setting in ImportSetting.ForReading)
        {
            flags[setting] = FlagFor(setting);
            Add(flags[setting]);
        }

        Add(scenario);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    private static Option<string[]> FlagFor(ImportSetting setting)
    {
        var flag = new Option<string[]>($"--{setting.Name}") { Description = setting.Description };
        return setting.Choices.Length == 0 ? flag : flag.AcceptOnlyFromAmong(setting.Choices);
    }

    private static IEnumerable<string> Remarks(ImportFile opened, ImportResult imported)
    {
        var taken = ColumnTaken.AllOf(opened, imported).Select(Describe);
        yield return Text.CliColumnsTaken.With(string.Join(", ", taken));

        if (imported.Kind == ImportKind.Fleet)
        {
            yield return Text.CliFleetEstimates;
        }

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

        if (imported.OpenQuestions.Contains(ImportQuestion.GroundHeight))
        {
            yield return Text.CliGroundUnknown;
        }

        if (imported.OpenQuestions.Contains(ImportQuestion.Layer))
        {
            yield return $"--{ImportSetting.Layer.Name}: {Text.ImportPickLayer.With(string.Join("; ", opened.Layers))}";
        }

        foreach (var doubt in imported.Doubts.Where(doubt => doubt.IsOpen))
        {
            var setting = ImportSetting.ThatSettles(doubt.Question);
            yield return Text.CliSettleWith.With(
                doubt.Cause,
                $"--{setting.Name} {ExampleAnswer.To(doubt, imported)}".Trim()
            );
        }

        if (ScenarioImport.IsTooLong(imported))
        {
            yield return Text.ImportTooLongUse.With(imported.Records.Count, ScenarioImport.MostOf(imported.Kind), "--");
        }

        var read = imported.Records.Count + imported.LeftOut;
        yield return Text.ImportSummary.With(read, imported.Notes.Count(note => note.Skipped));
    }

    /// <summary>As --columns would choose it, and then its header.</summary>
    private static string Describe(ColumnTaken taken) => $"{taken.Meaning}={taken.Column} {taken.Header}".Trim();

    private Scenario ReadScenario(ParseResult given)
    {
        if (given.GetValue(scenario) is { } path)
        {
            return terrain.ReadScenario(given, path);
        }

        return given.GetValue(terrain) is null
            ? new Scenario()
            : throw new BadInputException(Text.CliTerrainNeedsScenario);
    }

    private void Run(ParseResult given)
    {
        var request = new ImportRequest(setting => given.GetValue(flags[setting]) ?? [], prefix: "--");
        var path = given.GetRequiredValue(file);
        var target = ReadScenario(given);
        var (opened, imported) = InputFiles.Read(path, bytes => request.Read(bytes, target));
        given.Print(ImportedJson.Write(imported) + "\n", given.GetValue(output));
        given.Say(Remarks(opened, imported));
    }
}
