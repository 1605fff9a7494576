using System.Globalization;
using System.Text.RegularExpressions;

namespace UavRecon.Benchmarks;

/// <summary>A scenario file, with its reference makespan from the optima.csv or best-known.csv beside it.</summary>
internal sealed record Case(string Name, Scenario Scenario, double? ReferenceMinutes)
{
    /// <summary>References are rounded to four decimals.</summary>
    public const double ReferenceRounding = 1e-4;

    /// <summary>The folder's cases whose names match the pattern, smallest first.</summary>
    public static List<Case> Load(DirectoryInfo folder, string? pattern)
    {
        var references = References(folder);
        var cases = new List<Case>();
        foreach (var file in folder.EnumerateFiles("*.json"))
        {
            var name = Path.GetFileNameWithoutExtension(file.Name);
            if (pattern is null || Regex.IsMatch(name, pattern))
            {
                var scenario = ScenarioFile.Parse(File.ReadAllBytes(file.FullName));
                cases.Add(new Case(name, scenario, references.GetValueOrDefault(name)));
            }
        }

        var bySize = cases.OrderBy(entry => entry.Scenario.Sites.Count);
        return [.. bySize.ThenBy(entry => entry.Name, StringComparer.Ordinal)];
    }

    public double? GapPercent(double minutes) => 100 * ((minutes / ReferenceMinutes) - 1);

    public bool IsReachedBy(double minutes) => minutes <= ReferenceMinutes + ReferenceRounding;

    private static Dictionary<string, double?> References(DirectoryInfo folder)
    {
        var table = folder
            .EnumerateFiles("*.csv")
            .FirstOrDefault(file => file.Name is "optima.csv" or "best-known.csv");
        if (table is null)
        {
            return [];
        }

        var lines = File.ReadAllLines(table.FullName).Where(line => line.Length > 0);
        var rows = lines.Select(line => line.Split(',')).ToList();
        var headers = rows.FirstOrDefault() ?? [];
        var column = Array.FindIndex(headers, header => header.EndsWith("_minutes", StringComparison.Ordinal));
        var references = new Dictionary<string, double?>();
        foreach (var row in rows.Skip(1))
        {
            references.Add(row[0], double.Parse(row[column], CultureInfo.InvariantCulture));
        }

        return references;
    }
}
