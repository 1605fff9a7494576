using System.Globalization;
using System.Text;

namespace UavRecon.Web.Common;

/// <summary>Words typed to find something. Case and accents do not count, so "cigli" finds "Çiğli".</summary>
internal sealed class Search(string typed)
{
    private readonly string[] words = Fold(typed).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether the text has every word, in any order.</summary>
    public bool Finds(string text)
    {
        if (words.Length == 0)
        {
            return true;
        }

        var folded = Fold(text);
        return words.All(word => folded.Contains(word, StringComparison.Ordinal));
    }

    private static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var letter in text.EnumerateRunes())
        {
            folded.Append(Plain(letter));
        }

        return folded.ToString();
    }

    private static string Plain(Rune letter)
    {
        // Unicode's tables of accents come with ICU, which the program runs without.
        const string Accented = "àáâãäåāăąçćčďđèéêëēėęěğìíîïīįıİłñńňòóôõöøōőřśşšșţťțùúûüūůűýÿźżž";
        const string Unaccented = "aaaaaaaaacccddeeeeeeeegiiiiiiiilnnnoooooooorsssstttuuuuuuuyyzzz";

        if (Rune.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark)
        {
            return "";
        }

        if (Rune.IsWhiteSpace(letter))
        {
            return " ";
        }

        var lower = Rune.ToLowerInvariant(letter).ToString();
        var index = Accented.IndexOf(lower, StringComparison.Ordinal);
        return index < 0 ? lower : Unaccented[index].ToString();
    }
}
