using MudBlazor.Utilities;

namespace UavRecon.Web.Editing;

/// <summary>Sorts numbers by size, and words as people count: s2 before s10.</summary>
internal sealed class GridOrder : IComparer<object?>
{
    public static readonly GridOrder Instance = new();

    public int Compare(object? x, object? y) =>
        (x, y) switch
        {
            (string one, string other) => NaturalComparer.CompareNatural(one, other),
            _ => Comparer<object?>.Default.Compare(x, y),
        };
}
