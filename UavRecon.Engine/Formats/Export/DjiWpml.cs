using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as a WPML archive, for DJI Pilot 2 or in the shape that the DJI Fly app saves.</summary>
internal sealed class DjiWpml(SortieMission flight, bool forDjiFly)
{
    private const string StopAtPoint = "toPointAndStopWithDiscontinuityCurvature";

    // By a part of the model's name, the more exact first: aircraft, variant and camera codes.
    private static readonly (string Name, int Drone, int Variant, int Payload)[] Aircraft =
    [
        ("m300", 60, 0, 42),
        ("m350", 89, 0, 42),
        ("m30t", 67, 1, 53),
        ("m30", 67, 0, 52),
        ("m3td", 91, 1, 81),
        ("m3d", 91, 0, 80),
        ("m3t", 77, 1, 67),
        ("m3m", 77, 2, 68),
        ("m3e", 77, 0, 66),
    ];

    private readonly XNamespace wpml = forDjiFly ? "http://www.uav.com/wpmz/1.0.2" : "http://www.dji.com/wpmz/1.0.2";

    public static bool Knows(DroneModel model) => AircraftOf(model) >= 0;

    public byte[] Kmz() =>
        Zip.Of([
            new ExportFile(
                "wpmz/template.kml",
                Document(E("author", forDjiFly ? "fly" : "UavRecon"), Config(), forDjiFly ? null : Template())
            ),
            new ExportFile("wpmz/waylines.wpml", Document(Config(), Wayline())),
        ]);

    private static int AircraftOf(DroneModel model)
    {
        var name = string.Concat(model.Label.Where(char.IsLetterOrDigit))
            .ToLowerInvariant()
            .Replace("matrice", "m", StringComparison.Ordinal)
            .Replace("mavic", "m", StringComparison.Ordinal);
        return Array.FindIndex(Aircraft, aircraft => name.Contains(aircraft.Name, StringComparison.Ordinal));
    }

    private static double Speed(Waypoint waypoint) => Math.Round(waypoint.Speed, 3);

    private XElement E(string name, params object?[] content) => new(wpml + name, content);

    private string Document(params XElement?[] content) =>
        XmlText.Write(
            new XElement(
                XmlText.Kml + "kml",
                new XAttribute(XNamespace.Xmlns + "wpml", wpml),
                new XElement(XmlText.Kml + "Document", content.AsEnumerable())
            )
        );

    private XElement Config()
    {
        var (_, drone, variant, payload) =
            forDjiFly ? ("", 68, 0, 0)
            : AircraftOf(flight.Route.Model) is >= 0 and var known ? Aircraft[known]
            : Aircraft[^1];
        return E(
            "missionConfig",
            E("flyToWaylineMode", "safely"),
            E("finishAction", "autoLand"),
            E("exitOnRCLost", "executeLostAction"),
            E("executeRCLostAction", "goBack"),
            forDjiFly ? null : E("takeOffSecurityHeight", flight.HeightMetres),
            E("globalTransitionalSpeed", Math.Min(15, Speed(flight.Waypoints[0]))),
            forDjiFly ? null : E("globalRTHHeight", flight.HeightMetres),
            E("droneInfo", E("droneEnumValue", drone), E("droneSubEnumValue", variant)),
            forDjiFly ? null : E("payloadInfo", E("payloadEnumValue", payload), E("payloadPositionIndex", 0))
        );
    }

    private XElement Template() =>
        new(
            XmlText.Kml + "Folder",
            E("templateType", "waypoint"),
            E("templateId", 0),
            E("waylineCoordinateSysParam", E("coordinateMode", "WGS84"), E("heightMode", "relativeToStartPoint")),
            E("autoFlightSpeed", Speed(flight.Waypoints[0])),
            E("globalHeight", flight.HeightMetres),
            E("gimbalPitchMode", "manual"),
            Heading("globalWaypointHeadingParam"),
            E("globalWaypointTurnMode", StopAtPoint),
            E("globalUseStraightLine", 1),
            Placemarks(waypoint =>
                [
                    E("useGlobalHeight", 1),
                    E("useGlobalSpeed", 0),
                    E("waypointSpeed", Speed(waypoint)),
                    E("useGlobalHeadingParam", 1),
                    E("useGlobalTurnParam", 1),
                ]
            )
        );

    private XElement Wayline() =>
        new(
            XmlText.Kml + "Folder",
            E("templateId", 0),
            E("executeHeightMode", "relativeToStartPoint"),
            E("waylineId", 0),
            E("distance", Math.Round(1000 * flight.Sortie.Km)),
            E("duration", Math.Round(60 * flight.Minutes)),
            E("autoFlightSpeed", Speed(flight.Waypoints[0])),
            Placemarks(waypoint =>
                [
                    E("executeHeight", flight.HeightMetres),
                    E("waypointSpeed", Speed(waypoint)),
                    Heading("waypointHeadingParam"),
                    E("waypointTurnParam", E("waypointTurnMode", StopAtPoint), E("waypointTurnDampingDist", 0)),
                    E("useStraightLine", 1),
                ]
            )
        );

    private XElement Heading(string name) =>
        E(name, E("waypointHeadingMode", "followWayline"), E("waypointHeadingPathMode", "followBadArc"));

    private IEnumerable<XElement> Placemarks(Func<Waypoint, XElement[]> details) =>
        flight.Waypoints.Select(
            (waypoint, index) =>
                new XElement(
                    XmlText.Kml + "Placemark",
                    new XElement(
                        XmlText.Kml + "Point",
                        new XElement(XmlText.Kml + "coordinates", XmlText.Tuple(waypoint.LonLat))
                    ),
                    E("index", index),
                    details(waypoint),
                    waypoint.HoldSeconds < 0.01
                        ? null
                        : E(
                            "actionGroup",
                            E("actionGroupId", index),
                            E("actionGroupStartIndex", index),
                            E("actionGroupEndIndex", index),
                            E("actionGroupMode", forDjiFly ? "parallel" : "sequence"),
                            E("actionTrigger", E("actionTriggerType", "reachPoint")),
                            E(
                                "action",
                                E("actionId", 0),
                                E("actionActuatorFunc", "hover"),
                                E("actionActuatorFuncParam", E("hoverTime", Math.Round(waypoint.HoldSeconds, 2)))
                            )
                        )
                )
        );
}
