using System.Globalization;
using System.Text.RegularExpressions;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Numbers and coordinates as people type them.</summary>
internal static partial class Cells
{
    private const int LongestValue = 80;

    public static string Trim(string cell) => cell.Replace('\u00A0', ' ').Trim().Trim('\u200B', '\uFEFF').Trim();

    /// <summary>Full-width forms and typographic signs as their ASCII twins.</summary>
    public static string Plain(string cell) =>
        string.Concat(
                cell.Select(letter =>
                    letter switch
                    {
                        >= '！' and <= '～' => (char)(letter - 0xFEE0),
                        '−' or '–' => '-',
                        '′' or '’' or '‘' or '´' => '\'',
                        '″' or '”' or '“' => '"',
                        'º' or '˚' => '°',
                        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
                    }
                )
            )
            .Trim();

    /// <summary>A number with a decimal point or a decimal comma.</summary>
    public static double? Number(string cell) =>
        cell.Length <= LongestValue
        && double.TryParse(
            Plain(cell).TrimStart('\'').Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        )
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>A number, perhaps with a unit behind it, such as "12 people" or "2分钟".</summary>
    public static double? Amount(string cell) =>
        Number(cell)
        ?? (
            cell.Length <= LongestValue && WithUnit().Match(Plain(cell)) is { Success: true } match
                ? Number(match.Groups[1].Value)
                : null
        );

    /// <summary>A whole number. People come in no fractions, so "1,200" and "1.200" are both twelve hundred.</summary>
    public static int? Count(string cell) =>
        (
            cell.Length <= LongestValue && Thousands().IsMatch(Plain(cell))
                ? Number(string.Concat(Plain(cell).Where(char.IsAsciiDigit)))
                : Amount(cell)
        )
            is >= 0
                and <= 1_000_000
                and var value
        && double.IsInteger(value)
            ? (int)value
            : null;

    /// <summary>Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere.</summary>
    public static double? Degrees(string cell)
    {
        if (Number(cell) is { } plain)
        {
            return plain;
        }

        if (cell.Length > LongestValue || Sexagesimal().Match(Plain(cell)) is not { Success: true } match)
        {
            return null;
        }

        var parts = match.Groups["part"].Captures.Select(part => Number(part.Value)!.Value).ToArray();
        var sound = parts.Skip(1).All(part => part < 60) && parts.SkipLast(1).All(double.IsInteger);
        var negative =
            match.Groups["minus"].Success
            || match.Groups["side"].Value.ToUpperInvariant() is ['S' or 'W' or '南' or '西', ..];
        return sound ? (negative ? -1 : 1) * parts.Select((part, index) => part / Math.Pow(60, index)).Sum() : null;
    }

    /// <summary>Both coordinates in one cell. Hemisphere letters, WKT or the range may settle their order; else it is null.</summary>
    public static (double First, double Second, bool? LonFirst)? Pair(string cell)
    {
        if (cell.Length > LongestValue || Degrees(cell) is not null)
        {
            return null;
        }

        var text = Plain(cell);
        var isWkt = text.StartsWith("POINT", StringComparison.OrdinalIgnoreCase);
        text = text[(isWkt ? 5 : 0)..].Trim('(', ')', '[', ']', ' ');
        var cuts = text.Index()
            .Where(letter => letter.Item is ';' or ',' or ' ' or '/' or '、')
            .OrderBy(letter =>
                letter.Item == ';' ? 0
                : letter.Item == ',' ? 1
                : 2
            )
            .ThenBy(letter => Math.Abs((2 * letter.Index) - text.Length));
        foreach (var (cut, _) in cuts)
        {
            var (left, right) = (text[..cut].Trim(' ', ','), text[(cut + 1)..].Trim(' ', ','));
            if (
                Degrees(left) is { } first
                && Degrees(right) is { } second
                && !(double.IsInteger(first) && double.IsInteger(second))
                && Math.Max(Math.Abs(first), Math.Abs(second)) <= 180
            )
            {
                bool Says(string sides) => left.ToUpperInvariant().AsSpan().ContainsAny(sides);
                return (
                    first,
                    second,
                    isWkt || Says("EW东東西") ? true
                    : Says("NS北南") ? false
                    : Math.Abs(first) > 90 ? true
                    : Math.Abs(second) > 90 ? false
                    : null
                );
            }
        }

        return null;
    }

    public static bool IsOnGlobe(this Position position) => Math.Abs(position.X) <= 180 && Math.Abs(position.Y) <= 90;

    [GeneratedRegex(
        @"^([0-9]+(?:[.,][0-9]+)?) ?(?:min|mins|minutes?|people|persons?|km/h|分钟|分|人|名|级|台|架)\.?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([,. '][0-9]{3})+$")]
    private static partial Regex Thousands();

    [GeneratedRegex(
        """^(?<side>[NSEW]|[北南][纬緯]|[东東西][经経])? ?(?<minus>-)?\+?(?<part>[0-9]+(?:[.,][0-9]+)?)(?:[ °度:'分]+(?<part>[0-9]+(?:[.,][0-9]+)?)){0,2}[ °度'分"秒]*(?<side>[NSEW])?$""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sexagesimal();
}
