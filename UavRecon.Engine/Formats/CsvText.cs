using System.Text;

namespace UavRecon.Engine.Formats;

internal static class CsvText
{
    /// <summary>RFC 4180 rows from text, numbers and flags, the same in every locale.</summary>
    public static string Write(IEnumerable<object?[]> rows)
    {
        var text = new StringBuilder();
        foreach (var row in rows)
        {
            text.AppendJoin(',', row.Select(Cell));
            text.Append("\r\n");
        }

        return text.ToString();
    }

    private static string Cell(object? value) =>
        value switch
        {
            double number => number.Invariant("0.########"),
            bool flag => flag ? "true" : "false",
            string text => Quoted(NeverAFormula(text)),
            _ => "{0}".With(value),
        };

    /// <summary>A spreadsheet would run such text as a formula.</summary>
    private static string NeverAFormula(string text)
    {
        var looksLikeFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..];
        return looksLikeFormula ? "'" + text : text;
    }

    private static string Quoted(string text)
    {
        var needsQuotes = text.Any(letter => letter is ',' or ';' or '"' or '\t' or '\r' or '\n');
        if (!needsQuotes)
        {
            return text;
        }

        var escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
