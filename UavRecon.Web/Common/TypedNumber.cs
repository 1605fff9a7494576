using System.Globalization;

namespace UavRecon.Web.Common;

/// <summary>A number in a field or a flag, from any keyboard.</summary>
internal static class TypedNumber
{
    private const int LongestText = 80;
    private const int FullWidthOffset = '！' - '!';

    /// <summary>Full-width forms and typographic signs as their ASCII twins.</summary>
    public static string Plain(string typed) => string.Concat(typed.Select(Plain)).Trim();

    /// <summary>Takes a decimal point or a decimal comma. Null for what is no finite number.</summary>
    public static double? Read(string typed)
    {
        if (typed.Length > LongestText)
        {
            return null;
        }

        // A number pasted from a spreadsheet may start with an apostrophe.
        var text = Plain(typed).TrimStart('\'').Replace(',', '.');
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    private static char Plain(char letter) =>
        letter switch
        {
            >= '！' and <= '～' => (char)(letter - FullWidthOffset),
            '−' or '–' => '-',
            '′' or '’' or '‘' or '´' => '\'',
            _ when char.IsWhiteSpace(letter) => ' ',
            _ => letter,
        };
}
