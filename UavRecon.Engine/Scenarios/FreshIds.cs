namespace UavRecon.Engine.Scenarios;

/// <summary>Ids for new records. They count on from the highest in use, so a new site does not take the id of a deleted one before it.</summary>
internal static class FreshIds
{
    public static IEnumerable<string> ForPlaces(Scenario scenario, string prefix = "") =>
        After([.. scenario.CommandCenters, .. scenario.Sites], prefix);

    public static IEnumerable<string> After(IReadOnlyList<ScenarioRecord> records, string prefix) =>
        After([.. records.Select(record => record.Id)], prefix);

    public static IEnumerable<string> After(HashSet<string> used, string prefix)
    {
        var highest = used.Where(id => id.StartsWith(prefix, StringComparison.Ordinal))
            .Select(id =>
                int.TryParse(id.AsSpan(prefix.Length), out var number) && number is > 0 and < 1_000_000_000 ? number : 0
            )
            .DefaultIfEmpty()
            .Max();
        return Enumerable
            .Range(highest + 1, 1_000_000)
            .Select(number => prefix + number.Invariant())
            .Where(id => !used.Contains(id));
    }
}
