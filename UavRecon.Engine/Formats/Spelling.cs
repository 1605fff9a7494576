namespace UavRecon.Engine.Formats;

internal static class Spelling
{
    private const int MostSlips = 2;
    private const int LettersPerSlip = 3;

    /// <summary>The word that was most likely meant, if any is within a slip or two.</summary>
    public static string? Nearest(string typed, IEnumerable<string> words)
    {
        string? nearest = null;
        var fewestSlips = int.MaxValue;
        foreach (var word in words)
        {
            if (Math.Abs(word.Length - typed.Length) > MostSlips)
            {
                continue;
            }

            var slips = Slips(typed.ToLowerInvariant(), word.ToLowerInvariant());
            var allowed = Math.Min(MostSlips, word.Length / LettersPerSlip);
            if (slips <= allowed && slips < fewestSlips)
            {
                nearest = word;
                fewestSlips = slips;
            }
        }

        return nearest;
    }

    /// <summary>Levenshtein distance, with one row of its table kept at a time.</summary>
    private static int Slips(string typed, string word)
    {
        var row = Enumerable.Range(0, word.Length + 1).ToArray();
        foreach (var letter in typed)
        {
            var diagonal = row[0];
            row[0]++;
            for (var column = 1; column <= word.Length; column++)
            {
                var above = row[column];
                var byAddingOrDropping = Math.Min(above, row[column - 1]) + 1;
                var byReplacing = letter == word[column - 1] ? diagonal : diagonal + 1;
                row[column] = Math.Min(byAddingOrDropping, byReplacing);
                diagonal = above;
            }
        }

        return row[^1];
    }
}
