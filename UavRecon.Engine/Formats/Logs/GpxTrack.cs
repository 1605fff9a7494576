using System.Xml.Linq;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>The track points of a GPX file. Its waypoints and routes are plans, and show nothing flown.</summary>
internal static class GpxTrack
{
    public static FlightLog Read(string name, string text)
    {
        var elements = XmlFeatures.Parse(text).Descendants().Where(each => each.Name.LocalName == "trkpt").ToList();
        var points = elements.Select(ReadPoint).OfType<Sighting>().ToList();
        return new FlightLog(name, TrackSource.Gpx, points) { Dropped = elements.Count - points.Count };
    }

    private static Sighting? ReadPoint(XElement point)
    {
        var lat = Cells.Number(point.Attribute("lat")?.Value ?? "");
        var lon = Cells.Number(point.Attribute("lon")?.Value ?? "");
        if (lat is null || lon is null || LogTimes.Parse(Child(point, "time")) is not { } second)
        {
            return null;
        }

        // A recorder that has no height writes 0.
        var metres = Cells.Number(Child(point, "ele"));
        var sighting = new Sighting(second, new Position(lon.Value, lat.Value))
        {
            AltitudeMetres = metres == 0 ? null : metres,
        };
        return sighting.IfPlausible();
    }

    private static string Child(XElement point, string name) =>
        point.Elements().FirstOrDefault(child => child.Name.LocalName == name)?.Value ?? "";
}
