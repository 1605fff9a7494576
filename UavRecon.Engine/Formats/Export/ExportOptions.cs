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

    /// <summary>For a re-plan, the minute from which it runs. It ends the name of each mission file.</summary>
    public double? FromMinute { get; init; }

    /// <summary>Why these options cannot be used, if they cannot.</summary>
    public IReadOnlyList<Fault> Validate()
    {
        var faults = new List<Fault>();
        foreach (var (droneId, metres) in Heights)
        {
            var rules = new RecordRules(faults, "", droneId);
            rules.Between("height", metres, LowestMetres, HighestMetres);
        }

        new RecordRules(faults, "").Between("fromMinute", FromMinute ?? 0, 0, Limits.Minutes);
        return faults;
    }

    /// <summary>The minute comes last, so that a pattern such as plan_drone-01-* finds a re-plan's files too.</summary>
    internal string MissionFileStem(string missionName)
    {
        if (FromMinute is not { } minute)
        {
            return $"{FilePrefix}_{missionName}";
        }

        var seconds = (long)Math.Round(60 * minute);
        return "{0}_{1}_from-{2}m{3:00}s".With(FilePrefix, missionName, seconds / 60, seconds % 60);
    }
}
