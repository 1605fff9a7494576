using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

public enum MarkShape
{
    Point,
    Line,
    Area,
}

/// <summary>One thing on a map for people to read.</summary>
/// <param name="Folder">Marks of one folder are shown and hidden together.</param>
/// <param name="Color">As #rrggbb.</param>
public sealed record MapMark(
    string Folder,
    string Title,
    string Color,
    MarkShape Shape,
    IReadOnlyList<Position> LonLats
)
{
    /// <summary>Plain text, a line each.</summary>
    public IReadOnlyList<string> Description { get; init; } = [];

    /// <summary>For programs. A value is text, a number or null.</summary>
    public IReadOnlyList<(string Name, object? Value)> Facts { get; init; } = [];

    /// <summary>Small JPEG files, which only KMZ holds.</summary>
    public IReadOnlyList<byte[]> Pictures { get; init; } = [];

    /// <summary>As both formats want it: an area's outline runs anticlockwise, and ends where it began.</summary>
    internal List<Position> Path
    {
        get
        {
            if (Shape != MarkShape.Area)
            {
                return [.. LonLats];
            }

            var ring = Ring.Anticlockwise(LonLats);
            return [.. ring, ring[0]];
        }
    }
}
