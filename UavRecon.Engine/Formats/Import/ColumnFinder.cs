namespace UavRecon.Engine.Formats.Import;

/// <summary>Which column holds what: by its header where it has one, and else by what is in it.</summary>
internal static class ColumnFinder
{
    public static Meaning[] MeaningsFor(ImportKind kind) =>
        kind switch
        {
            ImportKind.Sites =>
            [
                Meaning.Lat,
                Meaning.Lon,
                Meaning.Position,
                Meaning.Id,
                Meaning.Name,
                Meaning.Priority,
                Meaning.People,
                Meaning.Minutes,
            ],
            ImportKind.Centers => [Meaning.Lat, Meaning.Lon, Meaning.Position, Meaning.Id, Meaning.Name],
            ImportKind.Zones => [Meaning.Id, Meaning.Name],
            _ =>
            [
                Meaning.Model,
                Meaning.Swap,
                Meaning.Id,
                Meaning.Name,
                Meaning.Count,
                Meaning.Speed,
                Meaning.Endurance,
                Meaning.Factor,
            ],
        };

    /// <summary>Columns count from 0. The user's choices stand, and -1 among them means "none".</summary>
    public static Dictionary<Meaning, int> Find(Sheet sheet, ImportKind kind, IReadOnlyDictionary<Meaning, int> chosen)
    {
        var (found, meanings) = (chosen.ToDictionary(), MeaningsFor(kind));
        IEnumerable<int> Free() =>
            Enumerable.Range(0, sheet.Headers.Length).Where(column => !found.ContainsValue(column));
        bool Mostly(int column, Func<string, bool> fits) =>
            sheet.Values(column).Any() && 2 * sheet.Values(column).Count(fits) >= sheet.Values(column).Count();
        bool IsPlaced() =>
            found.GetValueOrDefault(Meaning.Position, -1) >= 0
            || (found.ContainsKey(Meaning.Lat) && found.ContainsKey(Meaning.Lon));
        void Take(Meaning meaning, IEnumerable<int> ranked) =>
            ranked.Take(meanings.Contains(meaning) ? 1 : 0).ToList().ForEach(column => found.TryAdd(meaning, column));

        foreach (
            var meaning in meanings.Where(meaning =>
                meaning is not (Meaning.Lat or Meaning.Lon or Meaning.Position) || !IsPlaced()
            )
        )
        {
            Take(
                meaning,
                Free()
                    .Where(column =>
                        HeaderWords.Fit(sheet.Headers[column], meaning) > 0
                        && meaning switch
                        {
                            Meaning.Lat or Meaning.Lon => !Mostly(column, cell => Cells.Pair(cell) is not null),
                            Meaning.Position => Mostly(column, cell => Cells.Pair(cell) is not null),
                            _ => sheet.Rows.Any(row => row[column].Length > 0),
                        }
                    )
                    .OrderByDescending(column => HeaderWords.Fit(sheet.Headers[column], meaning))
            );
        }

        if (!IsPlaced())
        {
            Take(Meaning.Position, Free().Where(column => Mostly(column, cell => Cells.Pair(cell) is not null)));
        }

        // Two columns of fine decimals are coordinates, but only a value past 90 tells which is the longitude.
        var fine = Free()
            .Where(column =>
                Mostly(column, cell =>
                    Cells.Degrees(cell) is { } degrees && Math.Abs(Math.Round(degrees, 2) - degrees) > 1e-9
                )
            )
            .ToList();
        var wide = fine.Where(column => Mostly(column, cell => Math.Abs(Cells.Degrees(cell) ?? 0) > 90)).ToList();
        if (!IsPlaced() && fine.Count == 2 && wide.Count > 0)
        {
            Take(Meaning.Lon, wide);
            Take(Meaning.Lat, fine.Except(wide.Take(1)));
        }

        if (sheet.Headers.All(header => header.Length == 0))
        {
            // Without a header, seven columns with the coordinates third and fourth are the product's own site list.
            var isOwnLayout =
                sheet.Headers.Length == 7
                && fine.Concat(found.Values).Intersect([2, 3]).Count() == 2
                && Enumerable.Range(4, 3).All(column => Mostly(column, cell => Cells.Number(cell) is not null));
            foreach (
                var (meaning, column) in isOwnLayout
                    ? new[]
                    {
                        (Meaning.Id, 0),
                        (Meaning.Name, 1),
                        (Meaning.Minutes, 4),
                        (Meaning.Priority, 5),
                        (Meaning.People, 6),
                    }
                    : []
            )
            {
                Take(meaning, Free().Where(free => free == column));
            }

            Take(
                Meaning.Name,
                Free()
                    .Where(column => Mostly(column, cell => Cells.Degrees(cell) is null))
                    .OrderByDescending(column => sheet.Values(column).Distinct().Count())
            );
        }

        return found.Where(entry => entry.Value >= 0 && meanings.Contains(entry.Key)).ToDictionary();
    }
}
