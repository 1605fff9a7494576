using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>A report in one sentence, for the mission page and the log.</summary>
internal static class ReportWords
{
    /// <param name="known">With it, places and drones go by their names and not their ids.</param>
    public static string Of(MissionEvent happened, Scenario? known = null)
    {
        return happened switch
        {
            SiteSeen seen => Text.ReportSeen.With(Site(seen.Site), Findings(seen)).TrimEnd(),
            SiteNotSeen notSeen => Text.ReportNotSeen.With(Site(notSeen.Site)),
            Finding { Survey: { } survey } finding => Text.ReportFinding.With(
                Text.SubjectSurvey.With(Survey(survey)),
                FindingWords.Of(finding)
            ) + (Where(finding.Position) is { } spot ? " " + Text.ReportAt.With(spot) : ""),
            Finding finding => Text.ReportSiteFinding.With(Site(finding.Site), FindingWords.Of(finding)),
            ShareInspected share => Text.ReportShareInspected.With(
                Drone(share.Drone),
                100 * share.Share,
                Site(share.Site)
            ),
            TookOff tookOff => Text.ReportTookOff.With(Drone(tookOff.Drone)) + Details(tookOff),
            Landed landed => Text.ReportLanded.With(Drone(landed.Drone)) + Details(landed),
            DronePosition at => Text.ReportPosition.With(Drone(at.Drone), Where(at.Position))
                + Battery(at.BatteryPercent),
            DroneLost lost => Text.ReportLost.With(Drone(lost.Drone)),
            DroneLate late => Text.ReportLate.With(Drone(late.Drone), late.Minutes) + Battery(late.BatteryPercent),
            DroneAdded added => Text.ReportDroneAdded.With(added.Drone.Label, added.Drone.Model),
            SiteAdded added => Text.ReportSiteAdded.With(added.Site.Label, added.Site.Priority),
            SiteChanged edit => Text.ReportSiteChanged.With(
                edit.Site.Label,
                edit.Site.Priority,
                edit.Site.TrappedPeople
            ),
            SiteRemoved removed => Text.ReportSiteRemoved.With(Site(removed.Site)),
            PriorityChanged changed => Text.ReportPriority.With(Site(changed.Site), changed.Priority),
            Surveyed { Path: null } whole => Text.ReportSurveyed.With(Survey(whole.Survey)),
            Surveyed part => Text.ReportStretchSurveyed.With(Survey(part.Survey)),
            NotSurveyed { Path: null } whole => Text.ReportNotSurveyed.With(Survey(whole.Survey)),
            NotSurveyed part => Text.ReportStretchNotSurveyed.With(Survey(part.Survey)),
            SurveyAdded added => Text.ReportSurveyAdded.With(added.Survey.Label, added.Survey.Priority),
            SurveyRemoved removed => Text.ReportSurveyRemoved.With(Survey(removed.Survey)),
            CenterAdded added => Text.ReportCenterAdded.With(added.Center.Label),
            CenterClosed closed => Text.ReportClosed.With(Center(closed.Center)),
            ZoneAdded added => Text.ReportZoneAdded.With(added.Zone.Label),
            ZoneRemoved removed => Text.ReportZoneRemoved.With(removed.Zone),
            WindChanged changed => Text.WindValue.With(changed.Wind.SpeedKmh, changed.Wind.FromDegrees),
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };

        string Site(string id) => LabelOf(id, known?.Sites);

        string Survey(string id) => LabelOf(id, known?.Surveys);

        string Drone(string id) => LabelOf(id, known?.Drones);

        string Center(string id) => LabelOf(id, known?.CommandCenters);

        string Details(GroundEvent ground)
        {
            var place = ground.Center is { } center ? Center(center) : Where(ground.Position);
            return (place is null ? "" : " " + Text.ReportAt.With(place)) + Battery(ground.BatteryPercent);
        }
    }

    private static string LabelOf(string id, IEnumerable<ScenarioRecord>? records) =>
        records?.FirstOrDefault(record => record.Id == id)?.Label ?? id;

    private static string? Where(Position? position) =>
        position is { } at ? $"{Display.Number(at.Y)}, {Display.Number(at.X)}" : null;

    private static string Battery(double? percent) => percent is null ? "" : " " + Text.ReportBattery.With(percent);

    private static string Findings(SiteSeen seen)
    {
        var people = seen.PeopleFound is { } count ? Text.ReportPeopleFound.With(count) : null;
        return $"{people} {seen.Found}".Trim();
    }
}
