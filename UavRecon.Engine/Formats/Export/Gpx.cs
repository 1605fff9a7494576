using System.Xml.Linq;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>
/// The whole plan as GPX. It has no areas, so zones and surveys are left out, though sorties keep their lanes. It gets
/// no heights, which it would read as above the sea.
/// </summary>
internal static class Gpx
{
    private static readonly XNamespace Namespace = "http://www.topografix.com/GPX/1/1";

    public static string Write(CheckedPlan plan)
    {
        var items = MapItem.AllOf(plan).ToLookup(item => item.Shape);
        var root = Element(
            "gpx",
            new XAttribute("version", "1.1"),
            new XAttribute("creator", "UavRecon"),
            items[MapShape.Point].Select(Waypoint),
            items[MapShape.LineString].Where(line => $"{line.Facts["kind"]}" == "sortie").Select(Route)
        );
        return XmlText.Write(root);
    }

    private static XElement Element(string name, params object[] content) => new(Namespace + name, content);

    private static XElement NameOf(MapItem item) => Element("name", XmlText.Legal(item.Name));

    private static XElement Waypoint(MapItem place)
    {
        var waypoint = Point("wpt", place.LonLats[0]);
        waypoint.Add(NameOf(place), Element("type", $"{place.Facts["kind"]}"));
        return waypoint;
    }

    private static XElement Route(MapItem sortie) =>
        Element("rte", NameOf(sortie), sortie.LonLats.Select(lonLat => Point("rtept", lonLat)));

    private static XElement Point(string name, Position lonLat)
    {
        // GPX takes longitudes from -180 up to, but not including, 180.
        var lon = lonLat.X == 180 ? -180 : lonLat.X;
        return Element(name, Degrees("lat", lonLat.Y), Degrees("lon", lon));
    }

    private static XAttribute Degrees(string name, double degrees) => new(name, degrees.Invariant("0.########"));
}
