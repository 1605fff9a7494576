using System.Globalization;
using System.Text.RegularExpressions;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Benchmarks;

/// <summary>A scenario file, with its reference makespan from the optima.csv or best-known.csv beside it.</summary>
internal sealed record Case(string Name, Scenario Scenario, double? ReferenceMinutes)
{
    public static List<Case> Load(DirectoryInfo folder, string? pattern)
    {
        var references = References(folder);
        return
        [
            .. folder
                .EnumerateFiles("*.json")
                .Select(file => (Name: Path.GetFileNameWithoutExtension(file.Name), File: file))
                .Where(entry => pattern is null || Regex.IsMatch(entry.Name, pattern))
                .Select(entry => new Case(
                    entry.Name,
                    ScenarioFile.Parse(File.ReadAllBytes(entry.File.FullName)),
                    references.GetValueOrDefault(entry.Name)
                ))
                .OrderBy(entry => entry.Scenario.Sites.Count)
                .ThenBy(entry => entry.Name, StringComparer.Ordinal),
        ];
    }

    public double? GapPercent(double minutes) => 100 * ((minutes / ReferenceMinutes) - 1);

    /// <summary>References are rounded to four decimals.</summary>
    public bool IsReachedBy(double minutes) => minutes <= ReferenceMinutes + 1e-4;

    private static Dictionary<string, double?> References(DirectoryInfo folder)
    {
        var table = folder
            .EnumerateFiles("*.csv")
            .FirstOrDefault(file => file.Name is "optima.csv" or "best-known.csv");
        var rows = table is null
            ? []
            : File.ReadAllLines(table.FullName).Where(line => line.Length > 0).Select(line => line.Split(',')).ToList();
        var column =
            rows.Count == 0
                ? 0
                : Array.FindIndex(rows[0], header => header.EndsWith("_minutes", StringComparison.Ordinal));
        return rows.Skip(1)
            .ToDictionary(row => row[0], row => (double?)double.Parse(row[column], CultureInfo.InvariantCulture));
    }
}
