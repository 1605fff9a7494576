using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Rows as command centers or as sites.</summary>
internal static class PlaceReader
{
    private const int MostWordsNamed = 8;

    public static List<CommandCenter> ReadCenters(RowReader rows)
    {
        var centers = new List<CommandCenter>();
        foreach (var place in new RowLocator(rows).Locate())
        {
            var (row, lonLat) = place;
            var id = rows.NextId(row, isOneOfSeveral: place.Part > 0);
            centers.Add(new CommandCenter(id, rows.ToWgs84(lonLat)) { Name = rows.NameOf(row) });
        }

        return centers;
    }

    public static List<Site> ReadSites(RowReader rows)
    {
        var options = rows.Options;
        var located = new RowLocator(rows).Locate();
        NoteIfMissing(rows, ColumnMeaning.Priority, options.DefaultPriority);
        NoteIfMissing(rows, ColumnMeaning.People, options.DefaultPeople);
        NoteIfMissing(rows, ColumnMeaning.Minutes, options.DefaultMinutes);

        var priorities = ReadPriorities(rows, located.Select(place => place.Row));
        var times = new QuantityReader(rows, ColumnMeaning.Minutes);
        var sites = new List<Site>();
        foreach (var place in located)
        {
            var (row, lonLat) = place;
            var id = rows.NextId(row, isOneOfSeveral: place.Part > 0);
            var minutes = rows.Value(row, ColumnMeaning.Minutes, _ => Minutes(times.Read(row)), options.DefaultMinutes);
            var priority = PriorityOf(rows, row, priorities);
            var people = rows.Value(row, ColumnMeaning.People, cell => ShareOf(cell, place), options.DefaultPeople);
            sites.Add(new Site(id, rows.ToWgs84(lonLat), minutes, priority, people) { Name = rows.NameOf(row) });
        }

        return sites;
    }

    public static PriorityScale ReadPriorities(RowReader rows, IEnumerable<ImportRow> usable)
    {
        var cells = usable.Select(row => rows.Cell(row, ColumnMeaning.Priority));
        var scale = new PriorityScale(cells, rows.Options);
        rows.Priorities.AddRange(scale.Values);
        if (scale.CouldRunEitherWay)
        {
            rows.Questions.Add(ImportQuestion.PriorityOrder);
        }

        if (scale.Strange.Count > 0)
        {
            var unknown = rows.Priorities.FindAll(value => !value.IsKnown);
            var words = unknown.Count > 0 ? unknown.ConvertAll(value => value.Text) : scale.Strange;
            var named = string.Join(", ", words.Take(MostWordsNamed).Select(word => $"\"{word.Excerpt()}\""));
            var cause = Messages.PriorityWordsUnknown.With(words.Count > MostWordsNamed ? named + "…" : named);
            rows.Ask(new ImportDoubt(ImportQuestion.PriorityWords, ColumnMeaning.Priority, cause, unknown.Count > 0));
        }

        return scale;
    }

    public static int PriorityOf(RowReader rows, ImportRow row, PriorityScale scale)
    {
        if (scale.Read(rows.Cell(row, ColumnMeaning.Priority)) is { IsKnown: false } guess)
        {
            rows.Sources.MarkAssumed(row, ColumnMeaning.Priority);
            return guess.Rank;
        }

        return rows.Value(row, ColumnMeaning.Priority, cell => scale.Read(cell)?.Rank, rows.Options.DefaultPriority);
    }

    private static void NoteIfMissing(RowReader rows, ColumnMeaning meaning, double fallback)
    {
        if (!rows.Has(meaning))
        {
            rows.Notes.Add(ImportNote.OnFile(Messages.NoColumn.With(ColumnMeanings.LabelOf(meaning), fallback)));
        }
    }

    private static double? Minutes(double? minutes) => minutes is >= 0 and <= Limits.Minutes ? minutes : null;

    /// <summary>The points of a multi-point share its people, so that none is counted twice.</summary>
    private static int? ShareOf(string cell, LocatedRow place) =>
        (Cells.Count(cell) + place.Parts - 1 - place.Part) / place.Parts;
}
