using UavRecon.Engine.Formats.Import;

namespace UavRecon.Web.Importing;

/// <summary>A flag of the import command, which is a parameter of the import routes by the same name.</summary>
/// <param name="Choices">The values that it takes; any text when there are none.</param>
internal sealed record ImportSetting(string Name, string Description, params string[] Choices)
{
    public static readonly ImportSetting Kind = new(
        "kind",
        "What the file is a list of (default: sites)",
        "sites",
        "centers",
        "zones",
        "fleet",
        "surveys"
    );

    public static readonly ImportSetting Columns = new(
        "columns",
        "Columns from 1, such as name=1,lat=3,lon=4. Also id, position, priority, people and minutes; 0 for none"
    );

    public static readonly ImportSetting Datum = new(
        "datum",
        "Where the coordinates come from: GPS, Amap or Baidu",
        "wgs84",
        "gcj02",
        "bd09"
    );

    public static readonly ImportSetting MostUrgent = new(
        "most-urgent",
        "Which priority number goes first",
        "highest",
        "lowest"
    );

    public static readonly ImportSetting Ranks = new(
        "ranks",
        "The priority of each value, such as black=1,trapped=4. More is more urgent"
    );

    public static readonly ImportSetting Units = new(
        "units",
        "For columns that name none, such as minutes=seconds or speed=mps,endurance=hours. Also kmh, mph and knots"
    );

    public static readonly ImportSetting UtmZone = new(
        "utm-zone",
        "For UTM metres: the zone, with N for north or S for south, such as 18S"
    );

    public static readonly ImportSetting Order = new("order", "For both coordinates in one cell", "lat-lon", "lon-lat");

    public static readonly ImportSetting Encoding = new(
        "encoding",
        "The file's code page, such as gb18030 (default: found from the content)"
    );

    public static readonly ImportSetting Layer = new("layer", "Which layer of a GeoPackage or of zipped shapefiles");

    public static readonly ImportSetting Ground = new(
        "ground",
        "The highest ground in whole metres, for zones that start at a height above the sea"
    );

    public static readonly ImportSetting Spacing = new(
        "spacing",
        "What surveys are spaced for, by the scenario's fleet (default: the file's own spacing, else search)",
        "search",
        "map"
    );

    public static readonly ImportSetting LaneMetres = new(
        "lane-metres",
        "The lane spacing of every area that is surveyed"
    );

    public static readonly ImportSetting Where = new(
        "where",
        "Only rows with these values in a column, named or numbered, such as damage=destroyed|major. May be repeated"
    );

    public static readonly ImportSetting Within = new("within", "Only places in this box: west,south,east,north");

    public static readonly ImportSetting Mode = new(
        "mode",
        "What to do with the records (default: update if the file has one of the scenario's places, else add)",
        "update",
        "add",
        "replace"
    );

    public static readonly ImportSetting Gone = new(
        "gone",
        "For places that an update does not find (default: keep)",
        "keep",
        "remove"
    );

    public static readonly ImportSetting Preview = new("preview", "Answer, and save nothing", "true", "false");

    public static readonly ImportSetting Revision = new(
        "revision",
        "That of the preview. Any other is refused with 409"
    );

    /// <summary>Those that say how to read a file. <see cref="ImportRequest"/> turns them into options.</summary>
    public static readonly IReadOnlyList<ImportSetting> ForReading =
    [
        Kind,
        Columns,
        Datum,
        MostUrgent,
        Ranks,
        Units,
        UtmZone,
        Order,
        Encoding,
        Layer,
        Ground,
        Where,
        Within,
        Spacing,
        LaneMetres,
    ];

    /// <summary>With those that say how it goes into a stored scenario.</summary>
    public static readonly IReadOnlyList<ImportSetting> ForMerging = [.. ForReading, Mode, Gone, Preview, Revision];

    public static ImportSetting ThatSettles(ImportQuestion question) =>
        question switch
        {
            ImportQuestion.Datum => Datum,
            ImportQuestion.PriorityOrder => MostUrgent,
            ImportQuestion.PriorityWords => Ranks,
            ImportQuestion.Unit => Units,
            ImportQuestion.UtmZone => UtmZone,
            ImportQuestion.Layer => Layer,
            ImportQuestion.GroundHeight => Ground,
            _ => Columns,
        };
}
