using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Formats.Import;

internal enum ImportKind
{
    Sites,
    Centers,
    Fleet,
    Zones,
}

/// <summary>The user's answers. A null one is a question not yet answered, and reads as the contract's default.</summary>
internal sealed record ImportOptions
{
    public ImportKind Kind { get; init; }

    /// <summary>Columns from 0 that the user has chosen; -1 for none.</summary>
    public IReadOnlyDictionary<Meaning, int> Columns { get; init; } = new Dictionary<Meaning, int>();

    public Datum? Datum { get; init; }

    public bool? OneIsMostUrgent { get; init; }

    /// <summary>For a cell with both coordinates, where nothing else tells their order.</summary>
    public bool? LonFirst { get; init; }

    public double DefaultMinutes { get; init; } = 1;

    public int DefaultPriority { get; init; } = 1;

    public int DefaultPeople { get; init; }
}
