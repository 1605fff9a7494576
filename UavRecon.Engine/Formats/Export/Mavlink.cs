using System.Text;
using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as MAVLink mission items, in QGroundControl's two file formats.</summary>
internal static class Mavlink
{
    private const int GenericFirmware = 0;
    private const int Multirotor = 2;
    private const int RelativeAltitudes = 1;

    private enum Command
    {
        GoTo = 16,
        Land = 21,
        TakeOff = 22,
        ChangeSpeed = 178,
    }

    private enum Frame
    {
        AboveSea = 0,
        NoPlace = 2,
        AboveHome = 3,
    }

    public static string Plan(SortieMission mission)
    {
        var home = mission.Waypoints[0];
        var flight = Record(
            ("version", 2),
            ("firmwareType", GenericFirmware),
            ("vehicleType", Multirotor),
            ("cruiseSpeed", home.RoundedSpeed),
            ("hoverSpeed", home.RoundedSpeed),
            ("globalPlanAltitudeMode", RelativeAltitudes),
            ("plannedHomePosition", List(LatLonHeight(home.LonLat, 0), value => value)),
            ("items", List(Items(mission).Index(), entry => ToJson(entry.Item, entry.Index + 1)))
        );
        var file = Record(
            ("fileType", "Plan"),
            ("version", 1),
            ("groundStation", "UavRecon"),
            ("geoFence", Record(("version", 2), ("circles", new JsonArray()), ("polygons", new JsonArray()))),
            ("rallyPoints", Record(("version", 2), ("points", new JsonArray()))),
            ("mission", flight)
        );
        return Write(file);
    }

    public static string Wpl(SortieMission mission)
    {
        const int AutoContinue = 1;

        // The first row is home; a ground station always takes it so.
        var home = ItemAt(Command.GoTo, mission.Waypoints[0].LonLat, 0) with { Frame = Frame.AboveSea };
        Item[] items = [home, .. Items(mission)];

        var text = new StringBuilder("QGC WPL 110\n");
        foreach (var (index, item) in items.Index())
        {
            var isCurrent = index == 0 ? 1 : 0;
            double?[] cells = [index, isCurrent, (int)item.Frame, (int)item.Command, .. item.Parameters, AutoContinue];
            text.AppendJoin('\t', cells.Select(cell => (cell ?? 0).Invariant("0.########")));
            text.Append('\n');
        }

        return text.ToString();
    }

    private static JsonObject ToJson(Item item, int number) =>
        Record(
            ("type", "SimpleItem"),
            ("doJumpId", number),
            ("command", (int)item.Command),
            ("frame", (int)item.Frame),
            ("autoContinue", true),
            ("params", List(item.Parameters, value => value))
        );

    private static IEnumerable<Item> Items(SortieMission mission)
    {
        yield return ItemAt(Command.TakeOff, mission.Waypoints[0].LonLat, mission.HeightMetres);

        var speed = 0.0;
        foreach (var (index, waypoint) in mission.Waypoints.Index())
        {
            // The take-off ends at the first waypoint, which needs an item only to hold there.
            if (index > 0 || waypoint.HoldSeconds > 0)
            {
                yield return ItemAt(Command.GoTo, waypoint.LonLat, mission.HeightMetres, waypoint.HoldSeconds);
            }

            if (waypoint.RoundedSpeed != speed)
            {
                speed = waypoint.RoundedSpeed;
                yield return SpeedChange(speed);
            }
        }

        yield return ItemAt(Command.Land, mission.Waypoints[^1].LonLat, 0);
    }

    private static Item ItemAt(Command command, Position lonLat, double heightMetres, double holdSeconds = 0)
    {
        // Null leaves the heading to the autopilot.
        double? heading = null;
        double?[] parameters = [Math.Round(holdSeconds, 2), 0, 0, heading, .. LatLonHeight(lonLat, heightMetres)];
        return new Item(command, Frame.AboveHome, parameters);
    }

    private static Item SpeedChange(double speed)
    {
        const int OverGround = 1;
        const int SameThrottle = -1;
        return new Item(Command.ChangeSpeed, Frame.NoPlace, [OverGround, speed, SameThrottle, 0, 0, 0, 0]);
    }

    private static double?[] LatLonHeight(Position lonLat, double heightMetres) =>
        [Math.Round(lonLat.Y, 8), Math.Round(lonLat.X, 8), heightMetres];

    private sealed record Item(Command Command, Frame Frame, double?[] Parameters);
}
