using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Rows as command centers or as sites.</summary>
internal static class PlaceReader
{
    public static List<CommandCenter> ReadCenters(RowReader rows)
    {
        var centers = new List<CommandCenter>();
        foreach (var (row, lonLat) in new RowLocator(rows).Locate())
        {
            var id = rows.NextId(row);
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

        var priorityCells = located.Select(entry => rows.Cell(entry.Row, ColumnMeaning.Priority));
        var priorities = new PriorityScale(priorityCells, options.OneIsMostUrgent ?? false);
        if (priorities.CouldRunEitherWay)
        {
            rows.Questions.Add(ImportQuestion.PriorityOrder);
        }

        var sites = new List<Site>();
        foreach (var (row, lonLat) in located)
        {
            var id = rows.NextId(row);
            var minutes = rows.Value(row, ColumnMeaning.Minutes, Minutes, options.DefaultMinutes);
            var priority = rows.Value(row, ColumnMeaning.Priority, priorities.Read, options.DefaultPriority);
            var people = rows.Value(row, ColumnMeaning.People, Cells.Count, options.DefaultPeople);
            sites.Add(new Site(id, rows.ToWgs84(lonLat), minutes, priority, people) { Name = rows.NameOf(row) });
        }

        return sites;
    }

    private static void NoteIfMissing(RowReader rows, ColumnMeaning meaning, double fallback)
    {
        if (!rows.Has(meaning))
        {
            rows.Notes.Add(ImportNote.OnFile(Messages.NoColumn.With(ColumnMeanings.LabelOf(meaning), fallback)));
        }
    }

    private static double? Minutes(string cell)
    {
        var minutes = Cells.Amount(cell);
        return minutes is >= 0 and <= Limits.Minutes ? minutes : null;
    }
}
