namespace UavRecon.Engine.Solving.Paper;

/// <summary>The paper's four neighbourhoods (section 3.2.4). Each returns new routes, and takes positions from 0.</summary>
internal static class Neighbourhoods
{
    public static int[] Reverse(int[] route, int a, int b)
    {
        int[] changed = [.. route];
        changed.AsSpan(Math.Min(a, b)..(Math.Max(a, b) + 1)).Reverse();
        return changed;
    }

    public static int[] SwapWithin(int[] route, int a, int b)
    {
        int[] changed = [.. route];
        (changed[a], changed[b]) = (route[b], route[a]);
        return changed;
    }

    public static (int[] First, int[] Second) SwapBetween(int[] first, int a, int[] second, int b) =>
        (
            [.. first.AsSpan(0, a), second[b], .. first.AsSpan(a + 1)],
            [.. second.AsSpan(0, b), first[a], .. second.AsSpan(b + 1)]
        );

    public static (int[] First, int[] Second) ExchangeTails(int[] first, int a, int[] second, int b) =>
        ([.. first.AsSpan(0, a), .. second.AsSpan(b)], [.. second.AsSpan(0, b), .. first.AsSpan(a)]);
}
