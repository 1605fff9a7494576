using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>A file's rows as records in WGS-84, with all that was skipped, mended or assumed on the way.</summary>
public sealed partial class ImportResult
{
    private const int MostCausesShown = 5;

    private readonly ImportOptions readWith;

    internal ImportResult(Sheet sheet, ImportOptions options)
    {
        if (ZoneReader.IsOfficial(sheet) && options.Kind != ImportKind.Zones)
        {
            throw new BadInputException(Messages.ZonesAsOtherKind);
        }

        readWith = options;
        sheet = sheet.For(options.Kind);
        var rows = new RowReader(sheet, options);
        rows.Finder.Doubts.ForEach(rows.Ask);
        if (sheet.IsOneOfSeveralLayers)
        {
            rows.Questions.Add(ImportQuestion.Layer);
        }

        var fleet = new FleetReader(rows, options.KnownModels ?? Samples.Models);
        Records = options.Kind switch
        {
            ImportKind.Sites => PlaceReader.ReadSites(rows),
            ImportKind.Centers => PlaceReader.ReadCenters(rows),
            ImportKind.Zones => ZoneReader.Read(rows),
            ImportKind.Surveys => SurveyReader.Read(rows),
            _ => fleet.ReadDrones(),
        };
        if (Records.Count == 0)
        {
            throw NoUsableRow(rows.Notes);
        }

        Kind = options.Kind;
        Columns = rows.Columns;
        Sources = rows.Sources;
        Sheet = sheet;
        Models = fleet.Models;
        Notes = [.. rows.Notes.OrderBy(note => (note.Row is not null, !note.Skipped, note.Row))];
        Questions = [.. rows.Questions.Order()];
        Doubts = rows.Doubts;
        Priorities = rows.Priorities;
        OpenQuestions = [.. Questions.Where(question => IsOpen(question, options))];
    }

    public ImportKind Kind { get; }

    /// <summary>The column, from 0, that was taken for each meaning.</summary>
    public IReadOnlyDictionary<ColumnMeaning, int> Columns { get; }

    /// <summary>Sites, centers, drones, zones or surveys, as <see cref="Kind"/> says. There is at least one.</summary>
    public IReadOnlyList<ScenarioRecord> Records { get; private set; }

    /// <summary>The models that imported drones name.</summary>
    public IReadOnlyList<DroneModel> Models { get; }

    /// <summary>Those on the whole file first, then skipped rows, then the rest by row.</summary>
    public IReadOnlyList<ImportNote> Notes { get; private set; }

    /// <summary>What this file leaves in doubt, whether or not the options answer it.</summary>
    public IReadOnlyList<ImportQuestion> Questions { get; }

    /// <summary>
    /// Those that the options do not answer, so that the records rest on a guess. A wrong one would send drones to the
    /// wrong place, or to the least urgent first.
    /// </summary>
    public IReadOnlyList<ImportQuestion> OpenQuestions { get; private set; }

    /// <summary>The causes of the questions, but for the datum and the order of numbers, which need none.</summary>
    public IReadOnlyList<ImportDoubt> Doubts { get; private set; }

    /// <summary>Each distinct value of the priority column, the most urgent first.</summary>
    public IReadOnlyList<PriorityValue> Priorities { get; private set; }

    internal RecordSources Sources { get; }

    internal Sheet Sheet { get; }

    internal bool GivesSpacing => SurveyReader.IsSpacingGiven(Sheet, readWith);

    /// <summary>Puts the records into a scenario, in that scenario's own coordinates.</summary>
    /// <exception cref="BadInputException">They have no place in it, or the result would not be valid.</exception>
    public MergeResult MergeInto(Scenario scenario, ImportMode mode = ImportMode.Add) =>
        MergeInto(scenario, new MergeOptions { Mode = mode });

    /// <inheritdoc cref="MergeInto(Scenario, ImportMode)"/>
    public MergeResult MergeInto(Scenario scenario, MergeOptions options) =>
        ImportMerge.Into(scenario, FittedTo(scenario, options.Mode), options);

    private bool IsOpen(ImportQuestion question, ImportOptions options)
    {
        var doubts = Doubts.Where(doubt => doubt.Question == question).ToList();
        return doubts.Count > 0 ? doubts.Exists(doubt => doubt.IsOpen) : !options.Answers(question);
    }

    private static BadInputException NoUsableRow(IEnumerable<ImportNote> notes)
    {
        var causes = notes.Where(note => note.Skipped).Take(MostCausesShown).Select(note => note.ToString());
        var messages = causes.Prepend(Messages.NoRows);
        return new BadInputException([.. messages.Select(message => new Fault("", "", message))]);
    }
}
