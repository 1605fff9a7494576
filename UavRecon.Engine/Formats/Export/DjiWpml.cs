using System.Xml.Linq;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A sortie as a WPML archive, for DJI Pilot 2 or in the shape that the DJI Fly app saves.</summary>
internal sealed partial class DjiWpml
{
    public const double HighestMetres = 1500;
    public const int FlyMostWaypoints = 200;

    private const string StopAtPoint = "toPointAndStopWithDiscontinuityCurvature";
    private const string AboveTakeOff = "relativeToStartPoint";
    private const double LowestTakeOffMetres = 1.2;

    private readonly SortieMission mission;
    private readonly bool forFly;
    private readonly XNamespace wpml;

    private DjiWpml(SortieMission mission, bool forFly)
    {
        this.mission = mission;
        this.forFly = forFly;
        wpml = forFly ? "http://www.uav.com/wpmz/1.0.2" : "http://www.dji.com/wpmz/1.0.2";
    }

    private double FirstSpeed => mission.Waypoints[0].RoundedSpeed;

    private double FirstHeight => mission.Waypoints[0].RoundedHeight;

    public static byte[] ForPilot(SortieMission mission) => new DjiWpml(mission, forFly: false).Kmz();

    public static byte[] ForFly(SortieMission mission) => new DjiWpml(mission, forFly: true).Kmz();

    private byte[] Kmz()
    {
        var author = Wpml("author", forFly ? "fly" : "UavRecon");
        var template = Document([author, MissionConfig(), PilotOnly(TemplateFolder())]);
        var waylines = Document([MissionConfig(), WaylineFolder()]);
        return Zip.Of([new ExportFile("wpmz/template.kml", template), new ExportFile("wpmz/waylines.wpml", waylines)]);
    }

    private XElement Wpml(string name, params object?[] content) => new(wpml + name, content);

    private XElement? PilotOnly(XElement element) => forFly ? null : element;

    private string Document(IEnumerable<XElement?> content)
    {
        var prefix = new XAttribute(XNamespace.Xmlns + "wpml", wpml);
        return XmlText.Write(Kml.Element("kml", prefix, Kml.Element("Document", content)));
    }

    private DjiAircraft Aircraft()
    {
        if (forFly)
        {
            return DjiAircraft.AnyForFly;
        }

        return DjiAircraft.Of(mission.Model) ?? DjiAircraft.Mavic3E;
    }

    private XElement MissionConfig()
    {
        var aircraft = Aircraft();
        return Wpml(
            "missionConfig",
            Wpml("flyToWaylineMode", "safely"),
            Wpml("finishAction", "autoLand"),
            Wpml("exitOnRCLost", mission.NoReturn is null ? "executeLostAction" : "goContinue"),
            Wpml("executeRCLostAction", "goBack"),
            PilotOnly(Wpml("takeOffSecurityHeight", Math.Max(LowestTakeOffMetres, FirstHeight))),
            Wpml("globalTransitionalSpeed", FirstSpeed),
            PilotOnly(Wpml("globalRTHHeight", Math.Ceiling(mission.ReturnHeightMetres))),
            Wpml("droneInfo", Wpml("droneEnumValue", aircraft.Drone), Wpml("droneSubEnumValue", aircraft.Variant)),
            PilotOnly(Wpml("payloadInfo", Wpml("payloadEnumValue", aircraft.Payload), Wpml("payloadPositionIndex", 0)))
        );
    }

    /// <summary>The mission as the app edits it.</summary>
    private XElement TemplateFolder() =>
        Kml.Element(
            "Folder",
            Wpml("templateType", "waypoint"),
            Wpml("templateId", 0),
            Wpml("waylineCoordinateSysParam", Wpml("coordinateMode", "WGS84"), Wpml("heightMode", AboveTakeOff)),
            Wpml("autoFlightSpeed", FirstSpeed),
            Wpml("globalHeight", FirstHeight),
            Wpml("gimbalPitchMode", "manual"),
            Heading("globalWaypointHeadingParam"),
            Wpml("globalWaypointTurnMode", StopAtPoint),
            Wpml("globalUseStraightLine", 1),
            Placemarks(TemplateDetails)
        );

    private XElement[] TemplateDetails(Waypoint waypoint) =>
        [
            Wpml("useGlobalHeight", waypoint.RoundedHeight == FirstHeight ? 1 : 0),
            // Where heights count from the take-off, the format wants the same number in both.
            Wpml("ellipsoidHeight", waypoint.RoundedHeight),
            Wpml("height", waypoint.RoundedHeight),
            Wpml("useGlobalSpeed", 0),
            Wpml("waypointSpeed", waypoint.RoundedSpeed),
            Wpml("useGlobalHeadingParam", 1),
            Wpml("useGlobalTurnParam", 1),
        ];

    /// <summary>The mission as the aircraft flies it.</summary>
    private XElement WaylineFolder() =>
        Kml.Element(
            "Folder",
            Wpml("templateId", 0),
            Wpml("executeHeightMode", AboveTakeOff),
            Wpml("waylineId", 0),
            Wpml("distance", Math.Round(1000 * mission.Sortie.Km)),
            Wpml("duration", Math.Round(60 * mission.Sortie.Minutes)),
            Wpml("autoFlightSpeed", FirstSpeed),
            Placemarks(WaylineDetails)
        );

    private XElement[] WaylineDetails(Waypoint waypoint) =>
        [
            Wpml("executeHeight", waypoint.RoundedHeight),
            Wpml("waypointSpeed", waypoint.RoundedSpeed),
            Heading("waypointHeadingParam"),
            Wpml("waypointTurnParam", Wpml("waypointTurnMode", StopAtPoint), Wpml("waypointTurnDampingDist", 0)),
            Wpml("useStraightLine", 1),
        ];

    private XElement Heading(string name) =>
        Wpml(name, Wpml("waypointHeadingMode", "followWayline"), Wpml("waypointHeadingPathMode", "followBadArc"));

    private IEnumerable<XElement> Placemarks(Func<Waypoint, XElement[]> details)
    {
        foreach (var (index, waypoint) in mission.Waypoints.Index())
        {
            var point = Kml.Element("Point", Kml.Coordinates([waypoint.LonLat]));
            XElement?[] actions = [ActionGroup(index, waypoint), PicturesByDistance(index, waypoint)];
            yield return Kml.Element("Placemark", point, Wpml("index", index), details(waypoint), actions);
        }
    }
}
