namespace UavRecon.Engine.Solving.Paper;

/// <summary>
/// The paper's four neighbourhoods (section 3.2.4). Each returns new routes, and takes positions from 0.
/// </summary>
internal static class Neighbourhoods
{
    public static int[] Reverse(int[] route, int a, int b)
    {
        var start = Math.Min(a, b);
        var end = Math.Max(a, b) + 1;
        int[] changed = [.. route];
        changed.AsSpan(start..end).Reverse();
        return changed;
    }

    public static int[] SwapWithin(int[] route, int a, int b)
    {
        int[] changed = [.. route];
        (changed[a], changed[b]) = (changed[b], changed[a]);
        return changed;
    }

    public static (int[] First, int[] Second) SwapBetween(int[] first, int a, int[] second, int b)
    {
        int[] newFirst = [.. first];
        int[] newSecond = [.. second];
        newFirst[a] = second[b];
        newSecond[b] = first[a];
        return (newFirst, newSecond);
    }

    public static (int[] First, int[] Second) ExchangeTails(int[] first, int a, int[] second, int b)
    {
        int[] newFirst = [.. first.AsSpan(0, a), .. second.AsSpan(b)];
        int[] newSecond = [.. second.AsSpan(0, b), .. first.AsSpan(a)];
        return (newFirst, newSecond);
    }
}
