namespace UavRecon.Web.Editing;

/// <summary>What is typed under a column's heading, as a test of that column's values.</summary>
internal static class ColumnFilter
{
    private static readonly (string Sign, Func<double, double, bool> Holds)[] Comparisons =
    [
        (">=", (value, limit) => value >= limit),
        ("≥", (value, limit) => value >= limit),
        ("<=", (value, limit) => value <= limit),
        ("≤", (value, limit) => value <= limit),
        (">", (value, limit) => value > limit),
        ("<", (value, limit) => value < limit),
        ("=", (value, limit) => value == limit),
    ];

    /// <exception cref="BadInputException">A number's filter cannot be read.</exception>
    public static Func<T, bool> Parse<T>(Column<T> column, string typed)
    {
        if (column.Choices is not null)
        {
            return record => column.Read(record) == typed;
        }

        if (!column.Numeric)
        {
            var search = new Search(typed);
            return record => search.Finds(column.Read(record) ?? "");
        }

        try
        {
            var holds = ParseNumbers(typed.Trim().Replace('＞', '>').Replace('＜', '<').Replace('＝', '='));
            return record => column.NumberOf(record) is { } value && holds(value);
        }
        catch (BadInputException)
        {
            throw new BadInputException(Text.NumberFilterHint);
        }
    }

    private static Func<double, bool> ParseNumbers(string typed)
    {
        foreach (var (sign, holds) in Comparisons)
        {
            if (typed.StartsWith(sign, StringComparison.Ordinal))
            {
                var limit = UserInput.ParseNumber(typed[sign.Length..]);
                return value => holds(value, limit);
            }
        }

        // A dash at the very start is a minus sign.
        var dash = typed.IndexOfAny(['-', '–', '~', '～'], startIndex: 1);
        var from = UserInput.ParseNumber(dash < 0 ? typed : typed[..dash]);
        var to = dash < 0 ? from : UserInput.ParseNumber(typed[(dash + 1)..]);
        return value => value >= Math.Min(from, to) && value <= Math.Max(from, to);
    }
}
