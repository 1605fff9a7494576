namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// The one place that decides which column holds what: by header, unit and values where there is a header, and else
/// by the values alone. Where it is unsure, it takes the likeliest and says so.
/// </summary>
internal sealed class ColumnFinder
{
    // The product's own site list: id, name, latitude, longitude, base minutes, priority, people.
    private const int OwnLayoutWidth = 7;
    private static readonly int[] OwnLayoutCoordinates = [2, 3];
    private static readonly int[] OwnLayoutNumbers = [4, 5, 6];
    private static readonly (ColumnMeaning Meaning, int Column)[] OwnLayout =
    [
        (ColumnMeaning.Id, 0),
        (ColumnMeaning.Name, 1),
        (ColumnMeaning.Minutes, 4),
        (ColumnMeaning.Priority, 5),
        (ColumnMeaning.People, 6),
    ];

    private readonly ColumnMeaning[] wanted;

    // It starts as the user's choices, which stand, "no column" among them.
    private readonly Dictionary<ColumnMeaning, int> found;

    // Those that only complete a coordinate, such as its minutes.
    private readonly HashSet<int> companions = [];

    public ColumnFinder(Sheet sheet, ImportOptions options)
    {
        Columns = [.. Enumerable.Range(0, sheet.Headers.Length).Select(index => new Column(sheet, index))];
        wanted = ColumnMeanings.For(options.Kind);
        found = options.Columns.ToDictionary();
        if (wanted.Contains(ColumnMeaning.Lat))
        {
            FindCoordinates();
        }

        FindByHeaders([.. wanted.Where(meaning => !meaning.IsCoordinate())]);
        if (sheet.Headers.All(header => header.Length == 0))
        {
            FindOwnLayout();
            FindNameByValues();
        }

        Meanings = found.Where(entry => entry.Value >= 0 && wanted.Contains(entry.Key)).ToDictionary();
    }

    public List<Column> Columns { get; }

    /// <summary>Columns count from 0. A meaning that has none is left out.</summary>
    public Dictionary<ColumnMeaning, int> Meanings { get; }

    /// <summary>Null unless latitude and longitude have columns of their own.</summary>
    public AxisPair? Axes { get; private set; }

    public List<ImportDoubt> Doubts { get; } = [];

    private IEnumerable<Column> FreeColumns =>
        Columns.Where(column => !found.ContainsValue(column.Index) && !companions.Contains(column.Index));

    private bool AreCoordinatesSettled =>
        ColumnOf(ColumnMeaning.Position) is not null
        || (found.ContainsKey(ColumnMeaning.Lat) && found.ContainsKey(ColumnMeaning.Lon));

    public static Dictionary<ColumnMeaning, int> Find(Sheet sheet, ImportOptions options) =>
        new ColumnFinder(sheet, options).Meanings;

    /// <summary>Whether any columns can be told to hold places.</summary>
    public static bool FindsPlaces(Sheet sheet)
    {
        var finder = new ColumnFinder(sheet, new ImportOptions { Kind = ImportKind.Centers });
        return finder.ColumnOf(ColumnMeaning.Position) is not null || finder.Axes?.Lat.Degrees.Values.Count > 0;
    }

    public Column? ColumnOf(ColumnMeaning meaning) =>
        found.TryGetValue(meaning, out var index) ? Columns.ElementAtOrDefault(index) : null;

    private static bool IsBeyondLatitudes(string cell) => Math.Abs(CoordinateText.Degrees(cell) ?? 0) > 90;

    private static bool HoldsFineDegrees(Column column) => column.Mostly(CoordinateText.IsFineDegrees);

    /// <summary>Degrees in two columns, else a whole place in one, else metres in two.</summary>
    private void FindCoordinates()
    {
        var lats = CandidatesFor(ColumnMeaning.Lat);
        var lons = CandidatesFor(ColumnMeaning.Lon);
        bool IsInDegrees(ColumnMeaning axis, List<Candidate> candidates) =>
            found.ContainsKey(axis) || candidates is [{ Merit: >= 0 }, ..];

        if (!IsInDegrees(ColumnMeaning.Lat, lats) || !IsInDegrees(ColumnMeaning.Lon, lons))
        {
            FindPlaceColumn();
        }

        if (found.GetValueOrDefault(ColumnMeaning.Position, ImportOptions.NoColumn) >= 0)
        {
            return;
        }

        TakeFirst(ColumnMeaning.Lat, lats.Select(candidate => candidate.Column));
        TakeFirst(ColumnMeaning.Lon, lons.Select(candidate => candidate.Column));
        FindAxesByValues();
        TakeFirst(ColumnMeaning.Lat, EmptyColumnsNamed(ColumnMeaning.Lat));
        TakeFirst(ColumnMeaning.Lon, EmptyColumnsNamed(ColumnMeaning.Lon));
        if (ColumnOf(ColumnMeaning.Lat) is { } lat && ColumnOf(ColumnMeaning.Lon) is { } lon)
        {
            Axes = new AxisPair(lat, lon, [.. FreeColumns]);
            companions.UnionWith(Axes.Companions.Select(column => column.Index));
            DoubtIfRivalled(lats);
            DoubtIfRivalled(lons);
        }
    }

    private void FindPlaceColumn()
    {
        FindByHeaders([ColumnMeaning.Position]);
        TakeFirst(ColumnMeaning.Position, FreeColumns.Where(column => column.HoldsPlaces));
    }

    /// <summary>A list that is yet to be located is told so row by row.</summary>
    private IEnumerable<Column> EmptyColumnsNamed(ColumnMeaning axis) =>
        FreeColumns.Where(column =>
            column.Values.Count == 0 && HeaderWords.Names(column.Header, axis) && !FreeColumns.Any(HoldsFineDegrees)
        );

    /// <summary>The best first.</summary>
    private List<Candidate> CandidatesFor(ColumnMeaning meaning)
    {
        if (found.ContainsKey(meaning))
        {
            return [];
        }

        var candidates = FreeColumns.Select(column => Candidate.For(column, meaning)).OfType<Candidate>();
        return
        [
            .. candidates
                .OrderByDescending(candidate => (candidate.Merit, candidate.Fit.Naming))
                .ThenBy(candidate => candidate.Fit.Rank),
        ];
    }

    /// <summary>The most surely named meaning chooses first, so that "Site priority" is no name.</summary>
    private void FindByHeaders(ColumnMeaning[] meanings)
    {
        var open = meanings.Select(CandidatesFor).ToList();
        while (open.Where(candidates => candidates.Count > 0).MaxBy(candidates => candidates[0].Fit.Naming) is { } next)
        {
            var best = next[0];
            found.Add(best.Meaning, best.Column.Index);
            if (best.Doubt is not null)
            {
                Doubts.Add(new ImportDoubt(ImportQuestion.Column, best.Meaning, best.Doubt));
            }
            else if (best.Meaning is not (ColumnMeaning.Id or ColumnMeaning.Name))
            {
                DoubtIfRivalled(next);
            }

            open.Remove(next);
            open.ForEach(candidates => candidates.RemoveAll(candidate => candidate.Column == best.Column));
        }
    }

    /// <summary>Such as "Reporter lat" beside "Incident lat".</summary>
    private void DoubtIfRivalled(List<Candidate> candidates)
    {
        if (candidates is not [var best, ..])
        {
            return;
        }

        var rival = candidates.Find(other =>
            (other.Merit, other.Fit) == (best.Merit, best.Fit)
            && FreeColumns.Contains(other.Column)
            && !other.Column.Values.SequenceEqual(best.Column.Values)
        );
        if (rival is not null)
        {
            var label = ColumnMeanings.LabelOf(best.Meaning);
            var cause = Messages.ColumnRivalled.With(best.Column.Label, rival.Column.Label, label);
            Doubts.Add(new ImportDoubt(ImportQuestion.Column, best.Meaning, cause));
        }
    }

    /// <summary>Two columns of fine decimals are coordinates, but only a value past 90 shows the longitude.</summary>
    private void FindAxesByValues()
    {
        if (AreCoordinatesSettled)
        {
            return;
        }

        var fine = FreeColumns.Where(HoldsFineDegrees).ToList();
        if (fine.Count == 2 && fine.Find(column => column.Mostly(IsBeyondLatitudes)) is { } lon)
        {
            TakeFirst(ColumnMeaning.Lon, [lon]);
            TakeFirst(ColumnMeaning.Lat, fine.Where(column => column != lon));
        }
    }

    private void FindOwnLayout()
    {
        var isOwnLayout =
            Columns.Count == OwnLayoutWidth
            && OwnLayoutCoordinates.All(index => HoldsFineDegrees(Columns[index]) || found.ContainsValue(index))
            && OwnLayoutNumbers.All(index => Columns[index].HoldsNumbers);
        if (!isOwnLayout)
        {
            return;
        }

        foreach (var (meaning, index) in OwnLayout)
        {
            TakeFirst(meaning, FreeColumns.Where(free => free.Index == index));
        }
    }

    /// <summary>Names are the text that varies most.</summary>
    private void FindNameByValues()
    {
        static bool IsText(string cell) => CoordinateText.Degrees(cell) is null && !PlaceText.IsShape(cell);

        var texts = FreeColumns.Where(column => column.Mostly(IsText));
        TakeFirst(ColumnMeaning.Name, texts.OrderByDescending(column => column.Values.Distinct().Count()));
    }

    private void TakeFirst(ColumnMeaning meaning, IEnumerable<Column> columns)
    {
        if (!wanted.Contains(meaning) || found.ContainsKey(meaning))
        {
            return;
        }

        if (columns.FirstOrDefault(column => !found.ContainsValue(column.Index)) is { } free)
        {
            found.Add(meaning, free.Index);
        }
    }
}
