namespace UavRecon.Engine.Scenarios;

/// <summary>
/// Ids for new records. They count on from the highest in use, so a new site does not take the id of a deleted one.
/// </summary>
public static class FreshIds
{
    private const int MostNumber = 1_000_000_000;
    private const int MostIds = 1_000_000;

    /// <summary>Ids that no center or site has.</summary>
    public static IEnumerable<string> ForPlaces(Scenario scenario, string prefix = "") =>
        After([.. scenario.CommandCenters, .. scenario.Sites], prefix);

    public static IEnumerable<string> After(IReadOnlyList<ScenarioRecord> records, string prefix) =>
        After(records.Select(record => record.Id).ToHashSet(), prefix);

    internal static IEnumerable<string> After(HashSet<string> used, string prefix)
    {
        var highest = used.Select(id => NumberIn(id, prefix)).DefaultIfEmpty().Max();
        var ids = Enumerable.Range(highest + 1, MostIds).Select(number => prefix + number.Invariant());
        return ids.Where(id => !used.Contains(id));
    }

    /// <summary>0 for an id that is not the prefix and a number.</summary>
    private static int NumberIn(string id, string prefix)
    {
        if (!id.StartsWith(prefix, StringComparison.Ordinal) || !int.TryParse(id.AsSpan(prefix.Length), out var number))
        {
            return 0;
        }

        return number is > 0 and < MostNumber ? number : 0;
    }
}
