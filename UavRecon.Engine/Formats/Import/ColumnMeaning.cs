using static UavRecon.Engine.Formats.Import.ColumnMeaning;

namespace UavRecon.Engine.Formats.Import;

/// <summary>What a column can hold. Later releases may add meanings.</summary>
public enum ColumnMeaning
{
    Lat,
    Lon,

    /// <summary>Both coordinates in one cell.</summary>
    Position,
    Id,
    Name,
    Priority,

    /// <summary>A site's trapped people.</summary>
    People,

    /// <summary>A site's base minutes of inspection.</summary>
    Minutes,
    Model,

    /// <summary>How many drones there are of the row's model.</summary>
    Count,

    /// <summary>In km/h.</summary>
    Speed,

    /// <summary>In minutes.</summary>
    Endurance,

    /// <summary>The minutes of a battery swap.</summary>
    Swap,

    /// <summary>A model's inspection factor.</summary>
    Factor,
}

internal static class ColumnMeanings
{
    public static ColumnMeaning[] For(ImportKind kind) =>
        kind switch
        {
            ImportKind.Sites => [Lat, Lon, Position, Id, Name, Priority, People, Minutes],
            ImportKind.Centers => [Lat, Lon, Position, Id, Name],
            ImportKind.Fleet => [Model, Swap, Id, Name, Count, Speed, Endurance, Factor],
            ImportKind.Zones => [Id, Name],
            ImportKind.Surveys => [Id, Name, Priority],
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static string LabelOf(ColumnMeaning meaning) =>
        Messages.ResourceManager.GetString($"Meaning{meaning}", null)!;

    /// <summary>The product's own unit comes first.</summary>
    public static ImportUnit[] UnitsOf(ColumnMeaning meaning) =>
        meaning switch
        {
            Minutes or Endurance or Swap => [ImportUnit.Minutes, ImportUnit.Seconds, ImportUnit.Hours],
            Speed => [ImportUnit.Kmh, ImportUnit.Mps, ImportUnit.Mph, ImportUnit.Knots],
            _ => [],
        };

    public static bool IsCoordinate(this ColumnMeaning meaning) => meaning is Lat or Lon or Position;
}
