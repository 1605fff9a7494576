using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>A sheet's rows as records in WGS-84, with all that was skipped, mended or assumed on the way.</summary>
internal sealed class Imported
{
    private readonly Sheet sheet;
    private readonly ImportOptions options;
    private readonly List<ImportNote> notes;
    private readonly HashSet<string> ids = [];

    /// <exception cref="BadInputException">Nothing can be read until the user makes the choice that it names.</exception>
    public Imported(Sheet sheet, ImportOptions options)
    {
        (this.sheet, this.options, notes, Columns) = (
            sheet,
            options,
            [.. sheet.Notes],
            ColumnFinder.Find(sheet, options.Kind, options.Columns)
        );
        Records = options.Kind switch
        {
            ImportKind.Fleet => [.. sheet.Rows.SelectMany(ReadDrones)],
            ImportKind.Zones => [.. sheet.Rows.SelectMany(ReadZones)],
            _ => ReadPlaces(),
        };
        if (Records.Count == 0)
        {
            throw new BadInputException([
                new Fault("", "", Messages.NoRows),
                .. notes.Where(note => note.Skipped).Take(5).Select(note => new Fault("", "", note.ToString())),
            ]);
        }
    }

    public ImportKind Kind => options.Kind;

    public Dictionary<Meaning, int> Columns { get; }

    public List<ScenarioRecord> Records { get; }

    /// <summary>The models that imported drones name.</summary>
    public List<DroneModel> Models { get; } = [];

    /// <summary>The file's own first, then skipped rows, then the rest by row.</summary>
    public IEnumerable<ImportNote> Notes => notes.OrderBy(note => (note.Row is not null, !note.Skipped, note.Row));

    /// <summary>The numbers cannot show the datum, so the user must be asked.</summary>
    public bool MayBeInChina { get; private set; }

    /// <summary>Whether priorities are numbers that could run either way.</summary>
    public bool HasNumberedPriorities { get; private set; }

    private string Cell(SheetRow row, Meaning meaning) => row[Columns.GetValueOrDefault(meaning, -1)];

    private List<ScenarioRecord> ReadPlaces()
    {
        var located = new RowLocator(sheet, Columns, options, notes).Locate();
        if (options.Kind == ImportKind.Centers)
        {
            return
            [
                .. located.Select(entry => new CommandCenter(IdOf(entry.Row), ToWgs84(entry.LonLat))
                {
                    Name = NameOf(entry.Row),
                }),
            ];
        }

        foreach (
            var (meaning, value) in new[]
            {
                (Meaning.Priority, options.DefaultPriority),
                (Meaning.People, options.DefaultPeople),
                (Meaning.Minutes, options.DefaultMinutes),
            }.Where(entry => !Columns.ContainsKey(entry.Item1))
        )
        {
            notes.Add(new ImportNote(null, Messages.NoColumn.With(NameOf(meaning), value)));
        }

        // "P1" is a number too.
        static int? Rank(string cell) => Cells.Count(cell.TrimStart('P', 'p'));
        var ranks = located.Select(entry => Rank(Cell(entry.Row, Meaning.Priority))).OfType<int>().Distinct().ToList();
        HasNumberedPriorities = ranks.Count > 1;
        int? Priority(string cell) =>
            Rank(cell) is { } rank
                ? (options.OneIsMostUrgent == true ? ranks.Min() + ranks.Max() - rank : rank)
                : HeaderWords.Priority(cell);
        return
        [
            .. located.Select(entry => new Site(
                IdOf(entry.Row),
                ToWgs84(entry.LonLat),
                Value(
                    entry.Row,
                    Meaning.Minutes,
                    cell => Cells.Amount(cell) is >= 0 and <= Limits.Minutes and var minutes ? minutes : null,
                    options.DefaultMinutes
                ),
                Value(entry.Row, Meaning.Priority, Priority, options.DefaultPriority),
                Value(entry.Row, Meaning.People, Cells.Count, options.DefaultPeople)
            )
            {
                Name = NameOf(entry.Row),
            }),
        ];
    }

    private IEnumerable<ScenarioRecord> ReadZones(SheetRow row)
    {
        var zones = row
            .Outlines.Select(outline => new NoFlyZone(IdOf(row, "z"), [.. outline.Select(ToWgs84)])
            {
                Name = NameOf(row),
            })
            .ToList();
        var faults =
            zones.Count == 0
                ? [Messages.NotAnArea]
                : ScenarioRules
                    .Faults(new Scenario { Coordinates = Coordinates.Wgs84, NoFlyZones = zones })
                    .Select(fault => fault.Message)
                    .ToList();

        // Planning on without a zone that is in the file would send drones through it.
        return zones.Count > 0 && faults.Count > 0
                ? throw new BadInputException(Messages.RowNote.With(row.Number, faults[0]))
            : faults.Count > 0 ? Skip(row, faults[0])
            : zones;
    }

    /// <summary>A row names a model and how many there are. The paper's models need no figures.</summary>
    private IEnumerable<ScenarioRecord> ReadDrones(SheetRow row)
    {
        var (name, count) = (
            Columns.ContainsKey(Meaning.Model)
                ? Cell(row, Meaning.Model)
                : throw new BadInputException(Messages.ChooseModelColumn),
            Value(row, Meaning.Count, Cells.Count, 1)
        );
        var id = FileNames.Safe(name, "model").ToLowerInvariant();
        var known = Models
            .Concat(Samples.Models)
            .FirstOrDefault(model =>
                model.Id == id || string.Equals(model.Name, name, StringComparison.OrdinalIgnoreCase)
            );
        var (speed, endurance) = (
            Cells.Amount(Cell(row, Meaning.Speed)) ?? known?.SpeedKmh,
            Cells.Amount(Cell(row, Meaning.Endurance)) ?? known?.EnduranceMinutes
        );
        if (name.Length == 0 || speed is not > 0 || endurance is not > 0 || count > Limits.Drones)
        {
            return Skip(
                row,
                count > Limits.Drones
                    ? Messages.TooMany.With(Limits.Drones, count)
                    : Messages.ModelLacksFigures.With(name.Excerpt())
            );
        }

        double Figure(Meaning meaning, double? preset, double usual) =>
            Cells.Amount(Cell(row, meaning)) ?? preset ?? Assume(row, meaning, usual);
        var model = new DroneModel(
            known?.Id ?? id,
            speed.Value,
            endurance.Value,
            Figure(Meaning.Swap, known?.SwapMinutes, 2),
            Figure(Meaning.Factor, known?.InspectionFactor, 1)
        )
        {
            Name = known?.Name ?? name.Excerpt(),
        };
        if (!Models.Contains(model))
        {
            Models.Add(
                model = Models.Exists(other => other.Id == model.Id)
                    ? model with
                    {
                        Id = $"{model.Id}-{row.Number}",
                    }
                    : model
            );
        }

        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new Drone(IdOf(row, "f", isOneOfSeveral: count > 1), model.Id)
                {
                    Name = count == 1 ? NameOf(row) : null,
                }),
        ];
    }

    private ScenarioRecord[] Skip(SheetRow row, string why)
    {
        notes.Add(new ImportNote(row.Number, why, Skipped: true));
        return [];
    }

    private Position ToWgs84(Position lonLat)
    {
        MayBeInChina = MayBeInChina || Datums.MayBeInChina(lonLat);
        var at = Datums.ToWgs84(lonLat, options.Datum ?? Datum.Wgs84);
        return new Position(Math.Round(at.X, 8), Math.Round(at.Y, 8));
    }

    private T Value<T>(SheetRow row, Meaning meaning, Func<string, T?> read, T fallback)
        where T : struct =>
        Columns.ContainsKey(meaning) ? read(Cell(row, meaning)) ?? Assume(row, meaning, fallback) : fallback;

    private T Assume<T>(SheetRow row, Meaning meaning, T value)
    {
        var cell = Cell(row, meaning);
        notes.Add(
            new ImportNote(
                row.Number,
                (cell.Length == 0 ? Messages.ValueMissing : Messages.ValueUnreadable).With(
                    NameOf(meaning),
                    value,
                    cell.Excerpt()
                )
            )
        );
        return value;
    }

    public static string NameOf(Meaning meaning) => Messages.ResourceManager.GetString($"Meaning{meaning}", null)!;

    private string? NameOf(SheetRow row)
    {
        var name = Cell(row, Meaning.Name);
        notes.AddRange(
            name.Length > Limits.NameLength
                ? [new ImportNote(row.Number, Messages.NameCut.With(Limits.NameLength))]
                : []
        );
        return name.Length == 0 ? null : name.Cut(Limits.NameLength);
    }

    /// <summary>
    /// The file's own id where it has one. Made-up ones have a letter, so that they never match a center's number.
    /// </summary>
    private string IdOf(SheetRow row, string? prefix = null, bool isOneOfSeveral = false)
    {
        var given = Cells.Plain(Cell(row, Meaning.Id)).Cut(Limits.IdLength - 8);
        var id =
            given.Length > 0
                ? given
                : (prefix ?? (options.Kind == ImportKind.Centers ? "c" : "s")) + (ids.Count + 1).Invariant();
        var unique = ids.Contains(id) ? $"{id}-{ids.Count + 1}" : id;
        notes.AddRange(
            unique != id && given.Length > 0 && !isOneOfSeveral
                ? [new ImportNote(row.Number, Messages.IdChanged.With(id, unique))]
                : []
        );
        ids.Add(unique);
        return unique;
    }
}
