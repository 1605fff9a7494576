using System.Xml.Linq;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

// What the aircraft does at a waypoint: it turns its camera down, and holds while it takes pictures or a video.
// Along a stretch it takes pictures as it flies.
internal sealed partial class DjiWpml
{
    public const double SecondsBetweenPictures = 10;

    // Each picture stops the hold's clock for a moment, which the plan has no time for.
    public const int MostPicturesAtASite = 12;

    private const double ShortestHoverSeconds = 0.01;
    private const int Down = -90;

    private XElement? ActionGroup(int index, Waypoint waypoint)
    {
        var actions = ActionsAt(index, waypoint).ToList();
        if (actions.Count == 0)
        {
            return null;
        }

        var trigger = Wpml("actionTrigger", Wpml("actionTriggerType", "reachPoint"));
        return ActionGroup(id: index, first: index, last: index, trigger, actions);
    }

    /// <summary>
    /// From a waypoint at which a stretch begins to that at which it ends. DJI Fly has no such action.
    /// </summary>
    private XElement? PicturesByDistance(int index, Waypoint waypoint)
    {
        if (forFly || waypoint is not { IsEndOfStretch: true, Survey: { } survey })
        {
            return null;
        }

        var last = index + 1 + mission.Waypoints.Skip(index + 1).TakeWhile(next => !next.IsEndOfStretch).Count();
        var trigger = Wpml(
            "actionTrigger",
            Wpml("actionTriggerType", "multipleDistance"),
            Wpml("actionTriggerParam", Math.Round(survey.MetresBetweenPictures, 2))
        );
        return ActionGroup(id: mission.Waypoints.Count + index, index, last, trigger, [Shoot("takePhoto", survey)]);
    }

    private XElement ActionGroup(int id, int first, int last, XElement trigger, List<XElement[]> actions) =>
        Wpml(
            "actionGroup",
            Wpml("actionGroupId", id),
            Wpml("actionGroupStartIndex", first),
            Wpml("actionGroupEndIndex", last),
            Wpml("actionGroupMode", forFly ? "parallel" : "sequence"),
            trigger,
            actions.Select((action, number) => Wpml("action", Wpml("actionId", number), action))
        );

    private IEnumerable<XElement[]> ActionsAt(int index, Waypoint waypoint)
    {
        if (mission.CaptureAt(waypoint) is not { } capture)
        {
            // Turned at the start, the camera keeps no site waiting.
            XElement[][] turn = index == 0 && mission.Sortie.HasWork ? [PointDown()] : [];
            if (!waypoint.IsEndOfStretch)
            {
                return turn;
            }

            return [.. turn, Shoot("takePhoto", waypoint.Survey ?? mission.Waypoints[index - 1].Survey!)];
        }

        var site = waypoint.Site!;
        if (capture == Capture.Video)
        {
            return [PointDown(), Shoot("startRecord", site), Hover(waypoint.HoldSeconds), StopRecording()];
        }

        return PicturesThrough(waypoint.HoldSeconds, site).Prepend(PointDown());
    }

    /// <summary>DJI Fly gets one hover: it is not known to run several in turn, and the hold must not shrink.</summary>
    private IEnumerable<XElement[]> PicturesThrough(double seconds, Site site)
    {
        yield return Shoot("takePhoto", site);
        if (seconds < ShortestHoverSeconds)
        {
            yield break;
        }

        var hovers = forFly ? 1 : Math.Min(MostPicturesAtASite - 1, Math.Ceiling(seconds / SecondsBetweenPictures));
        for (var hover = 0; hover < hovers; hover++)
        {
            yield return Hover(seconds / hovers);
            yield return Shoot("takePhoto", site);
        }
    }

    private XElement[] Action(string function, params XElement?[] parameters) =>
        [Wpml("actionActuatorFunc", function), Wpml("actionActuatorFuncParam", [.. parameters])];

    private XElement MainCamera() => Wpml("payloadPositionIndex", 0);

    private XElement? Lenses() => PilotOnly(Wpml("payloadLensIndex", Aircraft().Lenses));

    private XElement[] Hover(double seconds) => Action("hover", Wpml("hoverTime", Math.Round(seconds, 3)));

    private XElement[] StopRecording() => Action("stopRecord", MainCamera(), Lenses());

    /// <summary>The site's or survey's id ends the name of each picture or video.</summary>
    private XElement[] Shoot(string function, ScenarioRecord subject) =>
        Action(
            function,
            MainCamera(),
            PilotOnly(Wpml("fileSuffix", SortieMission.NamePart(subject.Id))),
            PilotOnly(Wpml("useGlobalPayloadLensIndex", 0)),
            Lenses()
        );

    private XElement[] PointDown() =>
        Action(
            "gimbalRotate",
            Wpml("gimbalHeadingYawBase", forFly ? "aircraft" : "north"),
            Wpml("gimbalRotateMode", "absoluteAngle"),
            Wpml("gimbalPitchRotateEnable", 1),
            Wpml("gimbalPitchRotateAngle", Down),
            Wpml("gimbalRollRotateEnable", 0),
            Wpml("gimbalRollRotateAngle", 0),
            Wpml("gimbalYawRotateEnable", 0),
            Wpml("gimbalYawRotateAngle", 0),
            Wpml("gimbalRotateTimeEnable", 0),
            Wpml("gimbalRotateTime", 0),
            MainCamera()
        );
}
