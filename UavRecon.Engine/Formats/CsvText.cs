namespace UavRecon.Engine.Formats;

internal static class CsvText
{
    /// <summary>RFC 4180 rows from text, numbers and flags, the same in every locale.</summary>
    public static string Write(IEnumerable<object?[]> rows) =>
        string.Concat(rows.Select(row => string.Join(',', row.Select(Cell)) + "\r\n"));

    private static string Cell(object? value) =>
        value switch
        {
            double number => number.Invariant("0.########"),
            bool flag => flag ? "true" : "false",

            // A spreadsheet would run such text as a formula.
            string text when text.TrimStart() is ['=' or '+' or '-' or '@', ..] => Cell("'" + text),
            string text when text.Any(letter => letter is ',' or ';' or '"' or '\t' or '\r' or '\n') =>
                $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
            _ => "{0}".With(value),
        };
}
