using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as MAVLink mission items, in QGroundControl's two file formats.</summary>
internal static class Mavlink
{
    private const int GoTo = 16,
        Land = 21,
        TakeOff = 22,
        ChangeSpeed = 178;
    private const int AboveSea = 0,
        NoPlace = 2,
        AboveHome = 3;

    public static string Plan(SortieMission flight)
    {
        var home = flight.Waypoints[0];
        return Write(
            Record(
                ("fileType", "Plan"),
                ("version", 1),
                ("groundStation", "UavRecon"),
                ("geoFence", Record(("version", 2), ("circles", Empty()), ("polygons", Empty()))),
                ("rallyPoints", Record(("version", 2), ("points", Empty()))),
                (
                    "mission",
                    Record(
                        ("version", 2),
                        ("firmwareType", 0),
                        ("vehicleType", 2),
                        ("cruiseSpeed", Math.Round(home.Speed, 3)),
                        ("hoverSpeed", Math.Round(home.Speed, 3)),
                        ("globalPlanAltitudeMode", 1),
                        ("plannedHomePosition", List(At(home.LonLat, 0), value => value)),
                        (
                            "items",
                            List(Items(flight).Index(), item =>
                                Record(
                                    ("type", "SimpleItem"),
                                    ("doJumpId", item.Index + 1),
                                    ("command", item.Item.Command),
                                    ("frame", item.Item.Frame),
                                    ("autoContinue", true),
                                    ("params", List(item.Item.Parameters, value => value))
                                )
                            )
                        )
                    )
                )
            )
        );

        static System.Text.Json.Nodes.JsonArray Empty() => [];
    }

    /// <summary>The first row is home; a ground station always takes it so.</summary>
    public static string Wpl(SortieMission flight) =>
        "QGC WPL 110\n"
        + string.Concat(
            Items(flight)
                .Prepend(new Item(GoTo, AboveSea, [0, 0, 0, 0, .. At(flight.Waypoints[0].LonLat, 0)]))
                .Select(
                    (item, index) =>
                        string.Join(
                            '\t',
                            (
                                (double?[])[index, index == 0 ? 1 : 0, item.Frame, item.Command, .. item.Parameters, 1]
                            ).Select(value => (value ?? 0).Invariant("0.########"))
                        ) + "\n"
                )
        );

    private static double?[] At(Position lonLat, double height) =>
        [Math.Round(lonLat.Y, 8), Math.Round(lonLat.X, 8), height];

    /// <summary>A null parameter leaves the heading to the autopilot.</summary>
    private static IEnumerable<Item> Items(SortieMission flight)
    {
        yield return new Item(
            TakeOff,
            AboveHome,
            [0, 0, 0, null, .. At(flight.Waypoints[0].LonLat, flight.HeightMetres)]
        );
        var speed = 0.0;
        foreach (var (index, waypoint) in flight.Waypoints.Index())
        {
            if (index > 0 || waypoint.HoldSeconds > 0)
            {
                yield return new Item(
                    GoTo,
                    AboveHome,
                    [Math.Round(waypoint.HoldSeconds, 2), 0, 0, null, .. At(waypoint.LonLat, flight.HeightMetres)]
                );
            }

            if (Math.Round(waypoint.Speed, 3) != speed)
            {
                // Speed type 1 is over the ground.
                yield return new Item(ChangeSpeed, NoPlace, [1, speed = Math.Round(waypoint.Speed, 3), -1, 0, 0, 0, 0]);
            }
        }

        yield return new Item(Land, AboveHome, [0, 0, 0, null, .. At(flight.Waypoints[^1].LonLat, 0)]);
    }

    private sealed record Item(int Command, int Frame, double?[] Parameters);
}
