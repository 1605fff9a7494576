using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

// The whole file is read before it is cut, so a site has the same id and priority in every part of it.
public sealed partial class ImportResult
{
    private const int MostValuesNamed = 12;

    private ImportResult? uncut;

    /// <summary>How many records <see cref="CutDown"/> has left out.</summary>
    public int LeftOut => Whole.Records.Count - Records.Count;

    /// <summary>The rows that gave the records.</summary>
    public IEnumerable<ImportRow> Rows => Records.Select(Sources.RowOf).Distinct();

    internal ImportResult Whole => uncut ?? this;

    internal ImportCut Cut { get; private set; } = new();

    /// <summary>The values of a column, from 0, with how many records have each. The commonest come first.</summary>
    public IReadOnlyList<KeyValuePair<string, int>> ValuesIn(int column)
    {
        var cells = Records.Select(record => Sources.RowOf(record)[column]);
        return [.. cells.CountBy(cell => cell, StringComparer.OrdinalIgnoreCase).OrderByDescending(each => each.Value)];
    }

    /// <summary>Only the wanted part of the whole file, with the notes on its rows.</summary>
    /// <exception cref="BadInputException">Nothing is left, or the list is one of drones or zones.</exception>
    public ImportResult CutDown(ImportCut cut)
    {
        if (uncut is not null)
        {
            return uncut.CutDown(cut);
        }

        if (cut.KeepsAll)
        {
            return this;
        }

        if (Kind is not (ImportKind.Sites or ImportKind.Centers or ImportKind.Surveys))
        {
            throw new BadInputException(Messages.CutOnlyPlaces);
        }

        var hasValues = cut.TestOfValues();
        var kept = Records.Where(record => PositionsOf(record).Any(cut.Covers) && hasValues(Sources.RowOf(record)));
        var part = (ImportResult)MemberwiseClone();
        part.uncut = this;
        part.Cut = cut;
        part.Records = [.. kept];
        if (part.Records.Count == 0)
        {
            var causes = AbsentValues(cut).Prepend(Messages.CutLeavesNothing.With(Records.Count));
            throw new BadInputException([.. causes.Select(cause => new Fault("", "", cause))]);
        }

        var onCut = AbsentValues(cut).Prepend(Messages.CutKeeps.With(part.Records.Count, Records.Count));
        part.Notes = [.. onCut.Select(ImportNote.OnFile), .. NotesOn(part.Records, hasValues)];
        part.KeepOwnPriorities();
        return part;
    }

    /// <summary>A survey is kept whole if it has a corner in the box.</summary>
    private static IReadOnlyList<Position> PositionsOf(ScenarioRecord record) =>
        record is Survey survey ? survey.Corners : [((Place)record).Position];

    /// <summary>A word that only rows left out have needs no rank.</summary>
    private void KeepOwnPriorities()
    {
        if (!Columns.TryGetValue(ColumnMeaning.Priority, out var column))
        {
            return;
        }

        var counts = ValuesIn(column).ToDictionary(StringComparer.OrdinalIgnoreCase);
        var own = Priorities.Where(value => counts.ContainsKey(value.Text));
        Priorities =
        [
            .. own.Select(value => new PriorityValue(value.Text, counts[value.Text], value.Rank, value.IsKnown)),
        ];
        if (Priorities.All(value => value.IsKnown))
        {
            Doubts = [.. Doubts.Where(doubt => doubt.Question != ImportQuestion.PriorityWords)];
            OpenQuestions = [.. OpenQuestions.Except([ImportQuestion.PriorityWords])];
        }
    }

    /// <summary>A misspelt value would lose its sites in silence.</summary>
    private IEnumerable<string> AbsentValues(ImportCut cut)
    {
        foreach (var (column, wanted) in cut.Values)
        {
            var present = ValuesIn(column).Select(each => each.Key).ToList();
            var examples = string.Join(", ", present.Take(MostValuesNamed).Select(value => $"\"{value.Excerpt()}\""));
            foreach (var value in wanted.Except(present, StringComparer.OrdinalIgnoreCase))
            {
                yield return Messages.CutValueAbsent.With(value.Excerpt(), column + 1, examples);
            }
        }
    }

    /// <summary>A skipped row has no place, so it may belong to any area.</summary>
    private IEnumerable<ImportNote> NotesOn(IEnumerable<ScenarioRecord> kept, Func<ImportRow, bool> hasValues)
    {
        var keptRows = kept.Select(record => Sources.RowOf(record).Number).ToHashSet();
        var wantedRows = Sheet.Rows.Where(hasValues).Select(row => row.Number).ToHashSet();
        var allRows = Sheet.Rows.Select(row => row.Number).ToHashSet();
        bool IsOnKept(int row, bool skipped) => skipped ? wantedRows.Contains(row) : keptRows.Contains(row);
        return Notes.Where(note => note.Row is not { } row || !allRows.Contains(row) || IsOnKept(row, note.Skipped));
    }
}
