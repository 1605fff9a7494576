using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>
/// KML placemarks, and GPX waypoints and tracks. Elements match by local name, since real files use many namespaces.
/// </summary>
internal static partial class XmlFeatures
{
    private const int DeepestNesting = 100;

    public static Sheet Read(IReadOnlyList<string> documents)
    {
        var roots = documents.Select(Parse).ToList();
        if (roots.Exists(root => root.Name.LocalName is not ("kml" or "gpx" or "Document")))
        {
            throw new BadInputException(Messages.UnknownFormat);
        }

        var sheet = FeatureTable.ToSheet(roots.SelectMany(FeaturesOf));
        var trackPoints = roots.Sum(root => Named(root, "trkpt").Count());
        if (trackPoints == 0)
        {
            return sheet;
        }

        var trackIgnored = Messages.TrackIgnored.With(trackPoints);
        if (sheet.Rows.Count + sheet.Tracks.Count == 0)
        {
            throw new BadInputException(trackIgnored);
        }

        return sheet.WithNoteOnShapes(trackIgnored);
    }

    public static XElement Parse(string text)
    {
        try
        {
            ExpectShallow(text);
            using var reader = Open(text);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new BadInputException(Messages.FileDamaged.With(error.Message));
        }
    }

    /// <summary>Scans the text before a tree is built of it.</summary>
    private static void ExpectShallow(string text)
    {
        using var reader = Open(text);
        while (reader.Read())
        {
            if (reader.Depth > DeepestNesting)
            {
                throw new BadInputException(Messages.NestedTooDeep.With(DeepestNesting));
            }
        }
    }

    /// <summary>With no DTD there are no entities to expand or fetch.</summary>
    private static XmlReader Open(string text)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
        };
        var context = new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None);
        return XmlReader.Create(new StringReader(text.TrimStart()), settings, context);
    }

    private static IEnumerable<XElement> Named(XElement within, string name) =>
        within.Descendants().Where(element => element.Name.LocalName == name);

    private static string? FirstText(XElement within, string name) => Named(within, name).FirstOrDefault()?.Value;

    private static string AttributeText(XElement element, string name) => element.Attribute(name)?.Value ?? "";

    private static IEnumerable<Feature> FeaturesOf(XElement root)
    {
        var placemarks = Named(root, "Placemark").Select(Placemark);
        return placemarks.Concat(Waypoints(root)).Concat(Tracks(root));
    }

    private static IEnumerable<Feature> Tracks(XElement root)
    {
        foreach (var track in Named(root, "trk").Concat(Named(root, "rte")))
        {
            var feature = WithChildTexts(track, "name");
            feature.IsTrack = true;
            foreach (var segment in Named(track, "trkseg").DefaultIfEmpty(track))
            {
                var points = segment.Elements().Where(child => child.Name.LocalName is "trkpt" or "rtept");
                feature.AddLine(feature.Readable(points.Select(GpxPosition)));
            }

            if (feature.HasLineOrArea)
            {
                yield return feature;
            }
        }
    }

    private static Position? GpxPosition(XElement point) =>
        CoordinateText.MapPoint(AttributeText(point, "lon"), AttributeText(point, "lat"));

    /// <summary>A route mostly goes through the file's waypoints, and may pass one twice.</summary>
    private static IEnumerable<Feature> Waypoints(XElement root)
    {
        var seen = new HashSet<Position>();
        foreach (var element in Named(root, "wpt").Concat(Named(root, "rtept")))
        {
            var waypoint = Waypoint(element);
            var isRepeat = waypoint.Places() is [var place] && !seen.Add(RowLocator.Rounded(place));
            if (!isRepeat || element.Name.LocalName == "wpt")
            {
                yield return waypoint;
            }
        }
    }

    private static Feature Placemark(XElement placemark)
    {
        var feature = WithChildTexts(placemark, "name");
        AddProperties(feature, placemark);
        foreach (var position in Named(placemark, "Point").SelectMany(Positions))
        {
            feature.AddPoint(position);
        }

        foreach (var line in Named(placemark, "LineString"))
        {
            feature.AddLine(feature.Readable(Positions(line)));
        }

        foreach (var area in Named(placemark, "Polygon"))
        {
            feature.AddArea(Named(area, "LinearRing").Select(Positions).Select(feature.Readable));
        }

        return feature;
    }

    private static void AddProperties(Feature feature, XElement placemark)
    {
        foreach (var data in Named(placemark, "Data").Concat(Named(placemark, "SimpleData")))
        {
            feature.Properties.TryAdd(AttributeText(data, "name"), FirstText(data, "value") ?? data.Value);
        }

        // ArcGIS keeps the attributes in an HTML table in the description.
        var description = FirstText(placemark, "description") ?? "";
        foreach (Match row in TableRow().Matches(description))
        {
            var name = WebUtility.HtmlDecode(row.Groups[1].Value).Trim();
            var value = WebUtility.HtmlDecode(row.Groups[2].Value);
            feature.Properties.TryAdd(name, value);
        }
    }

    private static Feature Waypoint(XElement waypoint)
    {
        var feature = WithChildTexts(waypoint, "name", "desc", "cmt");
        feature.AddPoint(GpxPosition(waypoint));
        return feature;
    }

    private static Feature WithChildTexts(XElement element, params string[] names)
    {
        var feature = new Feature();
        foreach (var child in element.Elements())
        {
            if (names.Contains(child.Name.LocalName))
            {
                feature.Properties[child.Name.LocalName] = child.Value;
            }
        }

        return feature;
    }

    private static IEnumerable<Position?> Positions(XElement geometry)
    {
        // Spaces part one tuple from the next, but real files have them beside the commas too.
        var text = FirstText(geometry, "coordinates") ?? "";
        var tightened = string.Join(',', text.Split(',', StringSplitOptions.TrimEntries));
        var tuples = tightened.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return tuples.Select(PositionOf);
    }

    private static Position? PositionOf(string tuple) =>
        tuple.Split(',') is [var lon, var lat, ..] ? CoordinateText.MapPoint(lon, lat) : null;

    [GeneratedRegex(
        @"<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex TableRow();

    /// <summary>ArcGIS and others write prefixes such as xsi: and gx: without declaring them.</summary>
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix) ?? NameTable!.Add("undeclared:" + prefix);
    }
}
