namespace UavRecon.Engine.Formats;

internal static class Spelling
{
    /// <summary>The word that was most likely meant, if any is within a slip or two.</summary>
    public static string? Nearest(string typed, IEnumerable<string> words) =>
        words
            .Where(word => Math.Abs(word.Length - typed.Length) <= 2)
            .Select(word => (Word: word, Slips: Slips(typed.ToLowerInvariant(), word.ToLowerInvariant())))
            .Where(match => match.Slips <= Math.Min(2, match.Word.Length / 3))
            .OrderBy(match => match.Slips)
            .Select(match => match.Word)
            .FirstOrDefault();

    /// <summary>Levenshtein distance.</summary>
    private static int Slips(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }
}
