namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// A file's priorities, as numbers or as words in common languages, on a scale where more is more urgent.
/// </summary>
internal sealed class PriorityScale
{
    // From priority 1 up.
    private static readonly string[][] WordsByLevel =
    [
        Words.List("low minor green 低 一般 낮음 dusuk niedrig faible basse baja bajo baixa низкий"),
        Words.List("medium med moderate normal yellow amber 中 보통 orta mittel moyenne moyen media medio средний"),
        Words.List("high urgent major red 高 紧急 緊急 높음 yuksek acil hoch haute elevee alta alto высокий"),
        Words.List("critical veryhigh highest extreme immediate 极高 最高 特急 kritik kritisch critique critica"),
    ];

    private readonly int lowest;
    private readonly int highest;
    private readonly bool lowestIsMostUrgent;

    /// <param name="cells">All the priorities of the file.</param>
    public PriorityScale(IEnumerable<string> cells, bool lowestIsMostUrgent)
    {
        var numbers = cells.Select(AsNumber).OfType<int>().DefaultIfEmpty().ToList();
        lowest = numbers.Min();
        highest = numbers.Max();
        this.lowestIsMostUrgent = lowestIsMostUrgent;
    }

    public bool CouldRunEitherWay => lowest < highest;

    public int? Read(string cell)
    {
        if (AsNumber(cell) is not { } number)
        {
            return AsWord(cell);
        }

        return lowestIsMostUrgent ? lowest + highest - number : number;
    }

    /// <summary>"P1" is a number too.</summary>
    private static int? AsNumber(string cell) => Cells.Count(cell.TrimStart('P', 'p'));

    private static int? AsWord(string cell)
    {
        var words = new Words(cell.Excerpt());
        var isNegated = words.Contains("not") || cell.Contains('不');
        if (isNegated)
        {
            return null;
        }

        // The highest level wins, since "very high" has "high" in it too.
        bool IsSaid(string word) => words.Contains(word) || words.Joined == word;
        var level = Array.FindLastIndex(WordsByLevel, levelWords => levelWords.Any(IsSaid));
        return level < 0 ? null : level + 1;
    }
}
