using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>What a caller may choose about an export, beside its format.</summary>
public sealed record ExportOptions
{
    private const double LowestMetres = 5;
    private const double HighestMetres = 500;

    /// <summary>Metres above take-off, by drone id. A drone that is not listed gets a default height.</summary>
    public IReadOnlyDictionary<string, double> Heights { get; init; } = new Dictionary<string, double>();

    /// <summary>Starts every file's name, as given, so that the files of two plans cannot be mixed up.</summary>
    public string FilePrefix { get; init; } = "plan";

    /// <summary>Why these options cannot be used, if they cannot.</summary>
    public IReadOnlyList<Fault> Validate()
    {
        var faults = new List<Fault>();
        foreach (var (droneId, metres) in Heights)
        {
            var rules = new RecordRules(faults, "", droneId);
            rules.Between("height", metres, LowestMetres, HighestMetres);
        }

        return faults;
    }
}
