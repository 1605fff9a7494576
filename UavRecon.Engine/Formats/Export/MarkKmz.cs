using System.Net;
using System.Xml.Linq;
using static UavRecon.Engine.Formats.Export.Kml;

namespace UavRecon.Engine.Formats.Export;

/// <summary>Marks as KMZ. It holds its own icon and pictures, so Google Earth shows it whole with no network.</summary>
public static class MarkKmz
{
    // A white dot, which takes on each mark's colour.
    private const string Icon = "files/dot.png";
    private const int LineWidth = 3;

    public static byte[] Write(string name, IReadOnlyList<MapMark> marks)
    {
        List<ExportFile> files = [new ExportFile(Icon, ReadIcon())];
        var styles = marks.Select(mark => mark.Color).Distinct().Select(Style);
        var folders = new List<XElement>();
        foreach (var folder in marks.GroupBy(mark => mark.Folder))
        {
            var placemarks = folder.Select(mark => Placemark(mark, files)).ToList();
            folders.Add(Element("Folder", Name(folder.Key), placemarks));
        }

        // Viewers open the first KML file in the archive.
        var document = XmlText.Write(Element("kml", Element("Document", Name(name), styles, folders)));
        return Zip.Of([new ExportFile("doc.kml", document), .. files]);
    }

    private static byte[] ReadIcon()
    {
        using var resource = typeof(MarkKmz).Assembly.GetManifestResourceStream("dot.png")!;
        var icon = new byte[resource.Length];
        resource.ReadExactly(icon);
        return icon;
    }

    private static XElement Name(string name) => Element("name", XmlText.Legal(name));

    private static string StyleId(string rgb) => $"c{rgb[1..]}";

    /// <summary>KML writes a colour as alpha, blue, green, red.</summary>
    private static XElement Style(string rgb)
    {
        var bgr = rgb[5..7] + rgb[3..5] + rgb[1..3];
        return Element(
            "Style",
            new XAttribute("id", StyleId(rgb)),
            Element("IconStyle", Element("color", $"ff{bgr}"), Element("Icon", Element("href", Icon))),
            Element("LineStyle", Element("color", $"ff{bgr}"), Element("width", LineWidth)),
            Element("PolyStyle", Element("color", $"40{bgr}"))
        );
    }

    /// <param name="files">Gains the mark's pictures.</param>
    private static XElement Placemark(MapMark mark, List<ExportFile> files)
    {
        // Viewers read a description as HTML.
        var lines = mark.Description.Select(line => WebUtility.HtmlEncode(XmlText.Legal(line))).ToList();
        foreach (var picture in mark.Pictures)
        {
            var path = "files/{0}.jpg".With(files.Count);
            files.Add(new ExportFile(path, picture));
            lines.Add($"<img src=\"{path}\">");
        }

        var facts = mark.Facts.Where(fact => fact.Value is not null);
        return Element(
            "Placemark",
            Name(mark.Title),
            Element("description", string.Join("<br>", lines)),
            Element("styleUrl", $"#{StyleId(mark.Color)}"),
            Element("ExtendedData", facts.Select(fact => Data(fact.Name, fact.Value))),
            Geometry(mark)
        );
    }

    private static XElement Data(string name, object? value) =>
        Element("Data", new XAttribute("name", name), Element("value", XmlText.Legal("{0}".With(value))));

    private static XElement Geometry(MapMark mark)
    {
        var path = Coordinates(mark.Path);
        return mark.Shape switch
        {
            MarkShape.Point => Element("Point", path),
            MarkShape.Line => Element("LineString", Element("tessellate", 1), path),
            _ => Element("Polygon", Element("outerBoundaryIs", Element("LinearRing", path))),
        };
    }
}
