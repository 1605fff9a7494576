using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>KML placemarks and GPX waypoints. Elements match by local name, since real files use many namespaces.</summary>
internal static partial class XmlFeatures
{
    private const int DeepestNesting = 100;

    public static Sheet Read(IReadOnlyList<string> documents)
    {
        var roots = documents.Select(Parse).ToList();
        if (roots.Any(root => root.Name.LocalName is not ("kml" or "gpx" or "Document")))
        {
            throw new BadInputException(Messages.UnknownFormat);
        }

        var features = roots.SelectMany(root =>
            Named(root, "Placemark")
                .Select(Placemark)
                .Concat(Named(root, "wpt").Concat(Named(root, "rtept")).Select(Waypoint))
        );
        var trackPoints = roots.Sum(root => Named(root, "trkpt").Count());
        return trackPoints == 0 ? Feature.ToSheet(features)
            : features.Any()
                ? Feature.ToSheet(features, null, new ImportNote(null, Messages.TrackIgnored.With(trackPoints)))
            : throw new BadInputException(Messages.TrackIgnored.With(trackPoints));
    }

    /// <summary>With no DTD there are no entities to expand or fetch.</summary>
    private static XElement Parse(string text)
    {
        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(text.TrimStart()),
                new XmlReaderSettings
                {
                    DtdProcessing = DtdProcessing.Ignore,
                    XmlResolver = null,
                    CheckCharacters = false,
                }
            );
        try
        {
            using (var scout = Open())
            {
                while (scout.Read())
                {
                    if (scout.Depth > DeepestNesting)
                    {
                        throw new BadInputException(Messages.NestedTooDeep.With(DeepestNesting));
                    }
                }
            }

            using var reader = Open();
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new BadInputException(Messages.FileDamaged.With(error.Message));
        }
    }

    private static IEnumerable<XElement> Named(XElement within, string name) =>
        within.Descendants().Where(element => element.Name.LocalName == name);

    private static Feature Placemark(XElement placemark)
    {
        var feature = WithTexts(placemark, "name");
        foreach (var data in Named(placemark, "Data").Concat(Named(placemark, "SimpleData")))
        {
            feature.Properties.TryAdd(
                data.Attribute("name")?.Value ?? "",
                (Named(data, "value").FirstOrDefault() ?? data).Value
            );
        }

        // ArcGIS keeps the attributes in an HTML table in the description.
        foreach (Match row in TableRow().Matches(Named(placemark, "description").FirstOrDefault()?.Value ?? ""))
        {
            feature.Properties.TryAdd(
                WebUtility.HtmlDecode(row.Groups[1].Value).Trim(),
                WebUtility.HtmlDecode(row.Groups[2].Value)
            );
        }

        feature.AddPoint(Named(placemark, "Point").SelectMany(Positions));
        Named(placemark, "LineString").ToList().ForEach(line => feature.AddLine(Positions(line)));
        Named(placemark, "Polygon")
            .ToList()
            .ForEach(area => feature.AddArea(Named(area, "LinearRing").Select(Positions)));
        return feature;
    }

    private static Feature Waypoint(XElement waypoint)
    {
        var feature = WithTexts(waypoint, "name", "desc", "cmt");
        feature.AddPoint(At(waypoint.Attribute("lon")?.Value ?? "", waypoint.Attribute("lat")?.Value ?? ""));
        return feature;
    }

    private static Feature WithTexts(XElement element, params string[] names)
    {
        var feature = new Feature();
        foreach (var child in element.Elements().Where(child => names.Contains(child.Name.LocalName)))
        {
            feature.Properties[child.Name.LocalName] = child.Value;
        }

        return feature;
    }

    private static Position[] Positions(XElement geometry) =>
        [
            .. string.Join(
                    ',',
                    (Named(geometry, "coordinates").FirstOrDefault()?.Value ?? "").Split(
                        ',',
                        StringSplitOptions.TrimEntries
                    )
                )
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(tuple => tuple.Split(','))
                .Where(tuple => tuple.Length >= 2)
                .SelectMany(tuple => At(tuple[0], tuple[1])),
        ];

    private static Position[] At(string lon, string lat) =>
        (Cells.Number(lon), Cells.Number(lat)) is (> -1e9 and < 1e9 and var x, > -1e9 and < 1e9 and var y)
            ? [new Position(x, y)]
            : [];

    [GeneratedRegex(
        @"<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex TableRow();
}
