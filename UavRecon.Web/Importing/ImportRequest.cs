using System.Globalization;
using System.Text.RegularExpressions;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>Reads a file as the command's flags, or a route's parameters, say.</summary>
/// <param name="valuesOf">What was given for a setting.</param>
/// <param name="prefix">What the user types before a setting's name.</param>
internal sealed partial class ImportRequest(Func<ImportSetting, IReadOnlyList<string>> valuesOf, string prefix)
{
    /// <param name="scenario">Whose models a fleet may name, and to whose surroundings zones are cut.</param>
    public (ImportFile File, ImportResult Imported) Read(byte[] bytes, Scenario scenario)
    {
        var kind = ReadKind();
        var file = WithPickedLayer(Importer.Open(bytes, ValueOf(ImportSetting.Encoding)));
        var options = new ImportOptions
        {
            Kind = kind,
            Columns = ReadColumns(kind, file.Headers.Count),
            Datum = ValueOf(ImportSetting.Datum) is { } name ? Enum.Parse<Datum>(name, ignoreCase: true) : null,
            OneIsMostUrgent = ValueOf(ImportSetting.MostUrgent) is { } end ? end == "lowest" : null,
            LonFirst = ValueOf(ImportSetting.Order) is { } both ? both == "lon-lat" : null,
            PriorityRanks = ReadRanks(),
            Units = ReadUnits(kind),
            UtmZone = ValueOf(ImportSetting.UtmZone),
            KnownModels = scenario.KnownModels(),
            Layer = ValueOf(ImportSetting.Layer) is null ? null : file.Layer?.Name,
            Scenario = scenario,
            HighestGroundMetres = WholeValueOf(ImportSetting.Ground),
            Overlap = ReadOverlap(),
            LaneMetres = NumberOf(ImportSetting.LaneMetres),
        };
        var cut = ReadCut(file);
        return (file, file.Read(options).CutDown(cut));
    }

    /// <summary>Null if it was not given.</summary>
    public string? ValueOf(ImportSetting setting)
    {
        var values = valuesOf(setting);
        if (values.Count > 1)
        {
            throw Refusal(setting, Text.ImportGivenTwice);
        }

        var value = values.SingleOrDefault();
        if (value is not null && setting.Choices.Length > 0 && !setting.Choices.Contains(value))
        {
            throw Refusal(setting, Text.ImportBadChoice.With(value.Excerpt(), string.Join(", ", setting.Choices)));
        }

        return value;
    }

    public int? WholeValueOf(ImportSetting setting) =>
        ValueOf(setting) is { } typed ? Parse(setting, () => UserInput.ParseWhole(typed)) : null;

    private static Dictionary<string, ColumnMeaning> MeaningsByName(ImportKind kind)
    {
        var meanings = Importer.MeaningsFor(kind);
        var byName = meanings.ToDictionary(meaning => meaning.ToString(), StringComparer.OrdinalIgnoreCase);
        if (kind == ImportKind.Sites)
        {
            // As a scenario file calls them.
            byName["baseMinutes"] = ColumnMeaning.Minutes;
            byName["trappedPeople"] = ColumnMeaning.People;
        }

        return byName;
    }

    /// <summary>A value may hold commas and equals signs of its own.</summary>
    [GeneratedRegex("^(?<value>.+?)= ?(?<rank>[0-9]{1,6}) ?(?:,|$)")]
    private static partial Regex FirstRank();

    private BadInputException Refusal(ImportSetting setting, string message) =>
        new([new Fault("", prefix + setting.Name, message)]);

    /// <summary>Names the setting in a refusal.</summary>
    private T Parse<T>(ImportSetting setting, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (BadInputException bad)
        {
            throw Refusal(setting, bad.Message);
        }
    }

    /// <summary>
    /// No map layer is taken unasked: roads or image footprints would pass for sites as well as damage does.
    /// </summary>
    private ImportFile WithPickedLayer(ImportFile file)
    {
        var name = ValueOf(ImportSetting.Layer);
        if (name is null && file.Layers.Count > 1 && file.Layer?.Geometry != LayerGeometry.Rows)
        {
            throw Refusal(ImportSetting.Layer, Text.ImportPickLayer.With(string.Join("; ", file.Layers)));
        }

        return file.WithLayer(name);
    }

    private ImportCut ReadCut(ImportFile file)
    {
        var box = ValueOf(ImportSetting.Within);
        return new ImportCut
        {
            Values = Parse(ImportSetting.Where, () => CutText.Values(valuesOf(ImportSetting.Where), file.Headers)),
            Within = box is null ? null : Parse(ImportSetting.Within, () => CutText.Box(box)),
        };
    }

    private ImportKind ReadKind() =>
        ValueOf(ImportSetting.Kind) switch
        {
            null => ImportKind.Sites,
            var name => Enum.Parse<ImportKind>(name, ignoreCase: true),
        };

    private double? NumberOf(ImportSetting setting) =>
        ValueOf(setting) is { } typed ? Parse(setting, () => UserInput.ParseNumber(typed)) : null;

    private Overlap? ReadOverlap() =>
        ValueOf(ImportSetting.Spacing) switch
        {
            null => null,
            "map" => Overlap.Map,
            _ => Overlap.Search,
        };

    private Dictionary<string, int> ReadRanks()
    {
        var ranks = new Dictionary<string, int>();
        var rest = ValueOf(ImportSetting.Ranks) ?? "";
        while (rest.Length > 0)
        {
            var pair = FirstRank().Match(rest);
            if (!pair.Success)
            {
                throw Refusal(ImportSetting.Ranks, Text.ImportBadRank.With(rest.Excerpt()));
            }

            ranks[pair.Groups["value"].Value] = int.Parse(pair.Groups["rank"].Value, CultureInfo.InvariantCulture);
            rest = rest[pair.Length..];
        }

        return ranks;
    }

    private Dictionary<ColumnMeaning, ImportUnit> ReadUnits(ImportKind kind)
    {
        var choices = new Dictionary<string, (ColumnMeaning, ImportUnit)>();
        foreach (var meaning in Importer.MeaningsFor(kind))
        {
            foreach (var unit in Importer.UnitsFor(meaning))
            {
                choices[$"{meaning}={unit}".ToLowerInvariant()] = (meaning, unit);
            }
        }

        var units = new Dictionary<ColumnMeaning, ImportUnit>();
        foreach (var typed in ValueOf(ImportSetting.Units)?.Split(',', StringSplitOptions.TrimEntries) ?? [])
        {
            if (!choices.TryGetValue(typed.ToLowerInvariant(), out var choice))
            {
                var cause = Text.ImportBadChoice.With(typed.Excerpt(), string.Join(", ", choices.Keys));
                throw Refusal(ImportSetting.Units, cause);
            }

            var (meaning, unit) = choice;
            units[meaning] = unit;
        }

        return units;
    }

    private Dictionary<ColumnMeaning, int> ReadColumns(ImportKind kind, int width)
    {
        var meanings = MeaningsByName(kind);
        var chosen = new Dictionary<ColumnMeaning, int>();
        var typed = ValueOf(ImportSetting.Columns);
        foreach (var (name, number) in UserInput.Pairs(typed, prefix + ImportSetting.Columns.Name))
        {
            var isColumn = double.IsInteger(number) && number >= 0 && number <= width;
            if (!isColumn || !meanings.TryGetValue(name, out var meaning))
            {
                var names = string.Join(", ", meanings.Keys).ToLowerInvariant();
                throw Refusal(ImportSetting.Columns, Text.ImportBadColumn.With(name, width, names));
            }

            chosen.TryAdd(meaning, number == 0 ? ImportOptions.NoColumn : (int)number - 1);
        }

        return chosen;
    }
}
