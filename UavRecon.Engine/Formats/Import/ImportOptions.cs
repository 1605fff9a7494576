using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Formats.Import;

/// <summary>What a file is a list of.</summary>
public enum ImportKind
{
    Sites,
    Centers,

    /// <summary>A drone model a row, with how many there are of it.</summary>
    Fleet,

    /// <summary>No-fly zones, from an official file or the areas of a map file.</summary>
    Zones,

    /// <summary>The areas and lines of a map file, as ground to be flown over.</summary>
    Surveys,
}

/// <summary>Something that a file cannot show, so that its user should be asked. Later releases may ask more.</summary>
public enum ImportQuestion
{
    /// <summary>Places may lie in China, whose maps shift them. <see cref="ImportOptions.Datum"/> answers it.</summary>
    Datum,

    /// <summary>
    /// Priorities are numbers, which could run either way. <see cref="ImportOptions.OneIsMostUrgent"/> answers it.
    /// </summary>
    PriorityOrder,

    /// <summary>
    /// Some priorities are words that are not known. <see cref="ImportOptions.PriorityRanks"/> answers it.
    /// </summary>
    PriorityWords,

    /// <summary>
    /// The column that was taken for a meaning may be the wrong one. An entry for that meaning in
    /// <see cref="ImportOptions.Columns"/> answers it, even one for the same column.
    /// </summary>
    Column,

    /// <summary>
    /// A column names no unit, and its values suggest another. <see cref="ImportOptions.Units"/> answers it.
    /// </summary>
    Unit,

    /// <summary>
    /// The S of a UTM zone could be its band or "south". <see cref="ImportOptions.UtmZone"/> answers it.
    /// </summary>
    UtmZone,

    /// <summary>The file has several layers. <see cref="ImportOptions.Layer"/> answers it.</summary>
    Layer,

    /// <summary>
    /// Zones start at a height above the sea, where the ground's is not known.
    /// <see cref="ImportOptions.HighestGroundMetres"/> answers it, and so does terrain under them.
    /// </summary>
    GroundHeight,
}

/// <summary>How to read a file. A null is a question not yet answered.</summary>
public sealed record ImportOptions
{
    /// <summary>In <see cref="Columns"/>, says that the file has no column of that meaning.</summary>
    public const int NoColumn = -1;

    public ImportKind Kind { get; init; }

    /// <summary>Columns from 0 that the user has chosen. The others are found by their headers and values.</summary>
    public IReadOnlyDictionary<ColumnMeaning, int> Columns { get; init; } = new Dictionary<ColumnMeaning, int>();

    /// <summary>That of the file's coordinates; WGS-84 when null.</summary>
    public Datum? Datum { get; init; }

    /// <summary>Whether the lowest priority number is the most urgent; the highest is when null.</summary>
    public bool? OneIsMostUrgent { get; init; }

    /// <summary>The priority for a <see cref="PriorityValue.Text"/>, in any case. More is more urgent.</summary>
    public IReadOnlyDictionary<string, int> PriorityRanks { get; init; } = new Dictionary<string, int>();

    /// <summary>The unit of a column's cells that name none, out of <see cref="Importer.UnitsFor"/>.</summary>
    public IReadOnlyDictionary<ColumnMeaning, ImportUnit> Units { get; init; } =
        new Dictionary<ColumnMeaning, ImportUnit>();

    /// <summary>
    /// For UTM metres whose zone or hemisphere the file does not show: a number and N for north or S for south, as 18S.
    /// </summary>
    public string? UtmZone { get; init; }

    /// <summary>For a cell with both coordinates. When null the file must show their order, or it is refused.</summary>
    public bool? LonFirst { get; init; }

    /// <summary>The base minutes of a site whose row gives none.</summary>
    public double DefaultMinutes { get; init; } = 1;

    /// <summary>The priority of a site whose row gives none.</summary>
    public int DefaultPriority { get; init; } = 1;

    /// <summary>The trapped people of a site whose row gives none.</summary>
    public int DefaultPeople { get; init; }

    /// <summary>
    /// The models that a fleet's rows may name without figures; the paper's when null. The first that matches gives a
    /// row all that it lacks.
    /// </summary>
    public IReadOnlyList<DroneModel>? KnownModels { get; init; }

    /// <summary>The name of one of <see cref="ImportFile.Layers"/>; <see cref="ImportFile.Layer"/> when null.</summary>
    public string? Layer { get; init; }

    /// <summary>Zones are cut to its surroundings, and judged by its ceiling and terrain.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>Above sea level, anywhere that the drones may fly. It counts where there is no terrain.</summary>
    public double? HighestGroundMetres { get; init; }

    /// <summary>
    /// Surveys are spaced for it, by the cameras of <see cref="Scenario"/>. When null a file's own spacing holds, and
    /// without one that of a search.
    /// </summary>
    public Overlap? Overlap { get; init; }

    /// <summary>The lane spacing of every area, in place of one that is worked out.</summary>
    public double? LaneMetres { get; init; }

    /// <summary>The corners that a scenario has left, if too few for the zones as they were read.</summary>
    internal int? ZoneRoom { get; init; }

    internal bool Answers(ImportQuestion question) =>
        question switch
        {
            ImportQuestion.Datum => Datum is not null,
            ImportQuestion.PriorityOrder => OneIsMostUrgent is not null,
            ImportQuestion.Layer => Layer is not null,
            ImportQuestion.GroundHeight => HighestGroundMetres is not null,
            _ => false,
        };
}
