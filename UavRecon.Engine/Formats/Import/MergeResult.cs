using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>What an import does with the records that a scenario already has.</summary>
public enum ImportMode
{
    /// <summary>Every row is new. One whose id is taken gets another.</summary>
    Add,

    /// <summary>A row changes the record with its id, in the fields that the file has. The others are added.</summary>
    Update,

    /// <summary>The file takes the place of the whole list.</summary>
    Replace,
}

/// <summary>A scenario with an import in it.</summary>
public sealed class MergeResult
{
    internal MergeResult(Scenario scenario, int updated, int renamed)
    {
        Scenario = scenario;
        Updated = updated;
        Renamed = renamed;
    }

    public Scenario Scenario { get; }

    /// <summary>How many imported records changed one that was there. The others were added.</summary>
    public int Updated { get; }

    /// <summary>How many got another id than the file gives, since that one was taken.</summary>
    public int Renamed { get; }
}
