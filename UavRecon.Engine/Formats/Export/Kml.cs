using System.Text.Json.Nodes;
using System.Xml.Linq;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>The whole plan as KML, and the elements of KML that WPML builds on.</summary>
internal static class Kml
{
    public static readonly XNamespace Namespace = "http://www.opengis.net/kml/2.2";

    private const int LineWidth = 3;

    public static string Write(CheckedPlan plan)
    {
        var name = Element("name", XmlText.Legal(plan.Scenario.Name));
        var placemarks = MapItem.AllOf(plan).Select(Placemark);
        return XmlText.Write(Element("kml", Element("Document", name, placemarks)));
    }

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XElement Coordinates(IEnumerable<Position> lonLats)
    {
        var tuples = lonLats.Select(lonLat => "{0:0.########},{1:0.########}".With(lonLat.X, lonLat.Y));
        return Element("coordinates", string.Join(' ', tuples));
    }

    /// <summary>It has no description: viewers read that as HTML.</summary>
    private static XElement Placemark(MapItem item) =>
        Element(
            "Placemark",
            Element("name", XmlText.Legal(item.Name)),
            item.Color is null ? null : Style(item.Color),
            Element("ExtendedData", item.Facts.Select(fact => Data(fact.Key, fact.Value))),
            Geometry(item)
        );

    private static XElement Style(string rgb)
    {
        // KML writes a colour as alpha, blue, green, red.
        var red = rgb[1..3];
        var green = rgb[3..5];
        var blue = rgb[5..7];
        var line = Element("LineStyle", Element("color", $"ff{blue}{green}{red}"), Element("width", LineWidth));
        var fill = Element("PolyStyle", Element("color", $"40{blue}{green}{red}"));
        return Element("Style", line, fill);
    }

    private static XElement Data(string name, JsonNode? value) =>
        Element("Data", new XAttribute("name", name), Element("value", XmlText.Legal($"{value}")));

    private static XElement Geometry(MapItem item)
    {
        var content = Coordinates(item.LonLats);
        if (item.Shape == MapShape.Polygon)
        {
            content = Element("outerBoundaryIs", Element("LinearRing", content));
        }

        var holes = item.Holes.Select(hole => Element("innerBoundaryIs", Element("LinearRing", Coordinates(hole))));
        return Element(item.Shape.ToString(), content, holes);
    }
}
