using UavRecon.Engine.Formats.Import.Airspaces;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>A row of a table, or a feature of a map file, as text.</summary>
public sealed class ImportRow
{
    internal ImportRow(int number, string[] cells)
    {
        Number = number;
        Cells = cells;
    }

    /// <summary>What the user's own program shows: the line, the row, or the feature's place in the file.</summary>
    public int Number { get; }

    internal string[] Cells { get; }

    /// <summary>A map feature's areas, each as its outer ring.</summary>
    internal IReadOnlyList<Position[]> Outlines { get; init; } = [];

    /// <summary>Those that its outlines leave out.</summary>
    internal int Holes { get; init; }

    internal int UnreadCorners { get; init; }

    internal IReadOnlyList<Position[]> Lines { get; init; } = [];

    internal bool HasShapes => Outlines.Count + Lines.Count > 0;

    /// <summary>Null unless the file is one of official zones.</summary>
    internal OfficialZone? Zone { get; init; }

    /// <summary>Those of a map feature, which has several if it is a multi-point.</summary>
    internal Position[] Points { get; init; } = [];

    /// <summary>Its worksheet, where several were read.</summary>
    internal string? Worksheet { get; private init; }

    /// <summary>The cell in a column, from 0; empty text where the row has none.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    internal ImportRow With(string[] cells, string worksheet) =>
        new(Number, cells)
        {
            Outlines = Outlines,
            Holes = Holes,
            UnreadCorners = UnreadCorners,
            Lines = Lines,
            Worksheet = worksheet,
        };

    internal ImportRow DrawnAs(Feature? feature) =>
        new(Number, Cells)
        {
            Points = Points,
            Outlines = feature?.Outlines() ?? [],
            Holes = feature?.Holes ?? 0,
            UnreadCorners = feature?.UnreadCorners ?? 0,
            Lines = feature?.Lines() ?? [],
        };
}
