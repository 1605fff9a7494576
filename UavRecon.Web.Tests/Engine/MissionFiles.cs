using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Reads a mission file back as an autopilot would, with none of the code that wrote it.</summary>
internal static class MissionFiles
{
    private const int GoTo = 16;
    private const int Land = 21;
    private const int TakeOff = 22;
    private const int ChangeSpeed = 178;

    public static List<Waypoint> Read(ExportFormat format, byte[] file)
    {
        var text = Encoding.UTF8.GetString(file);
        var lines = text.Trim().Split('\n');
        return format switch
        {
            ExportFormat.Qgc => Fly(PlanItems(text)),

            // The first line names the format, and the second is home.
            ExportFormat.Wpl => Fly([.. lines.Skip(2).Select(WplItem)]),
            ExportFormat.Litchi => [.. lines.Skip(1).Select(LitchiWaypoint)],
            _ => WpmlWaypoints(file),
        };
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<Waypoint> WpmlWaypoints(byte[] file)
    {
        using var archive = new ZipArchive(new MemoryStream(file));
        var template = XElement.Load(archive.GetEntry("wpmz/template.kml")!.Open());
        var wayline = XElement.Load(archive.GetEntry("wpmz/waylines.wpml")!.Open());
        Assert.Equal("autoLand", ValueOf(template, "finishAction"));
        Assert.Equal("autoLand", ValueOf(wayline, "finishAction"));
        return [.. wayline.Descendants(Kml.Namespace + "Placemark").Select(WpmlWaypoint)];
    }

    private static Waypoint WpmlWaypoint(XElement placemark)
    {
        var lonLat = ValueOf(placemark, "coordinates")!.Split(',');
        var holdSeconds = Number(ValueOf(placemark, "hoverTime") ?? "0");
        var speed = Number(ValueOf(placemark, "waypointSpeed")!);
        return new Waypoint(new Position(Number(lonLat[0]), Number(lonLat[1])), holdSeconds, speed);
    }

    private static string? ValueOf(XElement within, string name) =>
        within.Descendants().SingleOrDefault(element => element.Name.LocalName == name)?.Value;

    private static Waypoint LitchiWaypoint(string line)
    {
        const int Stay = 0;
        const int SpeedColumn = 39;
        var cells = line.Split(',').Select(Number).ToArray();
        Assert.Equal(46, cells.Length);

        // Fifteen actions, each a type and a parameter.
        var actions = cells[8..38];
        Assert.True(actions.Max() <= 32_000);
        var holdMs = actions.Chunk(2).Where(action => action[0] == Stay).Sum(action => action[1]);
        return new Waypoint(new Position(cells[1], cells[0]), holdMs / 1000, cells[SpeedColumn]);
    }

    private static MavlinkItem WplItem(string line)
    {
        var cells = line.Split('\t').Select(Number).ToArray();
        return new MavlinkItem(cells[3], cells[4..11]);
    }

    private static List<MavlinkItem> PlanItems(string json)
    {
        var items = new List<MavlinkItem>();
        foreach (var item in JsonNode.Parse(json)!["mission"]!["items"]!.AsArray())
        {
            var parameters = item!["params"]!.AsArray().Select(value => (double?)value ?? 0);
            items.Add(new MavlinkItem((double)item["command"]!, [.. parameters]));
        }

        return items;
    }

    private static List<Waypoint> Fly(List<MavlinkItem> items)
    {
        Assert.Equal(TakeOff, items[0].Command);
        Assert.Equal(Land, items[^1].Command);
        var waypoints = new List<Waypoint>();
        var speed = 0.0;
        foreach (var (command, parameters) in items)
        {
            if (command == ChangeSpeed)
            {
                speed = parameters[1];
                waypoints[^1] = waypoints[^1] with { Speed = speed };
            }
            else
            {
                var holdSeconds = command == GoTo ? parameters[0] : 0;
                waypoints.Add(new Waypoint(new Position(parameters[5], parameters[4]), holdSeconds, speed));
            }
        }

        return waypoints;
    }

    private sealed record MavlinkItem(double Command, double[] Parameters);
}
